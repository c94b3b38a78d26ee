import { expect, test } from 'vitest';
import { contextFor, showRows } from './formats.fixture.ts';
import { readNetlifyToml } from './netlify-toml.ts';
import { readRedirectsFile } from './redirects-file.ts';
import { readVercelJson } from './vercel-json.ts';

test('_redirects', () => {
  const text = `# comment
/a /b
/c\t/d#top 302! # why
/ p=123 /post 301!
/news/* /articles/:splat
/:lang/x /:lang/y
/file* /files/:splat
/gone /404.html 410
/api/* https://api.example/:splat 200
/:lang/* /404 404
/ /fr 302 Language=fr
/store id=:id /item/:id
/a b /x 301
/lonely`;
  expect(showRows(readRedirectsFile(text, contextFor()))).toMatchInlineSnapshot(`
    [
      "2: /a /b 301",
      "3: /c /d#top 302",
      "4: /?p=123 /post 301",
      "5: /news/* /articles/:splat 301",
      "6: /:lang/x /:lang/y 301",
      "7: ^/file(.*)$ /files/$1 301 regex",
      "8: /gone 410",
      "9: skipped, it is a rewrite or a proxy, not a redirect",
      "10: skipped, it answers 404, which is no redirect",
      "11: skipped, it applies only under a condition",
      "12: skipped, it cannot be read: The query \`id=:id\` has a placeholder, but a query is only matched by its exact values",
      "13: skipped, it has more parts than a source, a target and a status (write a space as %20)",
      "14: skipped, it has no target",
    ]
  `);
  expect(showRows(readRedirectsFile('/a /b', contextFor(), 302))).toEqual(['1: /a /b 302']);
});

test('paths in a host file include the base', () => {
  const text = '/docs/a /docs/b\n/docs/c /shop\n/docsx /docs';
  expect(showRows(readRedirectsFile(text, contextFor({ base: '/docs' })))).toMatchInlineSnapshot(`
    [
      "1: /a /b 301",
      "2: /c https://example.com/shop 301",
      "3: skipped, its source lies outside the site's base, /docs",
    ]
  `);
});

test('netlify.toml', () => {
  const text = `[build]
command = "build"

[[redirects]]
from = "/a"
to = "/b"

[[redirects]]
from = "/"
to = "/post"
status = 302
query = { p = "1&2" }

[[redirects]]
from = "/c"
to = "/fr"
[redirects.conditions]
Language = ["fr"]`;
  expect(showRows(readNetlifyToml(text, contextFor()))).toMatchInlineSnapshot(`
    [
      "4: /a /b 301",
      "8: /?p=1%262 /post 302",
      "14: skipped, it applies only under a condition",
    ]
  `);
  expect(readNetlifyToml('a = 1\nb = ', contextFor()).problems).toMatchObject([
    { code: 'host-file-invalid', line: 2 },
  ]);
});

test('vercel.json', () => {
  const redirects = [
    { source: '/a', destination: '/b' },
    { source: '/c\\+\\+/\\:x{/}?', destination: '/cpp', permanent: false },
    { source: '/docs/:page', destination: '/guide/:page?from=docs', statusCode: 301 },
    { source: '/v1/:path*', destination: '/:path*' },
    { source: '/v2/(.*)', destination: '/$1' },
    { source: '/post/:id(\\d+)/:rest*', destination: '/p/:id' },
    { source: '/:name.html', destination: '/:name' },
    { source: '/', destination: '/post', has: [{ type: 'query', key: 'p', value: '1' }] },
    { source: '/d', destination: '/e', has: [{ type: 'cookie', key: 'beta' }] },
    { source: '/f', destination: '/g', missing: [{ type: 'header', key: 'x' }] },
  ];
  const text = `{ "redirects": [${redirects.map((rule) => JSON.stringify(rule)).join(',\n')}],\n"rewrites": [{}] }`;
  expect(showRows(readVercelJson(text, contextFor()))).toMatchInlineSnapshot(`
    [
      "1: /a /b 308",
      "2: /c++/:x /cpp 307 exact",
      "3: /docs/:page /guide/:page?from=docs 301",
      "4: /v1/* /:splat 308",
      "5: /v2/* /:splat 308",
      "6: ^/post/(\\d+)(?:/(.+?))?/?$ /p/$1 308 regex",
      "7: ^/([^/]+)\\.html/?$ /$1 308 regex",
      "8: /?p=1 /post 308",
      "9: skipped, it applies only under a condition",
      "10: skipped, it applies only under a condition",
      "11: skipped, it is a rewrite, not a redirect",
    ]
  `);
  expect(readVercelJson('{\n"a" 1}', contextFor()).problems).toMatchObject([
    { code: 'host-file-invalid', line: 2 },
  ]);
});
