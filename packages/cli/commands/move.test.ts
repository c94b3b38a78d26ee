import { describe, expect, test } from 'vitest';
import { cliSite, post, published } from '../cli.fixture.ts';

const A = 'src/content/blog/a.md';
const B = 'src/content/blog/b.md';
const TWO = { [A]: post('slug: a'), [B]: post('slug: b') };

describe('one page', () => {
  test('changes the slug, adds the 301 with its note, collapses chains and updates the lock', async () => {
    const csv = '\uFEFFOld URL;New URL;Status Code\r\n# keep\r\n/x;/blog/a#top;302\r\n';
    const site = await published({ files: { ...TWO, 'redirects.csv': csv } });
    await site.ok("move /blog/a https://example.com/blog/caf%C3%A9/ --note 'a, b'");
    expect(site.read(A)).toBe(post('slug: café'));
    expect(site.read('redirects.csv')).toMatch(
      /^\uFEFFOld URL;New URL;Status Code;note\r\n# keep\r\n\/x;\/blog\/café\/#top;302;?\r\n\/blog\/a\/;\/blog\/café\/;301;"?a, b"?\r\n$/,
    );
    expect(site.locked()).toEqual(['/blog/a former', '/blog/b entry', '/blog/café entry']);
    expect(await site.problems('', { env: { CI: 'true' } })).toEqual([]);
  });

  test('a dry run and a second run write nothing', async () => {
    const site = await published({ files: TWO });
    const before = site.snapshot();
    expect(await site.json('move /blog/a /blog/c --dry-run')).toMatchObject({
      moves: [{ from: '/blog/a/', to: '/blog/c/' }],
      files: ['redirects.csv', A, 'permalinks.lock'],
    });
    expect(site.snapshot()).toEqual(before);
    await site.ok('move /blog/a /blog/c');
    const after = site.snapshot();
    expect(await site.ok('move /blog/a /blog/c')).toBe('That move is already made.');
    expect(site.snapshot()).toEqual(after);
  });

  test.each([
    ['a slug', { [A]: post('slug: a') }, { [A]: post('slug: "it\'s new"') }, '/blog/a', "/blog/it's%20new/"],
    ['a file name', { [A]: post() }, { [A]: null, [B]: post() }, '/blog/a', '/blog/b/'],
    [
      'a plain page',
      { 'src/pages/about.astro': '' },
      { 'src/pages/about.astro': null, 'src/pages/team.astro': '' },
      '/about',
      '/team/',
    ],
  ])('the suggested command fixes %s that has changed already', async (_, files, change, from, to) => {
    const site = await published({ files });
    site.write(change);
    await site.obey('move');
    expect(await site.request(from)).toBe(`301 ${to}`);
    expect(await site.problems()).toEqual([]);
  });

  test('moving on and back leaves no chain and no loop', async () => {
    const site = await published({ files: TWO });
    for (const step of ['/blog/a /blog/x', '/blog/x /blog/y', '/blog/y /blog/a'])
      await site.ok(`move ${step}`);
    expect(site.rows()).toEqual(['/blog/x/,/blog/a/,301', '/blog/y/,/blog/a/,301']);
    expect(await site.problems()).toEqual([]);
  });

  test('moves back over an alias, a renamed file and the history in the lock', async () => {
    const site = await published({ files: { [A]: post(), [B]: post('slug: b') } });
    site.write({
      [A]: null,
      'src/content/blog/z.md': post('aliases: [/old, /blog/a]'),
      [B]: post('slug: c'),
    });
    await site.ok('sync --redirect');
    await site.ok('move /blog/z /blog/a');
    await site.ok('move /blog/c /blog/b');
    expect(site.read('src/content/blog/z.md')).toBe(post('aliases: [/old]\nslug: a'));
    expect(site.rows()).toEqual(['/blog/z/,/blog/a/,301', '/blog/c/,/blog/b/,301']);
    expect(await site.problems()).toEqual([]);
  });

  test('a path outside the pattern becomes the permalink, unless the site has the route', async () => {
    const site = await published({ files: TWO });
    await site.ok('move /blog/a /story');
    expect(site.read(A)).toBe(post('slug: a\npermalink: /story/'));
    site.configure("{ collections: { blog: { permalink: '/blog/:slug', render: false } } }");
    expect(await site.refused('move /blog/b /other')).toContain('No slug puts this entry at /other/');
  });

  test('takes URLs with or without the base', async () => {
    const site = await published({
      files: { ...TWO, [B]: post('slug: b', '[a](/docs/blog/a/) [x](/blog/a/)') },
      config: "base: '/docs'",
    });
    await site.ok('move /docs/blog/a /docs/blog/c');
    await site.ok('move blog/c example.com/docs/blog/d');
    expect(await site.request('/blog/a')).toBe('301 /docs/blog/d/');
    expect(site.read(B)).toContain('[a](/docs/blog/d/) [x](/blog/a/)');
  });

  test('refuses what would break the site', async () => {
    const files = { ...TWO, 'src/pages/about.astro': '', 'redirects.csv': 'from,to,type\n/blog/gone,,410\n' };
    const site = await published({ files });
    expect(await site.refused('move /blog/a /blog/b')).toContain(`/blog/b/ belongs to ${B}`);
    expect(await site.refused('move /blog/a /blog/B')).toContain('url-collision');
    expect(await site.refused('move /blog/a /blog/gone')).toContain('redirect-shadows-page');
    expect(await site.refused('move /about /team')).toContain('Rename or move that file first');
    expect(await site.refused('move /abuot /blog/a')).toContain('the lock has never had one');
    for (const args of [
      '/blog/a /blog/a/',
      '/blog/a /x/*',
      '/blog/a https://other.example/',
      '/blog/a /../x',
      '/blog/a?x=1 /b',
    ]) {
      expect((await site.run(`move ${args}`)).code, args).toBe(2);
    }
  });

  test('fixes problems one by one, and locks no URL that is still in error', async () => {
    const site = await published({ files: { ...TWO, 'redirects.csv': 'from,to\n' } });
    site.write({ [A]: post('slug: a2'), [B]: post('slug: typo'), 'redirects.csv': 'from,to\n/x,/nowhere\n' });
    expect(await site.ok('move /blog/a /blog/a2')).toContain('still has 2 other errors');
    expect(site.locked()).toEqual(['/blog/a former', '/blog/a2 entry', '/blog/b entry']);
  });

  test('works before the first lock', async () => {
    const site = cliSite({ files: TWO });
    await site.ok('move /blog/a /blog/c');
    expect(site.locked()).toEqual(['/blog/a former', '/blog/b entry', '/blog/c entry']);
  });
});

