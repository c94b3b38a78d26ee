import { posix } from 'node:path';
import { styleText } from 'node:util';
import { groupBy } from '../basics/group.ts';
import { formatPlace, type Problem } from './problem.ts';
import { countOf, escapeControls } from './wording.ts';

const SHOWN_PER_CODE = 10;
const SHOWN_RELATED = 10;

/** For a terminal. Takes settled problems, and shows the first few of each code. */
export function formatProblems(problems: Problem[], { color = false } = {}): string {
  const paint: Paint = (style, text) => (color ? styleText(style, text, { validateStream: false }) : text);
  const blocks = groupByCode(problems).flatMap((group) => {
    const shown = group.slice(0, SHOWN_PER_CODE).map((problem) => formatProblem(problem, paint));
    const hidden = group.length - shown.length;
    return hidden
      ? [...shown, paint('dim', `… and ${countOf(hidden, `more ${group[0]?.code} problem`)}.`)]
      : shown;
  });
  return [...blocks, summarizeProblems(problems)].join('\n\n');
}

/** `2 errors, 1 warning`. */
export function summarizeProblems(problems: Problem[]): string {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  return `${countOf(errors, 'error')}, ${countOf(problems.length - errors, 'warning')}`;
}

/** GitHub Actions workflow commands. `rootInRepo` is the site's folder, relative to the repository. */
export function formatAnnotations(problems: Problem[], rootInRepo = ''): string[] {
  const escapeData = (text: string) => text.replace(/[%\r\n]/g, encodeURIComponent);
  return groupByCode(problems)
    .flatMap((group) => group.slice(0, SHOWN_PER_CODE))
    .map((problem) => {
      const { severity, code, file, line } = problem;
      const properties = Object.entries({ file: file && posix.join(rootInRepo, file), line, title: code })
        .filter(([, value]) => value !== undefined)
        .map(([name, value]) => `${name}=${escapeData(String(value)).replace(/[:,]/g, encodeURIComponent)}`);
      const body = escapeData(listDetails(problem).join('\n'));
      return `::${severity === 'warn' ? 'warning' : 'error'} ${properties.join(',')}::${body}`;
    });
}

/** The fields that `--json` promises, in a fixed order. */
export function toProblemJson({
  code,
  severity,
  message,
  hint,
  fixes,
  file,
  line,
  related,
}: Problem): Problem {
  return { code, severity, message, hint, fixes, file, line, related: related ?? [] };
}

function formatProblem(problem: Problem, paint: Paint): string {
  const label = paint(problem.severity === 'error' ? 'red' : 'yellow', problem.severity);
  const head = [label, paint('bold', problem.code), paint('cyan', toInertLine(formatPlace(problem)))];
  return [head.join('  ').trimEnd(), ...listDetails(problem).map((line) => `  ${line}`)].join('\n');
}

function listDetails({ message, related = [], hint }: Problem): string[] {
  const places = related
    .slice(0, SHOWN_RELATED)
    .map((place) => `  ${formatPlace(place)}${place.note ? `  ${place.note}` : ''}`);
  if (related.length > places.length)
    places.push(`  … and ${countOf(related.length - places.length, 'more', 'more')}`);
  return [message, ...places, ...(hint?.split('\n') ?? [])].map(toInertLine);
}

/** The Actions runner obeys `::name::` at the start of any log line, and `##[name]` anywhere in one. */
function toInertLine(line: string): string {
  return escapeControls(line)
    .replace(/^(\s*)::/, '$1\\::')
    .replaceAll('##[', '##\\[');
}

function groupByCode(problems: Problem[]): Problem[][] {
  return [...groupBy(problems, ({ severity, code }) => `${severity} ${code}`).values()];
}

type Paint = (style: 'red' | 'yellow' | 'cyan' | 'bold' | 'dim', text: string) => string;
