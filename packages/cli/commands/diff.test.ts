import { expect, test } from 'vitest';
import { post, published } from '../cli.fixture.ts';

const file = (name) => `src/content/blog/${name}.md`;

test('lists what was added, moved, retired and lost since a ref', async () => {
  const site = await published({
    files: Object.fromEntries(['a', 'b', 'c', 'd'].map((name) => [file(name), post()])),
  });
  site.git('init', '-q');
  site.git('add', '.');
  site.git('commit', '-qm', 'Publish');
  expect(await site.ok('diff')).toBe('No URL was added, moved or retired.');

  await site.ok('move /blog/a /blog/new');
  await site.ok('retire /blog/b');
  site.write({ [file('c')]: null, [file('e')]: post('slug: "e`<img>"') });
  await site.ok('forget /blog/c');
  expect(await site.json('diff HEAD')).toEqual({
    added: [{ url: '/blog/e`<img>/' }],
    moved: [{ url: '/blog/a/', to: '/blog/new/' }],
    retired: [{ url: '/blog/b/' }],
    lost: [{ url: '/blog/c/' }],
  });
  expect(await site.ok('diff --markdown')).toMatchInlineSnapshot(`
    "## URL changes

    ### Lost: no page, redirect or 410 (1)

    - \`/blog/c/\`

    ### Moved (1)

    - \`/blog/a/\` → \`/blog/new/\`

    ### Retired (1)

    - \`/blog/b/\`

    ### Added (1)

    - \`/blog/e%60<img>/\`"
  `);
  expect(await site.refused('diff nope')).toContain('Git does not know `nope`');
});

test('documents and the sources of redirects can be lost, but not lists or expired rules', async () => {
  const site = await published({
    files: {
      [file('a')]: post(),
      'public/moved.pdf': '1',
      'public/lost.pdf': '2',
      'src/pages/tags/[tag].astro': '',
      'redirects.csv': 'from,to\n/kept,/blog/a\n/dropped,/blog/a\n/expired,/blog/a\n',
    },
  });
  const lock = site.read('permalinks.lock');
  site.write({ 'permalinks.lock': `${lock}/tags/tea list src/pages/tags/[tag].astro\n` });
  site.git('init', '-q');
  site.git('add', '.');
  site.git('commit', '-qm', 'Publish');
  site.write({
    'permalinks.lock': lock.replace(/^\/(?:lost|dropped|expired).*\n/gm, ''),
    'public/moved.pdf': null,
    'public/lost.pdf': null,
    'public/new.pdf': '1',
    'public/added.pdf': '3',
    'redirects.csv': 'from,to,expires\n/kept,/blog/a\n/moved.pdf,/new.pdf\n/expired,/blog/a,2020-01-31\n',
  });
  expect(await site.json('diff')).toEqual({
    lost: [{ url: '/dropped/' }, { url: '/lost.pdf' }],
    moved: [{ url: '/moved.pdf', to: '/new.pdf' }],
    retired: [],
    added: [{ url: '/added.pdf' }],
  });
  const { problems } = await site.json('check --against HEAD');
  const removed = problems.filter(({ code }) => code === 'url-removed');
  expect(removed.map(({ message }) => message.split(' ')[0])).toEqual(['/dropped', '/lost.pdf']);
});

test('against a lock of format 1, no document is new and no tag is lost', async () => {
  const site = await published({
    files: { [file('a')]: post(), 'public/guide.pdf': '1', 'src/pages/tags/[tag].astro': '' },
  });
  const lock = site.read('permalinks.lock');
  site.write({
    'permalinks.lock': `permalock 1\n/blog/a entry ${file('a')}\n/tags/tea page src/pages/tags/[tag].astro\n`,
  });
  site.git('init', '-q');
  site.git('add', '.');
  site.git('commit', '-qm', 'Publish');
  site.write({ 'permalinks.lock': lock });
  expect(await site.ok('diff')).toBe('No URL was added, moved or retired.');
  await site.ok('check --against HEAD');
});

test('a page that a rewrite of the host now serves is not lost', async () => {
  const site = await published({ files: { 'src/pages/shop.astro': '', 'src/pages/gone.astro': '' } });
  site.git('init', '-q');
  site.git('add', '.');
  site.git('commit', '-qm', 'Publish');
  site.write({
    'src/pages/shop.astro': null,
    'src/pages/gone.astro': null,
    'public/_redirects': '/shop https://shop.example/ 200\n',
  });
  expect((await site.json('diff')).lost).toEqual([{ url: '/gone/' }]);
});
