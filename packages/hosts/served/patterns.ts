import { escapeRegex } from '../rules/spellings.ts';

/** Paths that a host answers with something other than a file of that name. Plain data, so that two can be compared. */
export interface ServedPaths {
  /** A regular expression for the whole path, base included. */
  regex: string;
  /** The same for paths that are left out. */
  except?: string[] | undefined;
  /** Where a rewrite leads, with `:name` or `$1` for what the regex captured. Undefined for a function. */
  to?: string | undefined;
}

/** A source in `_redirects` or `netlify.toml`: `/news/:year/*`. */
export function convertSplatPattern(source: string): string {
  return source.replace(/\/\*$|\*|(?<=\/):(\w+)|\W/g, (part, name) => {
    if (part === '/*') return '(?:/(?<splat>.*))?';
    if (part === '*') return '(?<splat>.*)';
    return name ? `(?<${name}>[^/]+)` : escapeRegex(part);
  });
}

/** A source in the syntax of path-to-regexp and `URLPattern`: `/docs/:path*`, `/:lang(en|fr)/(.*)`, `/a{/}?`. */
export function convertPathPattern(source: string): string {
  const group = String.raw`\((?:\\.|[^()\\]|\((?:\\.|[^()\\]|\([^()]*\))*\))*\)`;
  const token = new RegExp(
    String.raw`\\(.)|(/?)(?::(\w+)(${group})?|(${group})|(\*))([?*+]?)|[{]|[}][?*+]?|\W`,
    'g',
  );
  return source.replace(token, (part, escaped, slash, name, namedGroup, plainGroup, star, repeat) => {
    if (part === '{') return '(?:';
    if (part.startsWith('}')) return `)${part.slice(1)}`;
    if (slash === undefined) return escapeRegex(escaped ?? part);
    const one = (namedGroup ?? plainGroup)?.slice(1, -1) ?? (star ? '.*' : '[^/]+');
    const isRepeated = (repeat === '*' || repeat === '+') && one !== '.*';
    const capture = `(${name ? `?<${name}>` : ''}${isRepeated ? `(?:${one})(?:/(?:${one}))*` : one})`;
    return repeat === '*' || repeat === '?' ? `(?:${slash}${capture})?` : slash + capture;
  });
}

/** The path of a function's file, without its extension: `/media/[[path]]`, `/api/[id]/index`, `/api/[...rest]`. */
export function convertFilePattern(file: string): string {
  return file.replace(/\/index$/, '').replace(/\/\[\[[^\]]+\]\]|\[[^\]]+\]|\W/g, (part) => {
    if (part.startsWith('/[[')) return '(?:/.*)?';
    if (part.startsWith('[...')) return '.+';
    return part.length > 1 ? '[^/]+' : escapeRegex(part);
  });
}
