import { expect, test } from 'vitest';
import { post, published } from '../cli.fixture.ts';

const file = (name) => `src/content/blog/${name}.md`;
const each = (names, content) => Object.fromEntries(names.map((name) => [file(name), content]));

test('drops several URLs and a section, or none if one is unknown', async () => {
  const gone = ['a', 'b', 'x/1', 'x/2'];
  const site = await published({ files: each([...gone, 'xy'], post()) });
  site.write(each(gone, null));
  await site.refused('forget /blog/a /blog/nope');
  await site.ok('forget /blog/a/ https://example.com/blog/b /blog/x/*');
  expect(site.locked()).toEqual(['/blog/xy entry']);
  expect(await site.problems()).toEqual([]);
});

test('the suggested commands let two entries swap their URLs', async () => {
  const site = await published({ files: each(['a', 'b'], post()) });
  site.write({ [file('a')]: post('slug: b'), [file('b')]: post('slug: a') });
  await site.obey('forget');
  await site.obey('forget');
  expect(await site.problems()).toEqual([]);
});

test('the suggested command gives a retired URL to a new entry', async () => {
  const site = await published({ files: each(['a'], post()) });
  await site.ok('retire /blog/a');
  site.write({ [file('a')]: null, [file('new')]: post('slug: a') });
  await site.obey('forget');
  expect(await site.request('/blog/a')).toBe('200');
  expect(await site.problems()).toEqual([]);
});

test('a row is locked by sync and not by an edit, and can then be forgotten', async () => {
  const site = await published({ files: each(['a'], post()) });
  site.write({ 'redirects.csv': 'from,to\n/old,/blog/a\n' });
  await site.ok('move /blog/a /blog/b');
  expect(site.locked()).not.toContain('/old redirect');
  await site.ok('sync');
  site.write({ 'redirects.csv': 'from,to\n/blog/a,/blog/b\n' });
  expect(await site.obey('forget')).toBe('forget /old/');
  expect(await site.problems()).toEqual([]);
});
