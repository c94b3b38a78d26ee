import { posix } from 'node:path';
import type { Project } from '../../core/config/project.ts';
import type { SitePath } from '../../core/url/path.ts';

/** A link to a URL of this site. */
export interface SiteLink {
  form: 'absolute' | 'rooted' | 'relative';
  path: SitePath;
  /** In wire form, with the base. */
  pathname: string;
  /** In wire form, without the `?`. */
  query: string;
}

export interface LinkTarget {
  link: SiteLink;
  /** In wire form: a path with the base, or an external URL. */
  location: string;
  /** The page that holds the link. */
  page: SitePath | undefined;
}

/** Undefined for a link to another site or within its page, and for a relative one on an unknown page. */
export function readLink({ urls }: Project, text: string, page: SitePath | undefined): SiteLink | undefined {
  const form = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(text)
    ? 'absolute'
    : text.startsWith('/')
      ? 'rooted'
      : 'relative';
  if (form === 'relative' && (!page || /^(?:[?#]|$)/.test(text))) return undefined;
  const base = `https://site.invalid${form === 'relative' && page ? urls.href(page) : ''}`;
  if (!URL.canParse(text, base)) return undefined;
  const url = new URL(text, base);
  const path = form === 'absolute' ? urls.fromAbsolute(url) : urls.fromHref(url.pathname);
  return path && { form, path, pathname: url.pathname, query: url.search.slice(1) };
}

/** The link as its author would have written it for the new URL: same form, slash, encoding, query and fragment. */
export function respellLink(project: Project, written: string, { link, location, page }: LinkTarget): string {
  const [, oldPath = '', oldQuery = '', oldFragment = ''] =
    /^((?:&#|[^?#])*)(\?(?:&#|[^#])*)?(#.*)?$/s.exec(written) ?? [];
  const [, address = '', query = '', fragment = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(location) ?? [];
  const suffix =
    (query.slice(1) === link.query ? oldQuery : protect(query)) + (protect(fragment) || oldFragment);
  if (!address.startsWith('/')) return protect(address) + suffix;

  const isSlashFree =
    project.config.trailingSlash === 'ignore' && address !== '/' && !oldPath.endsWith('.html');
  let path =
    isSlashFree && !oldPath.endsWith('/') && link.path !== '/' ? address.replace(/\/$/, '') : address;
  if (link.form === 'relative' && page)
    path = toRelative(project.urls.href(page), path, oldPath.startsWith('./'));
  if (link.form === 'absolute') {
    const own = project.locales.hasDomains && project.urls.fromHref(path);
    path = (own && project.urls.absolute(own)) || (/^[^/]*\/\/[^/]*/.exec(oldPath)?.[0] ?? '') + path;
  }
  const isEncoded = /%[89a-f][\da-f]/i.test(oldPath);
  return protect(isEncoded ? path : showLetters(path)) + suffix;
}

function toRelative(page: string, target: string, hasDot: boolean): string {
  const folderOf = (path: string) => path.slice(0, path.lastIndexOf('/') + 1);
  const way = posix.relative(folderOf(page), folderOf(target));
  const relative = (way && `${way}/`) + target.slice(folderOf(target).length);
  const needsDot = hasDot || relative === '' || /^[^/]*:/.test(relative);
  return needsDot && !relative.startsWith('../') ? `./${relative}` : relative;
}

function showLetters(path: string): string {
  return path.replace(/(?:%[89A-F][\dA-F])+/g, (run) =>
    decodeURIComponent(run).replace(/[^\p{L}\p{N}\p{M}]/gu, encodeURIComponent),
  );
}

/** Encodes what could end a link in Markdown, HTML or JSX. */
function protect(url: string): string {
  return url.replace(
    /[ "'()<>[\\\]`{|}]|&(?=#?\w+;)/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
