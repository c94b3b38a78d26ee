import { expect, onTestFinished, test } from 'vitest';
import { workspace } from '../hosts/deploy.ts';
import { listen, serveFile, splitUrl } from '../hosts/engines/http.ts';
import { openBrowser } from '../support/browser.ts';

test('refresh pages forward the query and the fragment in Chromium, and work without scripts', async () => {
  const site = workspace({ hosts: ['html'], settings: { base: '/docs', trailingSlash: 'never' } });
  const rows = [
    ['/old', '/x'],
    ['/x.html', '/x'],
    ['/café "1"', '/x?k=v#own'],
    ['/dropped', '/x', 301, '', 'drop'],
    ['/markup', '/x?a="></script>'],
  ];
  await site.build({ pages: ['/', '/x'], rows });
  const server = await listen((request, response) => {
    const { status, body } = serveFile(site.webRoot, splitUrl(request.url).path);
    response.writeHead(status, { 'content-type': 'text/html' }).end(body);
  });
  onTestFinished(server.close);
  const browser = await openBrowser();

  const origin = `http://127.0.0.1:${server.port}/docs`;
  async function visit(javaScriptEnabled, cases) {
    const page = await browser.newPage({ javaScriptEnabled });
    for (const [from, to] of cases) {
      await page.goto(origin + from, { waitUntil: 'commit' }).catch(() => {});
      await expect.poll(() => page.url(), { timeout: 20_000 }).toBe(origin + to);
    }
  }
  await visit(true, [
    ['/old?q=1#h', '/x?q=1#h'],
    ['/x.html', '/x'],
    ['/caf%C3%A9%20%221%22/?q=1#h', '/x?k=v&q=1#own'],
    ['/dropped?q=1', '/x'],
    ['/markup', '/x?a=%22%3E%3C/script%3E'],
  ]);
  await visit(false, [['/old?q=1', '/x']]);
});
