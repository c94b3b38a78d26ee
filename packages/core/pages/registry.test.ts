import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatProblems } from '../problems/report.ts';
import { analyze, folder, headings, md, paths } from '../site/site.fixture.ts';

const collections = { blog: { permalink: '/blog/:slug' }, pages: { permalink: '/:slug' }, authors: false };
const check = (files, options = {}, rest = {}) =>
  analyze({ files, options: { collections, ...options }, ...rest });
const named = ({ problems }) => problems.flatMap(({ related }) => related.map(({ file }) => file));

test('two identical files with one slug fail, and both are named', async () => {
  const site = await check({
    'src/content/blog/a.md': md('slug: fp'),
    'src/content/blog/b.md': md('slug: fp'),
  });
  expect(formatProblems(site.problems)).toMatchInlineSnapshot(`
    "error  url-collision  src/content/blog/b.md:2
      2 pages would be at /blog/fp/, and only one can be:
        src/content/blog/a.md:2  /blog/fp/
        src/content/blog/b.md:2  /blog/fp/
      Give all but one another \`slug\`.

    1 error, 0 warnings"
  `);
});

test('a written slug collides with a file name', async () => {
  const site = await check({ 'src/content/blog/foo.md': md(), 'src/content/blog/bar.mdx': md('slug: foo') });
  expect(headings(site)).toEqual(['error url-collision src/content/blog/foo.md:1']);
});

test('slugs that differ only in case show both spellings', async () => {
  const files = { 'src/content/blog/a.md': md('slug: About'), 'src/content/blog/b.md': md('slug: about') };
  const [problem] = (await check(files)).problems;
  expect(problem.message).toBe(
    '/blog/About/ and /blog/about/ would overwrite each other on macOS and Windows:',
  );
});

test.each(['src/pages/about.astro', 'src/pages/about/index.md', 'public/about/index.html'])(
  'an entry collides with %s',
  async (file) => {
    const site = await check({ 'src/content/pages/about.md': md(), [file]: '' });
    expect(headings(site)).toEqual(['error url-collision src/content/pages/about.md:1']);
    expect(named(site)).toEqual([file, 'src/content/pages/about.md']);
  },
);

test('under file output, an entry collides with the public file it would overwrite', async () => {
  const files = { 'src/content/pages/about.md': md(), 'public/about.html': '' };
  expect(headings(await check(files))).toEqual([]);
  expect(named(await check(files, {}, { settings: { build: { format: 'file' } } }))).toHaveLength(2);
});

test('one slug in two collections fails, unless uniqueness is per collection or scope', async () => {
  const files = { 'src/content/blog/a.md': md('area: x'), 'src/content/pages/b.md': md('area: y\nslug: a') };
  expect(headings(await check(files))).toEqual(['error slug-collision src/content/pages/b.md:3']);
  expect(headings(await check(files, { slug: { unique: 'collection' } }))).toEqual([]);
  expect(headings(await check(files, { slug: { unique: ({ data }) => data.area } }))).toEqual([]);
});

test('collections that share a flat pattern collide under every setting', async () => {
  const flat = { collections: { blog: { permalink: '/:slug' }, pages: { permalink: '/:slug' } } };
  const files = { 'src/content/blog/a.md': md(), 'src/content/pages/a.md': md() };
  const site = await check(files, { ...flat, slug: { unique: 'collection' } });
  expect(headings(site)).toEqual(['error url-collision src/content/pages/a.md:1']);
});

test('data-only entries, index pages and files that start with _ never collide', async () => {
  const site = await check({
    'src/content/authors/a.md': md('slug: x'),
    'src/content/authors/b.md': md('slug: x'),
    'src/content/blog/index.md': md(),
    'src/content/blog/_x.md': md('slug: x'),
    'src/content/blog/x.md': md(),
    'src/content/pages/index.md': md(),
  });
  expect(headings(site)).toEqual([]);
  expect([...site.registry.owners.keys()].sort()).toEqual(['/', '/blog', '/blog/x']);
});

