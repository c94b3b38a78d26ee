import type { UrlFormat } from '../config/url-format.ts';
import { createProblem, type Place, type Problem } from '../problems/problem.ts';
import { encodePath, type SitePath, toPath } from '../url/path.ts';
import { parseMatch, parseQueryChoice, parseStatus } from './cells/choices.ts';
import { CellError, quoteCell } from './cells/error.ts';
import { parseExpiry } from './cells/expiry.ts';
import { parseSource } from './cells/source.ts';
import { parseTarget } from './cells/target.ts';
import {
  createExactRule,
  EMPTY,
  type Rule,
  type RuleOrigin,
  type Source,
  type Status,
  type Target,
} from './rule.ts';

/** One row to a rule, or to a problem for each cell that cannot be used. */
export function parseRule(cells: Cells, context: RuleContext): ParsedRule {
  const { from, to = '', type, match, query, expires, note } = cells;
  const isPlain = (!type || type === '301') && !match && !query && !expires && !note;
  return isPlain && PLAIN_PATH.test(from) && PLAIN_PATH.test(to)
    ? { rule: createExactRule(from as SitePath, to as SitePath, context), problems: EMPTY }
    : parseCells(cells, context);
}

/** Nothing in it is special, needs decoding or could pass a limit. Most rows of a large file have two of these. */
const PLAIN_PATH = /^(?=.{2,255}$)(?:\/[\w-][\w.-]*)+\/?$/;

function parseCells(cells: Cells, context: RuleContext): ParsedRule {
  const { urls, origin, place } = context;
  const problems: Problem[] = [];
  const accept = <Value>(result: Value | CellError): Value | undefined => {
    if (!(result instanceof CellError)) return result;
    const { code, message, hint } = result;
    problems.push(createProblem(code, { ...place, subjects: [trimCell(cells.from)], message, hint }));
    return undefined;
  };

  const match = accept(parseMatch(trimCell(cells.match)));
  const source = problems.length > 0 ? undefined : accept(readSource(trimCell(cells.from), match, context));
  const status = accept(parseStatus(trimCell(cells.type)));
  const target = source && status && accept(readTarget(cells, source, status, urls));
  const keepsQuery = accept(parseQueryChoice(trimCell(cells.query))) ?? true;
  const date = trimCell(cells.expires);
  const expires = date === '' ? undefined : accept(parseExpiry(date));
  if (!source || !status || problems.length > 0) return { problems };
  const note = trimCell(cells.note) || undefined;
  return { rule: { source, target, status, keepsQuery, expires, note, origin, place }, problems };
}

/** Also takes off non-breaking spaces, and the zero-width ones that come with pasted text. */
export function trimCell(text = ''): string {
  if (!text.includes('\u200b')) return text.trim();
  const spaced = text.replaceAll('\u200b', ' ');
  return text.slice(spaced.length - spaced.trimStart().length, spaced.trimEnd().length);
}

function readSource(
  text: string,
  match: Source['kind'] | undefined,
  context: RuleContext,
): Source | CellError {
  const source = parseSource(text, match, context.urls);
  if (source instanceof CellError || context.acceptsAnySource) return source;
  if (source.outside) {
    return new CellError(
      `The source ${quoteCell(text)} is not on this site.`,
      'Write only its path. For an address that the site used to have, add a row to the redirects file.',
    );
  }
  if (source.kind !== 'exact' || source.fragment === undefined) return source;
  return new CellError(
    `The source ${quoteCell(text)} has a fragment, which browsers never send to a server.`,
    'Remove it to redirect the whole page, or add a row to the redirects file. Write `%23` for a `#` in the path.',
  );
}

function readTarget(
  cells: Cells,
  source: Source,
  status: Status,
  urls: UrlFormat,
): Target | undefined | CellError {
  const text = trimCell(cells.to);
  if (status === 410) {
    if (text === '') return undefined;
    const message = `A 410 has no target, but this one has ${quoteCell(text)}.`;
    return new CellError(message, 'Empty the target, or change the type to 301.');
  }
  if (text === '') {
    const message = `${quoteCell(trimCell(cells.from))} has no target.`;
    return new CellError(message, 'Write where it goes, or set its type to 410 if the page is gone.');
  }
  if (source.kind === 'exact' && !cells.match && /\/(?::splat|\$1)\b/.test(text)) {
    return new CellError(
      `The target ${quoteCell(text)} uses a capture, but the source is one exact path.`,
      'End the source in `/*` and write `:splat`, or set the `match` column.',
    );
  }
  const isSamePage = source.kind === 'exact' && source.fragment !== undefined && text.startsWith('#');
  const target = parseTarget(isSamePage ? encodePath(source.path) + text : text, source, urls);
  if (target instanceof CellError || target.origin || !source.outside?.host || urls.absolute(toPath('/')))
    return target;
  return new CellError(
    `The source ${quoteCell(trimCell(cells.from))} names a host, and without \`site\` the site's own is not known.`,
    "Set `site` in Astro's config, or write only the path of the source.",
  );
}

/** A rule as text: a row of the CSV. */
export interface Cells {
  from: string;
  to?: string | undefined;
  type?: string | undefined;
  match?: string | undefined;
  query?: string | undefined;
  expires?: string | undefined;
  note?: string | undefined;
}

export interface RuleContext {
  urls: UrlFormat;
  origin: RuleOrigin;
  place: Place;
  /** Also takes a source on another host, outside `base` or with a fragment, as the site's own CSV files do. */
  acceptsAnySource?: boolean | undefined;
}

export interface ParsedRule {
  rule?: Rule;
  problems: Problem[];
}
