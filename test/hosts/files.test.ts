import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { settleProblems } from '../../packages/core/problems/problem.ts';
import { workspace } from './deploy.ts';
import { startCloudflare } from './engines/cloudflare.ts';
import { startNetlify } from './engines/netlify.ts';
import { startVercel } from './engines/vercel.ts';

const pages = ['/', '/new', '/news/live'];
const rows = [
  ['/old', '/new'],
  ['/news/*', '/new'],
];
const codes = ({ problems }) => problems.map(({ severity, code }) => `${severity} ${code}`);
const many = (count) => Array.from({ length: count }, (_, index) => [`/old-${index}`, '/new']);

test('a site without rules gets no files and no problems', async () => {
  const { changes, committed, problems } = await workspace({
    hosts: ['netlify', 'html', 'vercel', 'firebase', 'apache'],
  }).build();
  expect([changes, committed, problems]).toEqual([[], [], []]);
});

test.for([
  ['cloudflare', 1000, 'cloudflare-worker'],
  ['vercel', 2048, 'vercel-bulk'],
])('%s takes %i rules, and past that names %s', async ([host, limit, wayOut]) => {
  const site = workspace({ hosts: [host] });
  expect(codes(await site.sync({ pages, rows: many(limit) }))).toEqual([]);
  const { problems } = await site.sync({ pages, rows: many(limit + 1) });
  expect(problems).toMatchObject([{ code: 'host-limit', hint: expect.stringContaining(wayOut) }]);
});

test.for([
  ['netlify', '_redirects', '/mine /new 301\r\n/app/* /index.html 200\r\n'],
  ['cloudflare', '_redirects', '# Mine\n/mine /new 301\n/app/* /new 302\n'],
  ['apache', '.htaccess', 'Options -Indexes\n'],
])("%s keeps the user's %s, and a second run changes nothing", async ([host, name, theirs]) => {
  const site = workspace({ hosts: [host], files: { [`public/${name}`]: theirs } });
  await site.build({ pages, rows });
  const first = site.read(`dist/${name}`);
  expect(first).toContain('old');
  await site.build({ pages, rows });
  expect(site.read(`dist/${name}`)).toBe(first);
  await site.build({ pages });
  expect(site.read(`dist/${name}`)).toBe(theirs);
});

test.for([
  ['vercel', '{\r\n\t"redirects": [\r\n\t\t{"source":"/mine",  "destination":"/new"}\r\n\t]\r\n}'],
  ['vercel', '{\n    "github": {"silent": true}\n}\n'],
  [
    'firebase',
    '{\n  "hosting": [{\n    "public": "dist",\n    "redirects": [\n      // Mine\n      { "source": "/mine", "destination": "/new" }\n    ]\n  }]\n}\n',
  ],
])("%s.json is the same from sync and a build, and returns to the user's bytes", async ([host, theirs]) => {
  const site = workspace({ hosts: [host], files: { [`${host}.json`]: theirs } });
  expect(codes(await site.sync({ pages, rows, isCi: true }))).toContain('error host-file-outdated');
  const built = await site.build({ pages, rows, assets: ['_astro/a.js'], isCi: true });
  expect(built.committed).toEqual([]);
  expect(built.sources.rules.map(({ source }) => source.path)).toEqual(
    theirs.includes('mine') ? ['/mine'] : [],
  );
  await site.sync({ pages });
  expect(site.read(`${host}.json`)).toBe(theirs);
});

test('a broken vercel.json is reported and left alone', async () => {
  const site = workspace({ hosts: ['vercel'], files: { 'vercel.json': '{\n"redirects": [' } });
  const { problems, committed } = await site.sync({ pages, rows });
  expect(problems).toContainEqual(expect.objectContaining({ code: 'host-file-invalid', line: 2 }));
  expect(committed).toEqual([]);
});

test('a refresh page takes the place of no file, in any case', async () => {
  const clashes = ['/NEW', '/feed.xml/old', '/_redirects/old'].map((from) => [from, '/']);
  const site = workspace({ hosts: ['html'] });
  const { changes, problems } = await site.build({
    pages,
    assets: ['feed.xml'],
    rows: [...clashes, ['/new.html', '/new']],
  });
  expect(changes.map(({ file }) => file)).toEqual([`${site.outDir}/new.html/index.html`]);
  expect(problems.flatMap(({ code, related = [] }) => [code, ...related])).toHaveLength(3);
});

