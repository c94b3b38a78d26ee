import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findSitemapErrors, PNG, readHead, readSitemap } from '../support/output.ts';
import { md, site } from '../support/site.ts';

const LAYOUT = `---
import { Breadcrumbs, PermalinkHead } from 'astro-permalock/components';
const { entry, page, frontmatter, headings, title, url, file, rawContent } = Astro.props;
const { date } = frontmatter;
const seen = { id: entry.id, href: page.href, title, url, file, headings, body: rawContent(), year: date?.getUTCFullYear() };
---
<html><head><PermalinkHead /></head><body><Breadcrumbs home="Start" /><main><slot /></main>
<script type="application/json" set:html={JSON.stringify(seen)} /></body></html>
<style>main { color: rebeccapurple }</style>`;

const PROBE = `import { findBySlug, getPermalink, resolve } from 'astro-permalock/runtime';
export const GET = () => Response.json({
  permalink: getPermalink({ collection: 'blog', id: 'hello' }),
  draft: getPermalink({ collection: 'blog', id: 'secret-plan' }) ?? null,
  bySlug: findBySlug('docs', 'start')?.href,
  folded: resolve('/BLOG/Hello/index.html'),
  redirect: resolve('/old/'),
  gone: resolve('/gone'),
  regex: resolve('/P/hello?a=1'),
});`;

const ODD_SLUGS = [
  'CSS/:hover',
  'CSS/@media',
  'JS/function*',
  'API/Gamepad',
  'API/Gamepad/index',
  'café-早',
  "a&b's",
];

