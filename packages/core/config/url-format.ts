import {
  decodePath,
  encodePath,
  hasFileExtension,
  joinUrl,
  type SitePath,
  toKey,
  toPath,
  type WireUrl,
} from '../url/path.ts';
import type { SiteConfig } from './config.ts';
import type { Locales } from './locales.ts';

/** The one place that applies `site`, `base`, `trailingSlash`, `build.format` and percent-encoding. */
export interface UrlFormat {
  /** Decoded, with no trailing slash: `''` or `/docs`. */
  base: string;
  /** The canonical spelling of a page's path. `isIndex` matters under `build.format: 'preserve'`. */
  pagePath(path: SitePath, isIndex?: boolean): SitePath;
  /** The same for a path with no known owner: one that looks like a file is left as it is. */
  guessPath(path: SitePath): SitePath;
  /** The file that Astro writes for a page, relative to the output folder. */
  outputFile(path: SitePath, isIndex?: boolean): string;
  /** Adds the base and encodes. Takes the path's trailing slash as given. */
  href(path: SitePath): WireUrl;
  /** With the origin of the path's locale. Undefined when the site has none. */
  absolute(path: SitePath): WireUrl | undefined;
  /** Undoes `href` for a URL's pathname. Undefined when it lies outside the base. */
  fromHref(pathname: string): SitePath | undefined;
  /** Undoes `absolute`, under http or https. Undefined when the URL is not on this site. */
  fromAbsolute(url: URL): SitePath | undefined;
}

type UrlStyle = Pick<SiteConfig, 'site' | 'base' | 'trailingSlash' | 'format'>;

export function createUrlFormat(
  { site, trailingSlash, format, ...style }: UrlStyle,
  locales: Locales,
): UrlFormat {
  const base = decodePath(style.base).replace(/\/+$/, '');
  const siteUrl = site ? new URL(site) : undefined;
  const isFolder = (isIndex: boolean) => format === 'directory' || (format === 'preserve' && isIndex);

  function pagePath(path: SitePath, isIndex = false): SitePath {
    const key = toKey(path);
    const hasSlash = trailingSlash === 'always' || (trailingSlash === 'ignore' && isFolder(isIndex));
    return hasSlash && key !== '/' ? (`${key}/` as SitePath) : key;
  }

  function href(path: SitePath): WireUrl {
    const isBareBase = path === '/' && base !== '' && trailingSlash === 'never';
    return encodePath((isBareBase ? base : base + path) as SitePath);
  }

  function fromHref(pathname: string): SitePath | undefined {
    const path = decodePath(pathname);
    return path === base || path.startsWith(`${base}/`) ? toPath(path.slice(base.length)) : undefined;
  }

  return {
    base,
    pagePath,
    href,
    fromHref,
    guessPath: (path) => (hasFileExtension(path) ? path : pagePath(path)),
    outputFile(path, isIndex = false) {
      const name = toKey(path).slice(1);
      if (name === '') return 'index.html';
      return isFolder(isIndex) && name !== '404' && name !== '500' ? `${name}/index.html` : `${name}.html`;
    },
    absolute(path) {
      const locale = locales.hasDomains ? locales.ofPath(path) : undefined;
      if (locale?.origin) return joinUrl({ origin: locale.origin, path: href(locales.stripPrefix(path)) });
      return siteUrl && joinUrl({ origin: siteUrl.origin, path: href(path) });
    },
    fromAbsolute(url) {
      if (url.protocol !== 'https:' && url.protocol !== 'http:') return undefined;
      if (url.host === siteUrl?.host) return fromHref(url.pathname);
      const locale = locales.all.find(({ origin }) => origin && new URL(origin).host === url.host);
      const path = locale && fromHref(url.pathname);
      return path && toPath(locale.prefix + path);
    },
  };
}
