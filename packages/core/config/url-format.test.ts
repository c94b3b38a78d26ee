import { expect, test } from 'vitest';
import { decodePath, encodePath, toKey } from '../url/path.ts';
import { createProject } from './project.ts';

test.each([
  ['ignore', 'directory', '/docs/a/', '/docs/', 'a/index.html'],
  ['never', 'directory', '/docs/a', '/docs', 'a/index.html'],
  ['ignore', 'file', '/docs/a', '/docs/', 'a.html'],
  ['always', 'file', '/docs/a/', '/docs/', 'a.html'],
  ['ignore', 'preserve', '/docs/a', '/docs/', 'a.html'],
])('trailingSlash %s with %s output', (trailingSlash, format, page, home, file) => {
  const { urls } = createProject({ root: '.', base: '/docs/', trailingSlash, build: { format } });
  expect([urls.href(urls.pagePath('/a/')), urls.href(urls.pagePath('/')), urls.outputFile('/a')]).toEqual([
    page,
    home,
    file,
  ]);
  expect(['/docs/a', '/docs', '/docsx'].map(urls.fromHref)).toEqual(['/a', '/', undefined]);
});

test('every spelling of a URL has one key', () => {
  const spellings = ['/café', 'café/', '/caf%C3%A9/index.html', '/caf%c3%a9', '/cafe\u0301'];
  expect(new Set(spellings.map((text) => toKey(decodePath(text))))).toEqual(new Set(['/café']));
});

test('encodes once, as a browser does', () => {
  expect(encodePath(decodePath('/🔥 100%/%3F:*()+$;[1]"'))).toBe('/%F0%9F%94%A5%20100%25/%3F:*()+$;[1]%22');
});

test('a `site` with the scheme of an app counts as none', () => {
  const { urls } = createProject({ root: '.', site: 'app://main' });
  expect(urls.absolute(decodePath('/a/'))).toBeUndefined();
});