describe('collections that no content config defines', () => {
  const shop = site({
    keep: true,
    name: 'with space',
    imports: "import mdx from '@astrojs/mdx';",
    config: `integrations: [permalock({
      collections: {
        blog: { permalink: '/blog/:slug', layout: './src/layouts/Post.astro' },
        pages: { permalink: '/:slug' },
        docs: { permalink: '/manual/:slug', render: false },
      },
      routeTable: true,
      checks: { 'slug-style': 'off', 'host-unsupported': 'off' },
    }), mdx()],`,
    files: {
      'redirects.csv':
        'from,to,type,match\n/old,/older\n/older,/blog/hello\n/gone,,410\n(?i)^/p/([a-z]+)$,/blog/$1/,302,regex\n',
      'src/layouts/Post.astro': LAYOUT,
      'src/content/blog/a.md': md(
        'title: Hello\nslug: hello\ndate: 2024-05-06\nlayout: post',
        '## One\n\nimport.meta.env.SITE',
      ),
      'src/content/blog/toml.md': '\uFEFF+++\r\ntitle = "Toml"\r\ndate = 2023-01-02\r\n+++\r\nBody',
      'src/content/blog/index.md': md('title: The blog'),
      'src/content/blog/picture.md': md('title: Picture', '![A dot & more](<./a dot.png>)'),
      'src/content/blog/a dot.png': PNG,
      'src/content/blog/sum.mdx': md('title: Sum\nlayout: post', '## Sum\n\n{20 + 22}'),
      'src/content/blog/secret-plan.md': md('title: Secret\ndraft: true'),
      'src/content/pages/index.md': md('title: Welcome'),
      'src/content/pages/bare.markdown': '# No front matter',
      'src/content/pages/markup.md': md('title: "<script>alert(1)</script>"'),
      ...Object.fromEntries(
        ODD_SLUGS.map((slug, index) => [`src/content/pages/${index}.md`, md(`slug: "${slug}"`)]),
      ),
      'src/content/docs/start.md': md('title: Start', 'Read *this*.'),
      'src/pages/manual/[...rest].astro': `---
import { render } from 'astro:content';
import { getPermalinkPaths } from 'astro-permalock/runtime';
export function getStaticPaths() {
  return getPermalinkPaths('docs');
}
const { Content } = await render(Astro.props.entry);
---
<h1>{Astro.props.page.title}</h1><Content />`,
      'src/pages/probe.json.js': PROBE,
      'src/pages/client.astro': `<script>import { resolve } from 'astro-permalock/runtime'; window.find = resolve;</script>`,
    },
  });
  let result = {};
  beforeAll(async () => {
    result = await shop.build();
  });
  afterAll(shop.dispose);
  const seenBy = (page) => JSON.parse(/json">(.*?)<\/script>/s.exec(shop.read(`dist/${page}/index.html`))[1]);

  test('build with no problem, and no complaint from Astro', () => {
    expect(result.code, result.output).toBe(0);
    expect(result.problems.filter((problem) => !problem.startsWith('warn host-fallback'))).toEqual([]);
    expect(result.output).not.toMatch(/does not exist|conflict/);
    expect(shop.read('permalinks.lock')).toContain('/blog/hello');
  });

  test('give the layout a slot and the props of a Markdown layout', () => {
    expect(seenBy('blog/hello')).toEqual({
      id: 'hello',
      href: '/blog/hello/',
      title: 'Hello',
      url: '/blog/hello/',
      file: 'src/content/blog/a.md',
      headings: [{ depth: 2, slug: 'one', text: 'One' }],
      body: '## One\n\nimport.meta.env.SITE',
      year: 2024,
    });
    expect(seenBy('blog/toml')).toMatchObject({ title: 'Toml', year: 2023, body: 'Body' });
    expect(shop.read('dist/blog/hello/index.html')).toMatch(/<main[^>]*>\s*<h2 id="one">One<\/h2>/);
  });

  test('render MDX, whatever its `layout` field says', () => {
    expect(shop.read('dist/blog/sum/index.html')).toMatch(/<h2 id="sum">Sum<\/h2>\s*42/);
    expect(seenBy('blog/sum').headings).toHaveLength(1);
  });

  test('optimise images in Markdown', () => {
    const [image] = /<img[^>]*>/.exec(shop.read('dist/blog/picture/index.html'));
    expect(image).toContain('alt="A dot &amp; more"');
    expect(shop.has(`dist${decodeURI(/src="([^"]+\.webp)"/.exec(image)[1])}`)).toBe(true);
  });

  test("use the built-in layout, without another collection's styles", () => {
    expect(shop.read('dist/index.html')).toContain('<title>Welcome</title>');
    expect(shop.read('dist/bare/index.html')).toContain('<title>No front matter</title>');
    expect(shop.read('dist/markup/index.html')).not.toContain('<script>');
    expect(shop.read('dist/blog/index.html')).toMatch(/#639|rebeccapurple/);
    expect(shop.read('dist/index.html')).not.toMatch(/#639|rebeccapurple/);
  });

  test('show breadcrumbs from the pages above', () => {
    const [trail] = /<nav.*<\/nav>/s.exec(shop.read('dist/blog/hello/index.html'));
    expect(trail.match(/(?<=>)[^<\s][^<]*/g)).toEqual(['Start', 'The blog', 'Hello']);
  });

  test.each(ODD_SLUGS)('put %s in its own file, its canonical and the sitemap', (slug) => {
    const url = `https://example.com/${encodeURI(slug)}/`;
    expect(readHead(shop.read(`dist/${slug}/index.html`)).canonical).toBe(url);
    expect(readSitemap(`${shop.root}/dist`).has(url)).toBe(true);
  });

  test('leave drafts and redirects out of a valid sitemap', async () => {
    expect(shop.has('dist/blog/secret-plan')).toBe(false);
    expect(shop.has('dist/old/index.html')).toBe(true);
    expect(readSitemap(`${shop.root}/dist`).size).toBe(17);
    const xml = shop.read('dist/sitemap-0.xml');
    expect(await findSitemapErrors(xml)).toEqual([]);
    expect(await findSitemapErrors(xml.replace('<lastmod>', '<lastmod>May '))).toHaveLength(1);
  });

  test("reach the site's own route through getPermalinkPaths", () => {
    expect(shop.read('dist/manual/start/index.html')).toMatch(/<h1>Start<\/h1>\s*<p>Read <em>this<\/em>/);
  });

  test('are known to the runtime', () => {
    expect(JSON.parse(shop.read('dist/probe.json'))).toMatchObject({
      permalink: '/blog/hello/',
      draft: null,
      bySlug: '/manual/start/',
      folded: { canonical: 'https://example.com/blog/hello/', owner: { collection: 'blog', slug: 'hello' } },
      redirect: { type: 'redirect', status: 301, location: '/blog/hello/' },
      gone: { type: 'gone', status: 410 },
      regex: { type: 'redirect', status: 302, location: '/blog/hello/?a=1' },
    });
  });

  test('stay out of client bundles', () => {
    const scripts = readdirSync(`${shop.root}/dist/_astro`).filter((name) => name.endsWith('.js'));
    const code =
      shop.read('dist/client/index.html') + scripts.map((name) => shop.read(`dist/_astro/${name}`));
    expect(code).toContain('works only on the server');
    expect(code).not.toMatch(/hello|Gamepad/);
    expect(result.output).toContain('Browser code imports astro-permalock/runtime');
  });

  test('are published in the route table without source paths or drafts', () => {
    const text = shop.read('dist/permalinks.json');
    expect(text).not.toMatch(/src\/|\.md|secret/i);
    const { pages, redirects } = JSON.parse(text);
    expect(pages['/blog/hello']).toMatchObject({ href: '/blog/hello/', title: 'Hello', collection: 'blog' });
    expect(redirects['/old']).toEqual({ status: 301, location: '/blog/hello/' });
  });
});
