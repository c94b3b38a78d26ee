import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { contentConfig, entryRoute, lockedUrls, lockLines, readSitemap } from '../support/observed.ts';
import { md, site } from '../support/site.ts';

const redirect = (from, to) => new RegExp(`^${from}/?\\s+${to}\\s+301`, 'm');
const entryLines = (self) =>
  lockLines(self)
    .map((line) => line.split(' '))
    .flatMap(([url, state, file]) => (state === 'entry' ? `${url} ${file}` : []));

/** A route of `collection` that passes `props`, and then runs `code`. */
const route = (collection, { slug = 'entry.id', props = '{}', code = '', body = 'Page' }) => `---
import { getCollection, getEntry, render } from 'astro:content';
export async function getStaticPaths() {
  const all = await getCollection('${collection}');
  return Promise.all(all.map(async (entry, n) => ({ params: { slug: ${slug} }, props: ${props} })));
}
${code}
---
${body}`;

test('every file has the bytes that it has without Permalock, even for an earlier integration', async () => {
  const imports = `import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
const earlier = { name: 'earlier', hooks: {
  'astro:config:setup': ({ addMiddleware }) => addMiddleware({ entrypoint: new URL('./footer.js', import.meta.url), order: 'pre' }),
  'astro:build:generated'({ dir }) {
    const files = readdirSync(dir, { recursive: true, withFileTypes: true }).filter((file) => file.isFile());
    const paths = files.map(({ parentPath, name }) => parentPath + '/' + name).filter((path) => !path.includes('/.prerender/')).sort();
    writeFileSync('seen.json', JSON.stringify(paths.map((path) => [path, readFileSync(path, 'latin1')])));
  },
} };`;
  const self = site({
    imports,
    integrations: 'earlier',
    config: "build: { assets: 'assets', concurrency: 4 },",
    files: {
      'footer.js': `export async function onRequest(_, next) {
        const response = await next();
        return response.headers.get('content-type')?.includes('html') ? new Response(await response.text() + '<footer>', response) : response;
      }`,
      'src/content.config.ts': contentConfig({ blog: '' }),
      'src/content/blog/a.md': md('title: A', 'Thé'),
      'src/content/blog/b.md': md('title: B'),
      'src/pages/blog/[...slug].astro': entryRoute('blog'),
      'src/pages/[name].astro':
        "---\nexport const getStaticPaths = () => [{ params: { name: 'latest' } }];\nreturn Astro.rewrite('/blog/a/');\n---",
      'src/pages/assets/logos.astro': '<h1>Logos</h1>',
      'src/pages/data.bin.js': 'export const GET = () => new Response(new Uint8Array([0, 255, 128]));',
      'src/pages/empty.txt.js': "export const GET = () => new Response('');",
    },
  });
  expect((await self.build()).code).toBe(0);
  const plain = JSON.parse(self.read('seen.json'));
  expect(plain).toHaveLength(6);

  self.configure({ integrations: 'earlier, permalock()' });
  expect(await self.build()).toMatchObject({ code: 0, problems: [] });
  expect(JSON.parse(self.read('seen.json'))).toEqual(plain);
  for (const [path, bytes] of plain) expect(readFileSync(path, 'latin1')).toBe(bytes);
  expect(lockLines(self)).toContain('/latest page src/pages/[name].astro of=/blog/a');
});

