import { attempt } from '../../core/basics/attempt.ts';
import type { UrlFormat } from '../../core/config/url-format.ts';
import type { SitePath } from '../../core/url/path.ts';

/** Stands in for the origin of a site that has no `site`, so that relative URLs can be resolved. */
export const UNKNOWN_ORIGIN = 'https://site.invalid';

/** The URL against which a browser resolves a page's links. */
export function findBaseUrl(urls: UrlFormat, path: SitePath, baseHref: string | undefined): URL {
  const own = new URL(urls.absolute(path) ?? UNKNOWN_ORIGIN + urls.href(path));
  return (baseHref !== undefined && parseUrl(baseHref, own)) || own;
}

export function parseUrl(href: string, base: URL): URL | undefined {
  return attempt(() => new URL(href, base));
}

/** Undefined when the URL is another site's, or lies outside the base. */
export function toSitePath(urls: UrlFormat, url: URL): SitePath | undefined {
  return url.origin === UNKNOWN_ORIGIN ? urls.fromHref(url.pathname) : urls.fromAbsolute(url);
}

/** Whether a URL names the computer of whoever opens it, as the dev server's does. */
export function isLocalAddress(href: string): boolean {
  return /^(?:https?:)?\/\/(?:localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])(?:[:/?#]|$)/i.test(href);
}
