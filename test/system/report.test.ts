import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { openBrowser } from '../support/browser.ts';
import { md, site } from '../support/site.ts';

const HOSTILE = '</script><img src=x onerror="document.title=1">';

test('the report works offline, at the size of a large site, and keeps text as text', async () => {
  const files = { 'src/content/docs/fr/s0/p0.md': md(), 'src/content/docs/odd.md': md('slug: "<b>x"') };
  for (let n = 0; n < 14_000; n++) files[`src/content/docs/s${n % 20}/p${n}.md`] = md();
  const rows = Array.from({ length: 17_000 }, (_, n) => `/old/${n},/docs/s${n % 20}/p${n % 14_000},301,`);
  files['redirects.csv'] = [
    'from,to,type,note',
    `/a,/docs/s1/p1,302,"${HOSTILE.replaceAll('"', '""')}"`,
    ...rows,
  ].join('\n');
  const docs = site({
    files,
    options: "{ collections: { docs: { permalink: '/docs/:slug' } }, hosts: ['cloudflare'] }",
    config: "i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },",
  });
  expect((await docs.cli(['report'])).code).toBe(0);

  const page = await (await openBrowser()).newPage({ viewport: { width: 1200, height: 760 } });
  const events = [];
  page.on('request', (request) => events.push(request.url())).on('pageerror', (error) => events.push(error));
  const url = pathToFileURL(join(docs.root, 'permalock-report.html')).href;
  await page.goto(url);
  const open = async (view) => {
    await page.getByRole('button', { name: view }).click();
    return page.locator('main').innerText();
  };

  await page.getByText('/s1', { exact: true }).click();
  await page.getByText('src/content/docs/s1/p1.md').waitFor();
  expect(await page.locator('main').innerText()).toContain('/<b>x');

  expect(await open('17,001 Redirects')).toContain(HOSTILE);
  expect(await page.locator('tbody tr').count()).toBe(200);
  await page.getByRole('searchbox').fill('OLD/16999');
  expect(await page.locator('tbody td').allInnerTexts()).toEqual([
    '/old/16999',
    '/docs/s19/p2999/',
    '301',
    'redirects.csv:17002',
    '',
  ]);

  expect(await open('Locales')).toMatch(/fr\s+1 of 14,001/);
  expect(await open('Hosts')).toMatch(/cloudflare.* of 2,000/);
  expect(await open('Problems')).toContain('host-limit');
  expect([events, await page.title()]).toEqual([[url], 'URLs of example.com']);
});
