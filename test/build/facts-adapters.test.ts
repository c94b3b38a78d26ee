import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readSitemap } from '../support/observed.ts';
import { expectProof, findText, LEFT_OUT, PROOF_FILES, SITEMAP } from '../support/proof.ts';
import { site } from '../support/site.ts';

test('the sitemap is that of plain @astrojs/sitemap, and parallel and incremental builds change nothing', async () => {
  const experimental = (flags) => `experimental: { incrementalBuild: true, ${flags} },`;
  const self = site({ files: PROOF_FILES, config: experimental('parallelPrerender: { workers: 2 }') });
  expectProof(self, await self.build());

  self.configure({ config: experimental("collectionStorage: 'chunked'") });
  self.write({ 'permalinks.lock': null });
  const second = await self.build();
  expect(second.output).toMatch(/blog\/one\/index\.html.*\(restored\)/);
  expectProof(self, second);

  // The cache now holds pages with marks, which nothing would take off.
  self.configure({
    config: experimental(''),
    imports: "import sitemap from '@astrojs/sitemap';",
    integrations: 'sitemap()',
  });
  expect((await self.build()).code).toBe(0);
  expect([...readSitemap(self.read('dist/sitemap-0.xml')).keys()].sort()).toEqual(
    [...SITEMAP, ...LEFT_OUT].sort(),
  );
  expect(findText(join(self.root, 'dist'), /permalock:/)).toEqual([]);
});

test.for([
  { name: 'node', options: "mode: 'standalone'", pages: 'dist/client', server: 'dist/server' },
  { name: 'netlify', options: "middlewareMode: 'edge'", pages: 'dist', server: '.netlify/build' },
  {
    name: 'vercel',
    options: "middlewareMode: 'edge'",
    pages: '.vercel/output/static',
    server: '.vercel/output',
  },
  {
    // It renders the pages in workerd.
    name: 'cloudflare',
    options: "imageService: 'passthrough', inspectorPort: false, remoteBindings: false",
    pages: 'dist/client',
    server: 'dist/server',
  },
])(
  'the $name adapter gives the same lock, and deploys nothing of the marks',
  async ({ name, options, pages, server }) => {
    const self = site({
      options: "{ ignore: ['/api'] }",
      imports: `import adapter from '@astrojs/${name}';`,
      config: `adapter: adapter({ ${options} }),`,
      files: {
        ...PROOF_FILES,
        'package.json': JSON.stringify({ type: 'module', dependencies: { [`@astrojs/${name}`]: '*' } }),
        'src/pages/api.js': `import { getEntry, render } from 'astro:content';
export const prerender = false;
export const GET = async () => Response.json((await render(await getEntry('blog', 'one'))).headings, { statusText: 'On demand' });`,
      },
    });
    expectProof(self, await self.build(), pages);
    expect(findText(join(self.root, server), /On demand/)).not.toEqual([]);
    expect(
      findText(
        join(self.root, server),
        /<!--permalock|watchRender|watchLookups|facts\/middleware|onContentConfig/,
      ),
    ).toEqual([]);
    expect(
      [
        '.netlify/v1/edge-functions/middleware/middleware.mjs',
        '.vercel/output/functions/_middleware.func',
      ].filter(self.has),
    ).toEqual([]);
  },
);

test('a site’s own middleware still becomes an edge function, without the code of the marks', async () => {
  const self = site({
    imports: "import adapter from '@astrojs/netlify';",
    config: "adapter: adapter({ middlewareMode: 'edge' }),",
    files: {
      'package.json': '{ "type": "module", "dependencies": { "@astrojs/netlify": "*" } }',
      'src/middleware.js':
        "export const onRequest = (context, next) => context.url.search ? new Response('Our own') : next();",
      'src/pages/index.astro': 'Home',
      'src/pages/cart.astro': '---\nexport const prerender = false;\n---\nCart',
    },
  });
  expect(await self.build()).toMatchObject({ code: 0, problems: [] });
  const code = self.read('.netlify/v1/edge-functions/middleware/middleware.mjs');
  expect(code).toContain('Our own');
  expect(code).not.toContain('<!--permalock');
});
