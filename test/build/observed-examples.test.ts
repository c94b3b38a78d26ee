import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ASTRO_BIN, REPO, run } from '../support/site.ts';

/** Builds an example where it lies, and checks that its committed lock was already right. */
async function buildExample(name) {
  const root = join(REPO, 'examples', name);
  const read = (file) => readFileSync(join(root, file), 'utf8');
  const lock = read('permalinks.lock');
  expect(await run(process.execPath, [ASTRO_BIN, 'build'], { cwd: root, env: { CI: 'true' } })).toMatchObject(
    {
      code: 0,
      problems: [],
    },
  );
  expect(read('permalinks.lock')).toBe(lock);
  return { read, sitemaps: readdirSync(join(root, 'dist')).filter((file) => file.startsWith('sitemap')) };
}

test('the blog example', async () => {
  const { read } = await buildExample('blog');
  expect(read('dist/_redirects')).toMatch(/^\/2025\/01\/making-compost\.html\s+\/blog\/compost\/\s+301/m);
  expect(read('dist/sitemap-0.xml')).toContain('<lastmod>2025-01-19');
});

test('the Starlight example keeps Starlight’s one sitemap', async () => {
  const { read, sitemaps } = await buildExample('starlight');
  expect(sitemaps).toEqual(['sitemap-0.xml', 'sitemap-index.xml']);
  expect(read('dist/sitemap-0.xml')).not.toContain('getting-started');
  expect(read('dist/_redirects')).toMatch(/^\/getting-started\/?\s+\/guides\/first-boil\/\s+301/m);
});
