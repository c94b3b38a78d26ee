import type { UrlFormat } from '../../config/url-format.ts';
import { compose, decodePart, toPath } from '../../url/path.ts';
import { compileRegex } from '../regex/compile.ts';
import {
  EMPTY,
  type ExactSource,
  type Outside,
  type PatternSource,
  type QueryMatch,
  type Source,
} from '../rule.ts';
import { type Address, ANY_ORIGIN, readAddress, readPath } from './address.ts';
import { CellError, quoteCell } from './error.ts';

/** `match` is undefined when the row leaves it to the spelling of the source. */
export function parseSource(
  text: string,
  match: Source['kind'] | undefined,
  urls: UrlFormat,
): Source | CellError {
  if (text === '') return new CellError('The rule has no source.', 'Write the old path, or remove the rule.');
  if (match === 'regex') {
    const regex = compose(text);
    const compiled = compileRegex(regex);
    return compiled instanceof CellError ? compiled : { kind: 'regex', regex, query: [] };
  }
  const address = findMisspelling(text, match) ?? readAddress(text, 'source', urls);
  if (address instanceof CellError) return address;
  const source = parsePathAndQuery(address, match);
  if (source instanceof CellError) return source;
  if (text.includes('#')) return addFragment(source, address, text);
  return address.origin ? { ...source, outside: toOutside(address.origin, urls) } : source;
}

export function toOutside(origin: string, urls: UrlFormat): Outside {
  const host = origin === ANY_ORIGIN ? undefined : new URL(origin).host;
  const home = urls.absolute(toPath('/'));
  return { origin, host: home && new URL(home).host === host ? undefined : host };
}

function parsePathAndQuery(
  address: Address,
  match: Source['kind'] | undefined,
): ExactSource | PatternSource | CellError {
  const path = readPath(address.path, 'source');
  if (path instanceof CellError) return path;
  const query = parseQuery(address.query, match);
  if (query instanceof CellError) return query;
  if (!(match ? match === 'pattern' : isPatternLike(address.path))) return { kind: 'exact', path, query };
  const segments = parseSegments(address.path);
  if (segments instanceof CellError) return segments;
  const hasCapture = segments.some(({ kind }) => kind !== 'text');
  return hasCapture ? { kind: 'pattern', segments, query } : { kind: 'exact', path, query };
}

function addFragment(
  source: ExactSource | PatternSource,
  address: Address,
  text: string,
): Source | CellError {
  const fragment = decodePart(address.fragment.toWellFormed());
  if (fragment === '' || text.startsWith('#') || /[\p{Cc}\u2028\u2029]/u.test(fragment)) {
    return new CellError(
      `The source ${quoteCell(text)} needs a path before its \`#\`, and a plain id after it.`,
      'Write it as `/guide#old-heading`. Write `%23` for a `#` that is part of the path.',
    );
  }
  if (source.kind === 'exact' && source.query.length === 0 && !address.origin) return { ...source, fragment };
  return new CellError(
    `The source ${quoteCell(text)} has a fragment, which only works after one path of this site, with no query.`,
    'Write one row for each page, such as `/guide#old-heading`.',
  );
}

/** Whether a path is read as a pattern when the row has no `match`. */
export function isPatternLike(path: string): boolean {
  return /\/\*\/?$|\/:[a-z]\w*(?:\/|$)/i.test(path);
}

/** The name of each capture, in order. */
export function nameCaptures({ segments }: PatternSource): string[] {
  return segments.flatMap((segment) =>
    segment.kind === 'text' ? [] : segment.kind === 'splat' ? 'splat' : segment.name,
  );
}

function findMisspelling(text: string, match: Source['kind'] | undefined): CellError | undefined {
  if (match === 'exact') return undefined;
  if (text.startsWith('^') || text.includes('(.*)') || text.includes('(.+)')) {
    return new CellError(
      `The source ${quoteCell(text)} looks like a regular expression.`,
      'Set its `match` column to `regex`, or to `exact` if this is the path itself.',
    );
  }
  if (!/\/:[a-z]\w*[*+](?:\/|$)/i.test(text)) return undefined;
  return new CellError(
    `The source ${quoteCell(text)} repeats a placeholder, which only takes one segment.`,
    'End it in `/*`, and write `:splat` in the target.',
  );
}

function parseQuery(text: string, match: Source['kind'] | undefined): QueryMatch | CellError {
  if (text === '') return EMPTY;
  if (match !== 'exact' && /=(?::[a-z]\w*|\*)(?:&|$)/i.test(text)) {
    return new CellError(
      `The query ${quoteCell(text)} has a placeholder, but a query is only matched by its exact values.`,
      'Write one row for each value.',
    );
  }
  const pairs = readQuery(text);
  if (pairs.every(([name, value]) => name !== '' && !/[\p{Cc}\u2028\u2029\ufffd]/u.test(name + value))) {
    return pairs;
  }
  return new CellError(
    `The query ${quoteCell(text)} has a parameter with no name, a control character or a broken escape.`,
    'Write it as `?name=value`.',
  );
}

export function readQuery(query: string): QueryMatch {
  // URLSearchParams would take a leading `?` for the separator.
  return [...new URLSearchParams(`&${query}`)].map(([name, value]) => [compose(name), compose(value)]);
}

function parseSegments(path: string): PatternSource['segments'] | CellError {
  const typed = path.replace(/\/$/, '').split('/').slice(1);
  const segments = typed.map((text): PatternSource['segments'][number] => {
    if (text === '*') return { kind: 'splat' };
    if (/^:[a-z]\w*$/i.test(text)) return { kind: 'placeholder', name: text.slice(1) };
    return { kind: 'text', text: decodePart(text) };
  });
  if (typed.some((text, index) => text.includes('*') && (text !== '*' || index < typed.length - 1))) {
    return new CellError(
      `The pattern ${quoteCell(path)} has a \`*\` that is not its whole last segment.`,
      'Use `:name` for one segment, `%2A` for the character itself, or a regular expression.',
    );
  }
  const names = nameCaptures({ kind: 'pattern', segments, query: [] });
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) {
    return new CellError(`The pattern ${quoteCell(path)} has \`:${repeated}\` twice.`, 'Rename one of them.');
  }
  // An escaped slash separates segments like any other.
  return segments.flatMap((segment): PatternSource['segments'] =>
    segment.kind === 'text'
      ? segment.text.split('/').flatMap((text) => (text ? { kind: segment.kind, text } : []))
      : [segment],
  );
}
