import { expect, test } from 'vitest';
import { post, published } from '../cli.fixture.ts';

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
