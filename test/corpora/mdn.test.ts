import { expect, test } from 'vitest';
import { MDN_OPTIONS, mdnFiles } from '../support/mdn.ts';
import { findSitemapErrors, readSitemap } from '../support/output.ts';
import { md, site } from '../support/site.ts';

test('MDN builds with no error; then a copied slug fails it, and so does a changed one', async () => {
  const mdn = site({ name: 'mdn', options: MDN_OPTIONS, files: mdnFiles() });
  const built = await mdn.build();
  expect(built.code, built.output.slice(-5000)).toBe(0);
  const sitemap = readSitemap(`${mdn.root}/dist`);
  expect(sitemap.size).toBe(14_075);
  for (const url of sitemap.keys()) {
    expect(mdn.has(`dist${decodeURIComponent(new URL(url).pathname)}index.html`), url).toBe(true);
  }
  expect(await findSitemapErrors(mdn.read('dist/sitemap-0.xml'))).toEqual([]);
  const lock = mdn.read('permalinks.lock');

  mdn.write({ 'src/content/docs/zz-copy.md': md('slug: Games/Anatomy') });
  const copied = await mdn.build();
  expect([copied.code, errorsOf(copied)]).toEqual([1, ['error url-collision src/content/docs/zz-copy.md:2']]);
  expect(copied.output).toContain('src/content/docs/games/anatomy/index.md:3');

  mdn.write({
    'src/content/docs/zz-copy.md': null,
    'src/content/docs/games/anatomy/index.md': md('slug: Games/Structure'),
  });
  const changed = await mdn.build();
  expect(changed.code).toBe(1);
  expect(errorsOf(changed)).toContain('error slug-changed src/content/docs/games/anatomy/index.md:2');
  expect(mdn.read('permalinks.lock')).toBe(lock);
});

function errorsOf({ problems }) {
  return problems.filter((problem) => problem.startsWith('error'));
}