test('a committed pattern that would hide a file which only the build knows is reported', async () => {
  const built = await workspace({ hosts: ['vercel'] }).build({ pages, rows, generated: ['news/og.png'] });
  expect(built.problems).toMatchObject([
    { code: 'host-unsupported', message: expect.stringContaining('/news/og.png') },
  ]);
});

test("the user's .htaccess counts in the checks, and Permalock's own block does not", async () => {
  const theirs = 'Redirect 301 /mine.html /new\nRedirect 301 /lost.html /nowhere\n';
  const site = workspace({ hosts: ['apache'], files: { 'public/.htaccess': theirs } });
  const content = { pages, rows, former: ['/mine.html'] };
  const expected = [{ code: 'redirect-dead-target', severity: 'warn', file: 'public/.htaccess' }];
  expect((await site.build(content)).site.problems).toMatchObject(expected);
  site.write('public/.htaccess', site.read('dist/.htaccess'));
  expect((await site.build(content)).site.problems).toMatchObject(expected);
});

test('a comment that is not UTF-8 garbles no rule, and a rule that is not is reported', async () => {
  const latin = (text) => Buffer.from(text, 'latin1');
  const theirs = Buffer.concat([latin('# Café\n'), Buffer.from('/thé /new\n'), latin('/été /new\n')]);
  const site = workspace({ hosts: ['netlify'], files: { 'public/_redirects': theirs } });
  const built = await site.build({ pages, rows });
  expect(readFileSync(join(site.outDir, '_redirects')).subarray(-theirs.length)).toEqual(theirs);
  expect(built.site.plan.resolve('/thé')).toMatchObject({ location: '/new' });
  expect(built.problems).toMatchObject([{ code: 'host-file-invalid', severity: 'warn', line: 3 }]);
});

test("a committed pattern spares the site's own `build.assets` folder", async () => {
  const site = workspace({ hosts: ['vercel'], settings: { build: { assets: 'static' } } });
  const content = { pages, rows: [['/:section/:page', '/new']] };
  await site.sync(content);
  site.write('dist/static/app.js', 'code');
  const built = await site.build({ ...content, generated: ['static/app.js'], isCi: true });
  expect(built.problems).toEqual([]);
  const engine = await startVercel(site);
  expect(await engine.get('/static/app.js')).toMatchObject({ status: 200, body: 'code' });
  expect(await engine.get('/other/app.js')).toMatchObject({ status: 301, location: '/new/' });
});

test("an old .html URL still arrives under Vercel's `cleanUrls`", async () => {
  const site = workspace({ hosts: ['vercel'], files: { 'vercel.json': '{ "cleanUrls": true }' } });
  await site.build({ pages, rows: [['/old.html', '/new']] });
  const engine = await startVercel(site);
  expect(await engine.get('/old.html')).toMatchObject({ status: 308, location: '/old' });
  expect(await engine.get('/old')).toMatchObject({ status: 301, location: '/new/' });
});

test.for([
  ['vercel', startVercel],
  ['cloudflare', startCloudflare],
  ['cloudflare-worker', startCloudflare],
])('on %s, a pattern leaves alone a page that is rendered on demand', async ([host, start]) => {
  const files = { 'src/pages/news/search.astro': '---\nexport const prerender = false;\n---' };
  const site = workspace({ hosts: [host], files });
  await site.build({ pages, rows, former: ['/news/old'] });
  const engine = await start(site);
  try {
    expect(await engine.get('/news/old/')).toMatchObject({ status: 301, location: '/new/' });
    for (const path of ['/news/search', '/news/search/']) expect((await engine.get(path)).status).toBe(404);
  } finally {
    await engine.stop();
  }
});

test('a netlify.toml that is not UTF-8 is reported at the line that shows it', async () => {
  const toml = Buffer.from('[[redirects]]\nfrom = "/thé"\nto = "/new"\n', 'latin1');
  const { problems } = await workspace({ hosts: ['netlify'], files: { 'netlify.toml': toml } }).sync({
    pages,
  });
  expect(problems).toMatchObject([{ code: 'host-file-invalid', line: 2 }]);
});

