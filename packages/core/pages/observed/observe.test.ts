import { describe, expect, test } from 'vitest';
import { analyze, folder, headings, md, paths } from '../../site/site.fixture.ts';
import { rewriteEnding } from './endings.ts';

const ROUTE = { 'src/pages/[...slug].astro': '' };

/** A build whose pages are paths, or `[path, facts]`. A page's route is named after its first segment. */
function build(...pages) {
  const toPage = ([path, facts]) => ({
    path,
    output: `${path.slice(1)}index.html`,
    route: `src/pages/${path.split('/')[1]}/[...slug].astro`,
    pattern: `/${path.split('/')[1]}/[...slug]`,
    ...facts,
  });
  return { built: { pages: pages.map((page) => toPage([page].flat())), files: [] } };
}

/** What a page did that was passed these entries, by their names in `src/content`. */
const passing = (...names) => using({ props: names });
const using = ({ props = [], bodies = [], lookups = [], ...rest }) => {
  const toFiles = (names) => names.map((name) => `src/content/${name}`);
  return {
    use: {
      props: toFiles(props),
      bodies: toFiles(bodies),
      lookups: toFiles(lookups),
      params: { slug: 'x' },
      ...rest,
    },
  };
};

const inContent = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/content/${name}`, md(text)]));

const observe = (files, context, rest = {}) => analyze({ files: inContent(files), context, ...rest });

describe('after a build', () => {
  test.each([
    ['My Post.md', '', '/blog/my-post/', 'id'],
    ['a.md', 'slug: Written/Slug', '/blog/Written/Slug/', 'id'],
    ['folder/index.md', '', '/blog/folder/', 'id'],
    ['fr/bonjour.md', '', '/fr/blog/bonjour/', 'local'],
    ['a.md', 'permalink: /2020/caf%C3%A9/', '/2020/café/', 'field:permalink'],
    ['Web/v1.2.md', '', '/docs/Web/v1.2/', 'path'],
    ['2024-03-01-spring.md', '', '/2024/03/01/spring/', 'dated'],
    ['2024/recap.md', '', '/posts/recap/', 'last'],
    ['01-setup.md', '', '/learn/setup/', 'undated'],
    ['a.md', 'title: Hello there', '/hello-there/', 'title'],
  ])('%s with %j is tied to %s', async (name, frontMatter, path, by) => {
    const { entries, problems } = await observe({ [`blog/${name}`]: frontMatter }, build(path));
    expect(entries).toMatchObject([{ path, ending: { by } }]);
    expect(problems).toEqual([]);
  });

  test('a post that the site left out takes no page that only looks like its own', async () => {
    const site = await observe(
      { 'blog/a.md': '', 'blog/astro.md': 'title: Astro', 'blog/react.md': 'title: React' },
      build(
        '/blog/a/',
        ['/tags/astro/', { heading: 'Astro' }],
        ['/api/react/', { heading: 'React' }],
        '/api/x/',
        '/api/y/',
      ),
    );
    expect(paths(site)).toEqual({ 'a.md': '/blog/a/', 'astro.md': undefined, 'react.md': undefined });
  });

  test('a draft yields to a published entry, and keeps a page that the site builds for it', async () => {
    const site = await observe(
      { 'blog/a.md': 'draft: true', 'blog/setup.md': 'draft: true', 'guides/01-setup.md': '' },
      build('/blog/a/', '/learn/setup/'),
    );
    expect(paths(site)).toEqual({
      'a.md': '/blog/a/',
      'setup.md': undefined,
      '01-setup.md': '/learn/setup/',
    });
  });

  test('of an entry’s two pages, the one for search engines is its own', async () => {
    const site = await observe(
      { 'blog/a.md': '', 'blog/b.md': '' },
      build(
        ['/amp/a/', { canonical: 'https://example.com/read/a/' }],
        ['/amp/b/', { isNoindex: true }],
        ['/read/a/', { canonical: 'https://example.com/read/a/' }],
        '/read/b/',
      ),
    );
    expect(paths(site)).toEqual({ 'a.md': '/read/a/', 'b.md': '/read/b/' });
  });

  test('entries with one slug are told apart by the props of their pages', async () => {
    const site = await observe(
      {
        'blog/2023-12-31-recap.md': '',
        'blog/2024-12-31-recap.md': '',
        'docs/v1/a.md': 'slug: x',
        'docs/v2/b.md': 'slug: x',
      },
      build(
        ['/blog/2023/recap/', passing('blog/2023-12-31-recap.md')],
        ['/blog/2024/recap/', passing('blog/2024-12-31-recap.md')],
        ['/docs/v1/x/', passing('docs/v1/a.md')],
        ['/docs/v2/x/', passing('docs/v2/b.md')],
      ),
    );
    expect(Object.values(paths(site))).toEqual([
      '/blog/2023/recap/',
      '/blog/2024/recap/',
      '/docs/v1/x/',
      '/docs/v2/x/',
    ]);
    expect(site.problems).toEqual([]);
  });

  test('translations may share a slug on a site without `i18n`', async () => {
    const site = await observe(
      {
        'en/a.md': 'title: Tea',
        'fr/a.md': 'title: Tea',
        'blog/b.en.md': 'slug: b',
        'blog/b.fr.md': 'slug: b',
      },
      build(
        ['/en/a/', passing('en/a.md')],
        ['/fr/a/', passing('fr/a.md')],
        ['/en/blog/b/', passing('blog/b.en.md')],
        ['/fr/blog/b/', passing('blog/b.fr.md')],
      ),
    );
    expect(site.entries.map(({ path }) => path)).toEqual(['/en/blog/b/', '/fr/blog/b/', '/en/a/', '/fr/a/']);
    expect(site.problems).toEqual([]);
  });

  test('two collections that one route flattens onto one URL collide', async () => {
    const route = { route: 'src/pages/[slug].astro' };
    const site = await observe(
      { 'blog/a.md': '', 'blog/same.md': '', 'notes/b.md': '', 'notes/same.md': '' },
      build(['/a/', route], ['/b/', route], ['/same/', route]),
    );
    expect(site.problems.map(({ code }) => code)).toEqual(['url-collision']);
  });

  test('`redirect_from` is an error where the entry may have a page that cannot be told', async () => {
    const files = { 'blog/a.md': '', 'blog/b.md': 'redirect_from: /old' };
    const untied = ['error entry-untied src/content/blog/b.md:2'];
    expect(headings(await observe(files, build('/blog/1/', '/blog/2/')))).toEqual(untied);
    expect(headings(await observe(files, build('/blog/a/', '/one/b/', '/two/b/')))).toEqual(untied);
    expect(headings(await observe(files, build('/blog/a/', '/blog/2/')))).toEqual(untied);
    expect(headings(await observe(files, build('/blog/a/')))).toEqual([]);
  });
});

describe('the entry that a page shows', () => {
  const files = { 'blog/a.md': '', 'blog/b.md': '', 'people/ada.md': '', 'parts/banner.md': '' };

  test.each([
    [
      'is the one whose path it has, among its neighbours',
      (own, other) => passing(other, own),
      ['/p/a/', '/p/b/'],
    ],
    [
      'is the one whose body it renders, among its neighbours',
      (own, other) => using({ props: [other, own], bodies: [own] }),
      ['/p/1/', '/p/2/'],
    ],
    [
      'is not the author, whom other pages get too',
      (own) => passing('people/ada.md', own),
      ['/p/1/', '/p/2/'],
    ],
    [
      'is not the banner, which other pages render too',
      (own) => using({ bodies: ['parts/banner.md', own] }),
      ['/p/1/', '/p/2/'],
    ],
    [
      'may be one that it only looks up',
      (own) => using({ lookups: ['people/ada.md', own] }),
      ['/p/a/', '/p/b/'],
    ],
  ])('%s', async (_, use, [a, b]) => {
    const site = await observe(
      files,
      build([a, use('blog/a.md', 'blog/b.md')], [b, use('blog/b.md', 'blog/a.md')]),
    );
    expect(paths(site)).toEqual({ 'a.md': a, 'b.md': b, 'ada.md': undefined, 'banner.md': undefined });
  });

  test('is unknown where two fit the path and the page says nothing', async () => {
    const site = await observe({ 'blog/2023/recap.md': '', 'blog/2024/recap.md': '' }, build('/blog/recap/'));
    expect(Object.values(paths(site))).toEqual([undefined, undefined]);
  });

  test('is none on a tag page, even one that renders its only post', async () => {
    const body = using({ bodies: ['blog/a.md'] });
    const site = await observe({ 'blog/a.md': '' }, build(['/blog/a/', body], ['/tags/a/', body]));
    expect([...site.lock.values()].map(({ key, state }) => `${key} ${state}`)).toEqual([
      '/blog/a entry',
      '/tags/a list',
    ]);
  });

  test.each([
    ['my-post/index.md', undefined],
    ['go/modules.md', undefined],
    ['pt-br/post.md', 'pt-br'],
  ])('%s has the locale %s on a site without `i18n`', async (name, locale) => {
    const path = `/blog/${name.replace(/(?:\/index)?\.md$/, '')}/`;
    const { entries } = await observe({ [`blog/${name}`]: '' }, build([path, passing(`blog/${name}`)]));
    expect(entries[0].locale?.name).toBe(locale);
  });
});

describe('without a build', () => {
  async function publish() {
    const blog = folder();
    await blog.publish(
      { ...ROUTE, ...inContent({ 'blog/a.md': '', 'blog/b.md': '' }) },
      build('/p/a/', '/p/b/'),
    );
    return blog;
  }

  test('a locked entry follows its tie, and the build has the last word', async () => {
    const site = await (await publish()).check(inContent({ 'blog/a.md': 'slug: c' }));
    expect(paths(site)).toEqual({ 'a.md': '/p/c/', 'b.md': '/p/b/' });
    expect(site.problems).toMatchObject([{ code: 'slug-changed', provisional: true }]);
  });

  test('a new entry does as its siblings do, and is not locked on a guess', async () => {
    const site = await (await publish()).check(inContent({ 'blog/new.md': 'redirect_from: /old' }));
    expect(site.plan.resolve('/old')).toMatchObject({ location: '/p/new/' });
    expect([...site.lock.keys()].sort()).toEqual(['/old', '/p/a', '/p/b']);
  });

  test('a copied slug collides', async () => {
    const site = await (await publish()).check(inContent({ 'blog/copy.md': 'slug: a' }));
    expect(headings(site)).toEqual(['error url-collision src/content/blog/copy.md:2']);
  });

  test('a file renamed under its slug keeps its URL', async () => {
    const files = { 'src/content/blog/a.md': null, ...inContent({ 'blog/renamed.md': 'slug: a' }) };
    expect(headings(await (await publish()).check(files))).toEqual([]);
  });
});

test('an index page is tied even when only its translation shows the way', async () => {
  const route = { route: 'theme/page.astro', pattern: '/[...slug]' };
  const site = await observe(
    { 'docs/index.md': '', 'docs/fr/index.md': '' },
    build(['/', route], ['/fr/', route]),
    {
      settings: { i18n: { defaultLocale: 'en', locales: ['en', 'fr'] } },
    },
  );
  expect([...site.alternates.keys()].sort()).toEqual(['/', '/fr']);
});

test.each([
  ['blog/old.md', '', '/blog/old/', ['slug', 'new']],
  ['blog/fr/old/index.md', '', '/fr/blog/old/', ['slug', 'fr/new']],
  ['blog/fr/a.md', 'slug: fr/old', '/fr/blog/old/', ['slug', 'fr/new']],
  ['blog/a.md', 'path: /old/', '/blog/old/', ['path', '/new/']],
])('a new ending for %s with "%s" keeps what the route needs', async (file, head, path, expected) => {
  const { entries } = await observe({ [file]: head }, build([path, passing(file)]));
  expect(rewriteEnding(entries[0], entries[0].ending, 'new')).toEqual(expected);
});
