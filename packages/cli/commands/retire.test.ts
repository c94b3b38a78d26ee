import { expect, test } from 'vitest';
import { cliSite, post, published } from '../cli.fixture.ts';

const A = 'src/content/blog/a.md';
const B = 'src/content/blog/b.md';
const FILES = {
  [A]: post('draft: false # soon\nredirect_from: /alias'),
  [B]: post('title: T', '[a](/blog/a/#part)'),
  'redirects.csv': 'from,to,type\n/older,/blog/a,301\n',
};

test('a 410 drafts the entry, takes its old URLs along and lists the links to it', async () => {
  const site = await published({ files: FILES });
  expect(await site.ok('retire /blog/a --note outdated')).toContain(`${B}:5  /blog/a/#part`);
  expect(site.read(A)).toBe(post('draft: true # soon\nredirect_from: /alias'));
  for (const url of ['/blog/a', '/alias', '/older']) expect(await site.request(url)).toBe('410');
  expect(await site.json('resolve /blog/a')).toMatchObject({ note: 'outdated', locked: true });
  expect(await site.problems()).toEqual([]);
});

test.each([
  ['/blog/b', '/blog/b/', '/blog/b/#part'],
  ['https://example.com/blog/b#new', '/blog/b/#new', '/blog/b/#new'],
  ['https://other.example/p?a=1', 'https://other.example/p?a=1', 'https://other.example/p?a=1#part'],
])('--to %s redirects and rewrites links', async (to, location, link) => {
  const site = await published({ files: FILES });
  await site.ok(`retire /blog/a --to ${to}`);
  for (const url of ['/blog/a', '/alias', '/older']) expect(await site.request(url)).toBe(`301 ${location}`);
  expect(site.read(B)).toContain(`[a](${link})`);
  expect(await site.problems()).toEqual([]);
});

test('the suggested command fixes a file that is gone, and its rule can be changed later', async () => {
  const site = await published({ files: { [A]: post(), [B]: post() } });
  site.write({ [A]: null });
  await site.obey('retire /blog/a/(?! --to)');
  expect(site.rows()).toEqual(['/blog/a/,,410']);
  await site.ok('retire /blog/a --to /blog/b');
  expect(site.rows()).toEqual(['/blog/a/,/blog/b/,301']);
  expect(await site.problems()).toEqual([]);
});

test('refuses a page that it cannot take down, a dead or unsafe target and a parent', async () => {
  const site = await published({
    files: { [A]: post(), [B]: post('parent: a'), 'src/pages/about.md': post() },
  });
  expect(await site.refused('retire /about')).toContain('Delete the file');
  expect(await site.refused('retire /blog/b --to /nowhere')).toContain('redirect-dead-target');
  expect(await site.refused('retire /blog/b --to javascript:alert(1)')).toContain('redirect-invalid');
  expect(await site.refused('retire /blog/a')).toContain('parent-missing');
  expect(await site.refused('retire /blog/zzz')).toContain('never had one');
});

test.each([
  ['deleted', null],
  ['a draft', post('draft: true\nredirect_from: /alias')],
])('an entry that is already %s takes its old URLs along', async (_, content) => {
  for (const [command, answer] of [
    ['retire /blog/a', '410'],
    ['move /blog/a /blog/b', '301 /blog/b/'],
  ]) {
    const site = await published({ files: FILES });
    site.write({ [A]: content });
    await site.ok(command);
    for (const url of ['/blog/a', '/alias', '/older']) expect(await site.request(url)).toBe(answer);
    expect(await site.problems()).toEqual([]);
  }
});

test('--delete removes an entry, a page, an endpoint and a document', async () => {
  const files = {
    '/about': 'src/pages/about.astro',
    '/feed.xml': 'src/pages/feed.xml.js',
    '/a b.pdf': 'public/a b.pdf',
  };
  const site = await published({
    files: { ...FILES, ...Object.fromEntries(Object.values(files).map((file) => [file, ''])) },
  });
  for (const [url, file] of Object.entries({ ...files, '/blog/a': A })) {
    await site.ok(['retire', url, '--delete']);
    expect([site.has(file), await site.request(url)]).toEqual([false, '410']);
  }
  expect(site.rows()).toEqual(expect.arrayContaining(['/feed.xml,,410', '/alias/,,410']));
  expect(await site.problems()).toEqual([]);
});

test('--lost retires what a section has lost, and neither its live pages nor those that moved', async () => {
  const gone = [1, 2, 3, 4].map((n) => `src/content/blog/gone-${n}.md`);
  const each = (content) => Object.fromEntries(gone.map((file) => [file, content]));
  const site = await published({ files: { ...FILES, ...each(post()) } });
  await site.refused('retire --lost /blog/*');
  site.write({ ...each(null), [B]: post('slug: c') });
  expect(await site.obey('retire')).toBe("retire --lost '/blog/*'");
  expect([await site.request('/blog/gone-4'), await site.request('/blog/a')]).toEqual(['410', '200']);
  expect(await site.problems()).toEqual([`error slug-changed ${B}:2`]);
});

test('--lost is offered for a folder only together with the losses below it', async () => {
  const gone = ['a', 'b', 'c', 'd', 'x/e'].map((name) => `src/content/blog/${name}.md`);
  const site = await published({ files: Object.fromEntries(gone.map((file) => [file, post()])) });
  site.write(Object.fromEntries(gone.map((file) => [file, null])));
  const { problems } = await site.json('check');
  expect(problems.map(({ related }) => related.length)).toEqual([5]);
});

test('--published takes a URL that the lock lacks', async () => {
  const site = await published({ files: FILES });
  for (const command of [
    'retire /blog/x',
    'move /blog/y /blog/b',
    'forget /blog/z',
    'move /news/* /blog/*',
  ]) {
    expect(await site.refused(command)).toContain('--published');
    await site.ok(`${command} --published`);
  }
  expect(site.rows().slice(1)).toEqual([
    '/blog/x/,,410',
    '/blog/y/,/blog/b/,301',
    '/news/*,/blog/:splat,301',
  ]);
  expect(site.read('permalinks.forgotten')).toContain('\n/blog/z\n');
  expect(await site.problems()).toEqual([]);
});

test.each([
  ['a mark that it is known to obey', 'collection name=blog hides=published\n', '', 'published: false', 0],
  ['code that reads the field', '', 'filter(({ data }) => !data.draft)', 'draft: true', 1],
  ['no such code', '', '<p>My draft ideas</p>', undefined],
  ['a draft that it built', `/blog/c entry src/content/blog/c.md draft=built\n`, 'data.draft', undefined],
])("the site's own route, with %s", async (_, lines, code, field, caveats) => {
  const site = cliSite({
    options: '{}',
    files: {
      'permalinks.lock': `permalock 2\n${lines}/blog/a entry ${A}\n`,
      'src/pages/blog/[id].astro': code,
      'src/pages/index.astro': 'posts.filter((post) => !post.data.draft)',
      [A]: post(),
      [B]: post('published: false'),
      'src/content/blog/c.md': post('draft: true'),
    },
  });
  if (!field) return expect(await site.refused('retire /blog/a')).toContain('retire /blog/a/ --delete');
  expect((await site.json('retire /blog/a')).caveats).toHaveLength(caveats);
  expect(site.read(A)).toBe(post(`title: T\n${field}`));
});
