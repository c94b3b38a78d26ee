import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { md, site } from '../support/site.ts';

const BLOG = "{ collections: { blog: { permalink: '/blog/:slug' } } }";
const file = (name) => `src/content/blog/${name}.md`;
const killAtRename = (count) => ({
  NODE_OPTIONS: `--import=${new URL('../support/kill-at.mjs', import.meta.url)}`,
  KILL_ON: 'rename',
  KILL_AT: String(count),
});
const listLitter = ({ root }) =>
  readdirSync(root, { recursive: true }).filter((name) => /\.permalock-/.test(name));

test.each([
  [1, 'a'],
  [2, 'c'],
  [3, 'c'],
  [4, 'c'],
  [5, 'c'],
])('move, killed at rename %i, is undone or finished by the next command', async (count, slug) => {
  const files = (name) => ({ [file('a')]: md(`slug: ${name}`), [file('b')]: md('', `[a](/blog/${name}/)`) });
  const lock = `permalock 1\n/blog/a entry ${file('a')}\n/blog/b entry ${file('b')}\n`;
  const blog = site({ options: BLOG, files: { ...files('a'), 'permalinks.lock': lock } });
  expect((await blog.cli(['move', '/blog/a', '/blog/c'], killAtRename(count))).code).toBeNull();
  expect(blog.read('permalinks.lock')).toBe(lock);

  expect((await blog.cli(['sync'])).code).toBe(0);
  for (const [name, text] of Object.entries(files(slug))) expect(blog.read(name)).toBe(text);
  expect(blog.has('redirects.csv')).toBe(slug === 'c');
  expect(blog.read('permalinks.lock')).toContain(`/blog/a ${slug === 'c' ? 'former' : 'entry'}`);
  expect(listLitter(blog)).toEqual([]);
});

test('a build that is killed while it writes the lock loses no URL, and the next one passes', async () => {
  const lock = `permalock 1\n/blog/a entry ${file('a')}\n`;
  const blog = site({
    options: BLOG,
    files: { [file('a')]: md(), [file('b')]: md(), 'permalinks.lock': lock },
  });
  expect((await blog.build(killAtRename(2))).code).toBeNull();
  expect(blog.read('permalinks.lock')).toBe(lock);
  expect(listLitter(blog)).not.toEqual([]);

  blog.write({ [file('c')]: md() });
  const next = await blog.build();
  expect(next.code, next.output).toBe(0);
  expect(blog.read('permalinks.lock').match(/^\/\S+/gm)).toEqual(['/blog/a', '/blog/b', '/blog/c']);
  expect(listLitter(blog)).toEqual([]);
});

test('commands that run at once all take effect', async () => {
  const names = ['a', 'b', 'c', 'd'];
  const links = (suffix) => md('', names.map((name) => `[x](/blog/${name}${suffix})`).join(' '));
  const blog = site({
    options: BLOG,
    files: { ...Object.fromEntries(names.map((name) => [file(name), md()])), [file('z')]: links('') },
  });
  await blog.cli(['sync']);
  const results = await Promise.all(
    names.map((name) => blog.cli(['move', `/blog/${name}`, `/blog/${name}2`])),
  );
  expect(
    results.map(({ code }) => code),
    results.map(({ output }) => output).join(''),
  ).toEqual([0, 0, 0, 0]);
  expect(blog.read(file('z'))).toBe(links('2'));
  expect(blog.read('permalinks.lock').match(/ former /g)).toHaveLength(4);
  expect((await blog.cli(['check', '--strict'], { CI: 'true' })).code).toBe(0);
  expect(listLitter(blog)).toEqual([]);
});
