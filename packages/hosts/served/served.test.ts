import { expect, test } from 'vitest';
import { folder } from '../../core/site/site.fixture.ts';
import { toKey, toPath } from '../../core/url/path.ts';
import { createServedTest } from './match.ts';
import { readServedPaths } from './read.ts';

const LIVE = ['/', '/app', '/en/about', '/404.html', '/v2/guide/start'];
const HANDLER = 'export const onRequest = () => new Response();';
const json = JSON.stringify;

/** Those of the paths that the host serves. */
async function listServed(host, files, paths, settings = {}) {
  const { project } = await folder({ settings }).check(files);
  const choice = host === 'guess' ? { hosts: ['html'], by: 'guess' } : { hosts: [host], by: 'option' };
  const isServed = createServedTest(await readServedPaths(project.config, choice), project.urls);
  return paths.filter((path) => isServed(toKey(toPath(path)), (key) => LIVE.includes(key)));
}

test.each([
  [
    'netlify',
    {
      'public/_redirects': [
        '\uFEFF/shop/* https://shop.example/:splat 200!',
        '/app/*\t/app/index.html\t200 # a comment',
        '/lost/* /lost/index.html 200',
        '/docs/:section/* /v2/:section/:splat 200',
        '/find q=:q /.netlify/functions/find 200 Country=de',
        '/caf%C3%A9 /app/ 200',
        'https://example.com/own /app/ 200',
        'https://other.example/theirs /app/ 200',
        '/moved /app/ 301',
        '/soft/* /404.html 200',
        '# /off /app/ 200',
      ].join('\r\n'),
    },
    ['/shop', '/shop/a/b', '/app/x', '/docs/guide/start', '/find', '/café', '/own/'],
    ['/shopping', '/lost/x', '/docs/guide/none', '/theirs', '/moved', '/soft/x', '/off'],
  ],
  [
    'netlify',
    {
      'netlify.toml': `[functions]\ndirectory = "fn"
[[redirects]]\nfrom = "/api/*"\nto = "/.netlify/functions/:splat"\nstatus = 200
[[redirects]]\nfrom = "/moved"\nto = "/app/"
[[edge_functions]]\nfunction = "geo"\npath = "/geo/*"\nexcludedPath = "/geo/*.css"`,
      'fn/user.mts': `const other = { path: '/other' };\nexport const config: Config = {\n  // path: '/off',\n  path: ["/u/:id(\\\\d+)", '/me'],\n};`,
      'netlify/edge-functions/og.ts': "export const config = { path: '/og/*' };",
    },
    ['/api/x', '/geo/a', '/u/42', '/me', '/og/a.png'],
    ['/moved', '/geo/a.css', '/u/x', '/other', '/off'],
  ],
  [
    'cloudflare-worker',
    {
      'functions/media/[[path]].js': HANDLER,
      'functions/users/[id]/index.ts': HANDLER,
      'functions/feed.xml.js': HANDLER,
      'functions/admin/_middleware.js': HANDLER,
      'functions/shared.js': 'export const helper = 1;',
    },
    ['/media', '/media/a/b.jpg', '/users/1/', '/feed.xml'],
    ['/users', '/users/1/2', '/feedxxml', '/admin', '/admin/_middleware', '/shared'],
  ],
  [
    'vercel',
    {
      'vercel.json': json({
        rewrites: [
          { source: '/blog/:path*', destination: 'https://blog.example/:path*' },
          { source: '/:lang(de|fr)/:page', destination: '/en/:page' },
          { source: '/docs/(.*)', destination: '/v2/$1' },
          { source: '/og/:name.png', destination: '/api/og?name=:name' },
          { source: '/bad/(', destination: 7 },
        ],
        routes: [
          { src: '^/u/(?<id>\\d+)$', dest: '/api/users/$id' },
          { src: '/gone', dest: '/app', status: 410 },
          { src: '/(', dest: '/app' },
        ],
      }),
      'api/og.tsx': '',
      'api/users/[id].py': '',
      'api/_shared.js': '',
    },
    ['/blog', '/blog/a/b/', '/de/about', '/docs/guide/start', '/og/a.png', '/u/1', '/api/og', '/api/users/1'],
    ['/de/none', '/it/about', '/docs/none', '/og/a.jpg', '/gone', '/api/_shared', '/api/none'],
  ],
  [
    'firebase',
    {
      'firebase.json': json({
        hosting: [
          {
            rewrites: [
              { source: '/api/**', function: 'api' },
              { regex: '/a\\d', destination: '/app/index.html' },
            ],
          },
        ],
      }),
    },
    ['/api/a/b', '/a1'],
    ['/apis', '/a12'],
  ],
  [
    'azure',
    {
      'public/staticwebapp.config.json': json({
        routes: [{ route: '/login', rewrite: '/.auth/login/github' }, { route: '/x' }],
      }),
    },
    ['/login'],
    ['/x'],
  ],
])('%s: reads rewrites and functions (%#)', async (host, files, served, others) => {
  expect(await listServed(host, files, [...served, ...others])).toEqual(served);
});

test.each([
  { 'public/_redirects': '/* /index.html 200' },
  { 'public/_redirects': '/* https://old.example/:splat 200' },
  { 'public/_redirects': '/:lang/* /.netlify/functions/render 200' },
  { 'functions/[[path]].js': HANDLER, 'functions/[slug].js': HANDLER },
  { 'netlify/edge-functions/all.js': "export const config = { path: '/*' };" },
  {
    'vercel.json': json({ rewrites: [{ source: '/((?!api/).*)', destination: '/api/ssr' }] }),
    'api/ssr.js': '',
  },
  { 'firebase.json': json({ hosting: { rewrites: [{ source: '**', destination: '/index.html' }] } }) },
])('a catch-all excuses nothing: %j', async (files) => {
  expect(await listServed('guess', files, ['/typo', '/blog/lost'])).toEqual([]);
});

test('a catch-all into a folder of the site answers for what the folder has', async () => {
  const files = { 'public/_redirects': '/* /en/:splat 200' };
  expect(await listServed('netlify', files, ['/about', '/typo'])).toEqual(['/about']);
});

test('a rule holds the base, and one for the whole base is a catch-all', async () => {
  const files = {
    'public/_redirects': '/docs/api/* https://api.example/:splat 200\n/docs/* /docs/index.html 200',
  };
  expect(await listServed('netlify', files, ['/api/x', '/typo'], { base: '/docs' })).toEqual(['/api/x']);
});

test("another host's files count only while the host is a guess", async () => {
  const files = { 'functions/media/[[path]].js': HANDLER, 'netlify.toml': '[[', 'vercel.json': '[1' };
  expect(await listServed('netlify', files, ['/media/a'])).toEqual([]);
  expect(await listServed('guess', files, ['/media/a'])).toEqual(['/media/a']);
});
