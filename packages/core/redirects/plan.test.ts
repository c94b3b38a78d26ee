import { describe, expect, test } from 'vitest';
import { plan } from './redirects.fixture.ts';

const pages = ['/', '/new', '/other'];

describe('exact rules', () => {
  test.each([
    ['always', '/new/'],
    ['never', '/new'],
    ['ignore', '/new/'],
  ])('both slash forms arrive in one hop under trailingSlash: %s', (trailingSlash, to) => {
    const { get } = plan(['/test /new'], { pages, trailingSlash });
    for (const url of ['/test', '/test/', '/test/index.html']) expect(get(url)).toBe(`301 ${to}`);
    for (const url of ['/Test', '/tests', '/test/x']) expect(get(url)).toBe('none');
  });

  test('the base is added once, and never to another site', () => {
    const { get } = plan(['/old /new', '/out https://other.example/p?a=1#x'], { pages, base: '/docs' });
    expect(get('/old')).toBe('301 /docs/new/');
    expect(get('/out?b=2')).toBe('301 https://other.example/p?a=1&b=2#x');
  });

  test('the query is kept or dropped, and comes before the fragment', () => {
    const { get, found } = plan(['/a /new#v5', '/b /new?k=v 307 query=drop', '/c 410'], { pages });
    expect([get('/a?q=%26'), get('/b?q=1'), get('/c')]).toEqual([
      '301 /new/?q=%26#v5',
      '307 /new/?k=v',
      'gone',
    ]);
    expect(found).toEqual([]);
  });

  test('a query source may start at a live page, and the one with most pairs wins', () => {
    const { get, found, written } = plan(['/a /new', '/?p=1 /new', '/?x=a+b&p=1 /other query=drop'], {
      pages,
    });
    expect(found).toEqual([]);
    expect(written).toEqual(['/?x=a%20b&p=1 /other/', '/?p=1 /new/', '/a /new/']);
    expect([get('/'), get('/?p=12')]).toEqual(['live', 'live']);
    expect([get('/?u=2&p=1'), get('/?p=1&x=a%20b')]).toEqual(['301 /new/?u=2&p=1', '301 /other/']);
  });

  test('a move that only changes case is no loop', () => {
    expect(plan(['/New /new'], { pages })).toMatchObject({ found: [], written: ['/New /new/'] });
  });

  test('a rule applies through its last day', () => {
    const { found, written } = plan(['/a /new expires=2030-06-14', '/b /new expires=2030-06-15'], { pages });
    expect({ found, written }).toEqual({ found: ['warn redirect-expired csv:1'], written: ['/b /new/'] });
  });
});

describe('two rules for one URL', () => {
  test('merge when they agree', () => {
    const rows = ['/contact /new', '/contact/ /new/', '/🔥 /new', '/%F0%9F%94%A5 /new'];
    expect(plan(rows, { pages })).toMatchObject({ found: [], written: ['/contact /new/', '/🔥 /new/'] });
  });

  test('agree when they end at one page', () => {
    const rows = ['/a /new', '/a /b origin=history', '/b /new origin=history', '/a /new origin=frontmatter'];
    const { found, exact } = plan(rows, { pages });
    expect({ found, origins: exact.map(({ origin }) => origin) }).toEqual({
      found: [],
      origins: ['history', 'history'],
    });
  });

  test.each([
    [['/a /new', '/a/ /other'], 'error redirect-conflict csv:2'],
    [['/a /new', '/a /new 302'], 'error redirect-conflict csv:2'],
    [['/a /new', '/a 410'], 'error redirect-conflict csv:2'],
    [['/a /other', '/a /new origin=frontmatter'], 'error redirect-conflict csv:1'],
    [['/a /new 302', '/a /new origin=frontmatter'], 'warn redirect-conflict csv:1'],
    [['/a /new origin=frontmatter', '/a /other origin=frontmatter'], 'error redirect-conflict frontmatter:2'],
    [['/:x /new', '/:y /other'], 'error redirect-conflict csv:2'],
  ])('conflict: %j', (rows, problem) => {
    const { found, get, problems } = plan(rows, { pages });
    expect(found).toEqual([problem]);
    expect(problems[0].related).toHaveLength(1);
    expect(get('/a')).toBe('301 /new/');
  });

  test('a row against history is told how to win', () => {
    expect(plan(['/a /other', '/a /new origin=history'], { pages }).problems[0]).toMatchObject({
      message: '/a goes to /other here, but goes to /new in history:2.',
      hint: 'Remove the row.\nOr, to use this rule, take the other out of the lock:\n  npx permalock forget /a',
    });
  });
});

