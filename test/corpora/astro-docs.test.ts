import { expect, test } from 'vitest';
import { lockLines, readCorpus, readSitemap } from '../support/observed.ts';
import { site } from '../support/site.ts';

test('Astro’s docs as a Starlight site: no error, and every alternate exists and is reciprocal', async () => {
  const { rows, files } = readCorpus('astro-docs', 'src/content/docs');
  const names = [...new Set(rows.map(({ path }) => path.split('/')[0]))];
  const toTag = (name) => name.replace(/-.*/, (region) => region.toUpperCase());
  const locales = Object.fromEntries(names.map((name) => [name, { label: name, lang: toTag(name) }]));
  const docs = site({
    files: {
      // The data has no bodies, so compiling it as MDX would only cost time.
      ...Object.fromEntries(
        Object.entries(files).map(([file, text]) => [file.replace(/\.mdx$/, '.md'), text]),
      ),
      'public/favicon.svg': '<svg/>',
      // Astro only bundles the themes that the manifest names.
      'package.json': '{ "type": "module", "dependencies": { "@astrojs/starlight": "*" } }',
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { docsLoader } from '@astrojs/starlight/loaders';
import { docsSchema } from '@astrojs/starlight/schema';
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
      'astro.config.mjs': `import starlight from '@astrojs/starlight';
import permalock, { sitemap } from 'astro-permalock';
const options = { title: 'Docs', defaultLocale: 'en', locales: ${JSON.stringify(locales)} };
export default {
  site: 'https://example.com',
  integrations: [starlight({ ...options, sidebar: [], pagefind: false, expressiveCode: false }), sitemap(), permalock()],
};`,
    },
  });
  const { code, problems, output } = await docs.build();
  // The links of bodies and of the sidebar are not in the data, and nor are the home pages.
  expect(problems.filter((heading) => !heading.startsWith('warn broken-link'))).toEqual([]);
  expect(code, output.slice(-2000)).toBe(0);
  expect(lockLines(docs).filter((line) => line.includes(' entry '))).toHaveLength(rows.length);

  const sitemap = readSitemap(docs.read('dist/sitemap-0.xml'));
  const toUrl = (path) => `https://example.com/${path.replace(/(?:\/index)?\.mdx?$/, '').toLowerCase()}/`;
  const written = new Set(rows.map(({ path }) => toUrl(path)));
  const pairs = [...sitemap].flatMap(([url, { alternates }]) =>
    Object.values(alternates).map((other) => [url, other]),
  );
  expect(pairs.length).toBeGreaterThan(10_000);
  expect(pairs.filter(([, other]) => !written.has(other))).toEqual([]);
  for (const [url, other] of pairs)
    expect(sitemap.get(other)?.alternates).toEqual(sitemap.get(url).alternates);
  expect(await docs.cli(['check'])).toMatchObject({ code: 0, problems: [] });
});
