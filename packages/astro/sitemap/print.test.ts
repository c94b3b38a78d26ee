import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import theirSitemap from '@astrojs/sitemap';
import { expect, test } from 'vitest';
import { folder } from '../../core/site/site.fixture.ts';
import { printSitemap } from './print.ts';

const ROOT = 'https://example.com/';
const list = (length) => Array.from({ length }, (_, index) => ({ url: `${ROOT}${index}/` }));
const countUrls = (files) =>
  [...files].filter(([name]) => name !== 'sitemap-index.xml').map(([, xml]) => xml.split('<url>').length - 1);

const PATHS = [
  '',
  'a/',
  'fr/',
  'fr/a/',
  'de/a/',
  'post-10/',
  'post-9/',
  'Q&A/',
  "it's/",
  'caf%C3%A9/',
  'constructor/',
];
const VIDEO = {
  ...{
    thumbnail_loc: `${ROOT}t.jpg`,
    title: 'A <b> & c\u0001',
    description: 'D',
    content_loc: `${ROOT}v.mp4`,
  },
  ...{ player_loc: `${ROOT}p`, 'player_loc:autoplay': 'ap=1', 'player_loc:allow_embed': 'yes', duration: 60 },
  ...{
    expiration_date: '2030-01-01',
    rating: '4.5',
    view_count: 0,
    publication_date: '2024-01-01',
    tag: ['a', 'b'],
  },
  ...{
    category: 'C',
    family_friendly: true,
    restriction: 'GB',
    'restriction:relationship': 'deny',
    live: false,
  },
  ...{ gallery_loc: `${ROOT}g`, 'gallery_loc:title': `"G's"`, price: '1.99', 'price:currency': 'EUR' },
  ...{ requires_subscription: 'no', uploader: 'U', 'uploader:info': `${ROOT}u`, id: `${ROOT}id` },
  ...{ platform: 'tv', 'platform:relationship': 'allow' },
};
const NEWS = {
  ...{ publication: { name: 'N', language: 'en' }, access: 'Subscription', genres: 'Blog' },
  ...{ publication_date: '2024-01-01', title: 'T', keywords: 'a, b', stock_tickers: 'X:Y' },
};
const adding = (fields) => ({ serialize: async (item) => ({ ...item, ...fields }) });
const dated = (item) => ({ ...item, lastmod: `2024-01-${10 + (item.url.length % 10)}` });

/** What the real integration writes for the same pages. */
async function printTheirs(options, base) {
  const { root } = folder();
  const logger = { info() {}, warn: expect.fail, error: expect.fail };
  const config = { site: ROOT, base, trailingSlash: 'ignore', build: { format: 'directory' } };
  const pages = PATHS.map((pathname) => ({ pathname }));
  for (const hook of Object.values(theirSitemap(options).hooks))
    await hook({ config, logger, routes: [], pages, dir: pathToFileURL(`${root}/`) });
  return Object.fromEntries(readdirSync(root).map((name) => [name, readFileSync(join(root, name), 'utf8')]));
}

