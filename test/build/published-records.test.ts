// The records of a deploy: where they are found, what they give away, and what a bad one can do. All servers are on loopback.
import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { hideName } from '../../packages/core/lock/record.ts';
import { listen } from '../hosts/engines/http.ts';
import { noPost, POSTS, post } from '../model/sources.ts';
import { createTeam, expectGreen, expectRed } from '../model/team.ts';

const RECORD = 'permalinks.deployed.json';

function readCachedRecords({ ci }) {
  const names = readdirSync(`${ci.root}/node_modules/.astro`, { recursive: true });
  return names.filter((name) => name.includes('record-')).map((name) => `node_modules/.astro/${name}`);
}

/** Answers these paths with this text, and any other with a 404. */
const serve = (files) => (request, response) =>
  response.writeHead(request.url in files ? 200 : 404).end(files[request.url]);

const toSitemap = (...urls) =>
  `<urlset>${urls.map((url) => `<url><loc>${url}</loc></url>`).join('')}</urlset>`;

test('a record that cannot be read is one warning, and the cache stands in', async () => {
  const team = await createTeam({
    options: { deployed: 'host', onChange: 'redirect' },
    files: post('tea', { slug: 'start' }),
  });
  const { main, ci, host } = team;
  expectGreen(await team.deploy());
  const good = ci.read(`dist/${RECORD}`);
  const elsewhere = vi.fn();
  const other = await listen(elsewhere);
  onTestFinished(other.close);
  const send = (body) => (_, response) => response.end(body);
  const cases = [
    ['it did not arrive within 8 s', (_, response) => response.write('{')],
    ['it is larger than 48 MB', send(gzipSync(Buffer.alloc(60_000_000)))],
    [
      'it was cut off before its end',
      (_, response) => response.write(good.slice(0, 99), () => response.destroy()),
    ],
    ['it is cut short or damaged', send(good.slice(0, -20))],
    ['it comes from a newer release', send(good.replace('"permalock":1', '"permalock":2'))],
    ['it is not a record of deployed URLs', send('{"error":"Not found"}')],
    ['it is not a record of deployed URLs', send('null')],
    ['the server answered 401', (_, response) => response.writeHead(401).end()],
    [
      'it redirects to another origin',
      (_, response) => response.writeHead(302, { location: `http://127.0.0.1:${other.port}/` }).end(),
    ],
  ];
  for (const [index, [reason, handler]] of cases.entries()) {
    host.intercept = handler;
    main.commit(post('tea', { slug: `v${index}` }));
    const { output } = expectGreen(await team.deploy(), ['warn deployed-unreadable']);
    expect(output).toContain(`${host.origin}/${RECORD} cannot be read, because ${reason}`);
    expect(await host.visit('/blog/start/')).toBe(`301 /blog/v${index}/ tea`);
  }
  expect(elsewhere).not.toHaveBeenCalled();

  host.intercept = send('<!doctype html><title>Every path is this page</title>');
  expect(expectGreen(await team.deploy()).output).toContain('has no record yet');

  host.intercept = undefined;
  ci.write({ [readCachedRecords(team)[0]]: '{"permalock":1,' });
  expect(expectGreen(await team.deploy(), ['warn deployed-unreadable']).output).toContain(
    'The record in the build cache cannot',
  );
  expect(await host.visit('/blog/start/')).toBe('301 /blog/v8/ tea');
});

test('a hostile record can add URLs to guard and redirects to the site, and nothing else', async () => {
  const team = await createTeam({ options: { deployed: 'host' }, files: post('tea') });
  const { main, ci, host } = team;
  await main.build();
  main.commit();
  const file = hideName(`${POSTS}/tea.md`);
  function deployWith(...urls) {
    host.intercept = serve({
      [`/${RECORD}`]: JSON.stringify({ permalock: 1, time: 9e15, forgotten: [], urls }),
    });
    team.evictCache();
    return team.deploy();
  }
  for (const line of [
    { key: '/x', state: 'moved', to: 'https://elsewhere.invalid/' },
    { key: '/x', state: 'moved', to: '//elsewhere.invalid' },
    { key: '/x', state: 'moved' },
    { key: '/../../x', state: 'moved', to: '/' },
    { key: '/x\n/* /y 301', state: 'moved', to: '/' },
  ]) {
    expectGreen(await deployWith(line), ['warn deployed-unreadable']);
    expect(ci.read('permalinks.lock')).toBe(main.read('permalinks.lock'));
  }

  // It cannot take a page away, nor send a URL to where nothing is.
  expectGreen(
    await deployWith(
      { key: '/blog/tea', state: 'moved', file, to: '/' },
      { key: '/x', state: 'moved', file, to: '/nowhere' },
    ),
  );
  expect([await host.visit('/blog/tea/'), await host.visit('/x')]).toEqual(['200 tea', '301 /blog/tea/ tea']);

  // Nor can it make the lock let go of a URL, as it does of a list or of a twin whose page is forgotten.
  main.commit({ 'src/pages/index.astro': null });
  for (const excuse of [
    { state: 'list' },
    { state: 'page', of: '/nowhere' },
    { state: 'moved', to: '/x', of: '/x' },
  ])
    expectRed(
      await deployWith({ key: '/', file: hideName('src/pages/index.astro'), ...excuse }),
      'url-removed',
      '/ was',
    );
  main.git('revert', '--no-edit', 'HEAD');

  const circle = [
    { key: '/a', state: 'moved', to: '/b', file: '\u001b[2J Run this' },
    { key: '/b', state: 'moved', to: '/a' },
    { key: '/c', state: 'entry', file: '../../Run this' },
  ];
  const { problems, output } = await deployWith(...circle);
  expect(new Set(problems)).toEqual(new Set(['error url-removed']));
  expect(output).not.toContain('Run this');
  expect([ci.read('permalinks.lock'), readCachedRecords(team)]).toEqual([main.read('permalinks.lock'), []]);
  main.commit({ 'permalinks.forgotten': '/*\n' });
  expectGreen(await deployWith(...circle));
});

