import { groupBy } from '../../core/basics/group.ts';
import type { UrlFormat } from '../../core/config/url-format.ts';
import type { OldUrl } from './readers/url-list.ts';

/** The site's URL format, which also takes URLs on `host` as the site's own, with or without `www.`. */
export function adoptHost(urls: UrlFormat, host: string | undefined): UrlFormat {
  const isOldSite = (url: URL) => host !== undefined && toBareHost(url.host) === toBareHost(host);
  return {
    ...urls,
    fromAbsolute: (url) =>
      urls.fromAbsolute(url) ?? (isOldSite(url) ? urls.fromHref(url.pathname) : undefined),
  };
}

/** The host that most of a list's URLs are on, which is taken to be the old site's. */
export function findMainHost(oldUrls: OldUrl[]): string | undefined {
  const hosts = oldUrls.flatMap((old) =>
    'text' in old && URL.canParse(old.text) ? toBareHost(new URL(old.text).host) : [],
  );
  return [...groupBy(hosts, (host) => host).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

export function toBareHost(host: string): string {
  return host.replace(/^www\./, '');
}