describe('live pages', () => {
  test('are never hidden', () => {
    const rows = ['/other /new', '/new /new origin=frontmatter', '/logo.png /new', '/was /new'];
    const { found, written, problems } = plan(rows, { pages, files: ['logo.png'], presumed: ['/was'] });
    expect(found.map((each) => each.replace('error redirect-shadows-page ', ''))).toEqual([
      'frontmatter:2',
      'csv:1',
      'csv:3',
      'csv:4',
    ]);
    expect(problems.map(({ provisional }) => provisional)).toEqual([undefined, undefined, undefined, true]);
    expect(written).toEqual([]);
  });

  test("need no rule from their own file's name", () => {
    const rows = ['/new.html /new origin=frontmatter', '/other/index.html /other'];
    expect(plan(rows, { pages, build: { format: 'file' } })).toMatchObject({ found: [], written: [] });
    expect(plan(rows, { pages })).toMatchObject({ found: [], written: ['/new.html /new/'] });
  });
});

describe('chains', () => {
  test('carry the query and the fragment as a browser does', () => {
    const rows = ['/a /b?a=1#a', '/b /c?b=1', '/c /new?c=1', '/d /e?d=1#d', '/e /c#e query=drop'];
    const { get } = plan(rows, { pages });
    expect(get('/a?q=1')).toBe('301 /new/?c=1&b=1&a=1&q=1#a');
    expect(get('/d?q=1')).toBe('301 /new/?c=1#e');
  });

  test('follow rules that match on the query', () => {
    const { get } = plan(['/a /?p=1', '/?p=1 /new query=drop', '/b /c', '/c /new', '/c?id=2 /other'], {
      pages,
    });
    expect([get('/a'), get('/b'), get('/b?id=2')]).toEqual(['301 /new/', '301 /new/', '301 /other/?id=2']);
  });

  test('stop before a hop that may change, unless they may change too', () => {
    const rows = ['/a /b', '/b /c', '/c /new 302', '/d /e', '/e /new expires=2031-01-01', '/t /a 307'];
    const { written, found, get } = plan(rows, { pages });
    expect(written).toEqual(['/a /c/', '/b /c/', '/c /new/', '/d /e/', '/e /new/', '/t /new/']);
    expect({ found, t: get('/t') }).toEqual({ found: [], t: '307 /new/' });
  });

  test('that end in a 410 are gone', () => {
    const { written, found } = plan(['/a /b origin=history', '/b 410'], { pages });
    expect({ written, found }).toEqual({ written: ['/a 410', '/b 410'], found: [] });
  });

  test('of 100,000 hops resolve', () => {
    const rows = Array.from({ length: 100_000 }, (_, index) => `/${index} /${index + 1}`);
    const { exact, found } = plan([...rows, '/100000 /new'], { pages });
    expect(found).toEqual([]);
    expect(new Set(exact.map(({ target }) => target.path[0]))).toEqual(new Set(['/new/']));
  }, 60_000);

  test('that gather an endless query are refused', () => {
    const rows = Array.from({ length: 300 }, (_, index) => `/${index} /${index + 1}?abcdef=1`);
    expect(plan([...rows, '/300 /new'], { pages }).found[0]).toBe('error limit-exceeded csv:1');
  });
});

describe('loops', () => {
  test('are reported once and left out', () => {
    const { found, written, problems } = plan(['/in /a', '/a /b', '/b /a/', '/self /self/'], { pages });
    expect(found).toEqual(['error redirect-loop csv:2', 'error redirect-loop csv:4']);
    expect(problems[0].message).toBe('The redirect from /a never ends: /a → /b → /a/.');
    expect(written).toEqual(['/in /a/']);
  });

  test('can come from a kept query', () => {
    expect(plan(['/new?q=1 /new'], { pages }).problems[0].hint).toContain('set the `query` column to `drop`');
    expect(plan(['/new?q=1 /new query=drop'], { pages }).found).toEqual([]);
  });
});

