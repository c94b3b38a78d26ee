import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseRule } from '../../core/redirects/parse.ts';
import { toCells } from '../../core/redirects/print.ts';
import { planRedirects } from '../../core/site/public.ts';
import { contextFor } from '../../hosts/formats/formats.fixture.ts';
import { expandRegexRule } from './expand-regex.ts';

function expand(from, to) {
  const { urls, origin } = contextFor();
  const { rule } = parseRule({ from, to, match: 'regex' }, { urls, origin, place: { file: 'old' } });
  return rule && expandRegexRule(rule, urls).map(toCells);
}

test.each([
  ['^/(docs|help)/([^/]+)/?$', '/guide/$1/$2', '/docs/:p1 /guide/docs/:p1, /help/:p1 /guide/help/:p1'],
  ['^/a\\.html?$', '/b', '/a.html /b, /a.htm /b'],
  ['^/[Aa]bout$', '/b', '/About /b, /about /b'],
  [
    '^/news(/.*)?$',
    'https://new.example/blog$1',
    '/news/* https://new.example/blog/:splat, /news https://new.example/blog',
  ],
  ['^/(a b:c)$', '/x/$1', '/a%20b:c /x/a%20b:c'],
  ['^/page.shtml', '/b', '/page.shtml /b'],
])('%s stands for a few paths or patterns', (from, to, expected) => {
  expect(
    expand(from, to)
      .map(({ from, to }) => `${from} ${to}`)
      .join(', '),
  ).toBe(expected);
});

test.each([
  '^/a',
  '/a$',
  '^/a(.*)$',
  '^/a/(.+)$',
  '^/a/(.*)/b$',
  '^/(\\d+)$',
  '^/a-([^/]+)$',
  '^/[a-z]$',
  '(?i)^/a$',
])('%s stays a regular expression', (from) =>
  expect(expand(from, '/b')).toMatchObject([{ from, match: 'regex' }]),
);

test('the simpler rules send a request where the regular expression sent it, trailing and doubled slashes aside', () => {
  const piece = fc.constantFrom(
    '/a',
    '/b',
    '/(a|b)',
    '(/a)?',
    '/([^/]+)',
    '/[^/]+',
    '/(.*)',
    '(/.*)?',
    '/?',
    '(?:/b|)',
  );
  const paths = ['a', 'b', 'c', 'a/a', 'a/b', 'b/c', 'c/a', 'a/b/c', 'b/a/b'].map((path) => `/${path}`);
  const answer = (rows, path) =>
    planRedirects(rows, { pages: [] }).resolve(path).url?.replace(/\/+/g, '/').replace(/\/$/, '');
  let expanded = 0;
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 3 }), (pieces) => {
      const from = `^${pieces.join('')}$`;
      const to = /\((?!\?)/.test(from) ? 'https://new.example/n/$1' : 'https://new.example/n';
      const rows = expand(from, to);
      if (!rows || rows[0].match === 'regex') return;
      expanded++;
      const regex = [{ from, to, match: 'regex' }];
      for (const path of paths)
        expect(answer(rows, path), `${from} ${path}`).toBe(answer(regex, path) ?? answer(regex, `${path}/`));
    }),
    { seed: 17, numRuns: Number(process.env.PERMALOCK_RUNS ?? 150) },
  );
  expect(expanded).toBeGreaterThan(50);
});
