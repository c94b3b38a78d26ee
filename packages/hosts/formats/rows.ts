import type { UrlFormat } from '../../core/config/url-format.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { isOutside } from '../../core/redirects/kinds.ts';
import { type Cells, parseRule } from '../../core/redirects/parse.ts';
import type { Rule, RuleOrigin } from '../../core/redirects/rule.ts';
import { encodePart, toPath } from '../../core/url/path.ts';
import { escapeRegex } from '../rules/spellings.ts';
import { separateHost } from './simplify.ts';

export interface FormatContext {
  file: string;
  urls: UrlFormat;
  origin: RuleOrigin;
  /** Reads `:name` and `*` in a source as plain characters, unless the row itself says how it matches. */
  isExact?: boolean | undefined;
}

/** Every rule of another tool's file is one row. Rows are in the order in which that tool tries them. */
export type FormatRow = { line: number; rule: Rule } | SkippedRow;

export interface SkippedRow {
  line: number;
  /** The reason, worded to follow "because". */
  skipped: string;
  /** The requests that it took from later rules, without `base`. Undefined when it took none, or that is not known. */
  source?: SourceCells | undefined;
}

export type SourceCells = Pick<Cells, 'from' | 'match'>;

export interface FormatResult {
  rows: FormatRow[];
  problems: Problem[];
}

export const CONDITIONAL = 'it applies only under a condition';
export const REWRITE = 'it is a rewrite or a proxy, not a redirect';
export const OTHER_SITE = 'its source is not on this site: if it was, name its origin with `--old-site`';
export const DISABLED = 'it is disabled';
export const USES_VARIABLE = 'its target holds a variable';

/** A rule as our cells. With `skipped` it is left out for that reason, and only its source is read. */
export type RowCells = Cells & { skipped?: string | undefined };

/** For cells whose paths are as a browser sees them, `base` included. */
export function toRow(line: number, cells: RowCells, at: FormatContext): FormatRow {
  const { urls } = at;
  const from = cells.match === 'regex' ? dropRegexBase(cells.from, urls) : dropBase(cells.from, urls);
  const skipped = cells.skipped ?? explainStatus(cells.type);
  if (from === undefined)
    return { line, skipped: skipped ?? `its source lies outside the site's base, ${urls.base}` };
  if (skipped) return { line, skipped, source: { from, match: cells.match } };
  const to = cells.type === '410' ? '' : toTarget(cells.to ?? '', urls);
  if (to === undefined) return { line, skipped: 'its target lies outside the base, and `site` is not set' };
  return toSiteRow(line, { ...cells, from, to }, at);
}

/** For cells whose paths leave out `base`, as those of `redirects.csv` do. */
export function toSiteRow(line: number, cells: Cells, at: FormatContext): FormatRow {
  const { file, urls, origin } = at;
  const match = cells.match || (at.isExact ? 'exact' : undefined);
  // Only a row of our own CSV can have a fragment in its source. No server ever applied such a rule.
  const acceptsAnySource = origin === 'csv' && !cells.from.includes('#');
  const place = { file, line };
  const { rule, problems } = parseRule(origin === 'csv' ? separateHost({ ...cells, match }) : cells, {
    urls,
    origin,
    place,
    acceptsAnySource,
  });
  if (rule) return isOutside(rule) ? { line, skipped: OTHER_SITE } : { line, rule };
  return { ...skipUnreadable(line, problems[0]?.message ?? ''), source: { from: cells.from, match } };
}

export function skipUnreadable(line: number, message: string): SkippedRow {
  return { line, skipped: `it cannot be read: ${message.replace(/\.$/, '')}` };
}

export function refuseFile({ file }: FormatContext, line: number, message: string): FormatResult {
  return {
    rows: [],
    problems: [createProblem('host-file-invalid', { file, line, message, hint: 'Correct this line.' })],
  };
}

export { createLineCounter } from '../../core/basics/lines.ts';

function explainStatus(type = ''): string | undefined {
  if (/^(?:200|305)$/.test(type)) return REWRITE;
  return /^(?!410)[45]\d\d$/.test(type) ? `it answers ${type}, which is no redirect` : undefined;
}

/** Whole URLs are left to `parseRule`, which knows the site's origin. */
function dropBase(text: string, { base }: UrlFormat): string | undefined {
  if (base === '' || !/^\/(?!\/)/.test(text)) return text;
  const spelling = [base, encodePart(base)].find(
    (prefix) => text.startsWith(prefix) && /^(?:$|[/?#])/.test(text.slice(prefix.length)),
  );
  return spelling && text.slice(spelling.length).replace(/^\/?/, '/');
}

function dropRegexBase(regex: string, { base }: UrlFormat): string | undefined {
  if (base === '' || !regex.startsWith('^')) return regex;
  const spelling = [base, escapeRegex(base)].find((prefix) => regex.startsWith(`^${prefix}/`));
  return spelling && `^${regex.slice(spelling.length + 1)}`;
}

function toTarget(text: string, urls: UrlFormat): string | undefined {
  const home = urls.absolute(toPath('/'));
  return dropBase(text, urls) ?? (home && new URL(home).origin + text);
}
