import { expect, test } from 'vitest';
import { readHead, readSitemap } from '../support/output.ts';
import { md, site } from '../support/site.ts';

const FILES = {
  'src/pages/index.md': md('date: 2024-05-06'),
  'src/pages/private.md': md(),
};
const OWN = "sitemap({ filter: (url) => !url.includes('private'), changefreq: 'weekly' })";

test.each([
  ['@astrojs/sitemap', "import sitemap from '@astrojs/sitemap';", undefined],
  ['astro-permalock', "import { sitemap } from 'astro-permalock';", '2024-05-06T00:00:00.000Z'],
])('a site with sitemap() from %s gets one sitemap, with its options', async (name, imports, lastmod) => {
  const own = site({ files: FILES, imports, config: `integrations: [permalock(), ${OWN}],` });
  const result = await own.build();
  expect(result.code, result.output).toBe(0);
  expect([...readSitemap(`${own.root}/dist`)]).toEqual([
    ['https://example.com/', { lastmod, alternates: [] }],
  ]);
  expect(own.read('dist/sitemap-0.xml')).toContain('<changefreq>weekly</changefreq>');
  expect(result.output.includes('[@astrojs/sitemap]')).toBe(name === '@astrojs/sitemap');
});

test("a sitemap that a later integration's helper writes is left alone", async () => {
  const write = "({ dir }) => writeFileSync(new URL('sitemap-index.xml', dir), 'theirs')";
  const helper = `{ name: 'helper', hooks: { 'astro:build:done': ${write} } }`;
  const theme = `{ name: 'theme', hooks: { 'astro:config:setup': ({ updateConfig }) => void updateConfig({ integrations: [${helper}] }) } }`;
  const own = site({
    files: FILES,
    imports: "import { writeFileSync } from 'node:fs';",
    config: `integrations: [permalock(), ${theme}],`,
  });
  const result = await own.build();
  expect(result.output).toContain('Wrote no sitemap, since the site has its own sitemap-index.xml.');
  expect([result.code, own.read('dist/sitemap-index.xml'), own.has('dist/sitemap-0.xml')]).toEqual([
    0,
    'theirs',
    false,
  ]);
});

test('without `site`, pages, redirects and the lock work, and one line says what does not', async () => {
  const local = site({
    options: "{ collections: { pages: { permalink: '/:slug' } } }",
    config: 'site: undefined,',
    files: { 'src/content/pages/new.md': md('redirect_from: /old') },
  });
  const result = await local.build();
  expect([result.code, result.problems]).toEqual([0, []]);
  expect(result.output.match(/.*sitemap.*/gi)).toEqual([expect.stringContaining('Skipped the sitemap')]);
  expect(readHead(local.read('dist/new/index.html')).canonical).toBeUndefined();
  expect(local.read('dist/_redirects')).toContain('/new/');
  expect(local.read('permalinks.lock')).toContain('/new');
});

test("Starlight yields to Permalock's sitemap(), and its late locales reach a rendered collection", async () => {
  const locales = "{ root: { label: 'English', lang: 'en' }, fr: { label: 'Français' } }";
  const docs = site({
    imports: "import starlight from '@astrojs/starlight';\nimport { sitemap } from 'astro-permalock';",
    config: `integrations: [
      permalock({ collections: { blog: { permalink: '/blog/:slug' } } }),
      starlight({ title: 'Docs', pagefind: false, locales: ${locales} }),
      sitemap(),
    ],`,
    files: {
      'package.json': '{ "type": "module", "dependencies": { "@astrojs/starlight": "*" } }',
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { docsLoader } from '@astrojs/starlight/loaders';
import { docsSchema } from '@astrojs/starlight/schema';
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
      'public/favicon.svg': '',
      'src/content/docs/index.md': md('title: Home'),
      'src/content/docs/guide.md': md('title: Guide'),
      'src/content/docs/fr/index.md': md('title: Accueil'),
      'src/content/blog/fr/salut.md': md('title: Salut\ndate: 2024-05-06'),
    },
  });
  const result = await docs.build();
  expect(result.code, result.output).toBe(0);
  const sitemap = readSitemap(`${docs.root}/dist`);
  expect(sitemap.get('https://example.com/fr/blog/salut/').lastmod).toBe('2024-05-06T00:00:00.000Z');
  expect(sitemap.get('https://example.com/').alternates).toContain('fr https://example.com/fr/');
  expect(result.output).not.toContain('[@astrojs/sitemap]');
  expect(result.problems, result.output).toEqual([]);
});
