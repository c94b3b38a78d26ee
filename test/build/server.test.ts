import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { readHead, readSitemap } from '../support/output.ts';
import { ASTRO_BIN, cleanEnv, md, site } from '../support/site.ts';

const OPTIONS = "{ collections: { blog: { permalink: '/blog/:slug' } }, hosts: ['html'] }";
const SOON = { timeout: 60_000, interval: 200 };

test("under `output: 'server'`, entries are prerendered and on-demand routes still answer", async () => {
  const shop = site({
    options: OPTIONS,
    imports: "import node from '@astrojs/node';",
    config:
      "output: 'server', adapter: node({ mode: 'standalone' }), redirects: { '/legacy': '/blog/hello' },",
    files: {
      'redirects.csv': 'from,to\n/old-account,/account/7\n',
      'src/content/blog/hello.md': md('title: Hello'),
      'src/pages/cart.astro': 'Cart',
      'src/pages/[...rest].astro': `---
import { PermalinkHead } from 'astro-permalock/components';
import { findBySlug } from 'astro-permalock/runtime';
---
<head><PermalinkHead /></head>On demand {findBySlug('blog', 'hello').href}`,
    },
  });
  const result = await shop.build();
  expect([result.code, result.problems], result.output).toEqual([0, []]);
  expect(shop.read('dist/client/blog/hello/index.html')).toContain('<h1>Hello</h1>');
  expect(shop.read('permalinks.lock')).toContain('/blog/hello');
  expect([...readSitemap(`${shop.root}/dist/client`).keys()]).toEqual([
    'https://example.com/blog/hello/',
    'https://example.com/cart/',
  ]);

  const get = await start(shop, () => ['dist/server/entry.mjs']);
  const { text } = await get('/account/7');
  expect(text).toContain('On demand /blog/hello/');
  expect(readHead(text).canonical).toBe('https://example.com/account/7/');
});

test('the folder that the Vercel adapter deploys gets the sitemap and the route table', async () => {
  const shop = site({
    options: '{ routeTable: true }',
    imports: "import vercel from '@astrojs/vercel';",
    config: 'adapter: vercel(),',
    files: { 'src/pages/index.astro': 'Home' },
  });
  const result = await shop.build();
  expect(result.code, result.output).toBe(0);
  expect(readSitemap(`${shop.root}/.vercel/output/static`).size).toBe(1);
  expect(shop.has('.vercel/output/static/permalinks.json')).toBe(true);
});

test("in dev, entries and drafts are served beside the site's own routes, and follow edits", async () => {
  const blog = site({
    options: OPTIONS,
    files: {
      'src/content/blog/hello.md': md('title: Hello', 'First words.'),
      'src/content/blog/soon.md': md('title: Soon\nslug: "bientôt"\ndraft: true'),
      'src/pages/404.astro': 'Our own 404',
      'src/pages/[...path].astro':
        "---\nexport const getStaticPaths = () => [{ params: { path: 'blog/own' } }];\n---\nOwn route",
    },
  });
  const get = await start(blog, (port) => [ASTRO_BIN, 'dev', '--host', '127.0.0.1', '--port', port]);
  const text = (path) => expect.poll(async () => (await get(path)).text, SOON);
  await text('/blog/hello/').toContain('First words.');
  await text('/blog/bientôt').toContain('Soon</h1>');
  await text('/blog/own').toContain('Own route');
  expect(await get('/blog/nothing')).toEqual({ status: 404, text: expect.stringContaining('Our own 404') });

  blog.write({ 'src/content/blog/hello.md': md('title: Hello', 'Other words.') });
  await text('/blog/hello/').toContain('Other words.');
  blog.write({ 'src/content/blog/new.md': md('title: New'), 'src/content/blog/soon.md': null });
  await text('/blog/new/').toContain('New</h1>');
  await text('/blog/bientôt').toContain('Our own 404');
  expect(blog.has('permalinks.lock')).toBe(false);
});

/** Runs a server on a free loopback port until the test ends, and gives a way to request its pages. */
async function start({ root }, toArguments) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const port = String(probe.address().port);
  await once(probe.close(), 'close');
  const env = cleanEnv({ HOST: '127.0.0.1', PORT: port });
  const child = spawn(process.execPath, toArguments(port), { cwd: root, env, stdio: 'ignore' });
  const exit = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await exit;
  });
  const get = async (path) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`);
    return { status: response.status, text: await response.text() };
  };
  await expect.poll(() => get('/'), SOON).toBeDefined();
  return get;
}
