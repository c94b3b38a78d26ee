import type { UrlFormat } from '../config/url-format.ts';
import { createProblem, type Place, type Problem } from '../problems/problem.ts';
import type { SitePath } from '../url/path.ts';
import { parseMatch, parseQueryChoice, parseStatus } from './cells/choices.ts';
import { parseExpiry } from './cells/expiry.ts';
import { Fault, quoteCell } from './cells/fault.ts';
import { parseSource } from './cells/source.ts';
import { parseTarget } from './cells/target.ts';
import type { ExactSource, Rule, RuleOrigin, Source, Status, Target } from './rule.ts';

/** One row to a rule, or to a problem for each cell that cannot be used. */
export function parseRule(cells: Cells, { urls, origin, place }: RuleContext): ParsedRule {
  const problems: Problem[] = [];
  const accept = <Value>(result: Value | Fault): Value | undefined => {
    if (!(result instanceof Fault)) return result;
    problems.push(createProblem(result.code, { ...place, message: result.message, hint: result.hint }));
    return undefined;
  };

  const match = accept(parseMatch(trimCell(cells.match)));
  const source = problems.length > 0 ? undefined : accept(parseSource(trimCell(cells.from), match, urls));
  const status = accept(parseStatus(trimCell(cells.type)));
  const target = source && status && accept(readTarget(cells, source, status, urls));
  const keepsQuery = accept(parseQueryChoice(trimCell(cells.query))) ?? true;
  const date = trimCell(cells.expires);
  const expires = date === '' ? undefined : accept(parseExpiry(date));
  if (!source || !status || problems.length > 0) return { problems };
  const note = trimCell(cells.note) || undefined;
  return { rule: { source, target, status, keepsQuery, expires, note, origin, place }, problems };
}

/** Without `to`, a 410. */
export function createExactRule(
  from: SitePath,
  to: SitePath | undefined,
  { status = 301, origin, place }: { status?: Status | undefined; origin: RuleOrigin; place: Place },
): Rule<ExactSource> {
  return {
    source: { kind: 'exact', path: from, query: [] },
    target: to === undefined ? undefined : { origin: undefined, path: [to], query: [], fragment: [] },
    status: to === undefined ? 410 : status,
    keepsQuery: true,
    expires: undefined,
    note: undefined,
    origin,
    place,
  };
}

/** Also takes off non-breaking spaces, and the zero-width ones that come with pasted text. */
export function trimCell(text = ''): string {
  if (!text.includes('\u200b')) return text.trim();
  const spaced = text.replaceAll('\u200b', ' ');
  return text.slice(spaced.length - spaced.trimStart().length, spaced.trimEnd().length);
}

function readTarget(
  cells: Cells,
  source: Source,
  status: Status,
  urls: UrlFormat,
): Target | undefined | Fault {
  const text = trimCell(cells.to);
  if (status === 410) {
    if (text === '') return undefined;
    const message = `A 410 has no target, but this one has ${quoteCell(text)}.`;
    return new Fault(message, 'Empty the target, or change the type to 301.');
  }
  if (text === '') {
    const message = `${quoteCell(trimCell(cells.from))} has no target.`;
    return new Fault(message, 'Write where it goes, or set its type to 410 if the page is gone.');
  }
  if (source.kind === 'exact' && !cells.match && /\/(?::splat|\$1)\b/.test(text)) {
    return new Fault(
      `The target ${quoteCell(text)} uses a capture, but the source is one exact path.`,
      'End the source in `/*` and write `:splat`, or set the `match` column.',
    );
  }
  return parseTarget(text, source, urls);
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
}

export interface ParsedRule {
  rule?: Rule;
  problems: Problem[];
}
