import type { UrlFormat } from '../../core/config/url-format.ts';
import type { QueryMatch } from '../../core/redirects/rule.ts';
import type { HostRule, HostRules } from '../rules/host.ts';
import {
  escapeRegex,
  KEY_END,
  toDecodedRegex,
  toFullPath,
  toPairRegex,
  toWireRegex,
} from '../rules/spellings.ts';
import { printParts, type Syntax, type WireTarget } from '../rules/target.ts';

// nginx and Caddy both pass a request through a chain of `map` blocks. The first ones find its answer, a line
// of five fields: `301 keep /path query #fragment`. The last one joins that with the request's query. An
// encoded URL has no spaces, so no URL can reach into the next field.

export function buildTables(
  { leading, exact, patterns }: HostRules,
  urls: UrlFormat,
  dialect: Dialect,
): Tables {
  const tables: Tables = { leading: [], plain: [], withQuery: [], patterns: [] };
  for (const rule of leading) {
    const start = `^${rule.hostname ? escapeRegex(rule.hostname) : '\\S*'} ${toQueryRegex(rule.rule.source.query)}`;
    for (const { regex, to } of rule.variants) {
      tables.leading.push([`${start} ${regex}$`, printAnswer(rule, to, dialect.regex)]);
    }
  }
  for (const each of exact) {
    const stem = toFullPath(each.key, urls);
    const { query } = each.rule.source;
    if (query.length === 0) tables.plain.push([stem, printAnswer(each, each.to, dialect.plain)]);
    else tables.withQuery.push([toKeyRegex(stem, query, dialect), printAnswer(each, each.to, dialect.regex)]);
  }
  for (const key of new Set(patterns.flatMap(({ protectedUrls }) => protectedUrls))) {
    tables.plain.push([toFullPath(key, urls), LEAVE_ALONE]);
  }
  for (const folder of new Set(patterns.flatMap(({ protectedFolders }) => protectedFolders))) {
    tables.patterns.push([`^\\S* ${toWireRegex(urls.base + folder)}`, LEAVE_ALONE]);
  }
  for (const pattern of patterns) {
    for (const { regex, to } of pattern.variants) {
      const subject = `^${toQueryRegex(pattern.rule.source.query)} ${regex}$`;
      tables.patterns.push([subject, printAnswer(pattern, to, dialect.regex)]);
    }
  }
  return tables;
}

/** Matches the query, a space and the decoded path. */
export function toKeyRegex(stem: string, query: QueryMatch, { unit }: Dialect): string {
  return `^${toQueryRegex(query)} ${toDecodedRegex(stem, unit)}${KEY_END}$`;
}

export function printAnswer({ status, rule }: HostRule, to: WireTarget | undefined, syntax: Syntax): string {
  if (!to) return String(status);
  const fragment = to.fragment.length > 0 ? ['#', ...to.fragment] : [];
  const fields = [[to.origin, ...to.path], to.query, fragment].map((parts) => printParts(parts, syntax));
  return `${status} ${rule.keepsQuery ? 'keep' : 'drop'} ${fields.join(' ')}`;
}

/** From the answer, a space and the request's query, to the Location header. `$n` is a capture. */
export const LOCATIONS: Row[] = [
  ['^\\d+ keep (\\S+) (\\S+) (\\S*) (\\S+)$', '$1?$2&$4$3'],
  ['^\\d+ keep (\\S+)  (\\S*) (\\S+)$', '$1?$3$2'],
  ['^\\d+ \\w+ (\\S+) (\\S+) (\\S*) ', '$1?$2$3'],
  ['^\\d+ \\w+ (\\S+)  (\\S*) ', '$1$2'],
];

export function refuseLongQuery({ rule }: HostRule): string | undefined {
  return rule.source.query.length > 3
    ? 'cannot match more than three query parameters in any order'
    : undefined;
}

/** The pairs in any order, among others. Spelt out, because Caddy's engine has no lookahead. */
function toQueryRegex(query: QueryMatch): string {
  if (query.length === 0) return '\\S*';
  const orders = listOrders(query.map(toPairRegex)).map((pairs) => pairs.join('&(?:\\S*&)?'));
  return `(?:\\S*&)?(?:${orders.join('|')})(?:&\\S*)?`;
}

function listOrders(items: string[]): string[][] {
  if (items.length < 2) return [items];
  return items.flatMap((item, index) => listOrders(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

const LEAVE_ALONE = '200';

export interface Dialect {
  /** What its regular expressions read a decoded path as. */
  unit: 'bytes' | 'characters';
  /** How to write an answer in a row with a plain key, and in one with a regular expression. */
  plain: Syntax;
  regex: Syntax;
}

export type Row = [key: string, answer: string];

interface Tables {
  /** By a regular expression for the host name, the query and the encoded path, with a space between them. */
  leading: Row[];
  /** By `toKeyRegex`. */
  withQuery: Row[];
  /** By decoded path, without the end that a key ignores. */
  plain: [stem: string, answer: string][];
  /** By a regular expression for the query, a space and the encoded path. */
  patterns: Row[];
}
