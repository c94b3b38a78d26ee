import { expect, test } from 'vitest';
import { printLock } from '../lock/format.ts';
import { formatProblems } from '../problems/report.ts';
import { folder, headings, md } from '../site/site.fixture.ts';

const A = 'src/content/blog/a.md';
const B = 'src/content/blog/b.md';
const blog = (permalink = '/blog/:slug', more = {}) => ({ collections: { blog: { permalink } }, ...more });
const lines = ({ lock }) => printLock(lock).match(/^\/.*/gm);

async function published(files, options = blog()) {
  const site = folder({ options });
  await site.publish(files);
  return site;
}

test('a changed slug fails with both remedies', async () => {
  const site = await published({ [A]: md('title: Launch\nslug: launch') });
  const { problems } = await site.check({ [A]: md('title: Launch\nslug: we-launched') });
  expect(formatProblems(problems)).toMatchInlineSnapshot(`
    "error  slug-changed  src/content/blog/a.md:3
      This entry was published at /blog/launch/ and would now be at /blog/we-launched/.
      Keep the old URL working:
        npx permalock move /blog/launch/ /blog/we-launched/
      Or put this back in its front matter:
        slug: launch

    1 error, 0 warnings"
  `);
});

test.each([
  ['redirect_from', { [A]: md('slug: new\nredirect_from: /blog/a') }],
  ['aliases', { [A]: md('slug: new\naliases: [blog/a/]') }],
  ['a row', { [A]: md('slug: new'), 'redirects.csv': 'from,to\n/blog/a,/blog/new\n' }],
  ['a 410', { [A]: md('slug: new'), 'redirects.csv': 'from,to,type\n/blog/a,,410\n' }],
])('%s fixes it, for as long as it stays', async (_, files) => {
  const site = await published({ [A]: md() });
  expect(lines(await site.publish(files))).toEqual([`/blog/a former ${A}`, `/blog/new entry ${A}`]);
  const later = await site.check({ [A]: md('slug: new'), 'redirects.csv': 'from,to\n' });
  expect(headings(later)).toEqual(['error url-removed permalinks.lock:4']);
});

test.each(['fail', 'redirect'])(
  'under %s, a renamed file fails and its new URL is only suggested',
  async (onChange) => {
    const site = await published({ [A]: md() }, blog(undefined, { onChange }));
    const { problems } = await site.check({ [A]: null, [B]: md() });
    expect(problems).toMatchObject([
      { code: 'url-removed', hint: expect.stringContaining('move /blog/a/ /blog/b/') },
    ]);
  },
);

test('a renamed file with a slug passes, and keeps its history', async () => {
  const site = await published({ [A]: md('slug: x') }, blog(undefined, { onChange: 'redirect' }));
  await site.publish({ [A]: md('slug: y') });
  await site.publish({ [A]: null, [B]: md('slug: y') });
  expect(lines(await site.publish({ [B]: md('slug: x') }))).toEqual([
    `/blog/x entry ${B}`,
    `/blog/y moved ${B} to=/blog/x`,
  ]);
});

test('a published entry that becomes a draft fails, in dev too', async () => {
  const site = await published({ [A]: md() });
  expect(headings(await site.check({ [A]: md('draft: true') }))).toEqual([`error url-removed ${A}:2`]);
  expect(headings(await site.check({}, { isDev: true }))).toEqual([`error url-removed ${A}:2`]);
});

test('a, b, c and back to a leaves one hop from each, and no rule from a', async () => {
  const site = await published({ [A]: md() }, blog(undefined, { onChange: 'redirect' }));
  for (const slug of ['b', 'c']) await site.publish({ [A]: md(`slug: ${slug}`) });
  const { plan } = await site.publish({ [A]: md('slug: a') });
  expect(
    plan.exact.map(({ source }) => [source.path.replace(/\/$/, ''), plan.resolve(source.path).location]),
  ).toEqual([
    ['/blog/b', '/blog/a/'],
    ['/blog/c', '/blog/a/'],
  ]);
});

test.each(['fail', 'redirect'])('under %s, swapped slugs fail', async (onChange) => {
  const site = await published({ [A]: md(), [B]: md() }, blog(undefined, { onChange }));
  const swapped = await site.check({ [A]: md('slug: b'), [B]: md('slug: a') });
  expect(headings(swapped)).toEqual([`error slug-changed ${A}:2`, `error slug-changed ${B}:2`]);
});

