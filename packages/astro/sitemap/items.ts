import { groupBy } from '../../core/basics/group.ts';
import type { SitemapItem, SitemapOptions } from './types.ts';

/** Applies the options to the site's pages, in the order in which @astrojs/sitemap does. `root` is `site` with the base. */
export async function listItems(
  pages: SitemapItem[],
  options: SitemapOptions,
  root: string,
): Promise<SitemapItem[]> {
  const { customPages = [], filter = () => true, serialize, i18n, priority, changefreq } = options;
  const byUrl = new Map(pages.map((page) => [page.url, page]));
  const urls = [...new Set([...byUrl.keys(), ...customPages])]
    .filter((url) => {
      const isListed = filter(url);
      // A promise, or a forgotten `return`, would list every page or none.
      if (typeof isListed !== 'boolean')
        throw new Error(`\`filter\` must return true or false, and did not for ${url}.`);
      return isListed;
    })
    .sort(new Intl.Collator('en', { numeric: true }).compare);
  const links = i18n && pairByFolder(urls, i18n, root);
  const lastmod = options.lastmod?.toISOString();
  const items = urls.map((url) => ({
    url,
    links: links?.get(url),
    lastmod,
    priority,
    changefreq,
    ...byUrl.get(url),
  }));
  return serialize ? pickItems(items, serialize) : items;
}

/** The items of each series of files, by what follows `filenameBase` in their names. */
export async function splitIntoChunks(
  items: SitemapItem[],
  { chunks }: SitemapOptions,
): Promise<Map<string, SitemapItem[]>> {
  if (!chunks) return new Map([['', items]]);
  const series = new Map<string, SitemapItem[]>();
  for (const [name, pick] of Object.entries(chunks)) series.set(`-${name}`, await pickItems(items, pick));
  const taken = new Set([...series.values()].flat().map(({ url }) => url));
  const rest = items.filter(({ url }) => !taken.has(url));
  return series.set('-pages', [...(series.get('-pages') ?? []), ...rest]);
}

async function pickItems(
  items: SitemapItem[],
  pick: NonNullable<SitemapOptions['serialize']>,
): Promise<SitemapItem[]> {
  const picked: SitemapItem[] = [];
  for (const item of items) {
    const result = await pick(item as Parameters<typeof pick>[0]);
    if (result) picked.push(result);
  }
  return picked;
}

/** The `i18n` option: URLs that differ only in a locale's folder translate each other. */
function pairByFolder(
  urls: string[],
  { defaultLocale, locales }: NonNullable<SitemapOptions['i18n']>,
  root: string,
): Map<string, SitemapItem['links']> {
  const pages = urls
    .filter((url) => url.startsWith(root))
    .map((url) => {
      const [folder = '', ...rest] = url.slice(root.length).replace(/^\//, '').split('/');
      const isLocale = Object.hasOwn(locales, folder);
      const path = (isLocale ? rest : [folder, ...rest]).join('/');
      return { url, path, lang: locales[isLocale ? folder : defaultLocale] ?? '' };
    });
  const paired = new Map<string, SitemapItem['links']>();
  for (const same of groupBy(pages, ({ path }) => path).values()) {
    const links = same.map(({ url, lang }) => ({ url, lang }));
    if (same.length > 1) for (const { url } of same) paired.set(url, links);
  }
  return paired;
}