describe('endpoints and documents', () => {
  const files = {
    'src/pages/feed.xml.js': 'feed',
    'public/pdfs/Annual Report.pdf': 'a',
    'public/pdfs/terms.pdf': 'b',
  };

  test('are redirected once their files have moved, and only to a file that is there', async () => {
    const site = await published({ files: { ...files, [A]: post('title: T', '[feed](/feed.xml)') } });
    expect(await site.refused('move /feed.xml /rss.xml')).toContain('Rename or move that file first');
    site.write({ 'src/pages/feed.xml.js': null, 'src/pages/rss.xml.js': 'feed' });
    expect(await site.refused('move /feed.xml /rs.xml')).toContain('There is no page at /rs.xml');
    expect(await site.obey('move')).toBe('move /feed.xml /rss.xml');
    expect(site.rows()).toEqual(['/feed.xml,/rss.xml,301']);
    expect(site.read(A)).toContain('[feed](/rss.xml)');
  });

  test('follow their folder', async () => {
    const site = await published({ files });
    site.write({
      'public/pdfs/Annual Report.pdf': null,
      'public/pdfs/terms.pdf': null,
      'public/files/Annual Report.pdf': 'a',
      'public/files/terms.pdf': 'b',
    });
    expect(await site.obey('move')).toBe("move '/pdfs/*' '/files/*'");
    expect(await site.request('/pdfs/Annual Report.pdf')).toBe('301 /files/Annual%20Report.pdf');
    expect(await site.problems()).toEqual([]);
  });
});

