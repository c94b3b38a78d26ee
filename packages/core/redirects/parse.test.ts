import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toCells } from './print.ts';
import { parse, urlsOf } from './redirects.fixture.ts';

const reprint = (cells, urls) => {
  const { rule, problems } = parse(cells, urls);
  expect(problems).toEqual([]);
  expect(parse(toCells(rule), urls).rule).toEqual(rule);
  return toCells(rule);
};
const refusal = (cells) => {
  const { rule, problems } = parse(cells);
  expect(rule).toBeUndefined();
  return problems.map(({ code, message, hint }) => `${code} ${message} ${hint}`).join('\n');
};

describe('sources', () => {
  test.each([
    ['old', '/old'],
    ['\u00a0/old\u200b ', '/old'],
    ['https://example.com/old?p=1', '/old?p=1'],
    ['http://EXAMPLE.com', '/'],
    ['example.com/old', '/old'],
    ['node.js/intro.html', '/node.js/intro.html'],
    ['/%F0%9F%94%A5-deals', '/🔥-deals'],
    ['/cafe\u0301', '/café'],
    ['/caf%c3%a9 noir', '/café%20noir'],
    ['/100%', '/100%25'],
    ['/why%3F', '/why%3F'],
    ['?p=123', '/?p=123'],
    ['/s?q=a+b&r=%26', '/s?q=a%20b&r=%26'],
    ['/wiki/Help:Intro', '/wiki/Help:Intro'],
    ['/a*b', '/a*b'],
    ['/%3Ahover/*', '/%3Ahover/*'],
    ['https://example.com/blog/:slug/', '/blog/:slug'],
  ])('%s is %s', (from, expected) => {
    expect(reprint({ from, to: '/new' })).toEqual({ from: expected, to: '/new', type: '301' });
  });

  test('`match` overrules the spelling', () => {
    expect(parse({ from: '/css/:hover', to: '/b' }).rule.source.kind).toBe('pattern');
    expect(reprint({ from: '/css/:hover', to: '/b/:hover', match: 'Exact' }).match).toBe('exact');
  });

  test.each([
    ['', 'has no source'],
    ['/page/#section', 'browsers never send'],
    ['https://other.example/a', 'is not on this site'],
    ['/a/../../b', 'has a `.` or `..` segment'],
    ['/a/%2e%2e/b', 'has a `.` or `..` segment'],
    ['/a\\b', 'holds a backslash'],
    ['/a%0Ab', 'control character'],
    ['/a\n/b /c 301', 'control character'],
    ['/a?x=%0A', 'control character'],
    ['^/a/(.*)$', 'looks like a regular expression'],
    ['/a/:path*', 'End it in `/*`'],
    ['/a/*/b/*', 'not its whole last segment'],
    ['/:a/:a', '`:a` twice'],
    ['/shop?id=:id', 'only matched by its exact values'],
    [`/${'é'.repeat(128)}`, 'limit-exceeded'],
    ['/abc'.repeat(600), 'limit-exceeded'],
  ])('refuses %j', (from, cause) => {
    expect(refusal({ from, to: '/new' })).toContain(cause);
  });
});

