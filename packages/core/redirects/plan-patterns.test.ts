import { describe, expect, test } from 'vitest';
import { plan, show } from './redirects.fixture.ts';

const pages = ['/', '/c', '/c/1', '/c/2', '/d/1'];

describe('matching', () => {
  test('a splat takes the folder itself and keeps the slash of the request', () => {
    const { get } = plan(['/a/* /c/:splat'], { pages });
    expect(['/a', '/a/', '/a/1', '/a/1/', '/a/é x/%', '/ab'].map(get)).toEqual([
      ...['301 /c/', '301 /c/', '301 /c/1', '301 /c/1/', '301 /c/%C3%A9%20x/%25', 'none'],
    ]);
  });

  test('a placeholder takes one segment, and the target gets the slash of its pages', () => {
    const { get } = plan(['/a/:year/:id /c/:id?y=:year'], { pages });
    expect(['/a/2030/1', '/a/2030/1/', '/a/2030', '/a/2030/1/2'].map(get)).toEqual([
      '301 /c/1/?y=2030',
      '301 /c/1/?y=2030',
      'none',
      'none',
    ]);
    expect(plan(['/a/:id /c/:id'], { pages, files: ['c/feed.xml'] }).get('/a/feed.xml')).toBe(
      '301 /c/feed.xml',
    );
    expect(plan(['/img/:name /i/:name'], { files: ['i/a.png'] }).written).toEqual(['/img/:name /i/:name']);
    expect(plan(['/a/* /c/:splat'], { pages, trailingSlash: 'never' }).get('/a')).toBe('301 /c');
  });

  test('exact rules come first, then patterns in their order', () => {
    const { get, found } = plan(['/a/b/* /d/:splat', '/a/* /c/:splat', '/a/b/1 /c', '/a/x/* /d/:splat'], {
      pages,
    });
    expect(['/a/b/1', '/a/b/2', '/a/x/1'].map(get)).toEqual(['301 /c/', '301 /d/2', '301 /c/x/1']);
    expect(found).toEqual(['warn redirect-conflict csv:4']);
  });

  test('no capture leaves the site', () => {
    const { get } = plan(['/a/* /:splat', '^/r(.*)$ /$1 match=regex', '/x/* https://other.example/:splat'], {
      pages,
    });
    expect(
      ['/a//evil.example', '/r/evil.example', '/a/\\evil.example', '/a/\t/evil.example'].map(get),
    ).toEqual([
      ...['301 /evil.example', '301 /evil.example', '301 /%5Cevil.example', '301 /%09/evil.example'],
    ]);
    expect(new URL(get('/x/@evil.example').slice(4)).host).toBe('other.example');
  });

  test('live pages are protected, and old URLs expanded', () => {
    const { patterns, get, found } = plan(['/c/* /d/:splat'], {
      pages: ['/c/keep', '/d/1'],
      old: ['/c/keep', '/c/1', '/c/lost'],
    });
    expect({ found, keep: get('/c/keep/') }).toEqual({ found: [], keep: 'live' });
    expect(patterns[0].protectedUrls.map(({ key }) => key)).toEqual(['/c/keep']);
    expect(patterns[0].expansions.map(show)).toEqual(['/c/1 /d/1/']);
  });

  test('a published URL works in both forms when a regex takes only one', () => {
    const { get } = plan(['^/a/(\\d+)/$ /c/$1/ match=regex'], { pages, old: ['/a/1'] });
    expect(['/a/1', '/a/1/', '/a/2/', '/a/2'].map(get)).toEqual([
      '301 /c/1/',
      '301 /c/1/',
      '301 /c/2/',
      'none',
    ]);
  });
});