test('each page is tied to the entry that it shows, however its route gets at it', async () => {
  const opaque = "'n' + (n + 1)";
  const self = site({
    imports: `import { mkdirSync, writeFileSync } from 'node:fs';
const stats = { name: 'stats', hooks: { 'astro:build:done'({ dir }) {
  mkdirSync(new URL('stats', dir));
  writeFileSync(new URL('stats/bundle.html', dir), '<p>Sizes</p>');
} } };`,
    integrations: 'permalock(), stats',
    files: {
      'src/content.config.ts': contentConfig({
        blog: '',
        themed: '',
        found: '',
        docs: '',
        notes: '',
        bios: '',
      }),
      'src/pages/blog/[...slug].astro': entryRoute('blog').replace('---\n', '---\n// TODO: paginate this\n'),
      // A theme copies what it needs out of the entry.
      'src/pages/themed/[slug].astro': route('themed', {
        slug: opaque,
        props: '{ post: { title: entry.data.title, Content: (await render(entry)).Content } }',
      }),
      'src/pages/found/[slug].astro': route('found', {
        slug: "entry.id.replace('x', 'y')",
        code: `const { Content } = await render(await getEntry('found', Astro.params.slug.replace('y', 'x')));
          const { Content: Bio } = await render(await getEntry('bios', 'ada'));`,
        body: '<Content /><Bio />',
      }),
      'src/pages/[...slug].astro': route('docs', { slug: "entry.id.replace(/\\/_index$/, '')" }),
      'src/pages/about.astro':
        "---\nimport { getEntry } from 'astro:content';\nconst { data } = await getEntry('notes', 'cv');\n---\n{data.title}",
      'src/pages/all/[...page].astro': `---
import { getCollection } from 'astro:content';
export const getStaticPaths = async ({ paginate }) => paginate(await getCollection('blog'));
---
All`,
      'src/pages/tags/[tag].astro': `---
import { getCollection } from 'astro:content';
export const getStaticPaths = async () =>
  (await getCollection('blog')).flatMap(({ data }) => data.tags ?? []).map((tag) => ({ params: { tag } }));
---
Tag`,
      'src/content/blog/node_modules.md': md('title: Modules\ntags: [node_modules]'),
      'src/content/blog/my-post/index.md': md('title: Mine\ntags: [cats]'),
      'src/content/blog/first.md': md('title: First\nslug: alpha'),
      'src/content/themed/a.md': md('title: A\nredirect_from: /old-a'),
      'src/content/found/x1.md': md('title: One'),
      'src/content/found/x2.md': md('title: Two'),
      'src/content/bios/ada.md': md('name: Ada'),
      'src/content/docs/guides/_index.md': md('title: All our guides\naliases: [/tutorials/]'),
      'src/content/docs/guides/setup.md': md('title: Setup'),
      'src/content/notes/cv.md': md('title: About me\npermalink: /about/\nredirect_from: /cv/'),
    },
  });
  const first = await self.build();
  expect(first).toMatchObject({ code: 0, problems: ['warn page-unexplained dist/stats/bundle.html'] });
  // Every page is accounted for, so `bios` needs no hint.
  expect(first.output).not.toContain('No page was matched');
  expect(entryLines(self)).toEqual([
    '/blog/alpha src/content/blog/first.md',
    '/blog/my-post src/content/blog/my-post/index.md',
    '/blog/node_modules src/content/blog/node_modules.md',
    '/found/y1 src/content/found/x1.md',
    '/found/y2 src/content/found/x2.md',
    '/guides src/content/docs/guides/_index.md',
    '/guides/setup src/content/docs/guides/setup.md',
    '/themed/n1 src/content/themed/a.md',
  ]);
  expect(lockedUrls(self)).toEqual(expect.arrayContaining(['/tags/node_modules', '/stats/bundle.html']));
  expect(self.read('permalinks.lock')).not.toContain('locale=');
  for (const [from, to] of [
    ['/old-a', '/themed/n1/'],
    ['/tutorials', '/guides/'],
    ['/cv', '/about/'],
  ])
    expect(self.read('dist/_redirects')).toMatch(redirect(from, to));
  expect(await self.cli(['check', '--strict'])).toMatchObject({ code: 0, problems: [] });
  await self.cli(['freeze']);
  expect(self.read('src/content/blog/my-post/index.md')).toContain('slug: my-post');

  self.write({
    'src/pages/blog/alpha.astro': '<h1>Another page</h1>',
    'src/content/blog/node_modules.md': null,
  });
  const { code, problems } = await self.build();
  expect(code).toBe(1);
  expect(problems.map((heading) => heading.replace(/:\d+$/, ''))).toEqual([
    'error url-collision src/content/blog/first.md',
    'error url-removed permalinks.lock',
    'warn list-removed permalinks.lock',
  ]);
});

