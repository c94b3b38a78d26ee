import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openBrowser } from '../support/browser.ts';
import { PATIENCE, startDev } from '../support/dev.ts';
import { md, REPO, site } from '../support/site.ts';

const POST = 'src/content/blog/en/launch.md';

test('the toolbar app shows a page’s owner, lock, old URLs, alternates and problems', async () => {
  const blog = site({
    options: `{ collections: { blog: { permalink: '/blog/:slug' } } }`,
    config: `base: '/docs', i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },`,
    files: {
      [POST]: md('title: Launch\nredirect_from: /news/launch'),
      'src/content/blog/fr/launch.md': md('title: Lancement\nslug: lancement'),
      'src/content/blog/en/idea.md': md('title: Idea\ndraft: true'),
      'redirects.csv': 'from,to,type\n/<b>2019,/blog/launch/,302\n',
    },
  });
  expect((await blog.cli(['sync'])).code).toBe(0);
  const dev = await startDev(blog.root);
  onTestFinished(dev.stop);
  const browser = await openBrowser();
  const page = await browser.newPage({ viewport: { width: 900, height: 640 } });
  const button = page.locator('button[data-app-id="permalock"]');
  const panel = page.locator('astro-dev-toolbar-app-canvas[data-app-id="permalock"] .panel');

  /** Vite reloads the page when it has optimised dependencies or content changes, which closes the app. */
  async function readPanel() {
    if (!(await panel.isVisible())) await button.dispatchEvent('click');
    const text = await panel.innerText({ timeout: 2000 });
    return (await panel.isVisible()) ? text.replace(/\s+/g, ' ') : '';
  }
  async function open(path, expected) {
    await expect.poll(() => dev.answer(path), PATIENCE).toBe('200');
    await expect.poll(() => page.goto(dev.origin + path), PATIENCE).toBeTruthy();
    await expect.poll(readPanel, PATIENCE).toContain(expected);
  }

  await open('/docs/blog/launch/', `/blog/launch/ Locked Owner ${POST} blog, en`);
  await expect.poll(readPanel, PATIENCE).toContain(`/news/launch 301, ${POST}:3`);
  await expect.poll(readPanel, PATIENCE).toContain('/<b>2019 302, redirects.csv:2');
  await expect.poll(readPanel, PATIENCE).toMatch(/ fr \/docs\/fr\/blog\/lancement\/ .*Problems None$/);
  await page.screenshot({ path: join(REPO, 'test/.tmp/toolbar-locked.png') });

  blog.write({ 'redirects.csv': 'from,to\n/added,/blog/launch/\n' });
  await expect.poll(readPanel, PATIENCE).toContain('/added 301, redirects.csv:2');
  await open('/docs/blog/idea/', '/blog/idea/ Draft');

  blog.write({ [POST]: md('title: Launch\nslug: we-launched') });
  await open('/docs/blog/we-launched/', '/blog/we-launched/ Changed');
  await expect.poll(readPanel, PATIENCE).toContain(`error slug-changed ${POST}:3`);
  await expect.poll(() => button.locator('.notification').getAttribute('data-level'), PATIENCE).toBe('error');
  await page.screenshot({ path: join(REPO, 'test/.tmp/toolbar-changed.png') });
});
