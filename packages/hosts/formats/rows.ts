import type { UrlFormat } from '../../core/config/url-format.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { type Cells, parseRule } from '../../core/redirects/parse.ts';
import type { Rule, RuleOrigin } from '../../core/redirects/rule.ts';
import { encodePath, type SitePath, toPath } from '../../core/url/path.ts';
import { escapeRegex } from '../rules/spellings.ts';

export interface FormatContext {
  file: string;
  urls: UrlFormat;
  origin: RuleOrigin;
}

/** Every rule of another tool's file is one row: understood, or skipped for a reason worded to follow "because". */
export type FormatRow = { line: number; rule: Rule } | { line: number; skipped: string };

export interface FormatResult {
  rows: FormatRow[];
  problems: Problem[];
}

export const CONDITIONAL = 'it applies only under a condition';

/** For cells whose paths are as a browser sees them, `base` included. */
export function toRow(line: number, cells: Cells, { file, urls, origin }: FormatContext): FormatRow {
  const type = cells.type ?? '';
  if (/^(?:200|305)$/.test(type)) return { line, skipped: 'it is a rewrite or a proxy, not a redirect' };
  if (/^(?!410)[45]\d\d$/.test(type)) return { line, skipped: `it answers ${type}, which is no redirect` };
  const from = cells.match === 'regex' ? dropRegexBase(cells.from, urls) : dropBase(cells.from, urls);
  if (from === undefined) return { line, skipped: `its source lies outside the site's base, ${urls.base}` };
  const to = type === '410' ? '' : toTarget(cells.to ?? '', urls);
  if (to === undefined) return { line, skipped: 'its target lies outside the base, and `site` is not set' };
  const { rule, problems } = parseRule({ ...cells, from, to }, { urls, origin, place: { file, line } });
  return rule ? { line, rule } : skipUnreadable(line, problems[0]?.message ?? '');
}

export function skipUnreadable(line: number, message: string): FormatRow {
  return { line, skipped: `it cannot be read: ${message.replace(/\.$/, '')}` };
}

export function refuseFile({ file }: FormatContext, line: number, message: string): FormatResult {
  return {
    rows: [],
    problems: [createProblem('host-file-invalid', { file, line, message, hint: 'Correct this line.' })],
  };
}

export { createLineCounter } from '../../core/lines.ts';

/** Whole URLs are left to `parseRule`, which knows the site's origin. */
function dropBase(text: string, { base }: UrlFormat): string | undefined {
  if (base === '' || !/^\/(?!\/)/.test(text)) return text;
  const spelling = [base, encodePath(base as SitePath)].find(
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
