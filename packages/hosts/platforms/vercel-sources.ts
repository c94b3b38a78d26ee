import type { UrlFormat } from '../../core/config/url-format.ts';
import { findSplat } from '../../core/redirects/match.ts';
import type { PatternSource } from '../../core/redirects/rule.ts';
import { encodePart } from '../../core/url/path.ts';
import type { PatternHostRule } from '../rules/host.ts';
import { listGroups, printRegex, type RegexNode } from '../rules/regex.ts';
import { KEY_END, toFullPath, toWireRegex } from '../rules/spellings.ts';
import {
  hasWordAfterCapture,
  listCaptures,
  printParts,
  printWireTarget,
  type WireTarget,
} from '../rules/target.ts';
import {
  dropSplat,
  findLiteralStart,
  isSplatFollowed,
  summarizeProtected,
  type Variant,
} from '../rules/variants.ts';

// `source` and `destination` in vercel.json, which are in the syntax of path-to-regexp 6.

export interface Redirect {
  source: string;
  destination: string;
}

/**
 * A pattern as a person would write it. `/news/*` to `/blog/:splat` is `/news` to `/blog/`, and `/news/:path(.*)`
 * to `/blog/:path`. The shorter `/news/:path*` would miss every URL that ends in a slash.
 */
export function fromSegments(pattern: PatternHostRule, source: PatternSource, urls: UrlFormat): Redirect[] {
  const { to } = pattern;
  const start = findLiteralStart(pattern);
  const names = nameParameters(source, to);
  const toRedirect = (from: string, target: WireTarget | undefined): Redirect => {
    const destination = printTarget(target, (number) => (names ? `:${names[number - 1]}` : `$${number}`));
    // Vercel takes parentheses in a destination for a group, which the source must then have too.
    return {
      source: from,
      destination: from.includes('(') ? destination : destination.replaceAll('(', '%28'),
    };
  };
  const printParameter = (number: number, regex: string) => {
    const own = (number === 1 ? printGuard(pattern, `${start}/`, urls) : '') + regex;
    return names ? `/:${names[number - 1]}${own === SEGMENT ? '' : `(${own})`}` : `/(${own})`;
  };

  let count = 0;
  let stem = escapeText(pattern.base);
  for (const segment of source.segments) {
    if (segment.kind === 'text') stem += `/${escapeText(segment.text)}`;
    if (segment.kind === 'placeholder') stem += printParameter(++count, SEGMENT);
  }
  const withSlash = stem ? `${stem}{/}?` : '/';
  const splat = findSplat(source);
  if (!splat) return [toRedirect(withSlash, to)];

  const isStemLive = splat === 1 && pattern.protectedUrls.some((key) => toFullPath(key, urls) === start);
  if (!to || !listCaptures(to).includes(splat)) {
    return [toRedirect(stem + printParameter(splat, '.*') + (stem && !isStemLive ? '?' : ''), to)];
  }
  const bareTarget = dropSplat(to, splat, urls);
  const isFollowed = isSplatFollowed(to, splat);
  // With `/:path` as the destination, `/old//other.host` would lead to another site.
  const mayLeaveSite =
    !to.origin && printParts(to.path, { capture: (n) => `{${n}}` }).startsWith(`/{${splat}}`);
  const mayBeEmpty = !isFollowed && !mayLeaveSite && printWireTarget(to) === printWireTarget(bareTarget);
  const regex = `${mayBeEmpty ? '.*' : '[^/].*'}${isFollowed ? '?' : ''}`;
  const bare = mayBeEmpty ? stem : withSlash;
  return [
    ...(bare && !isStemLive ? [toRedirect(bare, bareTarget)] : []),
    toRedirect(stem + printParameter(splat, regex) + (isFollowed ? '{/}?' : ''), to),
  ];
}

/**
 * A source is text and groups side by side, and no group may hold another that captures. So each group that the
 * target uses stays a group, what lies between becomes groups too, and the target gets the new numbers:
 * `/\d+-(\w+)` to `/$1` is `/(\d+)-(\w+)` to `/$2`. Undefined when a used group cannot stand alone.
 */
