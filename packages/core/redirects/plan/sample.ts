import { type Destination, findSplat, matchPath } from '../match.ts';
import { loadRegex } from '../regex/compile.ts';
import { EMPTY, type PatternSource, type Rule, type Source, type Target, type TargetPart } from '../rule.ts';
import type { PatternRule } from './tree.ts';

/**
 * A token for each capture: text that is put in its place, so that a pattern can be followed like one path and the
 * captures found again at the end. It matches no page, and every encoding leaves it unchanged.
 */
export function listTokens(source: Source): string[] {
  if (source.kind === 'exact') return EMPTY;
  const length =
    source.kind === 'regex'
      ? loadRegex(source.regex).groups
      : source.segments.filter(({ kind }) => kind !== 'text').length;
  return Array.from({ length }, (_, index) => `zqcapture${index + 1}qz`);
}

export function hasToken(text: string): boolean {
  return TOKEN.test(text);
}

/** Text with tokens in it, as a message shows it. */
export function hideTokens(text: string): string {
  return text.replace(new RegExp(TOKEN, 'g'), 'x');
}

/** Turns a destination back into a target, with a capture wherever it has a token. */
export function toTarget({ origin, path, query, fragment }: Destination, source: Source): Target {
  const toParts = (text: string): TargetPart[] => {
    if (source.kind === 'exact' || text === '') return text === '' ? EMPTY : [text];
    return text.split(TOKEN).flatMap((part, index) => (index % 2 ? { capture: Number(part) } : part || []));
  };
  return {
    origin,
    path: path === '' ? [''] : toParts(path),
    query: toParts(query),
    fragment: toParts(fragment),
  };
}

/** A path that the source takes with these captures. For a regex it is a guess. */
export function writePath(source: PatternRule['source'], captures: (string | undefined)[]): string {
  if (source.kind === 'regex') return loadRegex(source.regex).example(captures);
  let index = 0;
  const write = (segment: PatternSource['segments'][number]) =>
    segment.kind === 'text' ? segment.text : captures[index++];
  const segments = source.segments.map(write);
  return segments.includes(undefined) ? '' : `/${segments.join('/')}`;
}

/** The captures of the requests that a pattern is checked with: an ordinary one, and one with an empty splat. */
export function listSampleCaptures({ source }: PatternRule): string[][] {
  if (source.kind === 'regex') {
    const captures = matchPath(source, writePath(source, []));
    return captures ? [captures] : [];
  }
  const tokens = listTokens(source);
  return findSplat(source) ? [tokens, tokens.with(-1, '')] : [tokens];
}

/** The captures with which a rule would lead to this path, if any would. Unused captures are left undefined. */
export function invertTarget({ source, target }: Rule, path: string): (string | undefined)[] | undefined {
  const parts = target?.path ?? [];
  const splat = findSplat(source);
  const captures: (string | undefined)[] = [];
  let at = 0;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as TargetPart;
    if (typeof part === 'string') {
      if (!path.startsWith(part, at)) return undefined;
      at += part.length;
      continue;
    }
    const next = parts[index + 1] ?? '';
    const text = typeof next === 'string' ? next : '';
    const isLast = index + (text ? 2 : 1) >= parts.length;
    const isSegment = source.kind === 'pattern' && part.capture !== splat;
    const end = isLast ? path.length - text.length : path.indexOf(text, at + (isSegment ? 1 : 0));
    const value = path.slice(at, end);
    if (end < at || (isSegment && (value === '' || value.includes('/')))) return undefined;
    captures[part.capture - 1] = value;
    at = end;
  }
  return at === path.length ? captures : undefined;
}

const TOKEN = /zqcapture(\d+)qz/;
