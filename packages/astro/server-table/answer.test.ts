import { expect, test } from 'vitest';
import { createProject } from '../../core/config/project.ts';
import { plan } from '../../core/redirects/redirects.fixture.ts';
import { createAnswerer } from './answer.ts';
import { createServerTable, listFilePages } from './table.ts';

function serve(rows, { pages, ...settings }) {
  const planned = plan(rows, { pages, ...settings });
  const site = {
    plan: planned,
    registry: planned.registry,
    project: createProject({ root: '/site', ...settings }, {}),
  };
  const table = JSON.stringify({ ...createServerTable(site), filePages: listFilePages(site) });
  return { table, answer: createAnswerer(JSON.parse(table)) };
}

test('a pattern leaves pages and bundled files alone, and the table holds no place or note', () => {
  const { table, answer } = serve(['/* /blog/a', '/old /blog/a'], {
    pages: ['/blog/a'],
    trailingSlash: 'always',
  });
  expect(['/blog/a/', '/_astro/app.js'].map((url) => answer(url))).toEqual([undefined, undefined]);
  expect(answer('/old?x=1')).toEqual({ status: 301, location: '/blog/a/?x=1' });
  expect(answer('/caf%C3%A9').unlessLive).toEqual({ path: '/café', pathname: '/caf%C3%A9/' });
  expect(table).not.toMatch(/place|note|\.md/);
});

test('a malformed or doubled path gets a Location on this site, or no answer', () => {
  const { answer } = serve(['/en/* /:splat'], { pages: ['/a'] });
  expect(
    ['/en//other.example', '/en/%5Cother.example', '/en/%E0%A4%A', '/en/a%0D%0Ab'].map(
      (url) => answer(url).location,
    ),
  ).toEqual(['/other.example', '/%5Cother.example', '/%25E0%25A4%25A', '/a%0D%0Ab']);
  expect(answer('*')).toBeUndefined();
});

test('a page that is built as a file also answers with a trailing slash', () => {
  const { answer } = serve([], { pages: ['/', '/about'], base: '/docs', build: { format: 'file' } });
  expect(answer('/docs/about/?x=1')).toEqual({ status: 301, location: '/docs/about?x=1' });
  expect(['/docs/about', '/docs/', '/docs/other/'].map((url) => answer(url))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
