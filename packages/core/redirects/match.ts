import { encodePart } from '../url/path.ts';
import { findBarePath } from './kinds.ts';
import { loadRegex } from './regex/compile.ts';
import type { PatternSource, RegexSource, Rule, TargetPart } from './rule.ts';

/** The captures, when the path matches. The source's query is the caller's to test. */
export function matchPath(source: PatternSource | RegexSource, path: string): string[] | undefined {
  if (source.kind === 'regex') return loadRegex(source.regex).match(path);
  const captures: string[] = [];
  let start = 1;
  for (const segment of source.segments) {
    if (segment.kind === 'splat') return [...captures, path.slice(start)];
    const slash = path.indexOf('/', start);
    const text = path.slice(start, slash < 0 ? undefined : slash);
    if (segment.kind === 'text' ? text !== segment.text : text === '') return undefined;
    if (segment.kind === 'placeholder') captures.push(text);
    start += text.length + 1;
  }
  return start >= path.length ? captures : undefined;
}

/** Where a rule sends a request with these captures. Undefined for a 410. */
export function fillTarget({ source, target }: Rule, captures: string[]): Destination | undefined {
  if (!target) return undefined;
  const { origin } = target;
  const only = findBarePath(target);
  if (only !== undefined && !only.includes('//')) return { origin, path: only, query: '', fragment: '' };
  const encoded = (capture: number) => encodePart(captures[capture - 1] ?? '');
  const fill = (parts: TargetPart[]) =>
    parts.length === 0
      ? ''
      : parts.map((part) => (typeof part === 'string' ? part : encoded(part.capture))).join('');

  const splat = findSplat(source);
  let path = '';
  target.path.forEach((part, index) => {
    if (typeof part === 'string') path += part;
    else {
      const text = origin ? encoded(part.capture) : (captures[part.capture - 1] ?? '');
      const isCut = part.capture === splat && index < target.path.length - 1 && text.endsWith('/');
      path += isCut ? text.slice(0, -1) : text;
    }
  });
  // Another site's path is its own business: archives, for one, put whole URLs in it.
  if (!origin && path.includes('//')) path = path.replace(/\/+/g, '/');
  return { origin, path, query: fill(target.query), fragment: fill(target.fragment) };
}

/** The number of the capture that is the splat, or 0. */
export function findSplat(source: Rule['source']): number {
  if (source.kind !== 'pattern' || source.segments.at(-1)?.kind !== 'splat') return 0;
  return source.segments.filter(({ kind }) => kind !== 'text').length;
}

export function joinQueries(first: string, second: string): string {
  return first && second ? `${first}&${second}` : first || second;
}

/** A target with its captures put in. */
export interface Destination {
  origin: string | undefined;
  /** Decoded on this site, in wire form on another. */
  path: string;
  query: string;
  fragment: string;
}
