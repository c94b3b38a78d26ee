import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cliSite, published } from '../cli.fixture.ts';
import { POSTS } from '../importers/import.fixture.ts';

describe("an old site's URLs", () => {
  const urlset = (...paths) =>
    `<?xml version="1.0"?>\n<urlset>\n${paths.map((path) => `<url><loc>https://old.example${path}</loc><image:image><image:loc>https://old.example/i.png</image:loc></image:image></url>\n`).join('')}</urlset>`;

  test('are locked until each is served, redirected or retired, and proposals wait for review', async () => {
    const sitemap = urlset('/blog/a/', '/2019/guide-to-green-tea.html', '/imprint', '/?p=1&amp;x=2');
    const site = await published({ files: { ...POSTS, 'sitemap.xml': sitemap } });
    expect(await site.json('import sitemap.xml')).toMatchObject({
      format: 'sitemap',
      imported: 2,
      present: 1,
      skipped: 1,
    });
    expect(await site.problems()).toEqual([
      'error url-removed permalinks.lock:4',
      'error url-removed permalinks.lock:8',
    ]);
    const proposed = site.read('redirects.proposed.csv');
    expect(proposed).toBe(
      'from,to,type\n/2019/guide-to-green-tea.html,/blog/green-tea-guide/,301\n/imprint,,301\n',
    );
    expect(await site.json('import sitemap.xml')).toMatchObject({ imported: 0, files: [] });

    site.write({ 'redirects.proposed.csv': proposed.replace('/imprint,,301', '/imprint,,410') });
    await site.ok('import redirects.proposed.csv');
    expect(await site.problems()).toEqual([]);
  });

  test.each([
    [
      'index.xml',
      '<sitemapindex><sitemap><loc>https://old.example/s.xml.gz</loc></sitemap><sitemap><loc>https://old.example/none.xml</loc></sitemap></sitemapindex>',
      1,
    ],
    [
      'urls.txt',
      '# old\nhttps://old.example/x,y\r\n\r\nhttps://old.example/caf%C3%A9#top\nhttps://third.example/z\n',
      1,
    ],
    [
      'Table.csv',
      'URL,Last crawled\n"https://old.example/x,y",2026-01-01\nhttps://www.old.example/café,2026-01-01\n',
      0,
    ],
    [
      '404s.csv',
      'date,source,ip,referrer\n2026-01-01,"/x,y",,https://third.example/\n2026-01-01,/café/,,\n',
      0,
    ],
  ])('are read from %s', async (name, content, skipped) => {
    const site = cliSite({ files: { [name]: content, 's.xml.gz': gzipSync(urlset('/x,y', '/caf%C3%A9')) } });
    expect(await site.json(`import ${name}`)).toMatchObject({ imported: 2, skipped });
    expect(site.locked()).toEqual(['/café imported', '/x,y imported']);
  });
});

