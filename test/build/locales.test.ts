import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findSitemapErrors, PNG, readHead, readSitemap } from '../support/output.ts';
import { md, REPO, run, site } from '../support/site.ts';

const SITE = 'https://example.com';
const page = (props = '', code = '') => `---
import { LanguageLinks, PermalinkHead } from 'astro-permalock/components';
${code}
---
<html><head><PermalinkHead ${props} /></head><body><LanguageLinks /></body></html>`;

const CONTENT_CONFIG = `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
export const collections = {
  blog: defineCollection({
    loader: glob({ base: './src/content/blog', pattern: '**/*.{md,mdx}' }),
    schema: ({ image }) => z.object({ title: z.string(), tags: z.array(z.string()).default(['none']), cover: image().optional() }),
  }),
};`;

const LAYOUT = `---
import { Breadcrumbs, LanguageLinks, PermalinkHead } from 'astro-permalock/components';
const { title, tags, cover } = Astro.props.entry.data;
---
<html><head><PermalinkHead /></head><body><Breadcrumbs /><LanguageLinks /><p>{[title, ...tags, cover?.width].join('|')}</p><slot /></body></html>`;

describe('a site in three locales, built incrementally and in parallel', () => {
  const blog = site({
    keep: true,
    imports: "import mdx from '@astrojs/mdx';",
    config: `
      i18n: { defaultLocale: 'en', locales: ['en', 'es', { path: 'br', codes: ['pt-BR'] }], fallback: { es: 'en' }, routing: { fallbackType: 'rewrite' } },
      experimental: { incrementalBuild: true, parallelPrerender: { workers: 2 } },
      prerenderConflictBehavior: 'error',
      integrations: [mdx(), permalock({
        collections: {
          blog: { permalink: { en: '/:slug', es: '/:slug', br: '/artigos/:slug' }, layout: './src/layouts/Post.astro' },
          notes: { permalink: '/notes/:slug' },
        },
        translations: [{ en: '/about', es: '/es/acerca' }],
      })],`,
    files: {
      'src/content.config.ts': CONTENT_CONFIG,
      'src/layouts/Post.astro': LAYOUT,
      'src/Box.astro': '<b>box</b><style>b { color: tomato }</style>',
      'src/content/blog/en/rust.md': md('title: Why\nslug: why-rust\ntranslationKey: rust\ndate: 2024-01-01'),
      'src/content/blog/es/oxido.md': md(
        'title: Por qué\nslug: por-que-rust\ntranslationKey: rust\ndate: 2024-02-02',
      ),
      'src/content/blog/en/astro.md': md(
        'title: In English\nslug: astro\ncover: ../dot.png\ndate: 2024-03-03',
      ),
      'src/content/blog/es/astro.md': md('title: En español\nslug: astro\ncover: ../dot.png'),
      'src/content/blog/en/alone.mdx': md('title: Alone', "import Box from '../../../Box.astro';\n\n<Box />"),
      'src/content/blog/en/hidden.md': md('title: Hidden\nnoindex: true'),
      'src/content/blog/en/copy.md': md('title: Copy\ncanonical: /why-rust'),
      'src/content/blog/en/unlisted.md': md('title: Unlisted\nsitemap: false'),
      'src/content/blog/dot.png': PNG,
      'src/content/notes/one.md': md('title: One'),
      'src/pages/index.astro': page(),
      'src/pages/404.astro': page(),
      'src/pages/about.astro': page(),
      'src/pages/es/acerca.astro': page(),
      'src/pages/terms.astro': page(),
      'src/pages/br/terms.astro': page('noindex'),
      'src/pages/store/x/404.astro': page(),
      'src/pages/away.astro': "---\nreturn Astro.redirect('/about/');\n---",
      'src/pages/tags/[tag].astro': page(
        '',
        "export const getStaticPaths = () => [{ params: { tag: 'a' } }];",
      ),
      'src/pages/br/tags/[tag].astro': page(
        '',
        "export const getStaticPaths = () => [{ params: { tag: 'a' } }];",
      ),
    },
  });
  const html = (path) => blog.read(`dist${path}index.html`);
  let result = {};
  let sitemap = new Map();
  beforeAll(async () => {
    result = await blog.build();
    expect(result.code, result.output).toBe(0);
    sitemap = readSitemap(`${blog.root}/dist`);
  });
  afterAll(blog.dispose);

  test('pairs translations whose slugs differ', () => {
    expect(result.problems).toEqual([]);
    expect(readHead(html('/es/por-que-rust/'))).toEqual({
      canonical: `${SITE}/es/por-que-rust/`,
      alternates: [`en ${SITE}/why-rust/`, `es ${SITE}/es/por-que-rust/`, `x-default ${SITE}/why-rust/`],
      isNoindex: false,
    });
    expect(readHead(html('/about/')).alternates).toContain(`es ${SITE}/es/acerca/`);
    expect(html('/why-rust/')).toMatch(/<a href="\/es\/por-que-rust\/" hreflang="es" lang="es">Español<\/a>/);
  });

  test('gives schema-parsed data and images to translations that share a slug', () => {
    expect(html('/astro/')).toContain('In English|none|1');
    expect(html('/es/astro/')).toContain('En español|none|1');
    expect(result.output).not.toMatch(/duplicate|does not exist/i);
  });

  test("renders a collection that the content config leaves out, and an MDX entry's styles", () => {
    expect(html('/notes/one/')).toContain('<h1>One</h1>');
    expect(html('/alone/')).toContain('tomato');
    expect(html('/astro/')).not.toContain('tomato');
  });

  test('lists only real, indexable pages in the sitemap', async () => {
    expect([...sitemap.keys()].map((url) => url.slice(SITE.length))).toEqual([
      '/',
      '/about/',
      '/alone/',
      '/astro/',
      '/br/tags/a/',
      '/es/acerca/',
      '/es/astro/',
      '/es/por-que-rust/',
      '/notes/one/',
      '/store/x/404/',
      '/tags/a/',
      '/terms/',
      '/why-rust/',
    ]);
    expect(await findSitemapErrors(blog.read('dist/sitemap-0.xml'))).toEqual([]);
    expect(readHead(html('/hidden/')).isNoindex).toBe(true);
    expect(readHead(html('/copy/')).canonical).toBe(`${SITE}/why-rust/`);
    expect(readHead(blog.read('dist/404.html'))).toEqual({ alternates: [], isNoindex: true });
  });

  test('has the same alternates in each head as in the sitemap, where only the build could tell them too', () => {
    for (const [url, { alternates }] of sitemap) {
      expect(readHead(html(url.slice(SITE.length))).alternates, url).toEqual(alternates);
    }
    expect(sitemap.get(`${SITE}/tags/a/`).alternates).toContain(`pt-BR ${SITE}/br/tags/a/`);
    expect(sitemap.get(`${SITE}/terms/`).alternates).toEqual([]);
  });

  test('makes no alternate of a fallback copy', () => {
    expect(readHead(html('/es/about/')).alternates).toEqual([]);
    expect(blog.has('dist/es/es')).toBe(false);
    expect(sitemap.get(`${SITE}/`).alternates).toEqual([]);
  });

  test('types the runtime by collection name and schema', async () => {
    blog.write({
      'tsconfig.json':
        '{ "extends": "astro/tsconfigs/strict", "include": [".astro/types.d.ts", "check.ts"] }',
      'check.ts': `import { getPermalink, getPermalinkPaths, type LayoutProps } from 'astro-permalock/runtime';
const [post] = await getPermalinkPaths('blog');
export const right: [string[], string | undefined] = [post.props.entry.data.tags, getPermalink(post.props.entry)];
export const title: number = post.props.entry.data.title;
await getPermalinkPaths('bolg');
export const field = (props: LayoutProps<'notes'>): string => props.frontmatter.anything;`,
    });
    const tsc = `${REPO}/node_modules/typescript/bin/tsc`;
    const { stdout } = await run(process.execPath, [tsc, '--noEmit'], { cwd: blog.root });
    expect(stdout.match(/^\S+\(\d+/gm), stdout).toEqual(['check.ts(4', 'check.ts(5', 'check.ts(6']);
  });

  test('renders again only the page whose body changed', async () => {
    // The first build's lock tells this one of more pages, which is a change to every page's inputs.
    await blog.build();
    blog.write({ 'src/content/blog/en/rust.md': `${blog.read('src/content/blog/en/rust.md')}More.\n` });
    const { output } = await blog.build();
    expect(html('/why-rust/')).toContain('More.');
    expect(output).toMatch(/\/astro\/index.html \((?:restored|cached)\)/);
    expect(readSitemap(`${blog.root}/dist`)).toEqual(sitemap);
  });

  test('updates the pages that a new translation or title reaches, and moves one lastmod', async () => {
    blog.write({
      'src/content/blog/br/x.md': md('title: Por que\nslug: por-que\ntranslationKey: rust'),
      'src/content/blog/en/astro.md': md('title: Astro\nslug: astro\ndate: 2024-03-03\nlastmod: 2025-06-07'),
      'src/content/notes/index.md': md('title: All the notes'),
    });
    expect((await blog.build()).code).toBe(0);
    expect(html('/why-rust/')).toContain('<a href="/br/artigos/por-que/" hreflang="pt-BR"');
    expect(html('/notes/one/')).toContain('All the notes');
    const after = readSitemap(`${blog.root}/dist`);
    const moved = [...sitemap].filter(([url, { lastmod }]) => after.get(url).lastmod !== lastmod);
    expect(moved.map(([url]) => [url, after.get(url).lastmod])).toEqual([
      [`${SITE}/astro/`, '2025-06-07T00:00:00.000Z'],
    ]);
  });
});

test('canonical and sitemap agree under a base, file output and a domain per locale', async () => {
  const docs = site({
    options: `{ collections: { pages: { permalink: '/:slug' } }, domains: { fr: 'https://example.fr' } }`,
    config: `base: '/docs', build: { format: 'file' }, i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },`,
    files: {
      'src/content/pages/en/index.md': md('title: Home'),
      'src/content/pages/fr/index.md': md('title: Accueil'),
      'src/content/pages/en/guide.md': md('title: Guide'),
      'src/content/pages/fr/guide.md': md('title: Guide\nslug: manuel'),
      'src/pages/[name].astro': page(
        '',
        "export const getStaticPaths = () => [{ params: { name: 'made' } }];",
      ),
    },
  });
  const result = await docs.build();
  expect(result.code, result.output).toBe(0);
  const canonical = (file) => readHead(docs.read(`dist/${file}.html`)).canonical;
  const english = readSitemap(`${docs.root}/dist`);
  expect([...english.keys()]).toEqual(['index', 'guide', 'made'].map(canonical));
  expect([...readSitemap(`${docs.root}/dist/fr`).keys()]).toEqual(['fr', 'fr/manuel'].map(canonical));
  expect(english.get(`${SITE}/docs/guide`).alternates).toContain('fr https://example.fr/docs/manuel');
  expect(docs.read('dist/sitemap-index.xml')).toContain(`<loc>${SITE}/docs/sitemap-0.xml</loc>`);
  expect(docs.read('dist/fr/sitemap-index.xml')).toContain(
    '<loc>https://example.fr/docs/sitemap-0.xml</loc>',
  );
});