describe('a page with children', () => {
  const options = "{ collections: { docs: { permalink: '/docs/:parent/:slug' } } }";
  const files = {
    'src/content/docs/guide.md': post(),
    'src/content/docs/api.md': post(),
    'src/content/docs/install.md': post('parent: guide'),
    'src/content/docs/linux.md': post('parent: install'),
  };

  test('takes them along, and back', async () => {
    const site = await published({ files, options });
    await site.ok('move /docs/guide /docs/manual');
    expect(await site.request('/docs/guide/install/linux')).toBe('301 /docs/manual/install/linux/');
    await site.ok('move /docs/manual /docs/guide');
    expect(site.rows()).toHaveLength(3);
    expect(await site.request('/docs/manual/install')).toBe('301 /docs/guide/install/');
    expect(await site.problems()).toEqual([]);
  });

  test('is fixed by the suggested command', async () => {
    const site = await published({ files, options });
    site.write({ 'src/content/docs/guide.md': post('slug: manual') });
    await site.obey('move');
    expect(await site.problems()).toEqual([]);
  });

  test('goes under another parent', async () => {
    const site = await published({ files, options });
    await site.ok('move /docs/guide/install /docs/api/setup');
    expect(site.read('src/content/docs/install.md')).toBe(post('parent: api\nslug: setup'));
    expect(await site.request('/docs/guide/install/linux')).toBe('301 /docs/api/setup/linux/');
  });
});

describe('a section', () => {
  const at = (prefix) => `{ collections: { blog: { permalink: '${prefix}/:slug' } } }`;

  test.each([
    ['without an index page', {}, "move '/blog/*' '/articles/*'"],
    ['with one', { 'src/content/blog/index.md': post() }, 'move /blog/ /articles/'],
  ])('takes one row after a pattern change, %s', async (_, index, command) => {
    const site = await published({ files: { ...TWO, ...index } });
    site.configure(at('/articles'));
    expect(await site.obey('move')).toBe(command);
    expect(site.rows()).toEqual(['/blog/*,/articles/:splat,301']);
    expect(await site.problems()).toEqual([]);
  });

  test('changes the pattern in the config, in every locale', async () => {
    const config = "i18n: { defaultLocale: 'en', locales: ['en', 'fr'] }";
    const site = await published({ files: { ...TWO, 'src/content/blog/fr/a.md': post() }, config });
    await site.ok('move /blog/* /articles/*');
    expect(site.read('astro.config.mjs')).toContain(at('/articles'));
    expect(site.rows()).toEqual(['/blog/*,/articles/:splat,301', '/fr/blog/*,/fr/articles/:splat,301']);
    expect(await site.problems()).toEqual([]);
  });

  test('moves on and back, and strands no URL of a page that moved in between', async () => {
    const site = await published({ files: TWO });
    for (const step of [
      '/blog/* /news/*',
      '/news/* /articles/*',
      '/articles/a /articles/c',
      '/articles/* /blog/*',
    ]) {
      await site.ok(`move ${step}`);
    }
    for (const prefix of ['/blog', '/news', '/articles'])
      expect(await site.request(`${prefix}/a`)).toBe('301 /blog/c/');
    expect(await site.request('/news/b/')).toBe('301 /blog/b/');
    expect(await site.problems()).toEqual([]);
  });

  test('a page that was retired in between stays gone when the section moves back', async () => {
    const site = await published({ files: TWO });
    for (const step of ['move /blog/* /news/*', 'retire /news/b', 'move /news/* /blog/*'])
      await site.ok(step);
    expect([await site.request('/blog/b'), await site.request('/news/b')]).toEqual(['410', '410']);
  });

  test('gets exact rows where a pattern would loop, and may move to the root', async () => {
    const site = await published({ files: TWO });
    await site.ok('move /blog/* /blog/old/*');
    expect(site.rows()).toEqual(['/blog/a/,/blog/old/a/,301', '/blog/b/,/blog/old/b/,301']);
    site.configure(at(''));
    await site.obey('move');
    expect(await site.request('/blog/a')).toBe('301 /a/');
    expect(await site.problems()).toEqual([]);
  });

  test('changes slugs when the section lies within them, and names the pages that stay', async () => {
    const files = {
      'src/content/blog/2020/a.md': post(),
      [B]: post(),
      'src/pages/blog/2020/index.astro': '',
    };
    const site = await published({ files });
    expect(await site.ok('move /blog/2020/* /blog/old/*')).toContain('src/pages/blog/2020/index.astro');
    expect(site.read('src/content/blog/2020/a.md')).toContain('slug: old/a');
    expect([await site.request('/blog/2020/a/'), await site.request('/blog/2020')]).toEqual([
      '301 /blog/old/a/',
      '200',
    ]);
    expect(await site.refused('move /none/* /x/*')).toContain('No page is under /none/');
  });
});