describe('the column of URLs', () => {
  test.each([
    [
      'Spanish',
      'Páginas principales,Clics,CTR\nhttps://old.example/one/,3,5%\nhttps://old.example/two,1,"2,5%"\n',
    ],
    [
      'Japanese, not first',
      'クリック数,上位のページ\n3,https://old.example/one\n1,https://old.example/two\n',
    ],
    [
      'German, with semicolons',
      'Adresse;Inhaltstyp;Statuscode\nhttps://old.example/one;text/html;200\nhttps://old.example/two;text/html;404\n',
    ],
    [
      'a crawl with no redirect',
      '"Address","Content Type","Status Code","Redirect URL"\n"https://old.example/one/","text/html","404",""\nhttps://old.example/two,text/html,200,\nhttps://old.example/a.css,text/css,200,\n',
    ],
    [
      'a crawl that repeats each address',
      'Dirección,Código,Canónica\nhttps://old.example/one,200,https://old.example/one\nhttps://old.example/two,200,\n',
    ],
    ['analytics, with comments and totals', '# Export\n\nChemin de la page,Vues\n,15\n/one,10\n/two,5\n'],
    ['a crawl with a redirect', 'Adresse;Statuscode;Weiterleitungs-URL\n/one;301;/two\n/two;200;\n'],
    ['the same in English', 'URL,Status,Redirect URL\n/one,301,/two\n/two,200,\n'],
    ["a spreadsheet's error", 'Pagina,CTR\n/one,#DIV/0!\n/two,5%\n'],
    ['no scheme', 'Pagina,Visite\nold.example/one,10\nold.example/two,5\n'],
    ['no header', 'https://old.example/one,3,60,5%,3.5\nhttps://old.example/two,1,2,5%,1\n'],
    ['one column', 'Страница\nhttps://old.example/one\nhttps://old.example/two\n'],
  ])('is found by its cells: %s', async (_, content) => {
    for (const flags of ['', '--format urls']) {
      const site = cliSite({ files: { 'report.csv': content } });
      expect(await site.json(`import report.csv ${flags}`)).toMatchObject({ format: 'urls', imported: 2 });
      expect(site.locked()).toEqual(['/one imported', '/two imported']);
    }
  });

  test('is asked for when two columns hold addresses, and the printed command works', async () => {
    const site = cliSite({ files: { 'liste.csv': 'Alte URL;Neue URL\n/one;/two\n/three;\n/four;\n' } });
    expect(await site.refused('import liste.csv')).toContain('may be a list of redirects or of URLs');
    const [{ fixes }] = (await site.json('import liste.csv')).problems;
    await site.run(fixes[1].command.replace('npx permalock ', ''));
    expect(site.locked()).toEqual(['/four imported', '/one imported', '/three imported']);
  });

  test("a crawl's redirects become rules, and its other addresses are locked", async () => {
    const crawl = `Address,Status Code,Redirect URL
https://old.example/one,301,https://old.example/blog/a/
https://old.example/two,200,`;
    const site = cliSite({ files: { ...POSTS, 'crawl.csv': crawl } });
    const { stdout } = await site.run('import crawl.csv');
    expect(stdout).toContain('1 rule imported, 0 already there, 0 skipped; 1 URL imported');
    expect(site.rows()).toEqual(['/one,/blog/a/,301']);
    expect(site.locked()).toContain('/two imported');
  });
});

describe("a sitemap's URL", () => {
  async function serve(answer) {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      const body = answer(request.url);
      response.writeHead(body === undefined ? 404 : 200).end(body);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    return { origin: `http://127.0.0.1:${server.address().port}`, requests };
  }
  const urlset = (path) => `<urlset><url><loc>https://old.example${path}</loc></url></urlset>`;

  test('is read with the sitemaps of its index, on that origin only', async () => {
    const other = await serve(() => urlset('/elsewhere'));
    const { origin } = await serve((path) => {
      const children = ['/a.xml?page=2', '/b.xml.gz', '/index.xml', '/missing.xml'].map(
        (name) => origin + name,
      );
      const index = [...children, `${other.origin}/c.xml`].map(
        (url) => `<sitemap><loc>${url}</loc></sitemap>\n`,
      );
      return {
        '/index.xml': `<sitemapindex>${index.join('')}</sitemapindex>`,
        '/a.xml?page=2': urlset('/one'),
        '/b.xml.gz': gzipSync(urlset('/two')),
      }[path];
    });
    const site = cliSite();
    const { rows } = await site.json(`import ${origin}/index.xml`);
    expect(site.locked()).toEqual(['/one imported', '/two imported']);
    expect(rows.flatMap(({ reason }) => reason ?? [])).toEqual([
      'that sitemap was read already',
      `the sitemap ${origin}/missing.xml cannot be read: The server answers 404`,
      `${other.origin}/c.xml is on another origin: import it by that URL`,
    ]);
    expect(other.requests).toEqual([]);
  });

  test.each([
    [undefined, 'answers 404'],
    ['<!doctype html><title>Log in</title>', 'no format that Permalock recognises'],
    [urlset('/one').slice(0, -12), 'cut off'],
  ])('is refused when the server gives %j', async (body, words) => {
    const { origin } = await serve(() => body);
    expect(await cliSite().refused(`import ${origin}/sitemap.xml`)).toContain(words);
  });
});
