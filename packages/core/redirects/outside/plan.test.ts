import { describe, expect, test } from 'vitest';
import { plan, read, show, urlsOf } from '../redirects.fixture.ts';
import { createOldAddressRow, hasOldAddressRule } from './old-address.ts';

const listOutside = ({ outside }) => [...outside.exact, ...outside.patterns].map(show);

describe('reading', () => {
  test('a source on another host or outside the base is printed as it was read', () => {
    const rows = [
      'https://old.example/*,/:splat',
      'https://example.com/docs/a,/a',
      'https://*/docs/:x,/:x',
      'https://*/,/',
    ];
    const found = read(rows.join('\n'), urlsOf({ base: '/manual' }));
    expect(found.rows).toEqual(
      rows.map((row) => ({ from: row.split(',')[0], to: row.split(',')[1], type: '301' })),
    );
  });

  test('a URL under the base is an ordinary source', () => {
    const { rows } = read(
      'https://*/manual/a,/b\nhttp://example.com/manual/c/*,/b',
      urlsOf({ base: '/manual' }),
    );
    expect(rows.map(({ from }) => from)).toEqual(['/a', '/c/*']);
  });

  test('without `site`, a rule for a host needs a whole URL as its target', () => {
    const { errors, problems } = read(
      'https://old.example/a,/b\nhttps://old.example/b,https://new.example/b',
      urlsOf({ site: undefined }),
    );
    expect(errors).toEqual(['redirect-invalid:1']);
    expect(problems[0].hint).toContain('Set `site`');
  });
});

describe('an old host', () => {
  test("leads to the site's own origin in one hop, and leaves the site's rules alone", () => {
    const site = plan(
      ['https://Old.example/* /:splat', 'https://old.example/shop /b', '/a /b', '/gone 410'],
      { pages: ['/', '/b', '/é'], base: '/docs' },
    );
    expect([site.found, site.written]).toEqual([[], ['/a /b/', '/gone 410']]);
    expect(
      ['/', '/é/?q=1', '/a', '/shop', '/gone', '/new'].map((path) => site.get(`https://old.example${path}`)),
    ).toEqual([
      '301 https://example.com/docs/',
      '301 https://example.com/docs/%C3%A9/?q=1',
      '301 https://example.com/docs/b/',
      '301 https://example.com/docs/b/',
      'gone',
      '301 https://example.com/docs/new',
    ]);
    expect([site.get('https://other.example/a'), site.get('/shop')]).toEqual(['none', 'none']);
  });

  test('conflicts, dead targets and expiry are checked for each host', () => {
    const rows = [
      'https://a.example/x /b',
      'https://b.example/x /c',
      'https://a.example/x/ /c',
      'https://a.example/y /no',
      'https://c.example/* /no/:splat',
      'https://d.example/* /b expires=2020-01-01',
    ];
    expect(plan(rows, { pages: ['/b', '/c', '/x'] }).found.sort()).toEqual([
      'error redirect-conflict csv:3',
      'error redirect-dead-target csv:4',
      'error redirect-dead-target csv:5',
      'warn redirect-expired csv:6',
    ]);
  });

  test.each([
    [['https://old.example/* https://old.example/en/:splat']],
    [['https://old.example/* /:splat', '/shop https://old.example/shop']],
    [['https://a.example/x https://b.example/x', 'https://b.example/* https://a.example/:splat']],
  ])('%j is a loop', (rows) => {
    expect(plan(rows, { pages: ['/'] }).found).toContain('error redirect-loop csv:1');
  });
});

describe('an old base', () => {
  test('beside the new one is one pattern, and a rule for each URL that moved as well', () => {
    const site = plan(['https://example.com/docs/* /:splat', '/old /a'], {
      pages: ['/', '/a'],
      base: '/manual',
    });
    expect([site.found, listOutside(site)]).toEqual([
      [],
      ['https://example.com/docs/old /a/', 'https://example.com/docs/* /:splat'],
    ]);
    expect(site.get('https://example.com/docs/a/')).toBe('301 /manual/a/');
    expect(site.outside.patterns[0].expansions.map(show)).toEqual([
      'https://example.com/docs /',
      'https://example.com/docs/a /a/',
    ]);
  });

  test('above the new one gets rules that match nothing under it', () => {
    const pages = ['/', '/about', '/blog/a', '/blog/b', '/docs/intro', '/docs/about'];
    const site = plan(['https://*/* /:splat', '/news/* /blog/:splat'], {
      pages,
      base: '/docs',
      site: undefined,
    });
    expect([site.found, listOutside(site)]).toEqual([
      [],
      [
        'https://*/ /',
        'https://*/about /about/',
        'https://*/blog/* /blog/:splat',
        'https://*/news/* /news/:splat',
      ],
    ]);
    expect(site.get('https://any.example/docs/missing')).toBe('none');
    // The old /docs/intro now lies under the base, where it is free. The old /docs/about is a live page today.
    expect([site.get('/intro'), site.get('/about')]).toEqual(['301 /docs/docs/intro/', 'live']);
  });

  test('two levels above the new one, with placeholders', () => {
    const site = plan(['https://*/:a/:b/:c /:a/:b/:c'], {
      pages: ['/x/y/z', '/a/c/z', '/a/b/z'],
      base: '/a/b',
    });
    expect(listOutside(site)).toEqual(['https://*/a/c/:c /a/c/:c/', 'https://*/x/:b/:c /x/:b/:c/']);
  });

  test('below the new one is an ordinary rule, which hides no page', () => {
    const site = plan(['https://example.com/docs/* /:splat'], { pages: ['/', '/a', '/docs/kept'] });
    expect([site.found, listOutside(site)]).toEqual([[], []]);
    expect([site.get('/docs/a/'), site.get('/docs/kept')]).toEqual(['301 /a/', 'live']);
  });
});

test.each([
  [{ base: '/docs' }, { base: '/manual' }, 'https://example.com/docs/*'],
  [{ base: '/docs/' }, { base: '/manual', site: undefined }, 'https://*/docs/*'],
  [{ base: '' }, { base: '/docs' }, 'https://example.com/*'],
  [{ base: '/docs' }, {}, 'https://example.com/docs/*'],
  [{ base: '/a b', site: 'https://old.example/' }, {}, 'https://old.example/a%20b/*'],
])('the row for %j, under %j, plans cleanly and is then found', (old, settings, from) => {
  const urls = urlsOf(settings);
  const has = (rows) => hasOldAddressRule(plan(rows, { pages: ['/', '/a'], ...settings }), old, urls);
  expect(createOldAddressRow(old, urls)).toEqual({ from, to: '/:splat' });
  expect(plan([`${from} /:splat`], { pages: ['/', '/a'], ...settings }).found).toEqual([]);
  expect(has([`${from} /:splat`])).toBe(true);
  expect(
    has([`${from.replace(/\*$/, 'blog/*')} /a`, 'https://third.example/* https://example.com/:splat']),
  ).toBe(false);
});
