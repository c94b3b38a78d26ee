import { describe, expect, test } from 'vitest';
import { checkSlug, findFreeSlug } from '../site/free-slug.ts';
import { analyze, folder, headings, md, paths } from '../site/site.fixture.ts';

const blog = (slug = {}, collection = {}) => ({
  collections: { blog: { permalink: '/:slug', ...collection } },
  slug,
});
const inBlog = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      `src/content/blog/${name}`,
      text === null ? null : md(text),
    ]),
  );
const check = (files, options, more = {}) => analyze({ files: { ...inBlog(files), ...more }, options });

describe('sources', () => {
  test.each([
    ['title', 'title: Hello World', '/hello-world/'],
    ['title', 'title: 0', '/0/'],
    ['title', 'title: true', '/true/'],
    [['series', 'title'], 'title: B', '/b/'],
    [['seo.name', 'title'], 'title: B\nseo: { name: A }', '/a-b/'],
    [['author.name', 'title'], 'title: B\nauthor: desk', '/news-desk-b/'],
    [['editor.name'], 'editor: { collection: teams, id: ops }', '/operations/'],
    [['team.name'], 'team: [ops]', '/operations/'],
    [['shelf.label'], 'shelf: s1', '/top-shelf/'],
    [({ data, collection }) => `${collection} ${data.n + 1}`, 'n: 1', '/blog-2/'],
  ])('%s of %j', async (source, frontMatter, path) => {
    const site = await check({ 'a.md': frontMatter }, blog({ source }), {
      'src/content/authors/desk.md': md('name: News Desk'),
      'src/content/teams/ops.json': '{ "name": "Operations" }',
      'src/data/shelves.yaml': '- id: s1\n  label: Top shelf',
    });
    expect([paths(site)['a.md'], headings(site)]).toEqual([path, []]);
  });

  test.each([
    ['title', 'title: 🎉', '"🎉" has no letter or digit to use'],
    ['title', 'title: ""', '`title` gave no text'],
    [['author.name', 'title'], 'title: B\nauthor: nobody', '`author.name` leads to no value'],
    [({ data }) => data.a.b, 'title: B', 'threw for this entry'],
  ])('%s of %j is an error', async (source, frontMatter, words) => {
    const { problems } = await check({ 'a.md': frontMatter }, blog({ source }));
    expect(problems).toMatchObject([{ code: 'slug-invalid', message: expect.stringContaining(words) }]);
  });

  test("transliteration follows the entry's locale", async () => {
    const files = inBlog({ 'de/a.md': 'title: Über', 'en/a.md': 'title: Über' });
    const settings = { i18n: { defaultLocale: 'en', locales: ['en', 'de'] } };
    const site = await analyze({ files, options: blog({ source: 'title' }), settings });
    expect(paths(site)).toEqual({ 'de/a.md': '/de/ueber/', 'en/a.md': '/uber/' });
  });

  test('hooks may replace the text, change the slug or veto', async () => {
    const hooks = {
      source: 'title',
      before: (text) => text !== 'No' && `my ${text}`,
      after: (slug) => `${slug}-x`,
    };
    const site = await check({ 'a.md': 'title: A', 'b.md': 'title: No' }, blog(hooks));
    expect(paths(site)).toEqual({ 'a.md': '/my-a-x/', 'b.md': undefined });
    expect(site.problems[0].message).toBe('No slug can be made: `slug.before` vetoed it.');
  });

  test('required, reserved and style', async () => {
    const files = { 'a.md': '', 'b.md': 'slug: admin', 'c.md': 'slug: My Post', 'd.md': 'slug: 東京/v1.2' };
    const site = await check(files, blog({ required: true, reserved: ['Admin'] }));
    expect(headings(site)).toEqual([
      'error slug-missing src/content/blog/a.md:1',
      'error slug-reserved src/content/blog/b.md:2',
      'warn slug-style src/content/blog/c.md:2',
    ]);
    expect(paths(site)['c.md']).toBe('/My Post/');
  });

  test('a published slug gets no style warning', async () => {
    const site = folder({ options: blog() });
    await site.publish(inBlog({ 'a.md': 'slug: My_Post' }));
    expect(headings(await site.check())).toEqual([]);
  });
});