test('entries of any loader get what Markdown entries get', async () => {
  const rows = (slug) =>
    JSON.stringify([
      {
        id: '17',
        slug,
        title: 'Launch',
        redirect_from: ['/old-launch'],
        updatedDate: '2025-04-05',
      },
      { id: '18', slug: 'secret', title: 'Secret' },
    ]);
  const self = site({
    options: "{ onChange: 'redirect' }",
    files: {
      'src/content.config.ts': `import { readFileSync } from 'node:fs';
import { defineCollection } from 'astro:content';
import { file, glob } from 'astro/loaders';
import { z } from 'astro/zod';
// As a CMS's loader does, it passes over the entries that it has already.
const cms = { name: 'cms', async load({ store, parseData, generateDigest }) {
  for (const data of JSON.parse(readFileSync('cms.json', 'utf8'))) {
    const [id, digest] = [data.id, generateDigest(data)];
    if (store.get(id)?.digest !== digest) store.set({ id, digest, data: await parseData({ id, data }) });
  }
} };
const schema = z.object({ title: z.string(), slug: z.string().optional() });
const all = {
  news: defineCollection({ loader: cms, schema }),
  teas: defineCollection({ loader: file('data/teas.json') }),
  cakes: defineCollection({ loader: glob({ base: 'data/cakes', pattern: '*.json' }), schema }),
  releases: defineCollection({ loader: { name: 'releases', async load({ store }) {
    for (const id of readFileSync('CHANGELOG.md', 'utf8').split(' ')) store.set({ id, data: {}, filePath: 'CHANGELOG.md' });
  } } }),
  blog: defineCollection({ loader: glob({ base: './content/blog', pattern: '*.md' }) }),
};
export { all as collections };`,
      'cms.json': rows('launch'),
      'data/teas.json':
        '[{ "id": "sencha", "redirect_from": "/green", "updatedDate": "2024-01-02" }, { "id": "hello" }, { "id": 7 }]',
      'data/cakes/scone.json': '{ "title": "Scone", "redirect_from": "/bun" }',
      'content/blog/plain.md': md('title: Plain'),
      'CHANGELOG.md': 'v1 v2',
      'src/pages/releases/[slug].astro': entryRoute('releases'),
      'content/blog/hello.md': md('title: Hello\nredirect_from: /hi'),
      'src/pages/news/[slug].astro': entryRoute('news', { slug: 'entry.data.slug' }),
      'src/pages/teas/[slug].astro': entryRoute('teas'),
      'src/pages/cakes/[slug].astro': entryRoute('cakes'),
      'src/pages/blog/[slug].astro': entryRoute('blog'),
    },
  });
  const expectRedirects = (launch) => {
    const pairs = {
      '/old-launch': launch,
      '/green': '/teas/sencha/',
      '/bun': '/cakes/scone/',
      '/hi': '/blog/hello/',
    };
    for (const [from, to] of Object.entries(pairs))
      expect(self.read('dist/_redirects')).toMatch(redirect(from, to));
  };
  const shared = expect.stringMatching(/^warn slug-collision/);
  expect(await self.build()).toMatchObject({ code: 0, problems: [shared] });
  expectRedirects('/news/launch/');
  expect(entryLines(self)).toEqual(
    expect.arrayContaining([
      '/cakes/scone data/cakes/scone.json',
      '/releases/v1 releases:v1',
      '/releases/v2 releases:v2',
    ]),
  );
  const sitemap = readSitemap(self.read('dist/sitemap-0.xml'));
  expect(sitemap.get('https://example.com/news/launch/').lastmod).toMatch(/^2025-04-05/);
  expect(sitemap.get('https://example.com/teas/sencha/').lastmod).toMatch(/^2024-01-02/);

  self.write({ 'cms.json': rows('lift-off') });
  expect(await self.build()).toMatchObject({ code: 0, problems: [shared] });
  expectRedirects('/news/lift-off/');
  expect(self.read('dist/_redirects')).toMatch(redirect('/news/launch', '/news/lift-off/'));

  self.write({
    'content/blog/twin.md': md('slug: plain'),
    'content/blog/other.md': md('slug: secret'),
    'data/cakes/7.json': '{ "title": "Seven" }',
  });
  const failed = await self.build();
  expect(failed.code).toBe(1);
  expect(failed.problems.filter((heading) => heading.startsWith('error'))).toEqual([
    expect.stringMatching(/^error url-collision content\/blog\//),
    'error slug-collision news:18',
  ]);
});

test('a loader’s translations get alternates, and its `filter` holds entries back', async () => {
  const rows = [
    { id: '1', slug: 'tea', lang: 'en', translationKey: 'tea' },
    { id: '2', slug: 'the', lang: 'fr', translationKey: 'tea' },
    { id: '3', slug: 'soon', lang: 'en', hidden: true },
  ];
  const self = site({
    options:
      "{ collections: { posts: { permalink: '/posts/:slug', render: false, filter: ({ data }) => !data.hidden } } }",
    config: "i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },",
    files: {
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
export const collections = { posts: defineCollection({ loader: () => ${JSON.stringify(rows)} }) };`,
      'src/pages/[...slug].astro': entryRoute('posts', {
        filter: '!entry.data.hidden',
        slug: "(entry.data.lang === 'fr' ? 'fr/posts/' : 'posts/') + entry.data.slug",
      }),
    },
  });
  expect(await self.build()).toMatchObject({ code: 0, problems: [] });
  expect(entryLines(self)).toEqual(['/fr/posts/the posts:2', '/posts/tea posts:1']);
  expect(
    readSitemap(self.read('dist/sitemap-0.xml')).get('https://example.com/posts/tea/').alternates,
  ).toMatchObject({
    fr: 'https://example.com/fr/posts/the/',
  });
});
