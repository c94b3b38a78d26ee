// Locks and CSV files that were written by 8d7c54c open whole, and a site that built with it builds unedited.
import { expect, test } from 'vitest';
import { createReleasedSite, readStored } from './site.ts';

const readJson = (name) => JSON.parse(readStored(name));
const runJson = async (site, ...args) => JSON.parse((await site.cli([...args, '--json'])).stdout);
const listLockedUrls = (lock) => lock.match(/^\/\S*/gm);
const listErrors = ({ problems }) => problems.filter(({ severity }) => severity === 'error');

/** Later releases may list more. A rule's line in the lock moves when the lock gains lines. */
async function expectSameUrls(site) {
  const [before, now] = [readJson('list.json'), await runJson(site, 'list')];
  const containing = (items) => expect.arrayContaining(items.map((item) => expect.objectContaining(item)));
  expect(now.urls).toEqual(containing(before.urls));
  const rules = before.redirects.map(({ line, ...rule }) =>
    rule.file === 'permalinks.lock' ? rule : { ...rule, line },
  );
  expect(now.redirects).toEqual(containing(rules));
}

test('the stored locks hold every state and attribute of format 1', () => {
  const lines = readStored('after-import.lock').match(/^\/.*/gm);
  const words = lines.flatMap((line) => [line.split(' ')[1], ...(line.match(/(?<= )\w+=/g) ?? [])]);
  expect([...new Set(words)].sort().join(' ')).toBe(
    'by= draft= entry former forwarded imported moved page paginated slug= stem= to=',
  );
});

test('the site builds under CI, where its `checks` make an outdated lock an error', async () => {
  const site = createReleasedSite();
  await expectSameUrls(site);
  const checked = await site.cli(['check', '--strict'], { CI: 'true' });
  expect(checked.code, checked.output).toBe(0);
  const built = await site.build({ CI: 'true' });
  expect(built.code, built.output).toBe(0);

  expect(JSON.parse(site.read('dist/routes.json'))).toMatchObject(readJson('routes.json'));
  expect(JSON.parse(/>(\{.*\})</.exec(site.read('dist/index.html'))[1])).toMatchObject(
    readJson('runtime.json'),
  );
  expect(site.read('dist/blog/we-launched/index.html')).toMatch(/rel="canonical".*<nav.*Start.*<nav/s);
  const sitemap = site.read('dist/sitemap-0.xml');
  expect(sitemap).toContain(
    '/blog/pricing/</loc><lastmod>2026-01-02T00:00:00.000Z</lastmod><changefreq>weekly',
  );
  expect(sitemap).toContain('hreflang="fr" href="https://fr.example.com/a-propos/"');
  expect(sitemap).not.toMatch(/\/list\/|\/legal\/|tea-v2/);
  expect(['server/nginx-http.conf', 'server/nginx-server.conf'].filter((file) => !site.has(file))).toEqual(
    [],
  );
});

test('a local build loses nothing that the lock knew', async () => {
  const site = createReleasedSite();
  const built = await site.build();
  expect(built.code, built.output).toBe(0);
  expect(listLockedUrls(site.read('permalinks.lock'))).toEqual(
    expect.arrayContaining(listLockedUrls(readStored('permalinks.lock'))),
  );
  for (const file of ['redirects.csv', 'legacy.csv']) expect(site.read(file)).toBe(readStored(file));
  await expectSameUrls(site);

  // The suffix stays frozen when the slug without it becomes free, and the free URL is missed.
  site.write({ 'src/content/blog/en/tea one.md': null });
  expect(await runJson(site, 'resolve', '/blog/tea-v2')).toMatchObject({ status: 200, kind: 'entry' });
  expect(listErrors(await runJson(site, 'check'))).toMatchObject([
    { message: expect.stringContaining('/blog/tea/') },
  ]);
});

test('imported and former URLs are still guarded', async () => {
  const site = createReleasedSite();
  site.write({ 'permalinks.lock': readStored('after-import.lock'), 'redirects.csv': 'from,to\n' });
  const errors = listErrors(await runJson(site, 'check'));
  expect(new Set(errors.map(({ code }) => code))).toEqual(new Set(['url-removed']));
  for (const url of ['/2019/café', '/blog/price', '/blog/offer', '/50%'])
    expect(JSON.stringify(errors)).toContain(url);
});
