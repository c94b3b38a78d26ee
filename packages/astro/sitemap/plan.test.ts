import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, headings } from '../../core/site/site.fixture.ts';
import { anyRoute, audit } from '../output/output.fixture.ts';
import { planSitemap } from './plan.ts';

async function plan(output, { options = {}, files = {}, settings = {} } = {}) {
  const { site } = await audit({ routes: [anyRoute(output)], files, settings });
  const { config } = site.project;
  return planSitemap(site, options || undefined, { config, outDir: config.outDir });
}

const robots = (text) => ({ 'public/robots.txt': text, 'dist/robots.txt': text });

test.each([
  ['directory', 'nai\u0308ve/é/index.html', 'https://example.com/docs/nai%CC%88ve/%C3%A9/'],
  ['file', 'nai\u0308ve.html', 'https://example.com/docs/nai%CC%88ve'],
  ['directory', 'naïve/index.html', 'https://example.com/docs/na%C3%AFve/'],
  ['directory', 'c%23/index.html', 'https://example.com/docs/c%2523/'],
])('lists the address that was built: %s, %s', async (format, file, url) => {
  const { changes } = await plan({ [file]: '' }, { settings: { base: '/docs', build: { format } } });
  expect(changes[0].content).toContain(`<loc>${url}</loc>`);
});

test('robots.txt must name a sitemap that is there, and the option puts one there', async () => {
  const lines = [
    '\uFEFFUser-agent: *',
    'sitemap: https://example.com/sitemap.xml # ours',
    'Sitemap: https://example.com/sitemap-index.xml',
    'Sitemap: https://cdn.example/sitemap.xml',
    'Sitemap: https://example.com/old.xml',
    '# Sitemap: https://example.com/none.xml',
  ];
  const files = {
    ...robots(lines.join('\r\n')),
    'dist/news.xml': '',
    'redirects.csv': 'from,to\n/old.xml,/news.xml\n',
  };
  const before = await plan({ 'index.html': '' }, { files });
  expect(headings(before)).toEqual(['warn robots-sitemap-missing public/robots.txt:2']);
  expect(before.problems[0].fixes[0].edit.text).toBe("sitemap: { file: 'sitemap.xml' }");
  expect(headings(await plan({ 'index.html': '' }, { files, options: { file: 'sitemap.xml' } }))).toEqual([]);
});

test.each([
  ['/sitemap-index.xml', {}, /not a full URL/, /Sitemap: https:\/\/example.com\/sitemap-index.xml/],
  ['http://localhost:4321/sitemap-index.xml', {}, /localhost/, /Change the line/],
  ['https://example.com/sitemap-index.xml', false, /no file/, /Correct the line/],
  ['https://example.com/sitemap.xml', { filenameBase: 'map' }, /no file/, /map-index.xml/],
])('robots.txt names %s, under the options %j', async (url, options, message, hint) => {
  const { problems } = await plan({ 'index.html': '' }, { files: robots(`Sitemap: ${url}`), options });
  expect(problems).toMatchObject([
    { message: expect.stringMatching(message), fixes: [{ label: expect.stringMatching(hint) }] },
  ]);
});

test("one line says why `lastmod: 'git'` gives no dates", async () => {
  const site = folder({ options: { lastmod: 'git' } });
  const readNotes = async () => {
    const config = { site: 'https://example.com', base: '/' };
    return (await planSitemap(await site.check(), {}, { config, outDir: join(site.root, 'dist') })).notes;
  };
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd: site.root,
    });
  git('init', '-q');
  expect(await readNotes()).toEqual([expect.stringContaining('finds no commit')]);
  for (const message of ['One', 'Two']) git('commit', '-q', '--allow-empty', '-m', message);
  expect(await readNotes()).toEqual([]);
  git('fetch', '-q', '--depth', '1', `file://${site.root}`);
  expect(await readNotes()).toEqual([expect.stringContaining('shallow clone')]);
});
