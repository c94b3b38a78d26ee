import { parse } from 'smol-toml';
import { expect, test } from 'vitest';
import { contentConfig, entryRoute, lockLines, readCorpus } from '../support/observed.ts';
import { site } from '../support/site.ts';

test('the Rust blog, with its URLs in `path`: every alias arrives in one hop', async () => {
  const { rows, files } = readCorpus('rust-blog', 'src/content/blog');
  const posts = rows
    .map((row) => ({ file: row.path, ...parse(row.frontmatter.trim().slice(3, -3)) }))
    .filter(({ path }) => path);
  const blog = site({
    files: {
      ...files,
      'src/content.config.ts': contentConfig({ blog: 'generateId: ({ entry }) => entry' }),
      'src/pages/[...slug].astro': entryRoute('blog', { slug: 'entry.data.path', filter: 'entry.data.path' }),
    },
  });
  expect(await blog.build()).toMatchObject({ code: 0, problems: [] });
  const owners = lockLines(blog)
    .map((line) => line.split(' ').slice(0, 3))
    .filter(([, state]) => state !== 'redirect')
    .map((columns) => columns.join(' '));
  expect(owners.sort()).toEqual(
    posts.map(({ path, file }) => `/${path} entry src/content/blog/${file}`).sort(),
  );

  const lines = blog.read('dist/_redirects').split('\n');
  const targets = new Map(
    lines.map((line) => line.split(/\s+/)).map(([from, to]) => [from.replace(/\/$/, ''), to]),
  );
  const aliased = posts.filter(({ aliases }) => aliases);
  expect(aliased).toHaveLength(623);
  for (const { path, aliases } of aliased) {
    expect(blog.read(`dist/${path}/index.html`)).not.toContain('http-equiv');
    expect(targets.has(encodeURI(`/${path}`))).toBe(false);
    for (const alias of aliases) {
      expect(targets.get(encodeURI(`/${alias}`))).toBe(encodeURI(`/${path}/`));
      const refreshPage = [`${alias}/index.html`, alias].find((file) => blog.has(`dist/${file}`));
      expect(blog.read(`dist/${refreshPage}`)).toContain(`url=${encodeURI(`/${path}/`)}"`);
    }
  }
  expect(await blog.cli(['check', '--strict'])).toMatchObject({ code: 0, problems: [] });
});
