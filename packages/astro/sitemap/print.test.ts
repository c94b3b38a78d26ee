import { expect, test } from 'vitest';
import { printSitemap } from './print.ts';

const CONFIG = { site: 'https://example.com', base: '/', trailingSlash: 'ignore', build: {} };
const list = (length) => Array.from({ length }, (_, index) => ({ url: `https://example.com/${index}/` }));
const countUrls = (files) =>
  [...files]
    .filter(([name]) => name !== 'sitemap-index.xml')
    .map(([, xml]) => `${xml}`.split('<url>').length - 1);

test('splits at 50,000 URLs, whatever `entryLimit` asks for', async () => {
  const { files } = await printSitemap(list(50_001), { entryLimit: 60_000 }, CONFIG);
  expect(countUrls(files)).toEqual([50_000, 1]);
});

test('splits before the size limit, counting what `serialize` adds', async () => {
  const links = [{ lang: 'fr', url: `https://example.com/${'x'.repeat(500)}` }];
  const options = { serialize: (item) => ({ ...item, links }) };
  const { files, count } = await printSitemap(list(100), options, CONFIG, { urls: 50_000, bytes: 10_000 });
  expect(Math.max(...[...files.values()].map(({ length }) => length))).toBeLessThanOrEqual(10_000);
  expect([count, countUrls(files).reduce((sum, urls) => sum + urls)]).toEqual([100, 100]);
});

test("keeps the site's filter, extra pages and default date", async () => {
  const items = [...list(2), { url: 'https://example.com/dated/', lastmod: '2024-05-06' }];
  const options = {
    filter: (url) => !url.endsWith('/0/'),
    customPages: ['https://example.com/app/'],
    lastmod: new Date('2020-01-01'),
  };
  const xml = `${(await printSitemap(items, options, CONFIG)).files.get('sitemap-0.xml')}`;
  expect(
    [...xml.matchAll(/\.com([^<]+)<\/loc><lastmod>(\d+)/g)].map(([, path, year]) => path + year),
  ).toEqual(['/1/2020', '/app/2020', '/dated/2024']);
});

test('writes nothing, and does not fail, when no page is left', async () => {
  expect((await printSitemap(list(2), { filter: () => false }, CONFIG)).files.size).toBe(0);
});

const fail = () => {
  throw new Error('broken');
};

test.each([
  [{ serialize: fail }, /broken/],
  [{ filter: fail }, /broken/],
  [{ chunks: { blog: fail } }, /broken/],
  [{ changefrequency: 'daily' }, /changefrequency/],
])('fails on %o, which the package would only log', async (options, message) => {
  await expect(printSitemap(list(1), options, CONFIG)).rejects.toThrow(message);
});
