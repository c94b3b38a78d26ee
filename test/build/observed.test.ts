import { expect, test } from 'vitest';
import { contentConfig, entryRoute, lockedUrls, lockLines, readSitemap } from '../support/observed.ts';
import { md, site } from '../support/site.ts';

const ROUTES = {
  'src/content.config.ts': contentConfig({ blog: '', notes: '' }),
  'src/pages/index.astro': '<h1>Home</h1>',
  'src/pages/blog/[...slug].astro': entryRoute('blog'),
  'src/pages/notes/[...slug].astro': entryRoute('notes'),
};
const post = (name) => `src/content/blog/${name}.md`;

test('collisions that Astro builds green fail the first build, which writes no lock', async () => {
  const blog = site({
    files: {
      ...ROUTES,
      [post('shared')]: md('title: Shared post'),
      'src/content/notes/shared.md': md('title: Shared note'),
      [post('lower')]: md('title: Lower\nslug: about'),
      [post('upper')]: md('title: Upper\nslug: About'),
      [post('twin-1')]: md('slug: twin'),
      [post('twin-2')]: md('slug: twin'),
    },
  });
  const { code, problems, output } = await blog.build();
  expect(problems).toEqual([
    'error url-collision src/content/blog/lower.md:3',
    'error url-collision src/content/blog/twin-2.md:2',
    'error slug-collision src/content/notes/shared.md:1',
  ]);
  for (const other of ['blog/upper.md:3', 'blog/twin-1.md:2', 'blog/shared.md'])
    expect(output).toContain(other);
  expect(code).toBe(1);
  expect(blog.has('permalinks.lock')).toBe(false);
});

test('every way of losing a URL fails, and the suggested rows fix it', async () => {
  const blog = site({
    files: {
      ...ROUTES,
      [post('changed')]: md('title: Changed\nslug: before'),
      [post('launch-day')]: md('title: Launch'),
      [post('drafted')]: md('title: Drafted'),
      [post('left')]: md('title: Left\nslug: port'),
      [post('right')]: md('title: Right\nslug: starboard'),
      [post('pinned')]: md('title: Pinned\nslug: pinned'),
      'src/content/notes/note.md': md('title: Note'),
    },
  });
  expect(await blog.build()).toMatchObject({ code: 0, problems: [] });
  const lock = blog.read('permalinks.lock');

  blog.write({
    [post('changed')]: md('title: Changed\nslug: after'),
    [post('launch-day')]: null,
    [post('launch-day-recap')]: md('title: Launch'),
    [post('drafted')]: md('title: Drafted\ndraft: true'),
    [post('left')]: md('title: Left\nslug: starboard'),
    [post('right')]: md('title: Right\nslug: port'),
    [post('pinned')]: null,
    [post('pinned-renamed')]: md('title: Pinned\nslug: pinned'),
    'redirects.csv': 'from,to\n/lost,/blog/nowhere/\n',
  });
  const failed = await blog.build();
  expect(failed.problems).toEqual([
    'error slug-changed src/content/blog/changed.md:3',
    'error slug-changed src/content/blog/left.md:3',
    'error slug-changed src/content/blog/right.md:3',
    'error url-removed permalinks.lock:9',
    'error url-removed src/content/blog/drafted.md:3',
    'error redirect-dead-target redirects.csv:2',
  ]);
  expect(failed.output).toContain('npx permalock move /blog/launch-day/ /blog/launch-day-recap/');
  expect(failed.code).toBe(1);
  expect(blog.read('permalinks.lock')).toBe(lock);

  blog.write({
    [post('changed')]: md('title: Changed\nslug: after\nredirect_from: /blog/before/'),
    [post('left')]: md('title: Left\nslug: port'),
    [post('right')]: md('title: Right\nslug: starboard'),
    'redirects.csv': 'from,to,type\n/blog/launch-day/,/blog/launch-day-recap/,301\n/blog/drafted/,,410\n',
  });
  expect(await blog.build()).toMatchObject({ code: 0, problems: [] });
  expect(blog.read('dist/_redirects')).toMatch(/^\/blog\/before\/?\s+\/blog\/after\/\s+301/m);

  blog.configure({ config: `redirects: { '/a': '/b' },` });
  blog.write({ 'redirects.csv': `${blog.read('redirects.csv')}/b,/a,301\n` });
  const looped = await blog.build();
  expect(looped.problems.map((heading) => heading.split(' ')[1])).toEqual(['redirect-loop']);
  expect(looped.code).toBe(1);
});

