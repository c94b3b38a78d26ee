import { expect, test } from 'vitest';
import { post, published } from '../cli.fixture.ts';

const A = 'src/content/blog/a.md';

test('collapses chains, drops duplicates and updates links, but bakes in no temporary hop', async () => {
  const rows = [
    '/1,/2,301',
    '/2,/blog/a#top,301',
    '/2/,/blog/a/#top,301,why',
    '/3,/sale,301',
    '/sale,/blog/a,302',
    '/4,/gone,301',
    '/gone,,410',
    '/n/*,/blog/:splat,301',
  ];
  const body = '[1](/1?x=1) [n](/n/a#b) [s](/sale) [g](/gone)';
  const site = await published({
    files: { [A]: post('title: T', body), 'redirects.csv': `from,to,type,note\n${rows.join('\n')}\n` },
  });
  const answers = () => Promise.all(['/1', '/2', '/3', '/4', '/sale'].map(site.request));
  const before = await answers();
  expect(await site.json('fix')).toMatchObject({ duplicates: 1, links: 2, linksLeft: [`${A}:5  /gone`] });
  expect(site.rows().slice(0, 4)).toEqual([
    '/1,/blog/a/#top,301',
    '/2,/blog/a#top,301,why',
    '/3,/sale,301',
    '/sale,/blog/a,302',
  ]);
  expect(site.read(A)).toContain('[1](/blog/a?x=1#top) [n](/blog/a#b) [s](/sale) [g](/gone)');
  expect(await answers()).toEqual(before);
  expect((await site.json('fix')).files).toEqual([]);
});
