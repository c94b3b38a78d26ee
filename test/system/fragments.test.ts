import { expect, onTestFinished, test } from 'vitest';
import { listen, serveFile, splitUrl } from '../hosts/engines/http.ts';
import { openBrowser } from '../support/browser.ts';
import { site } from '../support/site.ts';

const page = (body) => `---
import { ClientRouter } from 'astro:transitions';
---
<html><head><meta charset="utf-8"><ClientRouter /></head><body>${body}</body></html>`;
const FAR_DOWN = '<br>'.repeat(200);

test('links to old anchors land in Chromium, under a strict Content Security Policy', async () => {
  const docs = site({
    options: "{ hosts: ['html'] }",
    config: "base: '/docs',",
    files: {
      'redirects.csv': `from,to
/guide#install-steps,/guide#setup
/guide#café,/faq#tea
/guide#!/it's</script>,/faq
/guide#kept,/faq
/handbook,/guide
/handbook#start,/faq#tea
`,
      'src/pages/index.astro': page('<a href="/docs/guide/#café">Guide</a>'),
      'src/pages/guide.astro': page(
        `<a href="#install-steps">Steps</a><p id="kept"></p>${FAR_DOWN}<h2 id="setup">Setup</h2>`,
      ),
      'src/pages/faq.astro': page(`${FAR_DOWN}<h2 id="tea">Tea</h2>`),
    },
  });
  const result = await docs.build();
  expect(result.code, result.output).toBe(0);
  expect(result.problems).toContain('warn redirect-shadows-page redirects.csv:5');

  let policy = "default-src 'none'; script-src 'self'; connect-src 'self'";
  const server = await listen((request, response) => {
    const path = splitUrl(request.url).path.replace(/^\/docs/, '');
    // A real 301, as most hosts send. `/handbook/` is left to the refresh page.
    if (path === '/handbook') return response.writeHead(301, { location: '/docs/guide/' }).end();
    const { status, body } = serveFile(`${docs.root}/dist`, path);
    const type = path.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(status, { 'content-type': type, 'content-security-policy': policy }).end(body);
  });
  onTestFinished(server.close);
  const tab = await (await openBrowser()).newPage();
  const origin = `http://127.0.0.1:${server.port}/docs`;
  async function expectToLand(to) {
    await expect.poll(() => tab.url(), { timeout: 20_000 }).toBe(origin + to);
    if (/#(?:setup|tea)$/.test(to))
      await tab.waitForFunction(() => scrollY > 0, undefined, { timeout: 20_000 });
  }
  async function visit(from, to) {
    await tab.goto('about:blank');
    await tab.goto(origin + from).catch(() => {});
    await expectToLand(to);
  }

  await visit('/guide/?q=1#install-steps', '/guide/?q=1#setup');
  await visit('/guide/?q=1#café', '/faq/?q=1#tea');
  await visit("/guide/#!/it's</script>", '/faq/');
  await visit('/guide/#kept', '/guide/#kept');
  await visit('/handbook#start', '/faq/#tea');
  await visit('/handbook#install-steps', '/guide/#setup');
  await visit('/guide/', '/guide/');
  await tab.click('a');
  await expectToLand('/guide/#setup');
  await visit('/', '/');
  await tab.click('a');
  await expectToLand('/faq/#tea');

  policy = `script-src '${/integrity="([^"]+)"/.exec(docs.read('dist/guide/index.html'))[1]}'`;
  await visit('/guide/#install-steps', '/guide/#setup');
  policy = '';
  await visit('/handbook/#start', '/faq/#tea');
});
