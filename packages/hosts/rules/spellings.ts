import type { UrlFormat } from '../../core/config/url-format.ts';
import type { QueryMatch } from '../../core/redirects/rule.ts';
import { encodePart, encodePath, type SitePath, type UrlKey } from '../../core/url/path.ts';

/** What may follow a key in a request for it, as a regular expression. */
export const KEY_END = '(?:/|/index\\.html)?';

/** A key with the base and no trailing slash, decoded: `''` for the home page of a site without a base. */
export function toFullPath(key: UrlKey, { base }: UrlFormat): SitePath {
  return (key === '/' ? base : base + key) as SitePath;
}

/**
 * The wire paths of a key, for hosts that need a rule for each. The `rare` ones are those that nothing links
 * to unless the rule was `written` that way, so they are the first to go when rules are scarce.
 */
export function listSpellings(key: UrlKey, written: SitePath, urls: UrlFormat): Spellings {
  const stem = encodePath(toFullPath(key, urls));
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

/** Matches decoded text in wire form. Old links, WordPress's above all, have lower-case escapes. */
export function toWireRegex(text: string): string {
  return foldEscapes(escapeRegex(encodePart(text)));
}

/** Matches decoded text. All is spelt in printable ASCII, so nothing in it can end a token of a config. */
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
