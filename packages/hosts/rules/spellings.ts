import type { UrlFormat } from '../../core/config/url-format.ts';
import type { QueryMatch } from '../../core/redirects/rule.ts';
import { encodePart, type SitePath, type UrlKey } from '../../core/url/path.ts';

/** What may follow a key in a request for it, as a regular expression. */
export const KEY_END = '(?:/|/index\\.html)?';

/** A key with the base and no trailing slash, decoded: `''` for the home page of a site without a base. */
export function toFullPath(key: UrlKey, { base }: UrlFormat): string {
  return key === '/' ? base : base + key;
}

/**
 * The encoded paths that ask for a key, for hosts that need a rule for each: `/a`, `/a/` and `/a/index.html`.
 * The last is `rare` unless the source was `written` that way, and is left out when a host is short of room.
 */
export function listSpellings(key: UrlKey, written: SitePath, urls: UrlFormat): Spellings {
  const stem = encodePart(toFullPath(key, urls));
  const isCommon = (end: string) =>
    end === '' || written.endsWith(end) || (end === '/' && !/\.html?$/.test(key));
  const ends = stem === '' ? ['/', '/index.html'] : ['', '/', '/index.html'];
  return {
    common: ends.filter(isCommon).map((end) => stem + end),
    rare: ends.filter((end) => !isCommon(end)).map((end) => stem + end),
  };
}

export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Matches text in a percent-encoded path, also with the lower-case escapes that WordPress's links have. */
export function toWireRegex(text: string): string {
  return foldEscapes(escapeRegex(encodePart(text)));
}

/** Matches text in a decoded path. Quotes, spaces and the like are escaped, so none can end a token of a config file. */
export function toDecodedRegex(text: string, unit: 'bytes' | 'characters'): string {
  return text.replace(/[^\w/-]/gu, (character) => {
    if (/[.*+?()[\]|^]/.test(character)) return `\\${character}`;
    if (unit === 'characters' && character > '\x7f') return character;
    return [...Buffer.from(character)].map((byte) => `\\x${toHex(byte)}`).join('');
  });
}

/** Matches one `name=value` of a query, however a client encodes it. */
export function toPairRegex([name, value]: QueryMatch[number]): string {
  return value === '' ? `${toQueryRegex(name)}=?` : `${toQueryRegex(name)}=${toQueryRegex(value)}`;
}

export function percentEncode(text: string): string {
  return [...Buffer.from(text)].map((byte) => `%${toHex(byte)}`).join('');
}

function toQueryRegex(text: string): string {
  return text.replace(/[^\w-]/gu, (character) => {
    const encoded = foldEscapes(percentEncode(character));
    if (character === ' ') return `(?:\\+|${encoded})`;
    return /[!$'()*,./:;=?@[\]~]/.test(character)
      ? `(?:${toDecodedRegex(character, 'bytes')}|${encoded})`
      : encoded;
  });
}

function foldEscapes(regex: string): string {
  return regex.replace(/%../g, (found) =>
    found.replace(/[A-F]/g, (digit) => `[${digit}${digit.toLowerCase()}]`),
  );
}

function toHex(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}

export interface Spellings {
  common: string[];
  rare: string[];
}
