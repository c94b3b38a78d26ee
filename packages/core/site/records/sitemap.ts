import type { Project } from '../../config/project.ts';
import { createUrlFormat } from '../../config/url-format.ts';
import type { DeployRecord, RecordedUrl } from '../../lock/record.ts';
import { isListPath } from '../../pages/lists.ts';
import { findPathError, toKey } from '../../url/path.ts';
import { parseSitemap, type SitemapLocation } from '../../url/sitemap.ts';
import { type Requester, UnreadableError } from './request.ts';

const MOST_SITEMAPS = 50;

/**
 * What stands in for the record of a site that has published none yet: the pages that its sitemap lists. `folder` is
 * the URL of the site's base, and `sites` are the origins by which the sitemap may name the site.
 */
export async function fetchSitemapAsRecord(
  project: Project,
  folder: URL,
  sites: string[],
  request: Requester,
): Promise<DeployRecord | undefined> {
  const { config, locales, options } = project;
  const { file, filenameBase = 'sitemap', customPages = [] } = (options.sitemap || {}) as SitemapOptions;
  const formats = sites.map((site) => createUrlFormat({ ...config, site, base: folder.pathname }, locales));
  // The site lists these itself, and something else serves them.
  const foreign = new Set(
    toUrls(customPages.map((url) => ({ url }))).map(({ href }) => href.replace(/\/$/, '')),
  );
  const toLine = (page: URL): RecordedUrl | [] => {
    const path = formats.map((format) => format.fromAbsolute(page)).find(Boolean);
    if (!path || page.search || findPathError(path) || foreign.has(page.href.replace(/\/$/, ''))) return [];
    const key = toKey(path);
    return { key, state: isListPath(key) ? 'list' : 'imported', file: undefined };
  };
  for (const name of new Set([
    file ?? `${filenameBase}-index.xml`,
    'sitemap-index.xml',
    'sitemap.xml',
    'sitemap_index.xml',
  ])) {
    const urls = (await fetchPages(new URL(name, folder), sites, request)).flatMap(toLine);
    if (urls.length > 0) return { settings: undefined, commit: undefined, time: 0, forgotten: [], urls };
  }
  return undefined;
}

/** The pages of a sitemap, or of each that an index lists for this site. All are requested at the origin of `start`. */
async function fetchPages(start: URL, sites: string[], request: Requester): Promise<URL[]> {
  const hosts = new Set(sites.map((site) => new URL(site).host));
  const queue = new Set([start.href]);
  const pages: URL[][] = [];
  for (const url of queue) {
    const sitemap = parseSitemap((await request(url)) ?? '');
    if (!sitemap && url === start.href) return [];
    if (!sitemap?.isComplete) throw new UnreadableError(url, 'it is missing or cut short');
    for (const { host, pathname, search } of toUrls(sitemap.sitemaps)) {
      if (hosts.has(host)) queue.add(start.origin + pathname + search);
    }
    if (queue.size > MOST_SITEMAPS)
      throw new UnreadableError(url, `it lists more than ${MOST_SITEMAPS} sitemaps`);
    pages.push(toUrls(sitemap.pages));
  }
  return pages.flat();
}

function toUrls(locations: Pick<SitemapLocation, 'url'>[]): URL[] {
  return locations.filter(({ url }) => URL.canParse(url)).map(({ url }) => new URL(url));
}

/** Core leaves the sitemap's options to the integration, which checks them. */
interface SitemapOptions {
  file?: string;
  filenameBase?: string;
  customPages?: string[];
}
