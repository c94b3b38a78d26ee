import { expect, onTestFinished, test } from 'vitest';
import { findExample } from '../support/manual.ts';
import { workspace } from './deploy.ts';
import { startCloudflare } from './engines/cloudflare.ts';
import { startWrangler } from './engines/wrangler.ts';

const pages = ['/', '/new', '/blog/a', '/people/ada'];
const rows = [
  ['/old', '/new'],
  ['/news/*', '/blog/:splat'],
];
/** What version 12 of the adapter writes once a route is rendered on demand. */
const PAGES_FUNCTION = {
  'dist/_worker.js/index.js': "export default { fetch: () => new Response('function') };",
  'dist/_routes.json': JSON.stringify({ version: 1, include: ['/*'], exclude: ['/', '/_astro/*', '/new'] }),
};

test("a source that is also in the user's or the adapter's file is written once", async () => {
  const theirs = '/old /new/ 301\n/news /blog/ 301\n/news/* /blog/:splat 301\n';
  const site = workspace({ hosts: ['cloudflare'], files: { 'public/_redirects': theirs } });
  await site.build({ pages, rows });
  const engine = await startCloudflare(site);
  onTestFinished(engine.stop);
  expect(engine.log()).toBe('');
  expect(await engine.get('/old')).toMatchObject({ status: 301, location: '/new/' });
  expect(await engine.get('/news/a/')).toMatchObject({ status: 301, location: '/blog/a/' });
});

test('with more former .html names than fit, Cloudflare is left to redirect them itself', async () => {
  const site = workspace({ hosts: ['cloudflare'] });
  const many = Array.from({ length: 2001 }, (_, index) => `/p${index}`);
  expect((await site.build({ pages: [...pages, ...many], rows, formerFormat: 'file' })).problems).toEqual([]);
  const engine = await startCloudflare(site);
  onTestFinished(engine.stop);
  expect(await engine.get('/p7.html')).toMatchObject({ status: 307, location: '/p7/' });
  expect(await engine.get('/old')).toMatchObject({ status: 301, location: '/new/' });
});

test('the engine does flag a repeated source', async () => {
  const engine = await startCloudflare(workspace({ files: { 'dist/_redirects': '/a /b\n/a /b\n' } }));
  onTestFinished(engine.stop);
  expect(engine.log()).toContain('duplicate');
});

test("the manual's Worker recipe runs on wrangler", async () => {
  const recipe = findExample('docs/hosts/cloudflare.md', 'run_worker_first').code;
  const site = workspace({
    hosts: ['cloudflare-worker'],
    files: { 'wrangler.jsonc': recipe, 'dist/404.html': 'Not here' },
  });
  await site.build({
    pages,
    assets: ['_astro/a.js'],
    rows: [...rows, ['/gone', '', 410], ['/?p=1', '/new'], ['/_astro/old.js', '/new']],
  });
  const engine = await startWrangler(site.root, ['dev']);
  expect(await engine.get('/news/a/')).toMatchObject({ status: 301, location: '/blog/a/' });
  expect(await engine.get('/?p=1')).toMatchObject({ status: 301, location: '/new/?p=1' });
  expect(await engine.get('/gone')).toMatchObject({ status: 410 });
  expect(await engine.get('/new/')).toMatchObject({ status: 200, body: 'live /new' });
  expect(await engine.get('/unknown')).toMatchObject({ status: 404, body: 'Not here' });
  expect(await engine.get('/_astro/a.js')).toMatchObject({ status: 200 });
  // The Worker has a rule for this one, so a 404 shows that bundled files do not pass through it.
  expect(await engine.get('/_astro/old.js')).toMatchObject({ status: 404 });
});

test('on Pages, sources are kept away from the Function', async () => {
  const site = workspace({ hosts: ['cloudflare'], files: PAGES_FUNCTION });
  expect((await site.build({ pages, rows: [...rows, ['/team/:name', '/people/:name']] })).problems).toEqual(
    [],
  );
  const engine = await startWrangler(site.root, [
    'pages',
    'dev',
    'dist',
    '--compatibility-date',
    '2026-01-01',
  ]);
  for (const path of ['/old', '/old/', '/news', '/news/a/', '/team/ada'])
    expect((await engine.get(path)).status, path).toBe(301);
  expect(await engine.get('/search')).toMatchObject({ status: 200, body: 'function' });
  expect(engine.log()).not.toMatch(/invalid/i);
});

test('sources that do not fit in _routes.json, or would hide a route, are one warning', async () => {
  const route = { 'src/pages/team/[id]/edit.astro': '---\nexport const prerender = false;\n---' };
  const site = workspace({ hosts: ['cloudflare'], files: { ...PAGES_FUNCTION, ...route } });
  const many = Array.from({ length: 100 }, (_, index) => [`/old-${index}`, '/new']);
  const { problems } = await site.build({ pages, rows: [['/team/:name', '/people/:name'], ...many] });
  expect(problems).toMatchObject([{ code: 'host-limit', severity: 'warn', line: 2, related: { length: 4 } }]);
  const { include, exclude } = JSON.parse(site.read('dist/_routes.json'));
  expect([include.length + exclude.length, exclude.includes('/team/*')]).toEqual([100, false]);
});