describe('chains', () => {
  test.each([
    ['an exact rule through a pattern', ['/x /a/1', '/a/* /c/:splat'], ['/x /c/1/', '/a/* /c/:splat']],
    [
      'a pattern into an exact rule',
      ['/a/* /c/:splat', '/c/x /d/1'],
      ['/a/x /d/1/', '/c/x /d/1/', '/a/* /c/:splat'],
    ],
    [
      'a regex into an exact rule',
      ['^/a/(.+)\\.php$ /c/$1 match=regex', '/c/x 410'],
      ['/a/x.php 410', '/c/x 410', '^/a/(.+)\\.php$ /c/$1'],
    ],
    ['two patterns', ['/a/* /b/:splat#a', '/b/* /c/:splat?b'], ['/a/* /c/:splat?b#a', '/b/* /c/:splat?b']],
    [
      'a pattern that another takes part of',
      ['/a/* /c/:splat', '/c/old/:id /d/:id'],
      ['/a/old/:id /d/:id/', '/a/* /c/:splat', '/c/old/:id /d/:id/'],
    ],
    [
      'two patterns, with a page between them',
      ['/a/* /d/:splat', '/d/* /c/:splat'],
      ['/a/1 /d/1/', '/a/* /c/:splat', '/d/* /c/:splat'],
    ],
    [
      'nothing past a temporary pattern',
      ['/a/* /b/:splat', '/b/* /c/:splat 302'],
      ['/a/* /b/:splat', '/b/* /c/:splat'],
    ],
    ['nothing into a fallback for missing pages', ['/a/* /c/:splat', '/* 410'], ['/a/* /c/:splat', '/* 410']],
  ])('flattens %s', (_, rows, written) => {
    expect(plan(rows, { pages })).toMatchObject({ written, found: [] });
  });

  test('a published URL arrives in one hop through regexes', () => {
    const rows = ['^/a/(.*)$ /b/$1 match=regex', '^/b/(.*)$ /c/$1 match=regex'];
    expect(plan(rows, { pages, old: ['/a/1'] }).get('/a/1/')).toBe('301 /c/1/');
  });

  test('patterns that strip a prefix are not combined with each other', () => {
    const { written } = plan(['/en/* /:splat', '/fr/* /:splat', '/x /c'], { pages });
    expect(written).toEqual(['/en/x /c/', '/fr/x /c/', '/x /c/', '/en/* /:splat', '/fr/* /:splat']);
  });

  test('thousands of patterns in a row need no deep stack', () => {
    const rows = Array.from({ length: 5000 }, (_, index) => `/v${index}/* /v${index + 1}/:splat`);
    const { get, found } = plan([...rows, '/v5000/* /c/:splat'], { pages });
    expect({ found, first: get('/v0/1/') }).toEqual({ found: [], first: '301 /c/1/' });
  }, 60_000);
});

describe('problems', () => {
  test.each([
    [['/news/* /news/archive/:splat'], []],
    [['/a/* /a'], []],
    [['/a/* /b/:splat', '/b/:id /a/:id'], []],
    [['^/a/(.*)$ /a/$1$1$1 match=regex'], []],
    [['/a/* /c/:splat', '/c/x /a/x'], ['/a/* /c/:splat']],
  ])('%j loops', (rows, written) => {
    const result = plan(rows, { pages });
    expect(result.problems.map(({ code }) => code)).toEqual(['redirect-loop']);
    expect(result.written).toEqual(written);
  });

  test('a pattern may lead to a page that it matches', () => {
    expect(plan(['/c/* /c'], { pages }).found).toEqual([]);
    expect(plan(['/a/* /a'], { mayExist: /^\/a$/ }).problems[0].provisional).toBe(true);
  });

  test.each(['/a/* /lost/:splat', '/a/:id /c/:id/edit', '/a/* /lost', '^/a/(.*)$ /lost/$1 match=regex'])(
    '%s is dead',
    (row) => {
      expect(plan([row], { pages }).found).toEqual(['error redirect-dead-target csv:1']);
      expect(plan([row], { pages, mayExist: /^\/(lost|c)/ }).found).toEqual([]);
    },
  );

  test('an exact rule answers for where a pattern takes it', () => {
    const { problems } = plan(['/x /a/9', '/a/* /c/:splat'], { pages });
    expect(problems.map(({ message }) => message)).toEqual([
      '/x leads to /a/9 and on to /c/9, where there is no page.',
    ]);
  });
});
