import { renameSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PATIENCE, startDev } from '../support/dev.ts';
import { contentConfig, entryRoute } from '../support/observed.ts';
import { md, site } from '../support/site.ts';

const CSV = `from,to,type
/old,/blog/hello/,301
/sale,/blog/hello/#offer,307
/gone,,410
/?p=7,/blog/hello/,301
/news/*,/blog/:splat,308
/tags/:name,/blog/hello/,302
/src/*,/blog/hello/,302
`;
const POST = 'src/content/blog/hello.md';
let blog: ReturnType<typeof site>;
let dev: Awaited<ReturnType<typeof startDev>>;
let lock = '';

beforeAll(async () => {
  blog = site({
    keep: true,
    config: `base: '/docs', trailingSlash: 'always', redirects: { '/astro': '/docs/blog/hello/' },`,
    files: {
      'src/content.config.ts': contentConfig({ blog: '' }),
      'src/pages/index.astro': '<h1>Home</h1>',
      'src/pages/blog/[...slug].astro': entryRoute('blog'),
      'src/style.css': 'h1 { color: red }',
      [POST]: md('title: Hello\nredirect_from: /hi'),
      'src/content/blog/other.md': md('title: Other'),
      'redirects.csv': CSV,
    },
  });
  expect((await blog.build()).code).toBe(0);
  lock = blog.read('permalinks.lock');
  blog.write({
    'src/pages/tags/[tag].astro': `---\nexport const getStaticPaths = () => [{ params: { tag: 'a' } }];\n---\nTag`,
  });
  dev = await startDev(blog.root);
});

afterAll(async () => {
  await dev?.stop();
  blog?.dispose();
});

const codes = async () => (await dev.json('/_permalock/problems')).problems.map(({ code }) => code);

test.each([
  ['/docs/old', '301 /docs/blog/hello/'],
  ['/docs/old/?a=1', '301 /docs/blog/hello/?a=1'],
  ['/docs/hi', '301 /docs/blog/hello/'],
  ['/docs/sale', '307 /docs/blog/hello/#offer'],
  ['/docs/gone/', '410'],
  ['/docs/news/other/', '308 /docs/blog/other/'],
  ['/docs/astro/', '301 /docs/blog/hello/'],
  ['/docs/', '200'],
  ['/docs/blog/hello/', '200'],
  ['/docs/blog/none/', '404'],
  ['/old/', '404'],
])('%s answers %s', async (path, expected) => {
  expect(await dev.answer(path)).toBe(expected);
});

test('a pattern hides neither a page that no build has seen nor a module', async () => {
  expect(await dev.answer('/docs/tags/a/')).toBe('200');
  expect(await dev.answer('/docs/tags/b/')).toBe('302 /docs/blog/hello/');
  expect(await dev.answer('/docs/src/style.css')).toBe('200');
  expect((await dev.get('/docs/old')).headers.get('cache-control')).toBe('no-store');
});

test('the endpoints resolve a path and list the redirects', async () => {
  const page = await dev.json('/_permalock/resolve?path=/blog/hello');
  expect(page).toMatchObject({ kind: 'entry', href: '/docs/blog/hello/', file: POST, lock: 'locked' });
  expect(page.oldUrls).toContainEqual({ from: '/hi', status: 301, file: POST, line: 3 });
  expect(page.oldUrls.map(({ from }) => from)).toContain('/?p=7');
  expect(await dev.json('/_permalock/resolve?path=https://example.com/docs/old')).toMatchObject({
    kind: 'redirect',
    status: 301,
    location: '/docs/blog/hello/',
    file: 'redirects.csv',
    line: 2,
  });
  expect((await dev.json('/_permalock/resolve?path=/nowhere')).kind).toBe('none');
  const inBrowser = await dev.get('/_permalock/', { headers: { accept: 'text/html' } });
  expect((await inBrowser.json()).endpoints).toContain('/_permalock/resolve');
  const { redirects } = await dev.json('/_permalock/redirects');
  expect(redirects).toHaveLength(9);
  expect(redirects).toContainEqual({
    from: '/gone',
    to: null,
    status: 410,
    match: 'exact',
    file: 'redirects.csv',
    line: 4,
  });
});