test('a local build makes no request, and nor does a build for a placeholder or a preview for its own address', async () => {
  const fetch = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('No request is expected.'));
  onTestFinished(() => fetch.mockRestore());
  const { main, host, deploy, preview } = await createTeam({ options: { deployed: 'host' }, isReal: false });
  await main.build();
  expect(main.has(`dist/${RECORD}`)).toBe(false);
  main.configure({ options: { deployed: true }, settings: { site: host.origin } });
  main.commit();
  expect(expectGreen(await preview()).output).toContain("set `deployed: 'https://example.com'`");
  for (const site of ['https://example.com', 'https://www.example.org', 'https://my-site.test']) {
    main.configure({ settings: { site } });
    main.commit();
    expect((await deploy()).output).toContain('its address is a placeholder');
  }
  expect(fetch).not.toHaveBeenCalled();
});

test("the live site's sitemap stands in until it has a record", async () => {
  const sitemap = { customPages: ['https://example.com/shop/'] };
  const { main, host, deploy } = await createTeam({
    options: { deployed: 'host', sitemap },
    files: post('tea'),
  });
  const pages = ['/', '/blog/tea/', '/blog/old/', '/tags/gone/', '/shop/'].map(
    (path) => `https://example.com${path}`,
  );
  const children = ['https://example.com/pages.xml', 'https://elsewhere.invalid/other.xml'];
  host.intercept = serve({
    '/sitemap.xml': `<sitemapindex>${children.map((url) => `<sitemap><loc>${url}</loc></sitemap>`).join('')}</sitemapindex>`,
    '/pages.xml': toSitemap(...pages, 'https://elsewhere.invalid/page/'),
  });
  const failed = expectRed(await deploy(), 'url-removed', "/blog/old/ is in the live site's sitemap");
  expect(failed.output).toContain(`the sitemap at ${host.origin}`);
  expect(host.requests).not.toContain('/other.xml');
  await main.obey(failed);
  main.commit();
  expectGreen(await deploy(), ['warn list-removed']);
  expect(await host.visit('/blog/old/')).toBe('410');
});

test('the public record names no source file and no unlisted URL', async () => {
  const hidden = (slug) => post('secret-name', { slug, sitemap: false });
  const { main, ci, deploy } = await createTeam({
    options: { deployed: 'host', onChange: 'redirect' },
    files: {
      ...post('secret-file', { title: 'Tea', slug: 'tea', tag: 'drinks' }),
      ...post('secret-draft', { draft: true }),
      ...hidden('secret-a'),
      'public/secret.pdf': '',
      'redirects.csv': 'from,to\n/old,/blog/tea/\n',
      'permalinks.forgotten': '/secret-forgotten A secret reason\n',
    },
    cms: [{ id: 'secret-id', title: 'News', slug: 'launch' }],
  });
  expectGreen(await deploy());
  main.commit(hidden('secret-b'));
  expectGreen(await deploy());
  const text = ci.read(`dist/${RECORD}`);
  expect(text).not.toMatch(/secret|src\/|\.astro|\.csv/);
  expect(JSON.parse(text).urls.map(({ key }) => key)).toEqual([
    '/',
    '/blog/tea',
    '/news/launch',
    '/old',
    '/tags/drinks',
  ]);
});

test('production branches that share a cache do not mix', async () => {
  const team = await createTeam({ options: { checks: { 'lock-outdated': 'off' } }, files: post('first') });
  const next = team.clone('next');
  next.commit(post('only-next'));
  team.main.commit(post('only-main'));
  const deployNext = () => team.deploy({ BRANCH: 'next' }, next);
  for (const deploy of [team.deploy, deployNext, team.deploy, deployNext]) expectGreen(await deploy());
  next.commit(noPost('only-next'));
  expectRed(await deployNext(), 'url-removed', '/blog/only-next/');
});

test.each([
  ['folders', (name) => ({ folder: name })],
  ['domains', (name) => ({ site: `https://${name}.example` })],
  ['bases', (name) => ({ base: `/${name}` })],
])('sites with other %s that share a cache do not mix', async (_, describe) => {
  const team = await createTeam({
    options: { checks: { 'lock-outdated': 'off' } },
    settings: { cacheDir: '../cache' },
  });
  const checkouts = new Map();
  function build(name, slug = name) {
    const { folder = 'site', ...settings } = describe(name);
    const checkout = checkouts.get(folder) ?? checkouts.set(folder, team.clone(folder)).get(folder);
    checkout.git('clean', '--force');
    checkout.configure({ settings });
    team.cms = [{ id: name, title: name, slug }];
    return checkout.build({ CI: 'true' });
  }
  for (const name of ['a', 'b', 'a', 'b']) expectGreen(await build(name));
  expectRed(await build('a', 'changed'), 'slug-changed', '/news/a/');
});
