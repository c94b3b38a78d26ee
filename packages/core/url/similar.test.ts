import { expect, test } from 'vitest';
import { createPathMatcher } from './similar.ts';

const findSimilar = createPathMatcher([
  '/',
  '/about/',
  '/blog/',
  '/blog/we-launched/',
  '/blog/green-tea-guide/',
  '/docs/install/',
  '/fr/docs/install/',
]);

test.each([
  ['/2019/05/we-launched.html', '/blog/we-launched/'],
  ['/blog/we-lanched', '/blog/we-launched/'],
  ['/blog/guide-to-green-tea', '/blog/green-tea-guide/'],
  ['/About.php', '/about/'],
  ['/fr/guides/install', '/fr/docs/install/'],
  ['/blog/something-else', undefined],
])('%s is most like %s', (lost, home) => {
  expect(findSimilar(lost)[0]).toBe(home);
});
