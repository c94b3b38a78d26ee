import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { ASTRO_BIN, md, run, site } from '../support/site.ts';

const BLOG = `{ collections: { blog: { permalink: '/blog/:slug' } }, hosts: ['netlify'] }`;

test('certain errors stop the build before it renders, in one report with no stack trace', async () => {
  const blog = site({
    options: BLOG,
    config: "trailingSlash: 'never',",
    files: {
      'redirects.csv': 'from,to\n/a,/b\n/b,/a\n',
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
export const collections = { blog: defineCollection({ loader: glob({ base: './src/content/blog', pattern: '*.md' }) }) };`,
      'src/content/blog/a.md': md('slug: fp'),
      'src/content/blog/b.md': md('slug: fp'),
      'src/content/blog/c.md': md('title: a: b'),
      'src/content/blog/d.mdx': md('title: D'),
      'src/content/blog/e.md': md('slug: e.html'),
    },
  });
  const result = await blog.build({ GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: dirname(blog.root) });
  expect(result.code).toBe(1);
  expect(result.problems).toEqual([
    'error file-unreadable src/content/blog/d.mdx',
    'error frontmatter-invalid src/content/blog/c.md:2',
    'error url-collision src/content/blog/b.md:2',
    'error slug-invalid src/content/blog/e.md:2',
    'error redirect-loop redirects.csv:2',
  ]);
  expect(result.stdout).toMatch(
    /^::error file=site-\w+\/src\/content\/blog\/b.md,line=2,title=url-collision::/m,
  );
  expect(result.output).not.toMatch(/Stack trace|unhandled|^\s+at /m);
  expect(result.output).toContain('Stopped. Fix the errors below');
  expect([blog.has('dist'), blog.has('permalinks.lock')]).toEqual([false, false]);

  blog.write({ 'src/content/blog/c.md': null });
  const synced = await run(process.execPath, [ASTRO_BIN, 'sync'], { cwd: blog.root });
  expect([synced.code, synced.problems, blog.has('permalinks.lock')]).toEqual([0, [], false]);
});

test('a misspelt option is named, even under --silent', async () => {
  const result = await site({ options: '{ colections: {} }' }).build({}, ['--silent']);
  expect([result.code, result.problems]).toEqual([1, ['error option-invalid astro.config.mjs']]);
  expect(result.output).toContain('`collections`');
});

test('an error found after rendering leaves the lock and committed host files as they were', async () => {
  const blog = site({
    options: BLOG.replace('netlify', 'vercel'),
    files: { 'src/content/blog/a.md': md('slug: first'), 'redirects.csv': 'from,to\n/old,/blog/first\n' },
  });
  const first = await blog.build();
  expect(first.code, first.output).toBe(0);
  const committed = () => [blog.read('permalinks.lock'), blog.read('vercel.json')];
  const before = committed();

  blog.write({ 'src/content/blog/a.md': md('slug: second\nredirect_from: /blog/first', '[Gone](/gone/)') });
  blog.configure({
    options: BLOG.replace(
      "['netlify']",
      "['vercel'], sitemap: { serialize() { throw new Error('No dates today') } }",
    ),
  });
  const result = await blog.build();
  expect(result.code).toBe(1);
  expect(result.problems).toEqual([
    'error sitemap-failed astro.config.mjs',
    'warn broken-link src/content/blog/a.md:6',
  ]);
  expect(result.output).toContain('No dates today');
  expect(committed()).toEqual(before);

  blog.write({ 'src/content/blog/a.md': md('slug: second') });
  expect((await blog.build()).problems).toContain('error slug-changed src/content/blog/a.md:2');
  expect(committed()).toEqual(before);
});

test('a URL that another command locks during the build is kept, and CI hears of a stale lock', async () => {
  const blog = site({
    options: BLOG,
    files: { 'src/content/blog/a.md': md('slug: first'), 'src/content/blog/b.md': md('slug: other') },
  });
  await blog.cli(['sync']);
  blog.write({
    'theirs.lock': blog.read('permalinks.lock'),
    'permalinks.lock': null,
    'src/content/blog/b.md': null,
    'redirects.csv': 'from,to,type\n/blog/other,/blog/first,301\n',
    'src/pages/index.astro':
      "---\nimport { copyFileSync } from 'node:fs';\ncopyFileSync('theirs.lock', 'permalinks.lock');\n---\nHome",
  });
  const result = await blog.build({ CI: 'true' });
  expect([result.code, result.problems]).toEqual([0, ['warn lock-outdated permalinks.lock']]);
  expect(blog.read('permalinks.lock')).toContain('/blog/other');
});
