import { expect, test } from 'vitest';
import * as core from './index.ts';
import { folder, md } from './site/site.fixture.ts';

test('readRegistry reads a site without Astro', async () => {
  const site = folder();
  site.write({ 'src/content/blog/é.md': md('aliases: /old') });
  const registry = await core.readRegistry(
    { root: site.root, base: '/docs' },
    { collections: { blog: { permalink: '/blog/:slug' } } },
  );
  expect(registry.pages).toEqual([
    { url: '/docs/blog/%C3%A9/', file: 'src/content/blog/é.md', collection: 'blog' },
  ]);
  expect(['/docs/blog/é', '/docs/old?x=1', '/old'].map(registry.resolve)).toEqual([
    { status: 200, url: '/docs/blog/%C3%A9/' },
    { status: 301, url: '/docs/blog/%C3%A9/?x=1' },
    { status: 404 },
  ]);
});

test('planRedirects flattens and checks rows', () => {
  const rows = [
    { from: '/a', to: '/b' },
    { from: '/b', to: '/c' },
    { from: '/x', type: 410 },
    { from: '/y', to: '/nowhere' },
  ];
  const plan = core.planRedirects(rows, { pages: ['/c'] });
  expect([plan.resolve('/a'), plan.resolve('/x')]).toEqual([{ status: 301, url: '/c/' }, { status: 410 }]);
  expect(plan.redirects[0]).toEqual({ from: '/a', to: '/c/', status: 301 });
  expect(plan.problems).toMatchObject([{ code: 'redirect-dead-target', line: 4 }]);
});
