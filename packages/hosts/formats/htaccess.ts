import { hasFileExtension } from '../../core/url/path.ts';
import { escapeRegex } from '../rules/spellings.ts';
import {
  CONDITIONAL,
  type FormatContext,
  type FormatResult,
  type FormatRow,
  REWRITE,
  type RowCells,
  toRow,
  USES_VARIABLE,
} from './rows.ts';
import { addRootSlash, simplifyRegex } from './simplify.ts';

/** The `Redirect` family and `RewriteRule`. Other directives are no rules, and have no row. */
export function readHtaccess(text: string, at: FormatContext): FormatResult {
  const rows: FormatRow[] = [];
  const directives = splitDirectives(text);
  // For each open `<Section>`, whether its rules apply only under a condition.
  const sections: boolean[] = [];
  const rewriting: Rewriting = { ...findFolders(directives, at), isOn: true, conditions: [], dependents: 0 };
  for (const { line, name, args } of directives) {
    let rules: RowCells[] = [];
    if (name.startsWith('</')) sections.pop();
    else if (name.startsWith('<')) sections.push(name !== '<ifmodule' || args[0]?.startsWith('!') === true);
    else if (name === 'rewriteengine') rewriting.isOn = args[0]?.toLowerCase() === 'on';
    else if (name === 'rewritecond') rewriting.conditions.push(args);
    else if (name === 'rewriterule') {
      const flags = readFlags(args[2]);
      if (rewriting.isOn) rules = [readRewriteRule(args, flags, rewriting)];
      else rows.push({ line, skipped: 'it is disabled by `RewriteEngine Off`' });
      rewriting.conditions = [];
      rewriting.dependents = Math.max(rewriting.dependents - 1, countDependents(flags));
    } else if (/^redirect(?:match|permanent|temp)?$/.test(name)) rules = readRedirect(name, args);
    const isConditional = sections.includes(true);
    for (const cells of rules.slice(0, isConditional ? 1 : undefined))
      rows.push(toRow(line, isConditional ? { ...cells, skipped: CONDITIONAL } : cells, at));
  }
  return { rows, problems: [] };
}

interface Directive {
  line: number;
  /** In lower case. */
  name: string;
  args: string[];
}

interface Rewriting {
  /** The URL of the folder that holds the file, without a trailing slash. Patterns are matched from there. */
  folder: string;
  /** What a relative target is added to. */
  base: string;
  isOn: boolean;
  conditions: string[][];
  /** How many of the next rules run only if an earlier one matched, or did not. */
  dependents: number;
}

/** `RewriteBase` holds for the whole file. In a file from another site, it is also the only sign of its folder. */
function findFolders(directives: Directive[], at: FormatContext): Pick<Rewriting, 'folder' | 'base'> {
  const written = directives.findLast(({ name }) => name === 'rewritebase')?.args[0];
  const base = (written ?? at.urls.base).replace(/\/$/, '');
  return { base, folder: at.origin === 'host' ? at.urls.base : base };
}

/** `[C]` chains the next rule to this one, and `[S=2]` passes over the next two. */
function countDependents(flags: Map<string, string>): number {
  return Number(flags.get('s') ?? flags.get('skip')) || (flags.has('c') || flags.has('chain') ? 1 : 0);
}

