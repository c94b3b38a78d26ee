import { describe, expect, test } from 'vitest';
import { cliSite } from '../cli.fixture.ts';
import { importFile, POSTS } from '../importers/import.fixture.ts';

describe("another tool's redirects", () => {
  test('.htaccess', async () => {
    const text = String.raw`Options -Indexes
Redirect 301 /old.html /blog/a/
Redirect /news /blog
Redirect gone "/a b.html"
RedirectMatch permanent ^/p/(\d+)$ /blog/a/?id=$1
<IfModule mod_rewrite.c>
RewriteEngine On
RewriteRule ^posts/(.*)$ /blog/$1 [R=301,L]
RewriteRule ^about\.php$ \
  blog/b/? [R]
RewriteCond %{QUERY_STRING} ^p=12$
RewriteRule ^$ /blog/a/? [R=301]
RewriteCond %{HTTPS} off
RewriteRule ^x$ /blog/a/ [R=301]
RewriteRule ^app/(.*)$ /index.php [L]
RewriteRule ^api/(.*)$ https://api.example/$1 [P]
RewriteRule ^y$ https://%{HTTP_HOST}/z [R]
RewriteRule ^dead$ - [G]
</IfModule>
<If "%{HTTP_HOST} == 'a'">
Redirect /z.html /blog/a/
</If>
RewriteEngine Off
RewriteRule ^off$ /blog/a/ [R]`;
    expect(await importFile('.htaccess', text)).toMatchInlineSnapshot(`
      "apache
      /old.html,/blog/a/,301
      /news,/blog,302
      /news/*,/blog/:splat,302
      /a%20b.html,,410
      ^/p/(\\d+)$,/blog/a/?id=$1,301,regex
      /posts/*,/blog/:splat,301
      /about.php,/blog/b/,302,,drop
      /?p=12,/blog/a/,301,,drop
      /dead,,410
      line 14: it applies only under a condition
      line 15: it is a rewrite or a proxy, not a redirect
      line 16: it is a rewrite or a proxy, not a redirect
      line 17: its target holds a variable
      line 21: it applies only under a condition
      line 24: it is disabled by \`RewriteEngine Off\`"
    `);
  });

  test('WordPress Redirection', async () => {
    const text = `source,target,regex,code,type,hits,title,status
/one,/blog/a/,0,301,url,5,"=Sale, 2020",active
^/tag/(.*),/blog/$1,1,302,url,0,,active
/off,/blog/a/,0,301,url,0,,disabled
/gone,,0,410,error,0,,active
/missing,,0,404,error,0,,active
/pass,/blog/a/,0,200,pass,0,,active`;
    expect(await importFile('export.csv', text)).toMatchInlineSnapshot(`
      "redirection
      /one,/blog/a/,301,"'=Sale, 2020"
      /tag/*,/blog/:splat,302
      /gone,,410
      line 4: it is disabled
      line 6: it answers 404, which is no redirect
      line 7: its action is \`pass\`, not a redirect"
    `);
  });

  test('Yoast', async () => {
    const text =
      'Origin,Target,Type,Format\none.html,blog/a,301,plain\n^y/(\\d+),blog/b,307,regex\ngone,,410,plain\nlegal,,451,plain';
    expect(await importFile('export.csv', text)).toMatchInlineSnapshot(`
      "yoast
      /one.html,/blog/a,301
      ^/y/(\\d+),/blog/b,307,regex
      /gone,,410
      line 5: it answers 451, which is no redirect"
    `);
  });

  test('Rank Math', async () => {
    const text = `id,source,matching,destination,type,category,status,ignore
1,one,exact,https://example.com/blog/a/,301,,active,
2,shop/,start,https://example.com/blog/a/,301,,active,
3,promo,contains,https://other.example/,302,,active,case
4,off,exact,https://example.com/blog/a/,301,,inactive,`;
    expect(await importFile('export.csv', text)).toMatchInlineSnapshot(`
      "rank-math
      /one,/blog/a/,301
      /shop/*,/blog/a/,301
      promo,https://other.example/,302,regex
      line 5: it is disabled"
    `);
  });

  test('Shopify', async () => {
    expect(
      await importFile(
        'export.csv',
        '\uFEFFRedirect from,Redirect to\r\n/one,/blog/a\r\n/blog/b,/blog/a\r\n',
      ),
    ).toMatchInlineSnapshot(`
      "shopify
      /one,/blog/a,301
      line 3: its source is a live page, where Shopify does not redirect"
    `);
  });

  test('HubSpot', async () => {
    const text = `original url,redirect to,redirect type,redirect style,priority
/one,/blog/a,STANDARD,302,1
/posts/:post-slug/*rest,/blog/{post-slug},FLEXIBLE,301,2
/proxy,https://other.example/,STANDARD,305,3`;
    expect(await importFile('export.csv', text)).toMatchInlineSnapshot(`
      "hubspot
      /one,/blog/a,302
      /posts/:post_slug/*,/blog/:post_slug,301
      line 4: it is a rewrite or a proxy, not a redirect"
    `);
  });

  test('Screaming Frog', async () => {
    const text = `Redirects
Source,Address,Status Code,Status,Redirect URL
https://old.example/linking,https://old.example/one,302,Found,https://old.example/blog/a/
https://old.example/linking,https://old.example/fine,200,OK,
https://old.example/linking,http://old.example/blog/b/,301,Moved,https://old.example/blog/b/
https://old.example/linking,https://third.example/x,301,Moved,https://third.example/y`;
    expect(await importFile('crawl.csv', text, '--old-site old.example')).toMatchInlineSnapshot(`
      "screaming-frog
      /one,/blog/a/,302
      line 4: the crawl found no redirect there
      line 5: it only changes a trailing slash, the scheme or the host
      line 6: its source is not on this site: if it was, name its origin with \`--old-site\`"
    `);
  });

  test('Cloudflare Bulk', async () => {
    const text =
      'example.com/one,https://example.com/blog/a/,302,TRUE,FALSE,FALSE,FALSE\nexample.com/news/,https://example.com/blog/,301,FALSE,FALSE,TRUE,TRUE';
    expect(await importFile('bulk.csv', text)).toMatchInlineSnapshot(`
      "cloudflare-bulk
      /one,/blog/a/,302
      /news/*,/blog/:splat,301,drop"
    `);
  });

  test('Vercel bulk', async () => {
    const text =
      'source,destination,statusCode,permanent,caseSensitive,preserveQueryParams\n/one,/blog/a,,,,\n/two,/blog/a,,true,,true\n/three,/blog/a,301,,,true';
    expect(await importFile('bulk.csv', text)).toMatchInlineSnapshot(`
      "vercel-bulk
      /one,/blog/a,307,drop
      /two,/blog/a,308
      /three,/blog/a,301"
    `);
  });

  test("Cloudflare's _redirects defaults to 302", async () => {
    expect(await importFile('_redirects', '/one /blog/a/', '--format cloudflare')).toBe(
      'cloudflare\n/one,/blog/a/,302',
    );
  });

  test('errors in the old list are kept and reported', async () => {
    const rules = '/x /y\n/y /x\n/c /blog/a\n/c /blog/b\n/d /nowhere\n/c/ /blog/a/\n/fine /blog/a\n';
    const site = cliSite({ files: { ...POSTS, _redirects: rules } });
    const { code, stdout } = await site.run('import _redirects');
    expect([code, site.rows().length]).toEqual([1, 6]);
    for (const words of [
      '6 rules imported, 1 already there',
      'redirect-loop',
      'redirect-conflict',
      'redirect-dead-target',
    ]) {
      expect(stdout).toContain(words);
    }
  });

  test.each([
    ['list.csv', 'from,to,enabled\n/x,/blog/a,no\n', 'The column `enabled` is not known'],
    ['empty.csv', '', 'holds no rule or URL'],
    ['_redirects', Buffer.concat([Buffer.from('/é /a\n/'), Buffer.from([0xe9])]), 'neither all UTF-8'],
    ['vercel.json', '{ "redirects": [ }', 'not valid JSON'],
  ])('%s is refused when it cannot be read for certain', async (name, content, words) => {
    expect(await cliSite({ files: { [name]: content } }).refused(`import ${name}`)).toContain(words);
  });
});
