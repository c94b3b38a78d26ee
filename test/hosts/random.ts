import fc from 'fast-check';
import { typePath } from '../../packages/core/problems/wording.ts';
import { encodePath } from '../../packages/core/url/path.ts';

// Few names, so that rules, pages and requests often meet.
const plain = fc.constantFrom('a', 'b', 'c', 'd');
const awkward = fc.constantFrom(
  'A',
  'é',
  'x y',
  'a:b',
  ':z',
  'a*',
  '(a)',
  'a+',
  '$1',
  '"',
  ';',
  '5%',
  'a.html',
  'a.b',
);
const toPaths = (segment) =>
  fc.array(segment, { minLength: 1, maxLength: 3 }).map((names) => `/${names.join('/')}`);
const path = toPaths(fc.oneof({ arbitrary: plain, weight: 3 }, awkward));
const folder = fc.array(plain, { minLength: 1, maxLength: 2 }).map((names) => `/${names.join('/')}`);
const page = toPaths(
  fc.oneof({ arbitrary: plain, weight: 5 }, fc.constantFrom('é', 'x y', 'a+', '$1', '(a)')),
);
const status = fc.constantFrom(301, 301, 301, 302, 303, 307, 308);
const query = fc.constantFrom('', '', '', 'drop');
const suffix = fc.constantFrom('', '', '', '#f', '?k=v', '?k=v#f');

function rowsFor(pages) {
  const live = fc.constantFrom(...pages).map(typePath);
  const target = fc.tuple(
    fc.oneof({ arbitrary: live, weight: 4 }, folder, fc.constant('https://other.example/p')),
    suffix,
  );
  const to = target.map((parts) => parts.join(''));
  const from = fc
    .tuple(path.map(typePath), fc.constantFrom('', '', '', '/', '?p=1'))
    .map((parts) => parts.join(''));
  const shapes = fc.constantFrom(
    ['@/*', '@/:splat', 'pattern'],
    ['@/*', '/:splat', 'pattern'],
    ['@/*', '@', 'pattern'],
    ['@/:x', '@/:x', 'pattern'],
    ['/:x@/:y', '@/:y/:x', 'pattern'],
    ['^@/([a-c]+)/?$', '@/$1/', 'regex'],
    ['^@/(.+)\\.html$', '@/$1', 'regex'],
    ['^@(?:/([a-c]+))?/?$', '@/$1', 'regex'],
    ['^@/(a|(b)/c)/?$', '@/$1/$2', 'regex'],
  );
  return fc.oneof(
    { arbitrary: fc.tuple(from, to, status, fc.constant('exact'), query), weight: 7 },
    from.map((source) => [source, '', 410, 'exact']),
    fc.tuple(folder, plain).map(([source, name]) => [`${source}/${name}/*`, '', 410, 'pattern']),
    {
      weight: 2,
      arbitrary: fc
        .tuple(shapes, folder, folder, status, query)
        .map(([[source, target, match], a, b, type, mode]) => [
          source.replace('@', a),
          target.replace('@', b),
          type,
          match,
          mode,
        ]),
    },
  );
}

const request = fc
  .tuple(path.map(encodePath), fc.constantFrom('', '/'), fc.constantFrom('', '', '?p=1', '?x=1&p=1'))
  .map((parts) => parts.join(''));

/** Faulty rules are left in: the plan drops or reports them, and hosts must still agree with it. */
export const randomSites = fc.uniqueArray(page, { minLength: 4, maxLength: 12 }).chain((pages) =>
  fc.record({
    pages: fc.constant(['/', ...pages]),
    rows: fc.array(rowsFor(pages), { minLength: 10, maxLength: 25 }),
    former: fc.uniqueArray(toPaths(plain), { minLength: 5, maxLength: 15 }),
    requests: fc.array(request, { minLength: 60, maxLength: 60 }),
  }),
);