const STATUS_WORDS: Record<string, string> = { permanent: '301', temp: '302', seeother: '303', gone: '410' };
const VARIABLE = /[$%]\{|(?<!\\)%\d(?![\da-f])/i;

function toStatus(word: string): string | undefined {
  return /^\d{3}$/.test(word) ? word : Object.hasOwn(STATUS_WORDS, word) ? STATUS_WORDS[word] : undefined;
}

function readRedirect(name: string, args: string[]): RowCells[] {
  const written = toStatus(args[0]?.toLowerCase() ?? '');
  const [from = '', to = ''] = written ? args.slice(1) : args;
  const type = written ?? (name === 'redirectpermanent' ? '301' : '302');
  const skipped = /[$%]\{/.test(to) ? USES_VARIABLE : undefined;
  if (name === 'redirectmatch') return [{ ...simplifyRegex(from, to), type, skipped }];
  const exact = { from, to, type, match: 'exact', skipped };
  // `Redirect` also takes everything below its path, and adds the rest to the target.
  const isFile = (path: string) => hasFileExtension(path.replace(/^https?:\/\/[^/]*/, ''));
  if (skipped || isFile(from) || isFile(to) || /[?#]/.test(to)) return [exact];
  const [source, target] = [from, to].map((path) => path.replace(/\/$/, ''));
  return [exact, { from: `${source}/*`, to: to && `${target}/:splat`, type, match: 'pattern' }];
}

function readRewriteRule(
  [pattern = '', substitution = '']: string[],
  flags: Map<string, string>,
  { folder, base, conditions, dependents }: Rewriting,
): RowCells {
  const has = (...names: string[]) => names.some((name) => flags.has(name));
  const isExternal = /^https?:\/\//i.test(substitution);
  const type = has('g', 'gone') ? '410' : (toStatus(flags.get('r') ?? flags.get('redirect') ?? '') ?? '302');
  const path = substitution.replace(/\\(.)/g, '$1').replace(/\?$/, '');
  const cells = simplifyRegex(
    toPathRegex(pattern, folder),
    isExternal || path.startsWith('/') ? path : `${base}/${path}`,
  );
  const query = readQueryCondition(conditions);
  const from = cells.from + (query && cells.match !== 'regex' ? `?${query}` : '');
  const skip = (skipped: string): RowCells => ({ ...cells, from, skipped });

  if (dependents > 0 || pattern.startsWith('!')) return skip(CONDITIONAL);
  if (conditions.length > 0 && (!query || cells.match === 'regex')) return skip(CONDITIONAL);
  if (has('f', 'forbidden')) return skip('it answers 403, which is no redirect');
  if (has('p', 'proxy') || !(has('r', 'redirect', 'g', 'gone') || isExternal)) return skip(REWRITE);
  if (substitution === '-' && type.startsWith('3')) return skip('it has no target');
  if (VARIABLE.test(substitution)) return skip(USES_VARIABLE);
  const dropsQuery = has('qsd', 'qsdiscard') || (substitution.includes('?') && !has('qsa', 'qsappend'));
  return { ...cells, from, type, query: dropsQuery ? 'drop' : '' };
}

/** A pattern only ever sees the paths in its own folder, even one with no `^`. */
function toPathRegex(pattern: string, folder: string): string {
  const regex = addRootSlash(pattern, escapeRegex(folder));
  if (folder === '' || /(?<![[\\])\^/.test(regex)) return regex;
  return `^${escapeRegex(folder)}/.*?${regex.includes('|') ? `(?:${regex})` : regex}`;
}

/** One condition on the whole query, with no wildcard, is a source such as `/?p=123`. */
function readQueryCondition(conditions: string[][]): string | undefined {
  const [[subject, test = ''] = [], other] = conditions;
  if (other || subject !== '%{QUERY_STRING}') return undefined;
  return /^\^([\w-]+=[\w-]+(?:&[\w-]+=[\w-]+)*)\$$/.exec(test)?.[1];
}

function readFlags(text = ''): Map<string, string> {
  const flags = text
    .toLowerCase()
    .replace(/^\[|\]$/g, '')
    .split(',')
    .map((flag) => flag.trim().split('='));
  return new Map(flags.map(([name = '', value = '']) => [name, value]));
}

function splitDirectives(text: string): Directive[] {
  const directives: Directive[] = [];
  let pending = { line: 1, text: '' };
  for (const [index, content] of `${text}\n`.split(/\r\n?|\n/).entries()) {
    pending.text += content.replace(/\\$/, '');
    if (content.endsWith('\\')) continue;
    const words = pending.text.match(/"(?:\\.|[^"\\])*"|\[[\w=,:\s]*\](?!\S)|(?:\\ |\S)+/g) ?? [];
    const [name, ...args] = words.map((word) => word.replace(/^"(.*)"$/, '$1'));
    if (name && !name.startsWith('#'))
      directives.push({ line: pending.line, name: name.toLowerCase(), args });
    pending = { line: index + 2, text: '' };
  }
  return directives;
}