test('on Netlify, a pattern that leads into its own section still takes every locked URL', async () => {
  const site = workspace({ hosts: ['netlify'], settings: { trailingSlash: 'never' } });
  const former = ['/news/live-blog', '/news/live/old', '/news/other'];
  await site.build({ pages, former, rows: [['/news/*', '/news/live']] });
  const engine = await startNetlify(site);
  for (const path of former)
    expect(await engine.get(path), path).toMatchObject({ status: 301, location: '/news/live' });
});

test('a wider pattern does not take a locked URL that a pattern the host lacks has retired', async () => {
  const site = workspace({ hosts: ['cloudflare'] });
  const patterns = [
    ['/first/*', '/new'],
    ['/old/drafts/*', '', 410],
    ['/old/*', '/new'],
  ];
  await site.build({ pages, former: ['/old/drafts/a'], rows: patterns });
  const engine = await startCloudflare(site);
  onTestFinished(engine.stop);
  expect([(await engine.get('/old/drafts/a/')).status, (await engine.get('/old/b/')).status]).toEqual([
    404, 301,
  ]);
});

test('on Cloudflare, a pattern spares a page also under the spelling that Cloudflare gives it', async () => {
  const site = workspace({ hosts: ['cloudflare'] });
  await site.build({ pages: [...pages, '/news/c++'], rows });
  const engine = await startCloudflare(site);
  try {
    expect(await engine.get('/news/c++/')).toMatchObject({ status: 307, location: '/news/c%2B%2B/' });
    expect(await engine.get('/news/c%2B%2B/')).toMatchObject({ status: 200, body: 'live /news/c++' });
  } finally {
    await engine.stop();
  }
});

test.for([
  ['netlify', '/new/'],
  ['cloudflare', '/mine/'],
])("a user's rule with no status is permanent only where %s says so", async ([host, location]) => {
  const site = workspace({ hosts: [host], files: { 'public/_redirects': '/mine /new/\n' } });
  const built = await site.sync({ pages, rows: [['/old', '/mine']] });
  expect(built.site.plan.resolve('/old')).toMatchObject({ status: 301, location });
});

test.for(['vercel', 'firebase'])('a %s.json that is nested without end is reported, once', async (host) => {
  const site = workspace({ hosts: [host], files: { [`${host}.json`]: '{"a":['.repeat(50_000) } });
  const problems = settleProblems((await site.sync({ pages, rows: rows.slice(0, 1) })).problems, {});
  expect(codes({ problems })).toEqual(['error host-file-invalid']);
});

test('a firebase.json from the first release, which listed the locked URLs of a section, passes CI', async () => {
  const regex = '^/news/old(?:/|/index\\.html)?(?:permalock){0}$';
  const files = {
    'firebase.json': JSON.stringify({ hosting: { redirects: [{ regex, destination: '/new/', type: 301 }] } }),
  };
  const content = { pages, former: ['/news/old'], isCi: true };
  const sync = (written) => workspace({ hosts: ['firebase'], files }).sync({ ...content, rows: written });
  expect(codes(await sync(rows.slice(1)))).toEqual(['warn host-file-outdated']);
  expect(codes(await sync(rows))).toEqual(['error host-file-outdated']);
});

test.for(['netlify', 'node', 'apache', 'nginx', 'caddy'])(
  'a command, which prints nothing for %s, finds the shortfalls that a build does',
  async (host) => {
    const site = workspace({ hosts: [host] });
    const content = {
      pages,
      rows: [
        ['/z', '/new', 308],
        ['/plain', '/new'],
        ['/y?q=a+b', '/new'],
        ['/x', '/new?k=v'],
        ['/w', '/new', 307, '', 'drop'],
        ['/.netlify/v', '/new'],
        ['/a:b*', '/new', 301, 'exact'],
      ],
    };
    const [checked, built] = [await site.sync(content), await site.build(content)];
    expect(checked.shortfalls).toEqual(built.shortfalls);
    if (host === 'netlify') expect(checked.shortfalls.length).toBeGreaterThan(4);
  },
);