describe('targets', () => {
  test('that are dead are reported at the last rule', () => {
    const rows = ['/a /b', '/b /lost', '/c /shop/1', '/d /NEW', '/e /docs/new'];
    const { found, problems } = plan(rows, { pages, mayExist: /^\/shop\//, base: '/docs' });
    expect(found).toEqual([2, 4, 5].map((line) => `error redirect-dead-target csv:${line}`));
    expect(problems[1].hint).toContain('Did you mean /new/?');
    expect(problems[2].hint).toContain('Paths are written without the base.');
  });

  test('that were published point at that loss, and at no other page', () => {
    const [{ fixes }] = plan(['/a /news'], { pages, old: ['/news'] }).problems;
    expect(fixes[0].label).toMatch(/^That URL was published\./);
  });

  test('of history are left to the lock while it has them', () => {
    expect(plan(['/a /b origin=history'], { pages, old: ['/a', '/b'] }).found).toEqual([]);
    expect(plan(['/a /b origin=history'], { pages, old: ['/a'] }).found).toEqual([
      'error redirect-dead-target history:1',
    ]);
  });

  test('at home warn, except for other names of home', () => {
    const quiet = [
      '/index.php /',
      '/home /',
      '/Default.aspx /',
      '/en-us/ /',
      '/contact /#contact',
      '/sale / 302',
    ];
    expect(plan(['/post /', '/tag/* /', ...quiet], { pages }).found).toEqual([
      'warn redirect-to-home csv:1',
      'warn redirect-to-home csv:2',
    ]);
  });
});

describe('foreign rules', () => {
  test('are followed and answered, but not written', () => {
    const { written, get, foreign } = plan(['/a /b', '/b /c origin=astro', '/c /new origin=host'], { pages });
    expect({ written, b: get('/b'), count: foreign.length }).toEqual({
      written: ['/a /new/'],
      b: '301 /c',
      count: 2,
    });
  });

  test.each([
    [['/a /b origin=astro', '/b /a origin=astro'], ['error redirect-loop astro:1']],
    [['/a /lost origin=astro'], ['error redirect-dead-target astro:1']],
    [['/a /api/x origin=host'], ['warn redirect-dead-target host:1']],
    [['/other /new origin=host'], ['warn redirect-shadows-page host:1']],
    [['/a /new', '/a /other origin=host'], ['error redirect-conflict host:2']],
    [['/a /new origin=host', '/a /other origin=host'], ['warn redirect-conflict host:2']],
    [['/new /new/ origin=host', '/a / origin=built', '/b /404 origin=built'], []],
    [['/a /new origin=astro', '/a /new/ 302 origin=built'], []],
    [['/* /en/:splat origin=host'], []],
  ])('%j raise %j', (rows, expected) => {
    expect(plan(rows, { pages: [...pages, '/en/x'] }).found).toEqual(expected);
  });
});

test('the worked example at the top of plan.ts', () => {
  const rows = [
    '/press/* /news/:splat',
    '/news/* /blog/:splat',
    '/blog/hello /blog/launch',
    '/start /news/hello',
  ];
  const site = plan(rows, { pages: ['/blog/launch', '/blog/tips', '/news/archive'] });
  expect(site.written).toEqual([
    '/blog/hello /blog/launch/',
    '/news/hello /blog/launch/',
    '/press/archive /news/archive/',
    '/press/hello /blog/launch/',
    '/start /blog/launch/',
    '/press/* /blog/:splat',
    '/news/* /blog/:splat',
  ]);
  expect(site.patterns[1].protectedUrls.map(({ key }) => key)).toEqual(['/news/archive']);
});

describe('remedies', () => {
  const firstFix = (rows, setup) => plan(rows, setup).problems[0].fixes[0];

  test('a row whose page came back is dropped by `forget`, which only takes a locked URL', () => {
    const pages = ['/a b', '/c'];
    expect(firstFix(['/a%20b/ 410'], { pages, old: ['/a b'] }).command).toBe('npx permalock forget /a%20b');
    expect(firstFix(['/a%20b /c'], { pages }).edit).toEqual({ kind: 'manual', file: 'csv', line: 1 });
  });

  test("the lock's own rule is removed by a command, since nobody edits the lock", () => {
    for (const rows of [['/a /b origin=history'], ['/a /b origin=history', '/b /a origin=history']]) {
      expect(firstFix(rows).command).toBe('npx permalock forget /a');
    }
  });

  test('a problem keeps its subjects when its row moves', () => {
    const rows = ['/dead /no', '/loop/* /loop/x/:splat', '/p /', '/x /p', '/x/ /', '/p#a /p#a'];
    const list = (each) =>
      plan(each, { pages: ['/', '/p'] })
        .problems.map(({ code, subjects }) => `${code} ${subjects}`)
        .sort();
    expect(list(rows)).toEqual([
      'redirect-conflict /x',
      'redirect-dead-target /dead',
      'redirect-loop /loop/*',
      'redirect-loop /p#a',
      'redirect-shadows-page /p',
    ]);
    expect(list(['/first /p', ...rows])).toEqual(list(rows));
  });

  test('many expired rows are one warning', () => {
    const { problems } = plan(
      [1, 2, 3, 4].map((n) => `/sale-${n} /p expires=2020-01-01`),
      { pages: ['/p'] },
    );
    expect(problems).toMatchObject([{ line: 1, subjects: ['/sale-1', '/sale-2', '/sale-3', '/sale-4'] }]);
    expect(problems[0].related.map(({ line }) => line)).toEqual([2, 3, 4]);
  });
});