describe('an observed collection', () => {
  const observed = (lines, files) =>
    cliSite({
      options: '{}',
      files: {
        'src/pages/blog/[...id].astro': '',
        'permalinks.lock': `permalock 1\n#\n${lines}\n`,
        ...files,
      },
    });

  test('gets a slug, or the field that its route reads', async () => {
    const lines = `/blog/a entry ${A}\n/blog/x/b entry ${B} slug=x/b by=field:path`;
    const site = observed(lines, { [A]: post(), [B]: post('path: /x/b/') });
    await site.ok('move /blog/a /blog/c');
    await site.ok('move /blog/x/b /blog/y/b');
    expect([site.read(A), site.read(B)]).toEqual([post('title: T\nslug: c'), post('path: /y/b/')]);
    expect(await site.problems()).toEqual([]);
  });

  test('is refused when the file name decides, and fixed once that has changed', async () => {
    const [old, next] = ['a', 'b'].map((name) => `src/content/blog/2020-01-02-${name}.md`);
    const site = observed(`/blog/2020/01/02/a entry ${old} slug=2020/01/02/a by=dated`, { [old]: post() });
    expect(await site.refused('move /blog/2020/01/02/a /blog/2020/01/02/b')).toContain('Rename the file');
    site.write({ [old]: null, [next]: post() });
    await site.ok('move /blog/2020/01/02/a /blog/2020/01/02/b');
    expect(await site.problems()).toEqual([]);
  });

  test.each(['/blog/* /posts/*', '/blog/a /posts/a'])('follows a route that has moved: %s', async (args) => {
    const site = observed(`/blog/a entry ${A}`, { [A]: post() });
    await site.refused(`move ${args}`);
    site.write({ 'src/pages/blog/[...id].astro': null, 'src/pages/posts/[...id].astro': '' });
    expect(await site.ok(`move ${args}`)).toContain('Only a build can confirm');
    expect(site.locked()).toEqual(['/blog/a former']);
    expect(await site.problems()).toEqual([]);
  });

  test('locks the new URL only once a build has shown that the route follows `slug`', async () => {
    const unproven = observed(`/blog/a entry ${A}`, { [A]: post() });
    expect((await unproven.json('move /blog/a /blog/c')).caveats).toHaveLength(1);
    expect(unproven.locked()).toEqual(['/blog/a former']);
    expect(await unproven.problems()).toEqual([]);

    const proven = observed(`/blog/a entry ${A}\n/blog/x entry ${B}`, { [A]: post(), [B]: post('slug: x') });
    expect((await proven.json('move /blog/a /blog/c')).caveats).toEqual([]);
    expect(proven.locked()).toContain('/blog/c entry');
  });

  test('names the field that a folder is made from, until that has changed', async () => {
    const files = { [A]: post('category: Red'), 'src/pages/[cat]/[id].astro': '' };
    const site = observed(`/red/a entry ${A}`, files);
    expect(await site.refused('move /red/a /green/a')).toContain('Change `category`');
    site.write({ [A]: post('category: Green') });
    expect(await site.ok('move /red/a /green/a')).toContain('Only a build can confirm');
    expect(site.locked()).toEqual(['/red/a former']);
  });

  test('writes no row to a page that is not there', async () => {
    const site = observed(`/blog/a entry ${A}\n/blog/b entry ${B}`, { 'src/content/blog/2025/a.md': post() });
    await site.refused('move /blog/b /blog/typo');
    await site.ok('move /blog/* /blog/2025/*');
    expect(site.rows()).toEqual(['/blog/a/,/blog/2025/a/,301']);
  });

  test("redirects a theme's page", async () => {
    const site = observed('/x page some-theme/route.astro');
    await site.ok('move /x /y');
    expect(await site.problems()).toEqual([]);
  });

  test('redirects a page that only a build can see', async () => {
    const site = observed('/blog/x page src/pages/blog/[...id].astro');
    await site.ok('move /blog/x /blog/y');
    await site.ok('move /blog/y /blog/x');
    expect(site.rows()).toEqual(['/blog/y/,/blog/x/,301']);
    expect(await site.problems()).toEqual([]);
  });
});