test('the endpoints generate and validate slugs', async () => {
  expect(await dev.json('/_permalock/slug?text=Hello!&collection=blog')).toEqual({ slug: 'hello-2' });
  expect(await dev.json('/_permalock/validate?slug=other&collection=blog')).toMatchObject({
    valid: false,
    problems: [{ code: 'slug-collision' }],
  });
  expect(await dev.json(`/_permalock/validate?slug=hello&file=${POST}`)).toEqual({
    valid: true,
    problems: [],
  });
});

test('the endpoints explain a wrong request', async () => {
  const ask = async (path, init) => {
    const response = await dev.get(`/_permalock/${path}`, init);
    return `${response.status} ${(await response.json()).error}`;
  };
  expect(await ask('resolve')).toBe('400 The parameter `path` is missing.');
  expect(await ask('slug?text=a&collection=blgo')).toBe(
    '400 The site has no collection `blgo`. Did you mean `blog`?',
  );
  expect(await ask('slug?text=🎉')).toMatch(/^400 No slug can be made/);
  expect(await ask('constructor')).toBe('404 There is no such endpoint.');
  expect(await ask('problems', { method: 'POST' })).toBe('405 Use GET.');
  const headers = { host: 'other.example' };
  const foreign = await new Promise((resolve) =>
    get(`${dev.origin}/_permalock/problems`, { headers }, resolve),
  );
  expect(foreign.resume().statusCode).toBe(403);
});

test('saves by rename raise no problem, and apply', async () => {
  const move = (from, to) => renameSync(join(blog.root, from), join(blog.root, to));
  blog.write({ [`${POST}.tmp.1`]: md('title: Hello\nredirect_from: [/hi, /first]') });
  move(`${POST}.tmp.1`, POST);
  await expect.poll(() => dev.answer('/docs/first'), PATIENCE).toBe('301 /docs/blog/hello/');
  move(POST, `${POST}~`);
  blog.write({
    [POST]: md('title: Hello\nredirect_from: [/hi, /second]'),
    'src/content/blog/.#hello.md': '',
  });
  await expect.poll(() => dev.answer('/docs/second'), PATIENCE).toBe('301 /docs/blog/hello/');
  expect(await dev.answer('/docs/first/')).toBe('404');
  expect(dev.output()).not.toMatch(/(?:error|warn) {2}[a-z]+-/);
});

test('a problem is printed once, stops nothing, and goes when it is fixed', async () => {
  blog.write({ 'src/content/blog/other.md': md('title: Other\nslug: renamed') });
  await expect.poll(codes, PATIENCE).toEqual(['slug-changed']);
  expect((await dev.json('/_permalock/resolve?path=/blog/renamed')).lock).toBe('changed');
  blog.write({ 'redirects.csv': `${CSV}/added,/blog/hello/,302\n` });
  await expect.poll(() => dev.answer('/docs/added'), PATIENCE).toBe('302 /docs/blog/hello/');
  await expect.poll(() => dev.answer('/docs/blog/renamed/'), PATIENCE).toBe('200');

  blog.write({ 'redirects.csv': `${CSV}/blog/other,/blog/renamed,301\n` });
  await expect.poll(dev.output, PATIENCE).toContain('No problems left.');
  expect(dev.output().match(/error {2}slug-changed {2}src\/content\/blog\/other.md:3/g)).toHaveLength(1);
  expect(await dev.answer('/docs/blog/other/')).toBe('301 /docs/blog/renamed/');
});

test('files that cannot be read are reported, and the other rules still answer', async () => {
  const csv = blog.read('redirects.csv');
  blog.write({ 'redirects.csv': `${csv}/a,/blog/hello/,399\n`, 'src/content/blog/bad.md': md('title: [') });
  await expect
    .poll(async () => (await codes()).sort(), PATIENCE)
    .toEqual(['frontmatter-invalid', 'redirect-invalid']);
  expect(await dev.answer('/docs/old')).toBe('301 /docs/blog/hello/');
  blog.write({ 'redirects.csv': csv, 'src/content/blog/bad.md': null });
  await expect.poll(codes, PATIENCE).toEqual([]);
});

test('a new page takes its URL from a rule', async () => {
  blog.write({ 'src/pages/old.astro': '<h1>Back</h1>' });
  await expect.poll(codes, PATIENCE).toEqual(['redirect-shadows-page']);
  await expect.poll(() => dev.answer('/docs/old/'), PATIENCE).toBe('200');
});

test('the lock is never written', () => {
  expect(blog.read('permalinks.lock')).toBe(lock);
});
