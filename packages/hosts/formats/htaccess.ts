import type { Cells } from '../../core/redirects/parse.ts';
import { hasFileExtension } from '../../core/url/path.ts';
import { escapeRegex } from '../rules/spellings.ts';
import { CONDITIONAL, type FormatContext, type FormatResult, type FormatRow, toRow } from './rows.ts';
import { addRootSlash, simplifyRegex } from './simplify.ts';

/** The `Redirect` family and `RewriteRule`. Other directives are no rules, and have no row. */
export function readHtaccess(text: string, at: FormatContext): FormatResult {
  const rows: FormatRow[] = [];
  const sections: boolean[] = [];
  const rewriting = { isOn: true, base: `${at.urls.base}/`, conditions: [] as string[][], isChained: false };
  for (const { line, words } of splitDirectives(text)) {
    const [directive = '', ...args] = words;
    const name = directive.toLowerCase();
    let outcome: Cells[] | string | undefined;
    if (name.startsWith('</')) sections.pop();
    else if (name.startsWith('<')) sections.push(name !== '<ifmodule' || args[0]?.startsWith('!') === true);
    else if (name === 'rewriteengine') rewriting.isOn = args[0]?.toLowerCase() === 'on';
    else if (name === 'rewritebase') rewriting.base = (args[0] ?? '').replace(/\/?$/, '/');
    else if (name === 'rewritecond') rewriting.conditions.push(args);
    else if (name === 'rewriterule') {
      const flags = readFlags(args[2]);
      outcome = rewriting.isChained ? CONDITIONAL : readRewriteRule(args, flags, rewriting, at);
      if (!rewriting.isOn) outcome = 'it is disabled by `RewriteEngine Off`';
      rewriting.conditions = [];
      rewriting.isChained = flags.has('c') || flags.has('chain');
    } else if (/^redirect(?:match|permanent|temp)?$/.test(name)) outcome = readRedirect(name, args);
    if (outcome === undefined) continue;
    if (sections.includes(true)) outcome = CONDITIONAL;
    if (typeof outcome === 'string') rows.push({ line, skipped: outcome });
    else rows.push(...outcome.map((cells) => toRow(line, cells, at)));
  }
  return { rows, problems: [] };
}

const STATUS_WORDS: Record<string, string> = { permanent: '301', temp: '302', seeother: '303', gone: '410' };
const VARIABLE = /[$%]\{|(?<!\\)%\d(?![\da-f])/i;
const USES_VARIABLE = 'its target holds a variable';

function toStatus(word: string): string | undefined {
  return /^\d{3}$/.test(word) ? word : Object.hasOwn(STATUS_WORDS, word) ? STATUS_WORDS[word] : undefined;
}

function readRedirect(name: string, args: string[]): Cells[] | string {
  const written = toStatus(args[0]?.toLowerCase() ?? '');
  const [from = '', to = ''] = written ? args.slice(1) : args;
  const type = written ?? (name === 'redirectpermanent' ? '301' : '302');
  if (/[$%]\{/.test(to)) return USES_VARIABLE;
  if (name === 'redirectmatch') return [{ ...simplifyRegex(from, to), type }];
  const exact = { from, to, type, match: 'exact' };
  // `Redirect` also takes everything below its path, and adds the rest to the target.
  const isFile = (path: string) => hasFileExtension(path.replace(/^https?:\/\/[^/]*/, ''));
  if (isFile(from) || isFile(to) || /[?#]/.test(to)) return [exact];
  const [source, target] = [from, to].map((path) => path.replace(/\/$/, ''));
  return [exact, { from: `${source}/*`, to: to && `${target}/:splat`, type, match: 'pattern' }];
}

function readRewriteRule(
  [pattern = '', substitution = '']: string[],
  flags: Map<string, string>,
  { base, conditions }: { base: string; conditions: string[][] },
  { urls }: FormatContext,
): Cells[] | string {
  const has = (...names: string[]) => names.some((name) => flags.has(name));
  const isExternal = /^https?:\/\//i.test(substitution);
  if (has('f', 'forbidden')) return 'it answers 403, which is no redirect';
  if (has('p', 'proxy') || !(has('r', 'redirect', 'g', 'gone') || isExternal))
    return 'it is a rewrite or a proxy, not a redirect';
  const type = has('g', 'gone') ? '410' : (toStatus(flags.get('r') ?? flags.get('redirect') ?? '') ?? '302');
  if (substitution === '-' && type.startsWith('3')) return 'it has no target';

  const path = substitution.replace(/\\(.)/g, '$1').replace(/\?$/, '');
  const cells = simplifyRegex(
    addRootSlash(pattern, escapeRegex(urls.base)),
    isExternal || path.startsWith('/') ? path : base + path,
  );
  const query = readQueryCondition(conditions);
  if (pattern.startsWith('!') || (conditions.length > 0 && (!query || cells.match === 'regex')))
    return CONDITIONAL;
  if (VARIABLE.test(substitution)) return USES_VARIABLE;
  const dropsQuery = has('qsd', 'qsdiscard') || (substitution.includes('?') && !has('qsa', 'qsappend'));
  return [{ ...cells, from: cells.from + (query ? `?${query}` : ''), type, query: dropsQuery ? 'drop' : '' }];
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

function splitDirectives(text: string): { line: number; words: string[] }[] {
  const directives: { line: number; words: string[] }[] = [];
  let pending = { line: 1, text: '' };
  for (const [index, content] of `${text}\n`.split(/\r\n?|\n/).entries()) {
    pending.text += content.replace(/\\$/, '');
    if (content.endsWith('\\')) continue;
    const words = pending.text.match(/"(?:\\.|[^"\\])*"|\[[\w=,:\s]*\](?!\S)|(?:\\ |\S)+/g) ?? [];
    if (words[0] && !words[0].startsWith('#')) {
      directives.push({ line: pending.line, words: words.map((word) => word.replace(/^"(.*)"$/, '$1')) });
    }
    pending = { line: index + 2, text: '' };
  }
  return directives;
}
