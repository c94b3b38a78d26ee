import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect } from 'vitest';
import { entryRoute, lockLines, readSitemap } from './observed.ts';
import { md } from './site.ts';

/** A small site with a dynamic route of several pages, a loader, tags and pagination. */
export const PROOF_FILES = {
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
const rows = [
  { id: 'p1', handle: 'kettle', redirect_from: '/shop/boiler', updatedDate: new Date('2025-02-03') },
  { id: 'p2', handle: 'teapot' },
];
export const collections = {
  blog: defineCollection({ loader: glob({ base: './content/blog', pattern: '**/*.md' }) }),
  products: defineCollection({ loader: () => rows, schema: z.object({ handle: z.string() }) }),
};`,
  'content/blog/one.md': md('title: One\ntags: [tea]\nredirect_from: /first'),
  'content/blog/two.md': md('title: Two\ntags: [tea, cake]'),
  'content/blog/café.md': md('title: Café\ntags: [tea]'),
  'src/pages/index.astro': '<h1>Home</h1>',
  'src/pages/404.astro': '<h1>Not found</h1>',
  'src/pages/thanks.astro': '<html><head><meta name="robots" content="noindex"></head></html>',
  'src/pages/moved.astro': `---\nreturn Astro.redirect('/blog/one/', 301);\n---`,
  'src/pages/feed.xml.js': `export const GET = () => new Response('<feed/>');`,
  'src/pages/blog/[...slug].astro': entryRoute('blog'),
  // Only the body that it renders tells which entry this route shows.
  'src/pages/print/[title].astro': `---
import { getCollection, render } from 'astro:content';
export const getStaticPaths = async () =>
  (await getCollection('blog')).map(({ id }) => ({ params: { title: 'no-' + id.length + id[0] }, props: { id } }));
const { Content } = await render((await getCollection('blog')).find(({ id }) => id === Astro.props.id));
---
<Content />`,
  'src/pages/shop/[slug].astro': entryRoute('products', { slug: 'entry.data.handle' }),
  'src/pages/news/[...page].astro': `---
import { getCollection } from 'astro:content';
export const getStaticPaths = async ({ paginate }) => paginate(await getCollection('blog'), { pageSize: 2 });
---
<h1>{Astro.props.page.currentPage}</h1>`,
  'src/pages/about/[subject].astro': `---
import { getCollection } from 'astro:content';
export async function getStaticPaths() {
  const posts = await getCollection('blog');
  return [...new Set(posts.flatMap(({ data }) => data.tags))].map((subject) => ({
    params: { subject },
    props: { posts: posts.filter(({ data }) => data.tags.includes(subject)) },
  }));
}
---
<h1>{Astro.params.subject}</h1>`,
};

const LOCK = [
  '/ page src/pages/index.astro',
  '/about/cake list src/pages/about/[subject].astro',
  '/about/tea list src/pages/about/[subject].astro',
  '/blog/café entry content/blog/café.md',
  '/blog/one entry content/blog/one.md',
  '/blog/two entry content/blog/two.md',
  '/feed.xml file src/pages/feed.xml.js',
  '/first redirect content/blog/one.md',
  '/news page src/pages/news/[...page].astro',
  '/news/2 list src/pages/news/[...page].astro',
  '/print/no-3o page src/pages/print/[title].astro of=/blog/one',
  '/print/no-3t page src/pages/print/[title].astro of=/blog/two',
  '/print/no-4c page src/pages/print/[title].astro of=/blog/café',
  '/shop/boiler redirect products:p1 to=/shop/kettle',
  '/shop/kettle entry products:p1 by=field:handle',
  '/shop/teapot entry products:p2 by=field:handle',
  '/thanks page src/pages/thanks.astro',
];

/** What plain @astrojs/sitemap lists for that site, and Permalock leaves out: a redirect and a `noindex` page. */
export const LEFT_OUT = ['https://example.com/moved/', 'https://example.com/thanks/'];

/** Checks a build of `PROOF_FILES`. Every adapter, option and release of Astro must give this one result. */
export function expectProof(self, result, folder = 'dist') {
  expect([result.code, result.problems], result.output).toEqual([0, []]);
  expect(lockLines(self)).toEqual(LOCK);
  const sitemap = readSitemap(self.read(`${folder}/sitemap-0.xml`));
  expect([...sitemap.keys()].sort()).toEqual(SITEMAP);
  expect(sitemap.get('https://example.com/shop/kettle/').lastmod).toMatch(/^2025-02-03/);
  expect(findText(join(self.root, folder), /permalock:/)).toEqual([]);
}

export const SITEMAP = [
  ...['', 'about/cake/', 'about/tea/', 'blog/caf%C3%A9/', 'blog/one/', 'blog/two/', 'news/', 'news/2/'],
  ...['print/no-3o/', 'print/no-3t/', 'print/no-4c/', 'shop/kettle/', 'shop/teapot/'],
].map((path) => `https://example.com/${path}`);

/** The files below a folder whose text matches. */
export function findText(folder, pattern) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .filter((file) => pattern.test(readFileSync(file, 'latin1')))
    .map((file) => relative(folder, file));
}
