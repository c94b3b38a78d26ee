import { LIMITS } from '../basics/limits.ts';

/** A decoded, NFC path from the site's root, without `base`. `%`, `?` and `#` in it are plain characters. */
export type SitePath = string & { readonly __type: 'SitePath' };
/** Decides sameness: a path without its trailing slash or `/index.html`. A key is itself a valid path. */
export type UrlKey = SitePath & { readonly __key: true };
/** A URL as it travels: percent-encoded, with `base`. */
export type WireUrl = string & { readonly __type: 'WireUrl' };

/** For text that is already decoded, such as a slug or a file name. */
export function toPath(text: string): SitePath {
  const composed = compose(text);
  return (composed.startsWith('/') ? composed : `/${composed}`) as SitePath;
}

/** For text that may be encoded. A `%` that starts no valid escape stays a percent sign. */
export function decodePath(text: string): SitePath {
  const decoded = decodePart(text);
  return (decoded.startsWith('/') ? decoded : `/${decoded}`) as SitePath;
}

/** The same for a piece of a path, or a fragment: it adds no slash. */
export function decodePart(text: string): string {
  return compose(text.includes('%') ? text.replace(/(?:%[0-9a-f]{2})+/gi, decodeRun) : text);
}

/** Encodes a whole path as `encodePart` does. Adds no base. */
export function encodePath(path: SitePath): WireUrl {
  return encodePart(path) as WireUrl;
}

/** Encodes a decoded piece of a path as a browser does, so `/ : * ( ) + $ ; [ ]` stay as they are. */
export function encodePart(text: string): string {
  if (/^[\w\-./~]*$/.test(text)) return text;
  return encodeURI(text.toWellFormed()).replace(/[?#]|%5[BD]/g, (found) =>
    found.length === 1 ? encodeURIComponent(found) : decodeURIComponent(found),
  );
}

/** Puts a URL together from parts that are already encoded. `query` and `fragment` come without `?` and `#`. */
export function joinUrl({ origin = '', path, query, fragment }: UrlParts): WireUrl {
  return `${origin}${path}${query ? `?${query}` : ''}${fragment ? `#${fragment}` : ''}` as WireUrl;
}

/** The key of text that is already decoded. */
export function textToKey(text: string): UrlKey {
  return toKey(toPath(text));
}

export function toKey(path: SitePath): UrlKey {
  let end = path.endsWith('/index.html') ? path.length - 'index.html'.length : path.length;
  while (end > 1 && path[end - 1] === '/') end--;
  return path.slice(0, end) as UrlKey;
}

/** Keys that fold to the same text overwrite each other on macOS and Windows. */
export function foldCase(key: string): string {
  return key.toLowerCase();
}

export function compose(text: string): string {
  return /[^ -~]/.test(text) ? text.normalize('NFC') : text;
}

export function lastSegment(key: UrlKey): string {
  return key.slice(key.lastIndexOf('/') + 1);
}

/** True for `/feed.xml`, false for `/v1.2`. Only a guess: the registry knows which paths are pages. */
export function hasFileExtension(path: string): boolean {
  return /\.[a-z][a-z0-9]{0,10}$/i.test(path);
}

/** Why a path cannot be a URL and a file inside the output folder, worded to follow "it". */
export function findPathError(path: SitePath): string | undefined {
  // A UTF-16 unit takes at most three bytes, so shorter paths cannot pass either limit.
  const isShort = path.length * 3 <= LIMITS.segmentBytes;
  if (isShort && !/[^ -[\]-~]|\/[/.]/.test(path)) return undefined;
  if (/[\p{Cc}\u2028\u2029]/u.test(path)) return 'holds a control character';
  if (path.includes('\\')) return 'holds a backslash';
  if (path.includes('//')) return 'has two slashes in a row';
  if (/\/\.\.?(?:\/|$)/.test(path)) return 'has a `.` or `..` segment';
  if (Buffer.byteLength(path) > LIMITS.urlBytes) return `is longer than ${LIMITS.urlBytes} bytes`;
  if (path.split('/').some((segment) => Buffer.byteLength(segment) > LIMITS.segmentBytes)) {
    return `has a segment longer than ${LIMITS.segmentBytes} bytes`;
  }
  return undefined;
}

/** Orders by UTF-16 code unit, which unlike `localeCompare` is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a === b ? 0 : 1;
}

function decodeRun(run: string): string {
  try {
    return decodeURIComponent(run);
  } catch {
    return run.replace(/%[0-7][0-9a-f]/gi, decodeURIComponent);
  }
}

interface UrlParts {
  origin?: string | undefined;
  path: string;
  query?: string | undefined;
  fragment?: string | undefined;
}