test("a draft's collision only warns, and a draft has a URL only in dev", async () => {
  const files = {
    'src/content/blog/a.md': md(),
    'src/content/blog/b.md': md('slug: a\ndraft: true'),
    'src/content/blog/c.md': md('draft: yes'),
  };
  const [built, dev] = [await check(files), await check(files, {}, { context: { isDev: true } })];
  expect(headings(built)).toEqual(['warn url-collision src/content/blog/b.md:2']);
  expect([...built.registry.owners.keys()]).toEqual(['/blog/a']);
  expect([...dev.registry.owners.keys()]).toEqual(['/blog/a', '/blog/c']);
  expect([...dev.lock.keys()]).toEqual(['/blog/a']);
});

test('a slug that ends in /index is a page of its own', async () => {
  const files = {
    'src/content/pages/a.md': md('slug: web/gamepad'),
    'src/content/pages/b.md': md('slug: web/gamepad/index'),
  };
  const site = await check(files);
  expect(paths(site)).toEqual({ 'a.md': '/web/gamepad/', 'b.md': '/web/gamepad/index/' });
  expect(headings(site)).toEqual([]);
});

test.each([
  'slug: ../../x',
  'slug: a\\b',
  'slug: "a\\nb"',
  'slug: ""',
  'slug:',
  'slug: /',
  'slug: [a]',
  'slug: a?b',
  'slug: a//b',
  `slug: ${'x'.repeat(256)}`,
  'permalink: /a/%2e%2e/b',
  'permalink: //other.example/x',
  'permalink: https://other.example/',
])('%s is refused and claims no URL', async (line) => {
  const site = await check({ 'src/content/blog/a.md': md(line) });
  expect(headings(site)).toEqual(['error slug-invalid src/content/blog/a.md:2']);
  expect(site.registry.owners.size).toBe(0);
});

test('wrong values in known fields are reported at their line', async () => {
  const site = await check({
    'src/content/blog/a.md': md('draft: maybe\ncanonical: "javascript:x"\naliases: {a: 1}'),
  });
  expect(headings(site)).toEqual(
    [2, 3, 4].map((line) => `error frontmatter-invalid src/content/blog/a.md:${line}`),
  );
});

test('follows symbolic links, survives a cycle, composes names and reads long front matter', async () => {
  const site = folder({
    options: { collections: { blog: { permalink: '/:slug', base: '.\\src\\content\\blog' } } },
  });
  site.write({
    'shared/x.md': md(`text: ${'long '.repeat(9000)}\nslug: y`),
    'src/content/blog/cafe\u0301.md': md(),
  });
  symlinkSync(join(site.root, 'shared'), join(site.root, 'src/content/blog/linked'));
  symlinkSync(join(site.root, 'src/content'), join(site.root, 'shared/back'));
  symlinkSync('nowhere', join(site.root, 'shared/dangling.md'));
  expect(paths(await site.check())).toEqual({ 'café.md': '/café/', 'linked/x.md': '/y/' });
});

test('a `unique` function that throws is reported at the entry', async () => {
  const files = { 'src/content/blog/a.md': md('team: { name: x }'), 'src/content/pages/a.md': md() };
  const site = await check(files, { slug: { unique: ({ data }) => data.team.name } });
  expect(headings(site)).toEqual(['error slug-invalid src/content/pages/a.md:1']);
});

test.each([
  [['astro-permalock'], {}, ['warn file-unreadable src/content/blog/a.mdx']],
  [['astro-permalock'], { routes: [] }, ['error file-unreadable src/content/blog/a.mdx']],
  [['astro-permalock', '@astrojs/mdx'], { routes: [] }, []],
  [['astro-permalock', '@astrojs/starlight'], {}, []],
  [[], {}, []],
])('MDX with the integrations %j and the context %j', async (names, context, expected) => {
  const settings = { integrations: names.map((name) => ({ name })) };
  expect(headings(await check({ 'src/content/blog/a.mdx': md() }, {}, { settings, context }))).toEqual(
    expected,
  );
});
