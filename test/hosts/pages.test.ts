import { expect, onTestFinished, test } from 'vitest';
import { workspace } from './deploy.ts';
import { startAzure } from './engines/azure.ts';
import { startNetlify } from './engines/netlify.ts';

const pages = ['/', '/new'];

test.for([
  [{}, 'This page has been removed.'],
  [{ 'dist/404.html': 'Not here' }, 'Not here'],
])('with the files %j, a 410 on Netlify has a page', async ([files, text]) => {
  const site = workspace({ hosts: ['netlify'], files });
  await site.build({ pages, rows: [['/gone', '', 410]] });
  expect(await (await startNetlify(site)).get('/gone')).toMatchObject({
    status: 410,
    body: expect.stringContaining(text),
  });
});

test('pages with capitals are one warning on Netlify, and none while it is a guess', async () => {
  const content = { pages: [...pages, '/API', '/docs/Setup'], assets: ['Logo.png'] };
  const { problems } = await workspace({ hosts: ['netlify'] }).build(content);
  expect(problems).toMatchObject([
    { code: 'host-changes-url', severity: 'warn', subjects: ['/API', '/docs/Setup'] },
  ]);
  expect((await workspace().build(content)).problems).toEqual([]);
});

test('without rules, a moved feed or document keeps a copy at its old URL', async () => {
  const site = workspace({ hosts: ['html'] });
  const rows = [
    ['/feed.xml', '/rss.xml'],
    ['/Annual Report.pdf', '/files/report.pdf'],
  ];
  expect((await site.build({ pages, rows, assets: ['rss.xml', 'files/report.pdf'] })).problems).toEqual([]);
  expect([site.read('dist/feed.xml'), site.read('dist/Annual Report.pdf')]).toEqual([
    'live /rss.xml',
    'live /files/report.pdf',
  ]);
});

test.for([
  ['/feed.xml', 'https://other.example/feed.xml'],
  ['/feed', '/rss.xml'],
  ['/report.pdf', '/new'],
  ['/sitemap.xml', '/sitemap-index.xml'],
])('without rules, %s to %s can have no copy, and warns', async (row) => {
  const content = { pages, rows: [row], assets: ['rss.xml'], generated: ['sitemap-index.xml'] };
  for (const hosts of [['html'], undefined]) {
    expect((await workspace({ hosts }).build(content)).problems).toMatchObject([
      { severity: 'warn', line: 2 },
    ]);
  }
});

test('a sitemap that is yet to be written gets its copy too', async () => {
  const site = workspace({ hosts: ['html'] });
  const planned = [{ file: `${site.outDir}/sitemap-index.xml`, content: '<sitemapindex/>' }];
  const rows = [['/sitemap.xml', '/sitemap-index.xml']];
  expect((await site.build({ pages, rows, generated: ['sitemap-index.xml'], planned })).problems).toEqual([]);
  expect(site.read('dist/sitemap.xml')).toBe('<sitemapindex/>');
});

test('on Windows, no refresh page has the name of a device', async () => {
  const platform = Object.getOwnPropertyDescriptor(process, 'platform');
  Object.defineProperty(process, 'platform', { value: 'win32' });
  onTestFinished(() => void Object.defineProperty(process, 'platform', platform));
  const rows = ['/aux', '/docs/CON/x', '/nul.html', '/com1', '/console', '/com10'].map((from) => [
    from,
    '/new',
  ]);
  const { shortfalls } = await workspace({ hosts: ['html'] }).sync({ pages, rows });
  expect(shortfalls.map(({ rule }) => rule.source.path)).toEqual([
    '/aux',
    '/com1',
    '/docs/CON/x',
    '/nul.html',
  ]);
});

test("Azure keeps the user's settings, with no route under an earlier wildcard", async () => {
  const routes = [
    { route: '/shop/help', redirect: '/', statusCode: 301 },
    { route: '/*', headers: { 'x-mine': 'yes' } },
  ];
  const files = { 'staticwebapp.config.json': JSON.stringify({ routes, globalHeaders: { 'x-all': 'yes' } }) };
  const site = workspace({ hosts: ['azure'], files });
  expect(
    (
      await site.build({
        pages,
        rows: [
          ['/old', '/new'],
          ['/shop/*', '/new'],
        ],
      })
    ).problems,
  ).toEqual([]);
  const written = JSON.parse(site.read('dist/staticwebapp.config.json')).routes.map(({ route }) => route);
  expect(written.slice(-3)).toEqual(['/shop/help', '/shop/*', '/*']);
  const engine = await startAzure(site);
  onTestFinished(engine.stop);
  for (const path of ['/old', '/old/', '/shop', '/shop/a/b'])
    expect(await engine.get(path)).toMatchObject({ status: 301, location: '/new/' });
  expect(await engine.get('/shop/help')).toMatchObject({ status: 301, location: '/' });
  expect((await engine.get('/new/')).headers).toMatchObject({ 'x-mine': 'yes', 'x-all': 'yes' });
});

test("more than Azure's 20 KB is an error", async () => {
  const rows = Array.from({ length: 400 }, (_, index) => [`/old-${index}`, '/new']);
  const { problems } = await workspace({ hosts: ['azure'] }).sync({ pages, rows });
  expect(problems).toMatchObject([{ code: 'host-limit', fixes: [{ edit: { text: "hosts: ['html']" } }] }]);
});
