import { listItems, splitIntoChunks } from './items.ts';
import type { SitemapItem, SitemapOptions } from './types.ts';
import { validateOptions } from './validate.ts';
import { type PrintedItem, printIndex, printItem, printUrlSet } from './xml.ts';

/** What the sitemap protocol allows in one file. */
export const PROTOCOL_LIMITS = { urls: 50_000, bytes: 50_000_000 };

/**
 * The sitemap files for these pages, by name, as @astrojs/sitemap would write them. `root` is `site` with the base.
 * Throws for an invalid option, and whatever a function among the options throws.
 */
export async function printSitemap(
  pages: SitemapItem[],
  options: SitemapOptions,
  root: string,
  limits = PROTOCOL_LIMITS,
): Promise<{ files: Map<string, string>; count: number }> {
  validateOptions(options);
  const { filenameBase = 'sitemap', customSitemaps = [], file } = options;
  const items = await listItems(pages, options, root);
  const files = new Map<string, string>();
  if (items.length === 0) return { files, count: 0 };

  const room = {
    urls: Math.min(options.entryLimit || 45_000, limits.urls),
    bytes: limits.bytes - Buffer.byteLength(printUrlSet([], options, root)),
  };
  const defaultDate = options.lastmod?.toISOString();
  const sitemaps = customSitemaps.map((url) => ({ url, lastmod: defaultDate }));
  for (const [chunk, members] of await splitIntoChunks(items, options)) {
    const printed = members.map((item) => printItem(item, root));
    for (const [number, part] of splitToFit(printed, room).entries()) {
      const name = `${filenameBase}${chunk}-${number}.xml`;
      files.set(name, printUrlSet(part, options, root));
      const latest = part.reduce((date, { lastmod = '' }) => (lastmod > date ? lastmod : date), '');
      sitemaps.push({
        url: new URL(`./${name}`, root.replace(/\/?$/, '/')).href,
        lastmod: latest || defaultDate,
      });
    }
  }
  const [first = ''] = files.values();
  const index = printIndex(sitemaps, options, root);
  files.set(`${filenameBase}-index.xml`, index);
  // The usual files stay, since search engines and themes may know their addresses.
  if (file !== undefined && !files.has(file)) files.set(file, sitemaps.length === 1 ? first : index);
  return { files, count: items.length };
}

function splitToFit(items: PrintedItem[], room: typeof PROTOCOL_LIMITS): PrintedItem[][] {
  const parts: PrintedItem[][] = [];
  let bytes = 0;
  for (const item of items) {
    const last = parts.at(-1);
    const size = Buffer.byteLength(item.xml);
    const isFull = !last || last.length >= room.urls || bytes + size > room.bytes;
    if (isFull) parts.push([item]);
    else last.push(item);
    bytes = isFull ? size : bytes + size;
  }
  return parts;
}
