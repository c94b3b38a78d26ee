import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get as httpGet } from 'node:http';
import { createServer } from 'node:net';
import { text as readText } from 'node:stream/consumers';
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

const GUIDE = '<html><body><h2 id="setup">Setup</h2></body></html>';
const OLD_URLS = {
  'redirects.csv': `from,to,type,query
/old,/guide
/sale,https://shop.example/winter,302
/café,/guide#setup
/?p=1,/guide,301,drop
/beta,,410
/news/*,/blog/:splat
https://old.example/*,/:splat
https://example.com/manual/*,/:splat
/guide#install,#setup
`,
  'src/pages/index.astro': 'Home',
  'src/pages/404.astro': 'Our own 404',
  'src/pages/guide.astro': GUIDE,
  'src/pages/news/kept.astro': 'Kept',
  'src/pages/blog/[id].astro': `---
import { getCollection } from 'astro:content';
export const getStaticPaths = async () =>
  (await getCollection('blog')).map((entry) => ({ params: { id: entry.id }, props: { entry } }));
---
<h1>{Astro.props.entry.data.title}</h1>`,
  'src/content.config.js': `import { glob } from 'astro/loaders';
import { defineCollection } from 'astro:content';
export const collections = { blog: defineCollection({ loader: glob({ base: 'src/content/blog', pattern: '*.md' }) }) };`,
  'src/content/blog/hello.md': md('title: Hello\nredirect_from: /first-post'),
};
const ANSWERS = {
  '/docs/old': '301 /docs/guide/',
  '/docs/old/?a=1': '301 /docs/guide/?a=1',
  '/docs/sale': '302 https://shop.example/winter',
  '/docs/caf%C3%A9': '301 /docs/guide/#setup',
  '/docs/?p=1': '301 /docs/guide/',
  '/docs/': '200 Home',
  '/docs/beta/': '410 Our own 404',
  '/docs/news/hello/': '301 /docs/blog/hello/',
  '/docs/news/kept/': '200 Kept',
  '/docs/first-post': '301 /docs/blog/hello/',
  '/docs/unknown/': '404 Our own 404',
  '/manual/old': '301 /docs/guide/',
  'old.example/blog/hello/': '301 https://example.com/docs/blog/hello/',
};
const UNDER_BASE = "base: '/docs', trailingSlash: 'always',";

test('the standalone Node server gives real statuses in one hop, and hides no page', async () => {
  const shop = site({
    imports: "import node from '@astrojs/node';",
    config: `${UNDER_BASE} adapter: node({ mode: 'standalone' }),`,
    files: {
      ...OLD_URLS,
      'redirects.csv': `${OLD_URLS['redirects.csv']}/users/*,/guide\n/cart#pay,/guide\n`,
      'src/pages/cart.astro': '---\nexport const prerender = false;\n---\nCart',
      'src/pages/users/[name].astro': `---
export const prerender = false;
if (Astro.params.name !== 'ada') return new Response(null, { status: 404 });
---
Ada`,
    },
  });
  const result = await shop.build();
  expect([result.code, result.problems], result.output).toEqual([0, []]);
  expect(shop.has('dist/client/old')).toBe(false);

  const get = await start(shop, () => ['dist/server/entry.mjs']);
  await expectAnswers(get, {
    ...ANSWERS,
    'old.example/docs/guide/': '301 https://example.com/docs/docs/guide/',
    '/docs/users/ada/': '200 Ada',
    '/docs/users/ada': '301 /docs/users/ada/',
    '/docs/users/bob': '301 /docs/guide/',
  });
  expect((await get('/docs/cart/')).text).toMatch(
    /Cart<script data-permalock-fragments='\[\["pay","\/docs\/guide\/"/,
  );
});