describe('targets', () => {
  test.each([
    ['new', '/new'],
    ['https://example.com/new/#top', '/new/#top'],
    ['https://other.example/p?a=1#x', 'https://other.example/p?a=1#x'],
    ['https://other.example', 'https://other.example'],
    ['https://other.example/a%2Fb/é "x"', 'https://other.example/a%2Fb/%C3%A9%20%22x%22'],
    ['/new?q=<b> c#é', '/new?q=%3Cb%3E%20c#%C3%A9'],
  ])('%s is %s', (to, expected) => {
    expect(reprint({ from: '/old', to }).to).toBe(expected);
  });

  test.each([
    ['javascript:alert(1)', 'neither a path nor an http(s) URL'],
    [' JaVaScRiPt:alert(1)', 'neither a path nor an http(s) URL'],
    ['java\tscript:alert(1)', 'control character'],
    ['data:text/html,x', 'neither a path nor an http(s) URL'],
    ['//other.example/x', 'could be a path or another site'],
    ['www.other.example/x', 'could be a path or another site'],
    ['/\\other.example', 'backslash'],
    ['/%2Fother.example', 'two slashes in a row'],
    ['https://user@other.example/', 'not a plain host name'],
    ['https://other.example:splat', 'not a plain host name'],
    ['https://a$1.other.example/', 'not a plain host name'],
    ['#top', 'has no path'],
    ['/new/:splat', 'the source is one exact path'],
    ['', 'has no target'],
  ])('refuses %j', (to, cause) => {
    expect(refusal({ from: '/old', to })).toContain(cause);
  });

  test('captures are numbered in the order of the source', () => {
    expect(parse({ from: '/:year/:slug/*', to: '/Help:Intro/:slug-:year/*?y=:year' }).rule.target).toEqual({
      origin: undefined,
      path: ['/Help:Intro/', { capture: 2 }, '-', { capture: 1 }, '/', { capture: 3 }],
      query: ['y=', { capture: 1 }],
      fragment: [],
    });
    expect(reprint({ from: '^/(a)/(.*)$', to: '/$2/:hover/$1', match: 'regex' }).to).toBe('/$2/%3Ahover/$1');
  });

  test('a capture that the source lacks is refused', () => {
    expect(refusal({ from: '/a/:slug', to: '/b/:slgu' })).toContain('Did you mean `:slug`?');
    expect(refusal({ from: '/a/*', to: '/b/$1' })).toContain('It captures `:splat`.');
    expect(refusal({ from: '^/(a)$', to: '/$2', match: 'regex' })).toContain('It captures `$1`.');
    expect(refusal({ from: '^/a(.*)$', to: '$1', match: 'regex' })).toContain('could choose the host');
  });

  test("the site's own URLs lose their base, and others on its host stay external", () => {
    const urls = urlsOf({ base: '/docs' });
    const cells = reprint({ from: 'https://example.com/docs/old', to: 'https://example.com/shop' }, urls);
    expect(cells).toMatchObject({ from: '/old', to: 'https://example.com/shop' });
  });
});

describe('other cells', () => {
  test.each([
    ['', 301],
    ['301.0', 301],
    ['302,0', 302],
    ['Permanent', 301],
    ['temporary', 302],
    ['308 Permanent Redirect', 308],
  ])('type %j is %i', (type, status) => {
    expect(parse({ from: '/a', to: '/b', type }).rule.status).toBe(status);
  });

  test.each([
    ...['2030-12-31', '2030/12/31', '20301231', '2030-12-31 00:00:00', '2030-12-31T23:30:00-05:00'],
    ...['31/12/2030', '12/31/2030', '12/31/30 12:00 AM', '31.12.2030', '31-Dec-30', '2030年12月31日'],
    ...['December 31st, 2030', 'Tuesday, 31 December 2030'],
  ])('expires %s', (expires) => {
    expect(parse({ from: '/a', to: '/b', expires }).rule.expires).toBe('2030-12-31');
  });

  test('a date is never guessed', () => {
    const refuse = (expires) => refusal({ from: '/a', to: '/b', expires });
    expect(refuse('01/02/2030')).toContain('could be 2030-02-01 or 2030-01-02');
    for (const text of ['2030-02-30', '47848', 'soon', '12/2030'])
      expect(refuse(text)).toContain('is not a date');
    expect(parse({ from: '/a', to: '/b', expires: '5/5/2030' }).rule.expires).toBe('2030-05-05');
  });

  test('every bad cell of a row is named', () => {
    expect(refusal({ from: '/a#b', to: '/b', type: '200', query: 'dorp' }).split('\n')).toEqual([
      expect.stringContaining('has a fragment'),
      expect.stringContaining('`200` is not a type of redirect'),
      expect.stringContaining('Did you mean `drop`?'),
    ]);
    expect(refusal({ from: '/a', to: '/b', type: '410' })).toContain('A 410 has no target');
  });
});

test('the shortcut for plain rows gives what reading each cell gives', () => {
  const piece = fc.constantFrom(
    '/a',
    '/B-1',
    '/_x.html',
    '/',
    '.',
    '/..',
    '/:x',
    '/*',
    '%41',
    'é',
    '?q',
    '#f',
    '\n',
    'x'.repeat(253),
  );
  const path = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(''));
  const property = fc.property(path, path, fc.constantFrom(undefined, '301', '302'), (from, to, type) => {
    // `keep` is the default, but a row that says so does not take the shortcut.
    expect(parse({ from, to, type })).toStrictEqual(parse({ from, to, type, query: 'keep' }));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
