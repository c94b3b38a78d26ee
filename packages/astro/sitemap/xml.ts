import { statSync } from 'node:fs';
import { type Fields, printElement } from './element.ts';
import { printImages, printNews, printVideos } from './extensions.ts';
import type { SitemapItem, SitemapOptions } from './types.ts';

/**
 * One `<url>` element. `serialize` and `chunks` may return whatever the `sitemap` package takes, since
 * @astrojs/sitemap hands their items to it: a plain URL, a path, or an item with images, videos or news.
 */
export function printItem(given: SitemapItem | string, root: string): PrintedItem {
  const item: SitemapItem & Fields = typeof given === 'string' ? { url: given } : { ...given };
  if (typeof item.url !== 'string') throw new Error('An item has no `url`.');
  const resolve = (url: unknown) => new URL(String(url), root).href;
  const changed = item.lastmodfile
    ? statSync(item.lastmodfile as string).mtime
    : item.lastmodISO || item.lastmod;
  const lastmod = printDate(changed, item.url);
  const printLink = (attributes: Fields) =>
    attributes.href ? printElement('xhtml:link', null, attributes) : '';
  const parts = [
    printElement('loc', resolve(item.url)),
    printElement('lastmod', lastmod),
    printElement('changefreq', item.changefreq),
    printElement('priority', printPriority(item)),
    printVideos(item.video),
    ...(item.links ?? []).map(({ lang, hreflang, url }) =>
      lang || hreflang ? printLink({ rel: 'alternate', hreflang: lang || hreflang, href: resolve(url) }) : '',
    ),
    printElement('expires', printDate(item.expires, item.url)),
    printLink({ rel: 'alternate', href: item.androidLink }),
    printLink({ rel: 'amphtml', href: item.ampLink }),
    printNews(item.news),
    printImages(item.img, resolve),
  ];
  return { xml: `<url>${parts.join('')}</url>`, lastmod: item.lastmod ? lastmod : undefined };
}

export function printUrlSet(items: PrintedItem[], options: SitemapOptions, root: string): string {
  const declared = NAMESPACES.filter(([name]) => options.namespaces?.[name] !== false);
  const attributes = declared.map(([name, url]) => ` xmlns:${name}="${url}"`).join('');
  const body = items.map(({ xml }) => xml).join('');
  return `${printProlog(options, root)}<urlset xmlns="${PROTOCOL}"${attributes}>${body}</urlset>`;
}

export function printIndex(
  sitemaps: { url: string; lastmod: string | undefined }[],
  options: SitemapOptions,
  root: string,
): string {
  const body = sitemaps.map(
    ({ url, lastmod }) => `<sitemap>${printElement('loc', url)}${printElement('lastmod', lastmod)}</sitemap>`,
  );
  return `${printProlog(options, root)}<sitemapindex xmlns="${PROTOCOL}">${body.join('')}</sitemapindex>`;
}

const PROTOCOL = 'http://www.sitemaps.org/schemas/sitemap/0.9';
const NAMESPACES = [
  ['news', 'http://www.google.com/schemas/sitemap-news/0.9'],
  ['xhtml', 'http://www.w3.org/1999/xhtml'],
  ['image', 'http://www.google.com/schemas/sitemap-image/1.1'],
  ['video', 'http://www.google.com/schemas/sitemap-video/1.1'],
] as const;

function printProlog({ xslURL }: SitemapOptions, root: string): string {
  const href = xslURL && new URL(xslURL, root).href.replaceAll('&', '&amp;');
  return `<?xml version="1.0" encoding="UTF-8"?>${href ? `<?xml-stylesheet type="text/xsl" href="${href}"?>` : ''}`;
}

function printPriority({ priority, fullPrecisionPriority }: Fields): unknown {
  const number = Number.parseFloat(String(priority));
  if (Number.isNaN(number)) return priority;
  return fullPrecisionPriority ? number : number.toFixed(1);
}

function printDate(value: unknown, url: string): string | undefined {
  if (!value) return undefined;
  const date = new Date(value as string);
  if (Number.isNaN(date.getTime())) throw new Error(`The date of ${url} is invalid: ${value}.`);
  return date.toISOString();
}

export interface PrintedItem {
  xml: string;
  lastmod: string | undefined;
}