describe('suffixes', () => {
  const suffixed = (more) => blog({ source: 'title', onCollision: 'suffix', ...more });

  test('go past -9, and stay when entries come and go', async () => {
    const site = folder({ options: suffixed() });
    const twelve = Array.from({ length: 12 }, (_, n) => [`p${n + 1}.md`, 'title: Hi']);
    const before = paths(await site.publish(inBlog(Object.fromEntries(twelve))));
    expect(twelve.map(([name]) => before[name])).toEqual(
      twelve.map((_, n) => (n ? `/hi-${n + 1}/` : '/hi/')),
    );

    const { 'p5.md': _, ...kept } = before;
    const change = {
      ...inBlog({ 'p5.md': null, 'a.md': 'title: Hi' }),
      'redirects.csv': 'from,to,type\n/hi-5,,410\n',
    };
    expect(paths(await site.publish(change))).toEqual({ ...kept, 'a.md': '/hi-13/' });
  });

  test('a renamed file gets its own number back', async () => {
    const site = folder({ options: suffixed() });
    await site.publish(inBlog({ 'b.md': 'title: Hi', 'c.md': 'title: Hi' }));
    const renamed = await site.publish(inBlog({ 'c.md': null, 'a.md': 'title: Hi' }));
    expect(paths(renamed)).toEqual({ 'a.md': '/hi-2/', 'b.md': '/hi/' });
  });

  test('avoid written slugs, pages and reserved words, and never change a written slug', async () => {
    const files = { 'a.md': 'title: Hi', 'z.md': 'slug: hi', 'b.md': 'title: About', 'c.md': 'title: Admin' };
    const site = await check(files, suffixed({ reserved: (slug) => slug === 'admin' }), {
      'src/pages/about.astro': '',
    });
    expect(paths(site)).toEqual({
      'a.md': '/hi-2/',
      'z.md': '/hi/',
      'b.md': '/about-2/',
      'c.md': '/admin-2/',
    });
    const written = await check({ 'a.md': 'slug: hi', 'b.md': 'slug: hi' }, suffixed());
    expect(written.problems[0].code).toBe('url-collision');
  });

  test('the older entry keeps the plain slug; custom suffixes fit maxLength', async () => {
    const files = { 'a.md': 'title: One two\ndate: 2025-01-01', 'b.md': 'title: One two\ndate: 2020-01-01' };
    const options = suffixed({ firstSuffix: 1, suffix: (n) => `v${n}`, maxLength: 8 });
    expect(paths(await check(files, options))).toEqual({ 'a.md': '/one-v1/', 'b.md': '/one-two/' });
  });

  test('the slug tools give a free slug and the reason a slug is not', async () => {
    const site = await check({ 'a.md': 'slug: hi' }, blog(), { 'redirects.csv': 'from,to\n/hi-2,/hi\n' });
    const codesOf = (slug, file) =>
      checkSlug(site, slug, { collection: 'blog', file }).map(({ code }) => code);
    expect(findFreeSlug(site, 'Hi!', { collection: 'blog' })).toBe('hi-3');
    expect(['hi', 'hi-2', '..', 'New', 'new'].map((slug) => codesOf(slug))).toEqual([
      ['url-collision'],
      ['slug-retired'],
      ['slug-invalid'],
      ['slug-style'],
      [],
    ]);
    expect(codesOf('hi', 'src/content/blog/a.md')).toEqual([]);
  });
});

describe('a changed title', () => {
  test('keeps the locked slug', async () => {
    const site = folder({ options: blog({ source: 'title' }) });
    await site.publish(inBlog({ 'a.md': 'title: Top 10' }));
    expect(paths(await site.publish(inBlog({ 'a.md': 'title: Other' })))).toEqual({ 'a.md': '/top-10/' });
  });

  test('is followed under onUpdate, with a 301, even when the old slug looks like a suffixed new one', async () => {
    const site = folder({ options: blog({ source: 'title', onUpdate: true, onCollision: 'suffix' }) });
    await site.publish(inBlog({ 'a.md': 'title: Top 10' }));
    const { plan } = await site.publish(inBlog({ 'a.md': 'title: Top' }));
    expect(plan.resolve('/top-10/')).toMatchObject({ status: 301, location: '/top/' });
  });
});

describe('patterns', () => {
  test.each([
    ['/:year/:month/:day/:slug', 'a.md', 'date: 2024-12-31T23:30:00-05:00', '/2024/12/31/a/'],
    ['/:year/:slug', 'a.md', 'pubDate: Jan 01 2025', '/2025/a/'],
    ['/:year/:slug', '2019-03-04-a.md', 'slug: a', '/2019/a/'],
    ['/:collection/:category/:slug', 'a.md', 'category: [Tips & Tricks, Other]', '/blog/tips-and-tricks/a/'],
    ['/:topic/:slug', 'a.md', '', '/general/a/'],
    ['/blog/:slug', 'a.md', 'permalink: caf%C3%A9', '/café/'],
    ['/blog/:slug', 'Guides/My File/index.md', '', '/blog/guides/my-file/'],
  ])('%s for %s with %j', async (permalink, name, frontMatter, path) => {
    const site = await check(
      { [name]: frontMatter },
      blog({}, { permalink, defaults: { topic: 'general' } }),
    );
    expect([paths(site)[name], headings(site)]).toEqual([path, []]);
  });

  test('a token with no value is an error', async () => {
    const site = await check({ 'a.md': 'date: 01/02/2024' }, blog({}, { permalink: '/:year/:slug' }));
    expect(headings(site)).toEqual(['error token-missing src/content/blog/a.md:2']);
  });

  test('fields can be renamed', async () => {
    const site = await check({ 'a.md': 'path: x/y\nslug: z' }, blog({}, { fields: { permalink: 'path' } }));
    expect(paths(site)).toEqual({ 'a.md': '/x/y/' });
  });

  const nested = blog({}, { permalink: '/docs/:parent/:slug' });

  test(':parent follows the chain, whatever the order of files', async () => {
    const files = { 'a.md': 'parent: z/b', 'z/b.md': 'parent: top', 'z.md': 'slug: top' };
    expect(paths(await check(files, nested))).toEqual({
      'a.md': '/docs/top/b/a/',
      'z/b.md': '/docs/top/b/',
      'z.md': '/docs/top/',
    });
  });

  test('a missing parent, a draft parent and a cycle are each reported once', async () => {
    const files = {
      'a.md': 'parent: b',
      'b.md': 'parent: a',
      'c.md': 'parent: a',
      'd.md': 'parent: nope',
      'e.md': 'parent: f',
      'f.md': 'draft: true',
    };
    expect(headings(await check(files, nested))).toEqual([
      'error parent-missing src/content/blog/d.md:2',
      'error parent-missing src/content/blog/e.md:2',
      'error parent-cycle src/content/blog/a.md:2',
    ]);
  });
});
