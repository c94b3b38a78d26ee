import { expect, test } from 'vitest';
import { skipLeadingSlashes } from './leading-slashes.ts';
import { printRegex, translateRegex } from './regex.ts';

const run = (regex, path) => new RegExp(`^${printRegex(translateRegex(regex))}$`).exec(path)?.slice(1);

test.each([
  ['^/café/(.)$', '/caf%c3%a9/%C3%B1', ['%C3%B1']],
  ['^/(?<id>\\d{2,})\\.html', '/12.html5', ['12']],
  ['^/🔥+/(a)$', '/%F0%9F%94%A5%F0%9F%94%A5/a', ['a']],
  ['(?i)^/É([a-c])$', '/%C3%A9B', ['B']],
  ['^/a$|/(b)$', '/x/b', ['b']],
  ['^/([()a]+)$', '/(a)', ['(a)']],
  ['^/a\\x20b$', '/a%20b', []],
  ['^/(.)$', '/ab', undefined],
])('%s gives %s the groups %j', (regex, path, groups) => {
  expect(run(regex, path)).toEqual(groups);
});

test.each(['^/[à-ü]+$', '^/a\\b', '^/[^ ]+$'])('%s has no translation', (regex) => {
  expect(translateRegex(regex)).toBeUndefined();
});

test.each([
  ['^/old(.*)$', ['/', { capture: 1 }], true],
  ['^/old(.*)$', ['/', { capture: 1 }, '/x'], false],
  ['^/old/([a-z]+)/(.+)$', ['/', { capture: 1 }, '/', { capture: 2 }], true],
  ['^/old(?:/([a-z]+))?/(.+)$', ['/', { capture: 1 }, '/', { capture: 2 }], false],
  ['^/old([a-z/]+)$', ['/', { capture: 1 }], false],
])('%s to %j stays on the site: %s', (regex, target, isSafe) => {
  expect(skipLeadingSlashes(translateRegex(regex), target) !== undefined).toBe(isSafe);
});