test('a new entry may take a redirected URL only under reuseRetired', async () => {
  const site = await published({ [A]: md() }, blog(undefined, { onChange: 'redirect' }));
  await site.publish({ [A]: md('slug: new') });
  expect(headings(await site.check({ [B]: md('slug: a') }))).toEqual([`error slug-retired ${B}:2`]);
  site.options = blog(undefined, { slug: { reuseRetired: true } });
  expect(lines(await site.publish())).toEqual([`/blog/a entry ${B}`, `/blog/new entry ${A}`]);
});

test('a changed pattern is one problem, which one row fixes', async () => {
  const site = await published({ [A]: md(), [B]: md() }, blog('/news/:slug'));
  site.options = blog('/articles/:slug');
  expect(formatProblems((await site.check()).problems)).toMatchInlineSnapshot(`
    "error  slug-changed  src/content/blog/a.md:1
      2 published URLs would move, such as /news/a/ to /articles/a/:
        src/content/blog/a.md:1  /news/a/ → /articles/a/
        src/content/blog/b.md:1  /news/b/ → /articles/b/
      Keep every old URL working:
        npx permalock move '/news/*' '/articles/*'
      Or undo the change.

    1 error, 0 warnings"
  `);
  const wrong = await site.check({ 'redirects.csv': 'from,to\n/news/*,/posts/:splat\n' });
  expect(wrong.problems.map(({ code }) => code)).toContain('slug-changed');
  expect(headings(await site.check({ 'redirects.csv': 'from,to\n/news/*,/articles/:splat\n' }))).toEqual([]);
});

test('a pattern that no row can follow is fixed by the lock', async () => {
  const site = await published({ [A]: md('date: 2020-01-01'), [B]: md('date: 2021-01-01') });
  site.options = blog('/blog/:year/:slug');
  expect((await site.check()).problems).toMatchObject([{ hint: expect.stringContaining('sync --redirect') }]);
  site.options = blog('/blog/:year/:slug', { onChange: 'redirect' });
  expect((await site.publish()).plan.resolve('/blog/b').location).toBe('/blog/2021/b/');
});

test("a parent's new slug is one problem with its children", async () => {
  const site = await published({ [A]: md(), [B]: md('parent: a') }, blog('/:parent/:slug'));
  const { problems } = await site.check({ [A]: md('slug: top') });
  expect(problems).toMatchObject([{ file: A, hint: expect.stringContaining('move /a/ /top/') }]);
});

test('a check that is turned down loses no URL', async () => {
  const site = await published({ [A]: md() }, blog(undefined, { checks: { 'slug-changed': 'warn' } }));
  await site.publish({ [A]: md('slug: new') });
  const again = await site.publish();
  expect(headings(again)).toEqual([`warn slug-changed ${A}:2`]);
  expect([...again.lock.keys()].sort()).toEqual(['/blog/a', '/blog/new']);
});

test('an entry with broken front matter is reported once, and keeps its line', async () => {
  const site = await published({ [A]: md() });
  const broken = await site.check({ [A]: md('title: a: b') });
  expect([headings(broken), lines(broken)]).toEqual([
    [`error frontmatter-invalid ${A}:2`],
    [`/blog/a entry ${A}`],
  ]);
});

test('pages and endpoints are locked, but not error pages or ignored URLs', async () => {
  const pages = ['404', 'store/x/404', 'tags/index', 'tags/a', '_part', 'about'].map((name) => [
    `src/pages/${name}.astro`,
    '',
  ]);
  const site = await published(
    { ...Object.fromEntries(pages), 'src/pages/rss.xml.ts': '' },
    { ignore: ['/tags/**'] },
  );
  const later = await site.check({ 'src/pages/about.astro': null, 'src/pages/tags/a.astro': null });
  expect([...later.lock.keys()].sort()).toEqual(['/about', '/rss.xml', '/store/x/404']);
  expect(headings(later)).toEqual(['error url-removed permalinks.lock:4']);
});

test('suggested commands keep a hostile slug as one argument', async () => {
  const site = await published({ [A]: md('slug: "a $(id) \'b"') });
  const { problems } = await site.check({ [A]: md('slug: c') });
  expect(problems[0].hint.split('\n')[1]).toBe("  npx permalock move '/blog/a%20$(id)%20'\\''b/' /blog/c/");
});