test("an unknown adapter's server answers too, and Permalock runs after what a theme appends", async () => {
  const shop = site({
    options: "{ onChange: 'redirect' }",
    imports: `import { writeFileSync } from 'node:fs';
const late = { name: 'late', hooks: { 'astro:build:done': ({ dir }) => writeFileSync(new URL('late.txt', dir), '') } };
const adapter = { name: 'own-adapter', hooks: {
  'astro:config:setup': ({ updateConfig }) => void updateConfig({ integrations: [late] }),
  'astro:config:done': ({ setAdapter, config }) => setAdapter({
    name: 'own-adapter',
    entrypointResolution: 'auto',
    serverEntrypoint: new URL('server.js', config.root),
    supportedAstroFeatures: { hybridOutput: 'stable', sharpImageService: 'stable' },
  }),
} };`,
    config: 'adapter,',
    files: {
      ...OLD_URLS,
      // Only a file that the appended integration has already written keeps this row from being a dead target.
      'redirects.csv': 'from,to,type\n/old,/late.txt\n/beta,,410\n/news/*,/blog/:splat\n',
      'server.js': `import { createServer } from 'node:http';
import { createApp } from 'astro/app/entrypoint';
const app = createApp();
createServer(async ({ url }, response) => {
  const request = new Request('http://localhost' + url);
  const routeData = app.match(request);
  const prerenderedErrorPageFetch = async () => new Response('Our own 404');
  const answer = routeData ? await app.render(request, { routeData, prerenderedErrorPageFetch }) : new Response('A file');
  response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
}).listen(process.env.PORT, process.env.HOST);`,
    },
  });
  expect((await shop.build()).problems).toEqual([]);
  shop.write({ 'src/content/blog/hello.md': md('title: Hello\nslug: goodbye\nredirect_from: /first-post') });
  const result = await shop.build();
  expect([result.code, result.problems], result.output).toEqual([0, []]);
  await expectAnswers(await start(shop, () => ['dist/server/entry.mjs']), {
    '/old': '301 /late.txt',
    '/beta': '410 Our own 404',
    '/blog/hello/': '301 /blog/goodbye/',
    '/news/hello': '301 /blog/goodbye/',
    '/news/kept/': '200 A file',
  });
});

test('`astro preview` of a static site answers as its host will, and only a page with fragment rules is changed', async () => {
  const blog = site({
    options: "{ hosts: ['nginx', 'html'], checks: { 'host-unsupported': 'off' } }",
    config: UNDER_BASE,
    files: OLD_URLS,
  });
  const result = await blog.build();
  expect(result.code, result.output).toBe(0);
  expect(blog.read('dist/guide/index.html')).toMatch(
    /<\/h2><script data-permalock-fragments=[^>]+><\/script><\/body><\/html>$/,
  );
  expect(blog.read('dist/index.html')).toBe('<!DOCTYPE html>Home');
  const get = await start(blog, (port) => [ASTRO_BIN, 'preview', '--host', '127.0.0.1', '--port', port]);
  await expectAnswers(get, ANSWERS);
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
      'redirects.csv': 'from,to\n/blog/hello#old,#new\n',
      'src/pages/404.astro': 'Our own 404',
      'src/pages/[...path].astro':
        "---\nexport const getStaticPaths = () => [{ params: { path: 'blog/own' } }];\n---\nOwn route",
    },
  });
  const get = await start(blog, (port) => [ASTRO_BIN, 'dev', '--host', '127.0.0.1', '--port', port]);
  const text = (path) => expect.poll(async () => (await get(path)).text, SOON);
  await text('/blog/hello/').toContain('First words.');
  await text('/blog/hello/').toContain(`<script data-permalock-fragments='[["old","#new",false]]'>`);
  await text('/blog/bientôt').toContain('Soon</h1>');
  await text('/blog/own').toContain('Own route');
  expect(await get('/blog/nothing')).toMatchObject({
    status: 404,
    text: expect.stringContaining('Our own 404'),
  });

  blog.write({ 'src/content/blog/hello.md': md('title: Hello', 'Other words.') });
  await text('/blog/hello/').toContain('Other words.');
  blog.write({ 'src/content/blog/new.md': md('title: New'), 'src/content/blog/soon.md': null });
  await text('/blog/new/').toContain('New</h1>');
  await text('/blog/bientôt').toContain('Our own 404');
  expect(blog.has('permalinks.lock')).toBe(false);
});

/** Each answer is a status, then the Location or the page's text. An address may start with a Host header. */
async function expectAnswers(get, expected) {
  const found = {};
  for (const address of Object.keys(expected)) {
    const { status, location, text } = await get(address);
    found[address] = `${status} ${location ?? text.replace(/<[^>]*>/g, '').trim()}`;
  }
  expect(found).toEqual(expected);
}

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
  const get = async (address) => {
    const [, host, path] = /^([^/]*)(.*)$/.exec(address);
    const headers = { accept: 'text/html', ...(host && { host }) };
    const request = httpGet(`http://127.0.0.1:${port}${path}`, { headers });
    const [response] = await once(request, 'response');
    return {
      status: response.statusCode,
      location: response.headers.location,
      text: await readText(response),
    };
  };
  await expect.poll(() => get('/'), SOON).toBeDefined();
  return get;
}
