import type { UrlFormat } from '../../core/config/url-format.ts';
import type { Target, TargetPart } from '../../core/redirects/rule.ts';
import { encodePart, toPath } from '../../core/url/path.ts';
import { percentEncode } from './spellings.ts';

/**
 * A target as it is sent: percent-encoded, with the base. Its text holds no space, quote, backslash, brace, bar or control
 * character, so it cannot end a token or a line in any host's file.
 */
export interface WireTarget {
  /** `''` on this site. */
  origin: string;
  path: TargetPart[];
  query: TargetPart[];
  fragment: TargetPart[];
}

export function toWireTarget(target: Target | undefined, urls: UrlFormat): WireTarget | undefined {
  if (!target) return undefined;
  const { origin = '', path, query, fragment } = target;
  return {
    origin: origin && toWire(origin),
    path: origin ? mapText(path, toWire) : toSitePath(path, urls),
    query: mapText(query, toWire),
    fragment: mapText(fragment, toWire),
  };
}

export function printWireTarget({ origin, path, query, fragment }: WireTarget, syntax: Syntax = {}): string {
  const print = (mark: string, parts: TargetPart[]) =>
    parts.length > 0 ? mark + printParts(parts, syntax) : '';
  return origin + printParts(path, syntax) + print('?', query) + print('#', fragment);
}

export function printParts(parts: TargetPart[], { text, capture }: Syntax): string {
  let printed = '';
  for (const part of parts)
    printed += typeof part === 'string' ? (text?.(part) ?? part) : (capture?.(part.capture) ?? '');
  return printed;
}

export function listCaptures({ path, query, fragment }: WireTarget): number[] {
  return [...path, ...query, ...fragment].flatMap((part) => (typeof part === 'string' ? [] : part.capture));
}

/** On a host whose captures have names, `:1` followed by `st` would be read as the name `:1st`. */
export function hasWordAfterCapture(to: WireTarget): boolean {
  return /\{\}\w/.test(printWireTarget(to, { capture: () => '{}' }));
}

export function hasDigitAfterCapture(to: WireTarget): boolean {
  return /\{\}\d/.test(printWireTarget(to, { capture: () => '{}' }));
}

function toSitePath(path: TargetPart[], urls: UrlFormat): TargetPart[] {
  const first = path[0];
  if (typeof first === 'string' && path.length === 1) return [urls.href(toPath(first))];
  const parts = typeof first === 'string' ? path.with(0, urls.base + first) : [`${urls.base}/`, ...path];
  return mapText(parts, encodePart);
}

function mapText(parts: TargetPart[], change: (text: string) => string): TargetPart[] {
  if (parts.length === 0) return parts;
  return parts.filter((part) => part !== '').map((part) => (typeof part === 'string' ? change(part) : part));
}

function toWire(text: string): string {
  return text.toWellFormed().replace(/[^\w!$%&'()*+,./:;=?@[\]~-]/gu, percentEncode);
}

/** How a host writes the parts of a target. */
export interface Syntax {
  text?: (text: string) => string;
  capture?: (number: number) => string;
}
