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
