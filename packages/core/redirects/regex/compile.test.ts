import { expect, test } from 'vitest';
import { compileRegex } from './compile.ts';

test.each([
  '^/old/(.*)$',
  '^/(.*)/download.html$',
  '^/(.*)/(.*)/(.*)/(.*)\\.html$',
  '^/(\\d{4})/(\\d{2})/(\\d{2})/([^/]+)/?$',
  '^/(?:[^/]+/)*([^/]+)\\.php$',
  '^/([a-z0-9]+(?:-[a-z0-9]+)*)/amp/?$',
  '^/p/[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$',
  '^/(?<lang>en|en-us|es)/.{1,200}$',
  '(?i)^/Docs/(.+?)/?$',
  '\\.aspx?$',
])('accepts %s', (regex) => {
  expect(compileRegex(regex).message).toBeUndefined();
});

test.each([
  '^/(a+)+$',
  '^/(a*)*$',
  '^/(a|a)*$',
  '^/(a|aa)+$',
  '^/(\\w+\\s?)*$',
  '^/(.*/)*x$',
  '^/([^/]+/?)+$',
  '^/(\\w|\\d)+$',
  '^/(я+|б)+$',
  '(?i)^/(a|A)+$',
  '^(/a-long-folder-name|/a-long-folder-n.me)*$',
  '^/(.*a){12}$',
  '^/.*.*.*.*.*x$',
  `^/${'a?'.repeat(30)}${'a'.repeat(30)}$`,
  `^/${'(a|a)'.repeat(30)}$`,
])('refuses %s, which would stall a host', (regex) => {
  expect(compileRegex(regex)).toMatchObject({ code: 'limit-exceeded' });
});

test.each([
  ['^/(?!api)(.*)$', '`(?!`, which not every host can run'],
  ['^/(a)\\1$', '`\\1`, which not every host can run'],
  ['^/[[:alpha:]]+$', '`[:alpha:]`'],
  ['^/(a$', 'is invalid: `Unterminated group`'],
  ['^old/(.*)$', 'Start it with `^/`'],
])('says why %s cannot be used', (regex, cause) => {
  const { message, hint } = compileRegex(regex);
  expect(`${message} ${hint}`).toContain(cause);
});

test('matches as hosts do', () => {
  expect(compileRegex('^/(a)?/?(.*)\\.html$').match('/é.html')).toEqual(['', 'é']);
  expect(compileRegex('^/a|/b$').match('/x/b')).toEqual([]);
  expect(compileRegex('^/ab?c').match('/ac')).toEqual([]);
  expect(compileRegex('(?i)^/docs$').match('/DOCS')).toEqual([]);
  expect(compileRegex('^/docs$').match('/DOCS')).toBeUndefined();
});
