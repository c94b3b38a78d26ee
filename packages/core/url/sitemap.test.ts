import { expect, test } from 'vitest';
import { parseSitemap } from './sitemap.ts';

test('lists pages with their lines, and not their images', () => {
  const text = `<?xml version="1.0"?><!-- made by a plugin -->
<urlset>
<url><loc> https://example.com/a?x=1&amp;y=2 </loc><image:image><image:loc>https://example.com/a.png</image:loc></image:image></url>
<url><loc><![CDATA[https://example.com/b]]></loc></url>
</urlset>`;
  expect(parseSitemap(text)).toEqual({
    pages: [
      { url: 'https://example.com/a?x=1&y=2', line: 3 },
      { url: 'https://example.com/b', line: 4 },
    ],
    sitemaps: [],
    isComplete: true,
  });
});

test('lists the sitemaps of an index, with any namespace prefix', () => {
  const text =
    '<s:sitemapindex><s:sitemap><s:loc>https://example.com/1.xml</s:loc></s:sitemap></s:sitemapindex>';
  expect(parseSitemap(text)).toMatchObject({ pages: [], sitemaps: [{ url: 'https://example.com/1.xml' }] });
});

test('a truncated sitemap says so, and gives no half URL', () => {
  const sitemap = parseSitemap(
    '<urlset><url><loc>https://example.com/a</loc></url><url><loc>https://example.com/ab',
  );
  expect(sitemap).toMatchObject({ pages: [{ url: 'https://example.com/a' }], isComplete: false });
  expect(parseSitemap('<urlset/>')).toEqual({ pages: [], sitemaps: [], isComplete: true });
});

test.each(['', 'plain', '<!doctype html><html><urlset></urlset></html>', '<rss></rss>'])(
  '%j is no sitemap',
  (text) => {
    expect(parseSitemap(text)).toBeUndefined();
  },
);
