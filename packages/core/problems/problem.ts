import { compareText } from '../url/path.ts';
import { PROBLEM_CODES, type ProblemCode, type Severity } from './codes.ts';
import { type Fix, fixByHand, formatFixes } from './fix.ts';

export interface Place {
  /** Relative to the site's root, with `/`. */
  file: string;
  line?: number | undefined;
}

export interface Problem extends Partial<Place> {
  code: ProblemCode;
  severity: Severity;
  /** What happened and why. One line. */
  message: string;
  /** What to do about it, best first. */
  fixes: Fix[];
  /** The fixes as text. */
  hint?: string | undefined;
  /** The URLs or files that it is about, where it may cover several. It stays the same problem as they get fewer. */
  subjects?: string[] | undefined;
  related?: (Place & { note?: string })[];
  /** Found without a build, from what the last one made: the next build has the last word. */
  provisional?: boolean | undefined;
}

/** `hint` is short for one fix that is made by hand, at the problem's place. A command or an option goes in `fixes`. */
export type ProblemDetails = Omit<Problem, 'code' | 'severity' | 'fixes'> & {
  severity?: Severity | undefined;
  fixes?: Fix[] | undefined;
};

/** Carries problems out of a step that cannot go on. Reporters print them; nobody prints its stack. */
export class ProblemError extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map(({ message, hint }) => [message, hint].filter(Boolean).join(' ')).join('\n'));
    this.name = 'PermalockError';
    this.problems = problems;
  }
}

/** Pass `severity: 'warn'` for a mild case of an error, such as a draft's: `checks` never raises it again. */
export function createProblem(code: ProblemCode, details: ProblemDetails): Problem {
  const { hint, severity = PROBLEM_CODES[code].severity } = details;
  const fixes = details.fixes ?? (hint === undefined ? [] : [fixByHand(hint, details)]);
  return { code, ...details, severity, fixes, hint: formatFixes(fixes) || undefined };
}

/** Applies the `checks` option, sorts with errors first, and drops repeats. Settling twice changes nothing. */
export function settleProblems(
  problems: Problem[],
  checks: Partial<Record<ProblemCode, Severity | 'off'>>,
): Problem[] {
  const settled: Problem[] = [];
  for (const problem of problems) {
    const level = checks[problem.code];
    if (level === 'off') continue;
    const isAdjustable = level && problem.severity === PROBLEM_CODES[problem.code].severity;
    settled.push(isAdjustable ? { ...problem, severity: level } : problem);
  }
  settled.sort(compareProblems);
  // Two steps may meet one error, as reading and writing a host's file do.
  return settled.filter((problem, index) => {
    const before = settled[index - 1];
    return !before || compareProblems(before, problem) !== 0;
  });
}

function compareProblems(a: Problem, b: Problem): number {
  return (
    compareText(a.severity, b.severity) ||
    (CODE_ORDER.get(a.code) ?? 0) - (CODE_ORDER.get(b.code) ?? 0) ||
    compareText(a.file ?? '', b.file ?? '') ||
    (a.line ?? 0) - (b.line ?? 0) ||
    compareText(a.message, b.message)
  );
}

export function hasErrors(problems: Problem[]): boolean {
  return problems.some(({ severity }) => severity === 'error');
}

export function formatPlace({ file, line }: Partial<Place>): string {
  return line === undefined ? (file ?? '') : `${file}:${line}`;
}

const CODE_ORDER = new Map(Object.keys(PROBLEM_CODES).map((code, index) => [code, index]));
