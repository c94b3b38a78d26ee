import type { UrlFormat } from '../../core/config/url-format.ts';
import { findSplat, matchPath } from '../../core/redirects/match.ts';
import type { PatternSource, RegexSource, TargetPart } from '../../core/redirects/rule.ts';
import { toPath, type UrlKey } from '../../core/url/path.ts';
import type { PatternHostRule } from './host.ts';
import { skipLeadingSlashes } from './leading-slashes.ts';
import { printRegex, type RegexNode, translateRegex } from './regex.ts';
import { toWireRegex } from './spellings.ts';
import { listCaptures, type WireTarget } from './target.ts';

/**
 * A pattern as regular expressions, to be tried in order. `base` is what its source starts after. Empty when the
 * rule's own regular expression cannot be translated safely.
 */
export function toVariants(
  source: PatternSource | RegexSource,
  to: WireTarget | undefined,
  { base, urls }: { base: string; urls: UrlFormat },
): Variant[] {
  if (source.kind === 'regex') {
    const translated = translateRegex(source.regex);
    const own = translated && to && !to.origin ? skipLeadingSlashes(translated, to.path) : translated;
    const nodes: RegexNode[] | undefined = own && base ? [{ kind: 'text', text: base }, ...own] : own;
    return nodes ? [{ regex: printRegex(nodes), nodes, to }] : [];
  }

  const segments = source.segments.map((segment) => {
    if (segment.kind === 'splat') return '';
    return segment.kind === 'text' ? `/${toWireRegex(segment.text)}` : '/([^/]+)';
  });
  const stem = toWireRegex(base) + segments.join('');
  const bare = stem === '' ? '/' : `${stem}/?`;
  const splat = findSplat(source);
  if (!splat) return [{ regex: bare, to }];
  if (!to || !listCaptures(to).includes(splat))
    return [{ regex: stem === '' ? '/.*' : `${stem}(?:/.*)?`, to }];
  // A splat that started with a slash could make `//other.host`.
  const rest = isSplatFollowed(to, splat) ? '([^/].*?)/?' : '([^/].*)';
  return [
    { regex: bare, to: dropSplat(to, splat, urls) },
    { regex: `${stem}//*${rest}`, to },
  ];
}

/** The decoded path before a pattern's first wildcard, with the base and no trailing slash: `/blog` for `/blog/:year/*`. */
export function findLiteralStart({ base, rule: { source } }: PatternHostRule): string {
  let start = base;
  for (const segment of source.kind === 'pattern' ? source.segments : []) {
    if (segment.kind !== 'text') break;
    start += `/${segment.text}`;
  }
  return start;
}

/**
 * What a pattern must leave alone, for hosts with little room. `/:year/:month/:slug` matches no `/blog/a`, but it
 * matches the file of every such page, `/blog/a/index.html`. One exception for that file name covers them all.
 */
export function summarizeProtected({ rule: { source }, protectedUrls }: PatternHostRule): {
  keys: UrlKey[];
  hasIndexFiles: boolean;
} {
  const endsInPlaceholder = source.kind === 'pattern' && source.segments.at(-1)?.kind === 'placeholder';
  const keys = endsInPlaceholder ? protectedUrls.filter((key) => matchPath(source, key)) : protectedUrls;
  return { keys, hasIndexFiles: keys.length < protectedUrls.length };
}

/** The target for a request that leaves the splat empty. */
export function dropSplat(to: WireTarget, splat: number, urls: UrlFormat): WireTarget {
  const drop = (parts: TargetPart[]) => {
    const kept: TargetPart[] = [];
    for (const part of parts) {
      if (typeof part === 'string' && typeof kept.at(-1) === 'string') kept.push(kept.pop() + part);
      else if (typeof part === 'string' || part.capture !== splat) kept.push(part);
    }
    return kept;
  };
  const collapse = (part: TargetPart) =>
    typeof part === 'string' && !to.origin ? part.replace(/\/+/g, '/') : part;
  const path = drop(to.path).map(collapse);
  const home = urls.href(toPath('/'));
  const isHome = !to.origin && path.length === 1 && path[0] === `${home}/`;
  return { ...to, path: isHome ? [home] : path, query: drop(to.query), fragment: drop(to.fragment) };
}

/** True when more path follows the splat in a target, as in `/:splat.html`. The splat then loses its trailing slash. */
export function isSplatFollowed({ path }: WireTarget, splat: number): boolean {
  return path.slice(0, -1).some((part) => typeof part !== 'string' && part.capture === splat);
}

export function refuseVariants({ variants }: PatternHostRule): string | undefined {
  return variants.length > 0
    ? undefined
    : 'matches encoded paths, for which this regular expression cannot be rewritten safely';
}

export function refuseManyCaptures({ to }: PatternHostRule): string | undefined {
  return to && listCaptures(to).some((number) => number > 9) ? 'has only nine captures' : undefined;
}

/** One way in which a pattern matches. */
export interface Variant {
  /** For a whole, percent-encoded path with the base. It has no anchors around it. */
  regex: string;
  /** The same as a tree, when the source is a regular expression. */
  nodes?: RegexNode[];
  to: WireTarget | undefined;
}