test.each([
  ['no options', {}],
  ['defaults', { changefreq: 'weekly', priority: 0.75, lastmod: new Date('2020-01-01'), canonicalURL: ROOT }],
  [
    'names',
    { filenameBase: 'map', entryLimit: 4, xslURL: 'style.xsl?a&b', namespaces: { news: false, video: true } },
  ],
  [
    'other URLs',
    {
      customPages: [`${ROOT}a/`, 'https://other.example/é'],
      customSitemaps: [`${ROOT}more.xml`],
      lastmod: new Date(0),
    },
  ],
  ['filter', { filter: (url) => !url.includes('post') }],
  ['i18n', { i18n: { defaultLocale: 'en', locales: { en: 'en-US', fr: 'fr-CA', de: 'de' } } }],
  ['dates', { serialize: (item) => (item.url.endsWith('/a/') ? undefined : dated(item)), entryLimit: 3 }],
  ['plain URLs', { serialize: ({ url }) => new URL(url).pathname }],
  [
    'chunks',
    {
      chunks: {
        posts: (item) => (item.url.includes('post') ? dated(item) : undefined),
        none: () => undefined,
      },
      entryLimit: 5,
    },
  ],
  [
    'images',
    adding({ img: ['/a.png', { url: 'b.png', caption: 'C', title: 'T', geoLocation: 'G', license: ROOT }] }),
  ],
  ['videos and news', adding({ video: VIDEO, news: NEWS })],
  [
    'links',
    adding({
      links: [{ hreflang: 'fr', url: '/fr/' }],
      ampLink: `${ROOT}amp`,
      androidLink: 'android-app://a/b',
    }),
  ],
  [
    'rare fields',
    adding({ expires: '2030-01-01', lastmodISO: '2021-01-01', priority: 0.25, fullPrecisionPriority: true }),
  ],
  ['loose values', adding({ priority: '1', lastmod: new Date(0), changefreq: undefined })],
])('writes the same bytes as @astrojs/sitemap: %s', async (_, options) => {
  for (const base of ['/', '/docs/']) {
    const root = new URL(base, ROOT).href;
    const { files } = await printSitemap(
      PATHS.map((path) => ({ url: root + path })),
      options,
      root,
    );
    expect(Object.fromEntries(files)).toEqual(await printTheirs(options, base));
  }
});

test('splits at 50,000 URLs, whatever `entryLimit` asks for', async () => {
  const { files } = await printSitemap(list(50_001), { entryLimit: 60_000 }, ROOT);
  expect(countUrls(files)).toEqual([50_000, 1]);
});

test('splits before the size limit, counting what `serialize` adds', async () => {
  const options = adding({ links: [{ lang: 'fr', url: ROOT + 'x'.repeat(500) }] });
  const { files, count } = await printSitemap(list(100), options, ROOT, { urls: 50_000, bytes: 10_000 });
  expect(Math.max(...[...files.values()].map(({ length }) => length))).toBeLessThanOrEqual(10_000);
  expect([count, countUrls(files).reduce((sum, urls) => sum + urls)]).toEqual([100, 100]);
});

test("a page's own date comes before the default", async () => {
  const items = [...list(1), { url: `${ROOT}dated/`, lastmod: '2024-05-06' }];
  const { files } = await printSitemap(items, { lastmod: new Date('2020-01-01') }, ROOT);
  expect(files.get('sitemap-0.xml').match(/(?<=<lastmod>)\d+/g)).toEqual(['2020', '2024']);
});

test.each([
  [{}, 'sitemap-0.xml'],
  [{ entryLimit: 1 }, 'sitemap-index.xml'],
  [{ customSitemaps: [`${ROOT}more.xml`] }, 'sitemap-index.xml'],
])('with %j, `file` is a copy of %s', async (options, original) => {
  const { files } = await printSitemap(list(2), { ...options, file: 'sitemap.xml' }, ROOT);
  expect(files.get('sitemap.xml')).toContain('<loc>');
  expect(files.get('sitemap.xml')).toBe(files.get(original));
});

test('writes nothing, and does not fail, when no page is left', async () => {
  expect((await printSitemap(list(2), { filter: () => false }, ROOT)).files.size).toBe(0);
});

const fail = () => {
  throw new Error('broken');
};

test.each([
  [{ serialize: fail }, /broken/],
  [{ filter: fail }, /broken/],
  [{ filter: async () => false }, /true or false/],
  [{ chunks: { blog: fail } }, /broken/],
  [{ changefrequency: 'daily' }, /changefrequency/],
  [{ priority: 2 }, /^`priority`: Too big: expected number to be <=1\.$/],
  [{ i18n: { defaultLocale: 'en', locales: {} } }, /`locales` lacks the `defaultLocale`/],
  [{ file: '../sitemap.xml' }, /`file`/],
  [adding({ lastmod: 'soon' }), /date of https:.* is invalid: soon/],
])('fails on %o', async (options, message) => {
  await expect(printSitemap(list(1), options, ROOT)).rejects.toThrow(message);
});
