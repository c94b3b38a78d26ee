import type { UrlFormat } from '../../config/url-format.ts';
import { decodePath, findPathError, type SitePath, toPath } from '../../url/path.ts';
import { CellError, findLengthError, quoteCell } from './error.ts';

/** Splits a cell into the parts of a URL. The site's own origin, and the base after it, are taken off. */
export function readAddress(text: string, role: Role, urls: UrlFormat): Address | CellError {
  if (/^\/(?!\/)[^?#]*$/.test(text)) return { origin: undefined, path: text, query: '', fragment: '' };
  const error = /[\p{Cc}\u2028\u2029]/u.test(text)
    ? new CellError(`The ${role} ${quoteCell(text)} holds a control character.`, 'Type the cell again.')
    : undefined;
  if (error) return error;
  const [, start = '', query = '', fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(text) ?? [];
  const located = locate(start, role, urls);
  if (located instanceof CellError) return located;
  return findLengthError(`${role}'s query`, query + fragment) ?? { ...located, query, fragment };
}

/** Decodes a path, and refuses one that cannot be a URL. */
export function readPath(text: string, role: Role): SitePath | CellError {
  const path = decodePath(text.toWellFormed());
  const error = findPathError(path);
  if (!error) return path;
  const message = `The ${role} ${quoteCell(text)} ${error}.`;
  return error.includes('longer than')
    ? new CellError(message, 'Shorten it.', 'limit-exceeded')
    : new CellError(message, "Write the path from the site's root, such as `/blog/old-post`.");
}

/** Encodes what cannot travel in a Location header, and leaves existing escapes alone. */
export function toWire(text: string): string {
  return text.replace(/[^!-~]+|["<>\\`{}]|%(?![0-9a-f]{2})/gi, (found) => encodeURI(found.toWellFormed()));
}

/** In a source, stands for whichever host serves the site. */
export const ANY_ORIGIN = 'https://*';

const ABSOLUTE = /^(https?:\/\/[^/\\]+)(.*)$/is;
const SCHEME = /^[a-z][a-z0-9+.-]*:/i;
/** Tells `example.com/a` from `index.html` or `node.js/a`, which only lack their leading slash. */
const HOST = /^(?:www\.[^/]+\.[a-z]+|[a-z0-9.-]+\.(?:com|org|net|edu|gov|io|dev|app|co|uk|de|fr))(?:\/|$)/i;

function locate(start: string, role: Role, urls: UrlFormat): Pick<Address, 'origin' | 'path'> | CellError {
  const [, authority, path = ''] = ABSOLUTE.exec(start) ?? [];
  if (authority) return locateAbsolute(authority, path, role, urls);
  if (SCHEME.test(start)) {
    return new CellError(
      `The ${role} ${quoteCell(start)} is neither a path nor an http(s) URL.`,
      'Start a path with `/`, and a URL with `https://`.',
    );
  }
  const isHost = start.startsWith('//') || HOST.test(start);
  if (!isHost && start.startsWith('/')) return { origin: undefined, path: start };
  if (start === '' && role === 'target') {
    return new CellError('The target has no path.', 'Put the path before the `?` or `#`.');
  }
  const [, host = '', rest = ''] = /^(?:\/\/)?([^/]*)(.*)$/s.exec(start) ?? [];
  const own = host.includes('.') ? locateAbsolute(`https://${host}`, rest, role, urls) : undefined;
  if (own && !(own instanceof CellError) && own.origin === undefined) return own;
  if (!isHost) return { origin: undefined, path: `/${start.replace(/^\.\//, '')}` };
  return new CellError(
    `The ${role} ${quoteCell(start)} could be a path or another site.`,
    'Start a path with one `/`, and a URL with `https://`.',
  );
}

function locateAbsolute(authority: string, path: string, role: Role, urls: UrlFormat) {
  if (path.startsWith('\\')) {
    return new CellError(`The ${role} ${quoteCell(authority + path)} holds a backslash.`, 'Use `/`.');
  }
  if (role === 'source' && /^https?:\/\/\*$/i.test(authority)) return dropBase(ANY_ORIGIN, path, '/', urls);
  const url = URL.canParse(authority) ? new URL(authority) : undefined;
  if (!url || url.username || url.password || !/^(?:[\w.-]+|\[[\da-f:]+\])$/.test(url.hostname)) {
    return new CellError(
      `The ${role} starts with ${quoteCell(authority)}, which is not a plain host name.`,
      'Write `https://`, the host and the path, with no user name, space or placeholder in the host.',
    );
  }
  return dropBase(url.origin, path, findRoot(url.origin, urls), urls);
}

/** The site's path for the home page at this origin: `/`, or `/fr/` for a locale's domain. Undefined for another site. */
export function findRoot(origin: string, urls: UrlFormat): SitePath | undefined {
  return urls.fromAbsolute(new URL(urls.href(toPath('/')), origin));
}

/** The path stays as typed, since decoding would turn an escaped `:` or `*` into a capture. */
function dropBase(origin: string, path: string, root: string | undefined, { base }: UrlFormat) {
  const depth = base.split('/').length;
  const segments = path.split('/');
  const isInBase = depth === 1 || decodePath(segments.slice(0, depth).join('/')) === base;
  if (root === undefined || !isInBase) return { origin, path };
  return { origin: undefined, path: `${root.replace(/\/$/, '')}/${segments.slice(depth).join('/')}` };
}

type Role = 'source' | 'target';

/** Each part as it was typed. */
export interface Address {
  /** Undefined on this site, where the path starts with a slash. */
  origin: string | undefined;
  path: string;
  query: string;
  fragment: string;
}