export function fromRegex(
  pattern: PatternHostRule,
  { nodes = [], to }: Variant,
  urls: UrlFormat,
): Redirect | undefined {
  const used = new Set(to ? listCaptures(to) : []);
  const isUsed = (node: RegexNode) => listGroups(node).some((number) => used.has(number));
  const numbers = new Map<number, number>();
  let groups = 0;
  const printGroup = (regex: string, capture?: number) => {
    groups++;
    if (capture) numbers.set(capture, groups);
    return `(${regex || '(?:)'})`;
  };

  const print = (node: RegexNode): string | undefined => {
    if (isPlainText(node)) return node.text;
    if (!isUsed(node)) return printGroup(printUncaptured(node));
    const isOptional = node.kind === 'repeat' && node.suffix === '?';
    const group = isOptional ? node.node : node;
    if (group.kind !== 'group') return undefined;
    if (group.capture && used.has(group.capture)) {
      if (group.alternatives.flat().some(isUsed)) return undefined;
      const inner = group.alternatives.map((each) => printUncaptured(...each)).join('|');
      return printGroup(isOptional ? `(?:${inner})?` : inner, group.capture);
    }
    const [parts = [], other] = group.alternatives;
    // Braces make text and one group optional together: `{/(.*)}?`.
    if (other || (isOptional && parts.filter((part) => !isPlainText(part)).length > 1)) return undefined;
    const inner = printAll(parts);
    return isOptional ? (inner?.includes('}?') ? undefined : inner && `{${inner}}?`) : inner;
  };
  const printAll = (list: RegexNode[]) => {
    const printed = list.map(print);
    return printed.includes(undefined) ? undefined : printed.join('');
  };

  const [first, ...rest] = nodes;
  const slash = first?.kind === 'text' && first.text.startsWith('/') ? '/' : '';
  const guard = printGuard(pattern, slash, urls);
  const start = slash + (guard && printGroup(guard));
  const source = printAll(
    first?.kind === 'text' && slash ? [{ ...first, text: first.text.slice(1) }, ...rest] : nodes,
  );
  if (source === undefined) return undefined;
  const destination = printTarget(to, (number) => `$${numbers.get(number)}`);
  return {
    source: start + source,
    destination: groups > 0 ? destination : destination.replaceAll('(', '%28'),
  };
}

/** A lookahead that keeps a pattern off what it must leave alone. It stands where the decoded `start` of a path ends. */
export function printGuard(pattern: PatternHostRule, start: string, urls: UrlFormat): string {
  const printRest = (path: string) => toWireRegex(path.slice(start.length));
  const { keys, hasIndexFiles } = summarizeProtected(pattern);
  const paths = keys.map((key) => toFullPath(key, urls));
  const pages = paths.filter((path) => path !== '' && path.startsWith(start)).map(printRest);
  const ownPage = paths.find((path) => `${path}/` === (start || '/'));
  const folders = pattern.protectedFolders.map((folder) => urls.base + folder);
  const all = [
    ...(ownPage === undefined ? [] : [`${printRest(`${ownPage}/`)}(?:index\\.html)?$`]),
    ...(hasIndexFiles ? ['(?:.*/)?index\\.html$'] : []),
    ...(pages.length > 0 ? [`(?:${pages.join('|')})${KEY_END}$`] : []),
    ...folders.filter((folder) => folder.startsWith(start) || start.startsWith(folder)).map(printRest),
  ];
  return all.length > 0 ? `(?!${all.join('|')})` : '';
}

export function printTarget(to: WireTarget | undefined, capture = (number: number) => `$${number}`): string {
  const text = (part: string) => part.replace(/:(?=\w)|\$/g, encodeURIComponent);
  return to ? printWireTarget(to, { text, capture }) : '';
}

/** Decoded text as a literal part of a source. */
export function escapeText(text: string): string {
  return encodePart(text).replace(/[:*+?(){}[\]]/g, '\\$&');
}

/** Undefined when the groups must go by number, since Vercel parses and rewrites a destination that has names. */
function nameParameters({ segments }: PatternSource, to: WireTarget | undefined): string[] | undefined {
  const names = segments.flatMap((each) =>
    each.kind === 'text' ? [] : each.kind === 'splat' ? 'path' : each.name,
  );
  const areNamesFree =
    new Set([...names, 'host']).size > names.length && names.every((name) => /^[a-z]\w*$/i.test(name));
  const isPlain = (target: WireTarget) =>
    !hasWordAfterCapture(target) &&
    /^(?:[\w./~#-]|%(?!24))*$/.test(printWireTarget({ ...target, origin: '' }));
  return areNamesFree && (!to || isPlain(to)) ? names : undefined;
}

function isPlainText(node: RegexNode): node is Extract<RegexNode, { kind: 'text' }> {
  return node.kind === 'text' && /^[\w./~-]*$/.test(node.text);
}

function printUncaptured(...nodes: RegexNode[]): string {
  return printRegex(nodes, { keepsCaptures: false });
}

const SEGMENT = '[^/]+';
