import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles } from '../../packages/core/files/list.ts';
import { md, site } from '../support/site.ts';
import { startCloudflare, startWorkerd } from './engines/cloudflare.ts';
import { startNetlify } from './engines/netlify.ts';
import { startVercel } from './engines/vercel.ts';

const page = (name) => `<html><body><h1>${name}</h1></body></html>`;
const FILES = {
  'src/pages/index.astro': page('Home'),
  'src/pages/articles/one.astro': page('One'),
  'src/pages/news/live.astro': page('Live'),
  'redirects.csv': 'from,to\n/old,/articles/one\n/news/*,/articles/:splat\n/a*b,/articles/one\n',
};
const CLOUDFLARE =
  "{ prerenderEnvironment: 'node', imageService: 'passthrough', inspectorPort: false, remoteBindings: false }";
const OFFLINE = { WRANGLER_SEND_METRICS: 'false', CLOUDFLARE_CF_FETCH_ENABLED: 'false' };

test.for([
  { name: 'netlify', start: startNetlify, folder: 'dist' },
  { name: 'cloudflare', start: startCloudflare, folder: 'dist/client', base: '/docs', options: CLOUDFLARE },
  { name: 'vercel', start: startVercel, folder: '.vercel/output/static' },
])(
  'the $name adapter deploys our rules beside its own',
  async ({ name, start, folder, base = '', options = '' }) => {
    const built = site({
      files: FILES,
      imports: `import adapter from '@astrojs/${name}';`,
      config: `adapter: adapter(${options}), base: '${base || '/'}', redirects: { '/theirs': 'https://other.example/' },`,
    });
    const { code, output } = await built.build(OFFLINE);
    expect(code, output).toBe(0);

    const engine = await start({ root: built.root, webRoot: join(built.root, folder) });
    try {
      for (const path of ['/old', '/old/', '/news/one/']) {
        expect(await engine.get(base + path)).toMatchObject({
          status: 301,
          location: `${base}/articles/one/`,
        });
      }
      expect(await engine.get(`${base}/theirs`)).toMatchObject({ location: 'https://other.example/' });
      expect((await engine.get(`${base}/news/live/`)).body).toContain('Live');
      expect((await engine.get(`${base}/axb`)).status).toBe(404);
    } finally {
      await engine.stop();
    }
    expect(built.has('vercel.json')).toBe(false);
    expect(built.has(`${folder}${base}/a*b/index.html`)).toBe(name !== 'vercel');
  },
);

test('the runtime answers on demand in workerd, with no Node APIs', async () => {
  const built = site({
    options: "{ collections: { blog: { permalink: '/blog/:slug' } }, hosts: ['cloudflare-worker'] }",
    imports: "import adapter from '@astrojs/cloudflare';",
    config: `adapter: adapter(${CLOUDFLARE}),`,
    files: {
      'redirects.csv': 'from,to,match\n^/p/(\\w+)$,/blog/$1/,regex\n',
      'src/content/blog/hello.md': md('title: Hello'),
      'src/pages/ask.ts': `import { resolve } from 'astro-permalock/runtime';
export const prerender = false;
export const GET = ({ url }) => Response.json(resolve(url.searchParams.get('path')));`,
    },
  });
  const { code, output } = await built.build(OFFLINE);
  expect(code, output).toBe(0);

  const server = join(built.root, 'dist/server');
  const files = new Set(['entry.mjs', ...listFiles(server).filter((file) => /\.m?js$/.test(file))]);
  const engine = await startWorkerd({
    modulesRoot: server,
    modules: [...files].map((file) => ({ type: 'ESModule', path: join(server, file) })),
    kvNamespaces: ['SESSION'],
    assets: {
      directory: join(built.root, 'dist/client'),
      binding: 'ASSETS',
      routerConfig: { has_user_worker: true },
    },
  });
  try {
    const ask = async (path) => JSON.parse((await engine.get(`/ask?path=${path}`)).body);
    expect(await ask('/BLOG/hello')).toMatchObject({ type: 'page', href: '/blog/hello/', title: 'Hello' });
    expect(await ask('/p/hello')).toEqual({ type: 'redirect', status: 301, location: '/blog/hello/' });
  } finally {
    await engine.stop();
  }
});

test('with no adapter, a moved feed and sitemap keep a copy, and a later build is one line', async () => {
  const built = site({
    files: {
      'src/pages/index.astro': page('Home'),
      'src/pages/new.astro': page('New'),
      'src/pages/rss.xml.js': "export const GET = () => new Response('<rss/>');",
      'redirects.csv':
        'from,to,type\n/feed.xml,/rss.xml,301\n/sitemap.xml,/sitemap-index.xml,301\n/a,/new,308\n/b,/new,307\n',
    },
  });
  const first = await built.build();
  expect([first.code, first.problems], first.output).toEqual([0, []]);
  expect(built.read('dist/feed.xml')).toBe('<rss/>');
  expect(built.read('dist/sitemap.xml')).toBe(built.read('dist/sitemap-index.xml'));
  expect((await built.build()).output.match(/\[astro-permalock\]/g)).toHaveLength(1);
});
