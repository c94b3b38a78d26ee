import type { Locale } from '../config/locales.ts';
import type { Project } from '../config/project.ts';
import { isListed } from '../content/fields.ts';
import { decodePath, toKey, type UrlKey } from '../url/path.ts';
import type { Owner } from './owner.ts';

/** `/404` and `/500`, at the root of the site or of a locale. `/store/x/404` is a page like any other. */
export function isErrorPage({ locales }: Project, key: UrlKey): boolean {
  const [found, folder] = /^(?:\/([^/]+))?\/(?:404|500)(?:\.html)?$/.exec(key) ?? [];
  return found !== undefined && (folder === undefined || locales.find(folder) !== undefined);
}

export function localeOf({ locales }: Project, owner: Owner): Locale | undefined {
  return owner.entry?.locale ?? locales.ofPath(owner.key);
}

/** A draft that `astro dev` serves and a build would not. */
export function isDevOnly({ entry }: Owner): boolean {
  return entry?.isDraft === true && isListed(entry.source);
}

/** Whether a page belongs in the sitemap and among alternates. */
export function isIndexable(project: Project, owner: Owner): boolean {
  const { kind, key, entry, built } = owner;
  if (kind === 'file' || isDevOnly(owner) || isErrorPage(project, key)) return false;
  if (built?.fallbackOf || built?.isNoindex || entry?.isNoindex || entry?.isInSitemap === false) return false;
  // Front matter leaves the base out; a rendered link has it.
  const written = entry?.canonical;
  const isOwnPath = written?.startsWith('/') && toKey(decodePath(written)) === key;
  return (isOwnPath || pointsAt(project, written, owner)) && pointsAt(project, built?.canonical, owner);
}

function pointsAt({ urls }: Project, canonical: string | undefined, owner: Owner): boolean {
  if (!canonical) return true;
  const own = urls.absolute(owner.path);
  if (canonical === own) return true;
  const here = own ?? `https://site.invalid${urls.href(owner.path)}`;
  if (!URL.canParse(canonical, here)) return true;
  const url = new URL(canonical, here);
  const path = own ? urls.fromAbsolute(url) : urls.fromHref(url.pathname);
  return path !== undefined && (toKey(path) === owner.key || path === `/${owner.output}`);
}

/** Whether Astro's `i18n.fallback` fills the gaps of the locale that a key is in. */
export function hasFallback({ config, locales }: Project, key: UrlKey): boolean {
  return config.i18n?.fallback?.[locales.ofPath(key)?.name ?? ''] !== undefined;
}
