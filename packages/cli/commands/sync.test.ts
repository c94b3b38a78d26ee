import { expect, test } from 'vitest';
import { post, published } from '../cli.fixture.ts';

const file = (name) => `src/content/blog/${name}.md`;

test('locks new URLs, but none while the site has errors', async () => {
  const site = await published({ files: { [file('a')]: post() } });
  expect(await site.ok('sync')).toBe('The lock is up to date.');
  site.write({ [file('a')]: post('slug: c'), [file('b')]: post() });
  expect(await site.refused('sync')).toContain('slug-changed');
  await site.ok('sync --redirect');
  expect(site.locked()).toEqual(['/blog/a moved', '/blog/b entry', '/blog/c entry']);
  expect(await site.problems()).toEqual([]);
});

test('fixes a real merge conflict, and keeps a URL that has lost its page', async () => {
  const site = await published({ files: { [file('a')]: post() } });
  const commit = () =>
    [
      ['add', '.'],
      ['commit', '-m', 'x'],
    ].map((args) => site.git(...args));
  site.git('init', '-b', 'main');
  commit();
  for (const name of ['b', 'c']) {
    site.git('checkout', '-b', name, 'main');
    site.write({ [file(name)]: post() });
    await site.ok('sync');
    commit();
  }
  expect(() => site.git('merge', 'b')).toThrow();
  const conflicted = site.read('permalinks.lock');
  await site.obey('sync');
  expect(site.locked()).toEqual(['/blog/a entry', '/blog/b entry', '/blog/c entry']);

  site.write({ 'permalinks.lock': conflicted, [file('b')]: null });
  expect((await site.run('sync')).code).toBe(1);
  expect(await site.problems()).toEqual(['error url-removed permalinks.lock:5']);
});

test('no command writes over a lock from a newer release', async () => {
  const site = await published({ files: { [file('a')]: post() } });
  site.write({ 'permalinks.lock': 'permalock 3\n' });
  for (const command of [
    'sync',
    'freeze',
    'fix',
    'move /blog/a /blog/b',
    'retire /blog/a',
    'forget /blog/a',
  ]) {
    expect(await site.refused(command)).toContain('lock-invalid');
  }
});

test('keeps the rows of both sides of a conflicted CSV', async () => {
  const site = await published({ files: { 'src/content/blog/a.md': post() } });
  site.write({ 'redirects.csv': 'from,to\n<<<<<<< HEAD\n/x,/blog/a\n=======\n/y,/blog/a\n>>>>>>> other\n' });
  await site.obey('sync');
  expect(site.rows()).toEqual(['/x,/blog/a', '/y,/blog/a']);
  expect(await site.problems()).toEqual([]);
});
