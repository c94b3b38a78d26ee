import type { UrlFormat } from '../../core/config/url-format.ts';
import { findSplat } from '../../core/redirects/match.ts';
import type { PatternSource, RegexSource, Rule, TargetPart } from '../../core/redirects/rule.ts';
import { toPath } from '../../core/url/path.ts';
import type { PatternHostRule } from './host.ts';
import { nestingOf, tokenize, translateRegex } from './regex.ts';
import { toWireRegex } from './spellings.ts';
import { listCaptures, printParts, type WireTarget } from './target.ts';

/** Empty when the rule's own regular expression cannot be carried over safely. */
export function toVariants(
  { source }: Rule<PatternSource | RegexSource>,
  to: WireTarget | undefined,
  urls: UrlFormat,
): Variant[] {
  const base = toWireRegex(urls.base);
  if (source.kind === 'regex') {
    const translated = translateRegex(source.regex);
    const regex = translated && to && !to.origin ? keepSlashesOut(translated, to.path) : translated;
    return regex === undefined ? [] : [{ regex: base + regex, to }];
  }

  const segments = source.segments.map((segment) => {
    if (segment.kind === 'splat') return '';
    return segment.kind === 'text' ? `/${toWireRegex(segment.text)}` : '/([^/]+)';
  });
  const stem = base + segments.join('');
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

/** Such a splat loses its own trailing slash. */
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

/**
 * Hosts do not join slashes in a row. So a `.*` or `.+` whose capture follows a slash is made to leave leading
 * slashes behind. Undefined when the target could still start with two, and so name another host.
 */
function keepSlashesOut(regex: string, path: TargetPart[]): string | undefined {
  const target = printParts(path, { capture: (number) => `{${number}}` });
  const tokens = tokenize(regex);
  const openings = tokens.flatMap((token, index) => (token === '(' ? index : []));
  const rewritten = [...tokens];
  for (const [index, start] of openings.entries()) {
    const group = readGroup(tokens, start);
    const isOptional = /^[*?{]/.test(tokens[start + group.length] ?? '');
    const wide = isOptional ? undefined : WIDE_GROUPS.get(group.join(''));
    const mark = `/{${index + 1}}`;
    if (wide && target.includes(mark)) rewritten.fill('', start, start + group.length)[start] = wide;
    if (!target.startsWith(mark)) continue;
    const isSafe = wide
      ? group.includes('+') || !/^[/{]/.test(target.slice(mark.length))
      : !isOptional && startsWithText(group);
    if (!isSafe) return undefined;
  }
  return rewritten.join('');
}

function readGroup(tokens: string[], start: number): string[] {
  let depth = 0;
  const length = tokens.slice(start).findIndex((token) => {
    depth += nestingOf(token);
    return depth === 0;
  });
  return tokens.slice(start, start + length + 1);
}

/** True when each alternative surely starts with a character that is no slash. */
function startsWithText(group: string[]): boolean {
  return group.every((token, index) => {
    if (index > 0 && token !== '|') return true;
    const [first = '', quantifier = ''] = group.slice(index + 1);
    return !/^[()|$]/.test(first) && !/^(?:[*?]|\{0)/.test(quantifier) && !new RegExp(first).test('/');
  });
}

const WIDE_GROUPS = new Map([
  ['(.*)', '/*((?:[^/].*)?)'],
  ['(.*?)', '/*((?:[^/].*?)??)'],
  ['(.+)', '/*([^/].*)'],
  ['(.+?)', '/*([^/].*?)'],
]);

/** One way in which a pattern matches. */
export interface Variant {
  /** For a whole path in wire form, with the base. It has no anchors around it. */
  regex: string;
  to: WireTarget | undefined;
}