test('pages of a custom loader are locked; paginated ones only warn, and ignored ones are free', async () => {
  const list = (parameter, values) =>
    `---\nexport const getStaticPaths = () => ${JSON.stringify(values)}.map((${parameter}) => ({ params: { ${parameter} } }));\n---\nPage`;
  const files = (ids) => ({
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      export const collections = { items: defineCollection({ loader: () => ${JSON.stringify(ids)}.map((id) => ({ id })) }) };`,
    'src/pages/tags/[tag].astro': list('tag', ids),
  });
  const shop = site({
    options: `{ ignore: ['/tags/**'] }`,
    files: {
      ...files(['kettle', 'teapot']),
      'src/pages/items/[...slug].astro': entryRoute('items'),
      'src/pages/all/[...page].astro': `---
import { getCollection } from 'astro:content';
export const getStaticPaths = async ({ paginate }) => paginate(await getCollection('items'), { pageSize: 1 });
---
List`,
      'src/pages/about.md': md('title: About\nredirect_from: /team'),
      'src/pages/404.astro': 'Not found',
      'src/pages/feed.xml.js': `export const GET = () => new Response('<feed/>');`,
    },
  });
  expect(await shop.build()).toMatchObject({ code: 0, problems: [] });
  expect(lockedUrls(shop)).toEqual([
    '/about',
    '/all',
    '/all/2',
    '/feed.xml',
    '/items/kettle',
    '/items/teapot',
  ]);
  expect(shop.read('dist/_redirects')).toMatch(/^\/team\/?\s+\/about\/\s+301/m);

  shop.write(files(['kettle']));
  expect((await shop.build()).problems).toEqual([
    'error url-removed permalinks.lock:9',
    'warn list-removed permalinks.lock:6',
  ]);
});

test('Astro’s redirects and i18n fallbacks take part, and entries get dates and alternates', async () => {
  const i18n = (fallbackType) =>
    `i18n: { defaultLocale: 'en', locales: ['en', 'fr', 'de'], fallback: { de: 'en' }, routing: { fallbackType: '${fallbackType}' } },
    redirects: { '/start': '/blog/tea/' },`;
  const blog = site({
    config: i18n('rewrite'),
    files: {
      'src/content.config.ts': contentConfig({ blog: 'generateId: ({ entry }) => entry.slice(0, -3)' }),
      'src/pages/index.astro': '<a href="/de/blog/tea/">Tee</a>',
      'src/pages/moved.astro': `---\nreturn Astro.redirect('/blog/tea/', 301);\n---`,
      'src/pages/blog/[...slug].astro': entryRoute('blog', {
        filter: `entry.id.startsWith('en/')`,
        slug: 'entry.data.slug',
      }),
      'src/pages/fr/blog/[...slug].astro': entryRoute('blog', {
        filter: `entry.id.startsWith('fr/')`,
        slug: 'entry.data.slug',
      }),
      [post('en/tea')]: md('title: Tea\nslug: tea\npubDate: 2024-03-01\naliases: [/chai]'),
      [post('fr/tea')]: md('title: Thé\nslug: the\npubDate: 2024-04-02'),
      [post('en/pizza')]: md('title: Pizza\nslug: pizza'),
      [post('fr/pizza')]: md('title: Pizza\nslug: pizza'),
      'redirects.csv': 'from,to\n/begin,/start\n/tee,/de/blog/tea/\n',
    },
  });
  expect(await blog.build()).toMatchObject({ code: 0, problems: [] });
  expect(lockLines(blog)).toContain('/de/blog/tea page src/pages/blog/[...slug].astro of=/blog/tea');
  const sitemap = readSitemap(blog.read('dist/sitemap-0.xml'));
  expect([...sitemap.keys()].map((url) => new URL(url).pathname).sort()).toEqual([
    '/',
    '/blog/pizza/',
    '/blog/tea/',
    '/fr/blog/pizza/',
    '/fr/blog/the/',
  ]);
  expect(sitemap.get('https://example.com/fr/blog/the/')).toEqual({
    lastmod: expect.stringMatching(/^2024-04-02/),
    alternates: {
      en: 'https://example.com/blog/tea/',
      fr: 'https://example.com/fr/blog/the/',
      'x-default': 'https://example.com/blog/tea/',
    },
  });
  expect(blog.read('dist/_redirects')).toMatch(/^\/begin\/?\s+\/blog\/tea\/\s+301/m);
  expect(blog.read('dist/_redirects')).toMatch(/^\/chai\/?\s+\/blog\/tea\/\s+301/m);

  blog.configure({ config: i18n('redirect') });
  expect(await blog.build()).toMatchObject({ code: 0, problems: [] });
  expect(lockLines(blog)).toContain('/de/blog/tea forwarded src/pages/blog/[...slug].astro');
});
