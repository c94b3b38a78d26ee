import { describe, expect, test } from 'vitest';
import { cliSite } from '../cli.fixture.ts';
import { importFile } from '../importers/import.fixture.ts';

const json = (value) => JSON.stringify(value).replaceAll('},{', '},\n{');

describe('nginx', () => {
  test('the entries of a map, on their own', async () => {
    const text = String.raw`# moved
/shop https://shop.example/;
"/a%20b"   "/blog/a/" ; # quoted
/?p=12 /blog/b/;
~^/news/(?<rest>.*)$ /blog/$rest;
~*^/about\.html(\?.*)?$ /blog/a/$1;
~^/x\.php\?id=(\d+)$ /blog/$1;
/relative blog/a;
/one /blog/a
/two /blog/b;
bare /blog/a;`;
    expect(await importFile('redirects.map', text)).toMatchInlineSnapshot(`
      "nginx
      /shop,https://shop.example/,301
      /a%20b,/blog/a/,301
      /?p=12,/blog/b/,301
      /news/*,/blog/:splat,301
      /about.html,/blog/a/,301
      line 7: its regular expression looks at the query
      line 8: its value is neither a path nor a URL
      line 9: it has too many or too few parts: a \`;\` may be missing
      line 11: its key does not start with \`/\`, so it never matched"
    `);
  });

  test('a server block, in the order in which nginx chooses', async () => {
    const text = String.raw`map $uri $new { default ""; /mapped /blog/a/; }
map $uri $gone { default 0; /dead 1; }
map $sent_http_content_type $expires { text/html epoch; }
server { listen 80; server_name example.com; return 301 https://$host$request_uri; }
server { server_name shop.example; location = /cart { return 301 /basket; } }
server {
  server_name www.example.com example.com;
  if ($new) { return 302 $new; }
  if ($gone) { return 410; }
  location /docs/ { return 301 https://docs.example$request_uri; }
  location /docs/v1/ { rewrite ^ /blog/a/ permanent; }
  location ~ ^/p/(\d+)$ { return 301 $scheme://$host/blog/$1$is_args$args; }
  location = /old { return 301 /blog/a/; }
  location /team { return https://team.example/; }
  location @fallback { return 302 /; }
  location /api/ { proxy_pass http://127.0.0.1:3000; }
  location /only/ { rewrite ^/(.*)\.htm$ /$1 permanent; }
  location = /v { return 301 /blog/$arg_id; }
  rewrite ^/posts/(.*)$ /blog/$1? permanent;
  rewrite ^/index.shtml /blog/b/ redirect;
  rewrite ^/app/(.*)$ /index.php last;
  if ($http_user_agent ~ bot) { rewrite ^/b$ /blog/b/ permanent; }
  if ($request_uri = "/c?x=1") { return 301 /blog/b/; }
  include snippets/redirects.conf;
}`;
    expect(await importFile('site.conf', text)).toMatchInlineSnapshot(`
      "nginx
      /mapped,/blog/a/,302
      /dead,,410
      /posts/*,/blog/:splat,301,,drop
      /index.shtml,/blog/b/,302
      /c?x=1,/blog/b/,301
      /old,/blog/a/,301
      ^/p/(\\d+)$,/blog/$1,301,regex
      /docs/v1/*,/blog/a/,301
      /docs/*,https://docs.example/docs/:splat,301
      /team,https://team.example/,302
      /team/*,https://team.example/,302
      line 4: it answers for a whole host, whatever the path
      line 5: it is for the host shop.example: if that was this site, name it with \`--old-site\`
      line 15: it applies only under a condition
      line 16: it is a rewrite or a proxy, not a redirect
      line 17: it applies only under a condition
      line 18: its target holds a variable
      line 21: it is a rewrite or a proxy, not a redirect
      line 22: it applies only under a condition
      line 24: it includes snippets/redirects.conf: import that file too"
    `);
  });
});

test('Apache matches from the folder that RewriteBase names', async () => {
  const text = String.raw`RewriteEngine On
RewriteRule ^intro\.html$ start/ [R=301,L]
RewriteBase /docs/
RewriteRule ^security\.html$ /security.html [R=301,L]
RewriteRule ^a$|^b$ /blog/a/ [R=301,L]
RewriteRule old\.php$ /blog/b/ [R=301,L]
RewriteCond %{HTTP_HOST} ^beta
RewriteRule ^ - [S=1]
RewriteRule ^c$ /blog/a/ [R=301,L]
Redirect 301 /top.html /blog/a/`;
  expect(await importFile('old.htaccess', text)).toMatchInlineSnapshot(`
    "apache
    /docs/intro.html,/docs/start/,301
    /docs/security.html,/security.html,301
    /docs/a,/blog/a/,301
    /docs/b,/blog/a/,301
    ^/docs/.*?old\\.php$,/blog/b/,301,regex
    /top.html,/blog/a/,301
    line 8: it applies only under a condition
    line 9: it applies only under a condition"
  `);
});

test('Firebase', async () => {
  const redirects = [
    { source: '/old', destination: 'https://new.example:8443/', type: 302 },
    { source: '/cloud{,/**}', destination: '/blog/a' },
    { source: '/{docs,help}/:page', destination: '/blog/:page' },
    { source: '/go/:rest*', destination: 'https://go.example/:rest*' },
    { source: '/img/logo*.@(png|svg)', destination: '/blog/b' },
    { regex: '/u/(?P<id>\\d+)/(.+)', destination: '/blog/:id/:2' },
    { source: '!/keep/**', destination: '/' },
  ];
  expect(await importFile('firebase.json', json({ hosting: [{ redirects }, {}] }))).toMatchInlineSnapshot(`
    "firebase
    /old,https://new.example:8443/,302
    /cloud,/blog/a,301
    /cloud/*,/blog/a,301
    /docs/:p1,/blog/:p1,301
    /help/:p1,/blog/:p1,301
    /go/*,https://go.example/:splat,301
    ^/img/logo[^/]*\\.(?:png|svg)$,/blog/b,301,regex
    ^/u/(\\d+)/(.+)$,/blog/$1/$2,301,regex
    line 7: its glob has a negation or a repeat, which no rule here can express"
  `);
});

test('Ghost', async () => {
  const rules = [
    { from: '^\\/old\\/$', to: '/blog/a/', permanent: true },
    { from: '/meet/', to: 'https://meet.example/' },
    { from: '/^\\/tag\\/(.*)/i', to: '/blog/$1', permanent: true },
    { from: '^/caf%C3%A9', to: '/blog/b/', permanent: true },
    { from: '\\.html$', to: '/', permanent: true },
  ];
  expect(await importFile('redirects.json', json(rules))).toMatchInlineSnapshot(`
    "ghost
    /old/,/blog/a/,301
    /meet,https://meet.example/,302
    /tag/*,/blog/:splat,301
    /café,/blog/b/,301
    line 5: it replaces only a part of the path"
  `);
  const yaml = '301:\n  /one/: /blog/a/\n  ^/[0-9]{4}/([a-z-]+): /blog/$1/\n302:\n  /two: /blog/b/\n';
  expect(await importFile('redirects.yaml', yaml)).toMatchInlineSnapshot(`
    "ghost
    /one,/blog/a/,301
    ^/[0-9]{4}/([a-z-]+)/?$,/blog/$1/,301,regex
    /two,/blog/b/,302"
  `);
});

test('Mintlify', async () => {
  const redirects = [
    { source: '/beta/:slug*', destination: '/blog/:slug*' },
    { source: '/old/article-*', destination: '/blog/post-*', permanent: false },
    { source: 'intro', destination: 'blog/a' },
  ];
  const text = json({ $schema: 'https://mintlify.com/docs.json', redirects });
  expect(await importFile('docs.json', text)).toMatchInlineSnapshot(`
    "mintlify
    /beta/*,/blog/:splat,308
    ^/old/article-(.*)/?$,/blog/post-$1,307,regex
    /intro,/blog/a,308"
  `);
});

test('Squarespace', async () => {
  const text =
    '/old -> /blog/a 301\n/news/[name] -> /blog/[name] 302\n/[name] -> /blog/[name] 301\n/half ->\n';
  expect(await importFile('mappings.txt', text)).toMatchInlineSnapshot(`
    "squarespace
    /old,/blog/a,301
    /news/*,/blog/:splat,302
    /:name,/blog/:name,301
    line 4: it is not \`/old -> /new 301\`"
  `);
});

test('Webflow', async () => {
  const text =
    'Old path,Redirect to\n/my%-news/(.*),/blog/%1\n/(.*)/p/(.*),/blog/%2?in=a%20%1\n/plain,/blog/a\n';
  expect(await importFile('export.csv', text)).toMatchInlineSnapshot(`
    "webflow
    /my-news/*,/blog/:splat,301
    ^/(.*)/p/(.*)$,/blog/$2?in=a%20$1,301,regex
    /plain,/blog/a,301"
  `);
  expect(await importFile('export.csv', 'path,targetPath\n/old,/blog/a\n')).toBe('webflow\n/old,/blog/a,301');
});

test("Redirection's JSON", async () => {
  const plain = {
    action_code: 301,
    action_type: 'url',
    match_type: 'url',
    regex: false,
    enabled: true,
    group_id: 1,
  };
  const redirects = [
    { url: '^/a/(.*)', regex: true, action_data: { url: '/blog/a' }, position: 2 },
    { url: '^/a/b/(.*)', regex: true, action_data: { url: '/blog/$1' }, position: 1, title: 'Moved' },
    { url: '/css/:hover', action_data: '/blog/b', action_code: 307 },
    { url: '/gone', action_type: 'error', action_code: 410, action_data: null },
    { url: '/off', action_data: { url: '/' }, enabled: false },
    { url: '/in-group', action_data: { url: '/' }, group_id: 2 },
    { url: '/login', match_type: 'login', action_data: { logged_in: '/' } },
  ].map((rule) => ({ ...plain, ...rule }));
  const text = JSON.stringify({ plugin: {}, groups: [{ id: 2, enabled: false }], redirects });
  expect(await importFile('export.json', text)).toMatchInlineSnapshot(`
    "redirection-json
    /css/:hover,/blog/b,307,exact
    /gone,,410
    /a/b/*,/blog/:splat,301,,Moved
    /a/*,/blog/a,301
    line 1: it is disabled
    line 1: it is disabled
    line 1: it applies only under a condition"
  `);
});

test.each([
  ['list.json', '[{"source":"/old","destination":"/blog/a"}]', 'vercel\n/old,/blog/a,308'],
  ['list.json', '[{"from":["/x","/y"],"to":"/blog/a","hits":3}]', 'json\n/x,/blog/a,301\n/y,/blog/a,301'],
  [
    'map.json',
    '{"/x":"/blog/a","/y":{"status":302,"destination":"/blog/b"}}',
    'json\n/x,/blog/a,301\n/y,/blog/b,302',
  ],
  ['hits.csv', 'source,target,hits,Last Access\n/old,/blog/a,12,2024-01-01\n', 'csv\n/old,/blog/a,301'],
  ['list.csv', 'ID,URL,Redirect to,Status\n7,/old,/blog/a,302\n', 'csv\n/old,/blog/a,302'],
  ['list.csv', 'Old path,Redirect to,Note\n/n/(.*),/blog/%1,x\n', 'csv\n/n/*,/blog/:splat,301,x'],
  ['list.json', '// moved\n[{"source":"/old","destination":"/blog/a"}]', 'vercel\n/old,/blog/a,308'],
  ['pairs.txt', 'old.html,blog/a\n/gone,,410\n', 'csv\n/old.html,/blog/a,301\n/gone,,410'],
  ['rules.txt', '/old /blog/a 302\n', 'netlify\n/old,/blog/a,302'],
  [
    'old.conf',
    'rewrite ^/b(/.*)$ https://b.example$1 permanent;',
    'nginx\n/b/*,https://b.example/:splat,301',
  ],
  [
    'old.conf',
    'rewrite ^(.+)\\.php$ https://b.example$1;',
    'nginx\n^/(.+)\\.php$,https://b.example/$1,302,regex',
  ],
  ['old.conf', 'location = /old { return 301 /blog/a; }', 'nginx\n/old,/blog/a,301'],
  [
    'vercel.old.json',
    '{"redirects":[{"source":"/docs/:s(faq)","destination":"https://help.example/:s"}]}',
    'vercel\n/docs/faq,https://help.example/faq,308',
  ],
])('%s: %s', async (name, content, expected) => {
  expect(await importFile(name, content)).toBe(expected);
});

test.each([
  ['Caddyfile', 'redir /old /new permanent\n'],
  [
    'web.config',
    '<?xml version="1.0"?>\n<configuration><rule name="a"><match url="^old$"/></rule></configuration>',
  ],
  [
    'next.config.js',
    "module.exports = {\n  redirects: () => [\n    { source: '/a', destination: '/b' },\n  ],\n};\n",
  ],
  ['redirects.yml', '/old: /new\n/older: /newer\n'],
  ['redirects.yml', '- from: /old\n  to: /new\n'],
  ['arrows.txt', '/old => /new\n'],
  ['table.md', '| Page | Notes |\n|---|---|\n| About | Moved to the team page |\n'],
  ['notes.txt', 'Hello, world\nSee a/b, or c\n'],
  ['people.csv', 'name,email\nA,a@example.com\n'],
  ['package.json', '{"name":"site","scripts":{}}'],
  ['staticwebapp.config.json', '{"routes":[{"route":"/a","redirect":"/b"}]}'],
  ['feed.xml', '<?xml version="1.0"?><rss><channel><link>https://old.example/</link></channel></rss>'],
  ['hugo.toml', 'baseURL = "https://old.example/"\n'],
])('%s is in no known format, and is refused: %j', async (name, content) => {
  const site = cliSite({ files: { [name]: content } });
  expect(await site.refused(`import ${name}`)).toContain('no format that Permalock recognises');
});

test.each([
  ['_redirects', '/api/* https://api.example/:splat 200\n', '', 'a rewrite or a proxy'],
  ['redirects.map', '/a /b;\n', '--format netlify', 'as the lines of an nginx map do'],
  ['list.csv', 'from,to\nhttps://old.example/a,/b\n', '', '--old-site'],
  [
    'docs.json',
    '{"navigation":{},"redirects":{"$ref":"./moved.json"}}',
    '',
    './moved.json: import that file',
  ],
])('an import of %s that brings in nothing fails, and says why', async (name, content, flags, words) => {
  const output = await cliSite({ files: { [name]: content } }).refused(`import ${name} ${flags}`);
  expect(output).toContain('Nothing was imported');
  expect(output).toContain(words);
});

describe('a skipped rule', () => {
  async function listDifferences(name, content) {
    const { problems } = await cliSite({ files: { [name]: content } }).json(`import ${name}`);
    return problems
      .filter(({ code }) => code === 'import-differs')
      .map(({ line, related }) => [line, related.map(({ line }) => line)]);
  }

  test.each([
    ['_redirects', '/api/* https://api.example/:splat 200\n/* https://new.example/:splat 301'],
    ['_redirects', '/x /fr 302 Language=fr\n/x /en 302'],
    ['_redirects', '/app/* /app.html 200\n/app/old /new 301'],
    ['.htaccess', 'RewriteRule ^docs/keep - [L]\nRewriteRule ^docs/(.*)$ /guide/$1 [R=301]'],
    ['.htaccess', 'RewriteRule ^docs/(?!v2)(.*)$ /v1/$1 [R]\nRewriteRule ^docs/(.*)$ /guide/$1 [R=301]'],
    [
      'a.conf',
      'location /api/ { proxy_pass http://app; }\nlocation / { return 301 https://new.example$request_uri; }',
    ],
  ])('is named when a later rule now takes its requests: %s %j', async (name, content) => {
    expect(await listDifferences(name, content)).toEqual([[1, [2]]]);
  });

  test.each([
    ['_redirects', '/news/* /blog/:splat 301\n/* /index.html 200'],
    [
      '.htaccess',
      'RewriteCond %{HTTPS} off\nRewriteRule ^(.*)$ https://%{HTTP_HOST}/$1 [R]\nRedirect /a.html /b',
    ],
  ])('is not when it changes nothing: %s %j', async (name, content) => {
    expect(await listDifferences(name, content)).toEqual([]);
  });
});

test('a literal `:hover` that is read as a pattern is reported, and the printed command corrects it', async () => {
  const files = {
    'src/pages/reference/:hover.astro': '',
    'pairs.tsv': 'from\tto\n/css/:hover\t/reference/:hover\n',
  };
  const site = cliSite({ files });
  const { problems } = await site.json('import pairs.tsv');
  const { command } = problems.find(({ code }) => code === 'import-differs').fixes[0];
  expect(command).toBe('npx permalock import pairs.tsv --exact');
  await site.ok(command.replace('npx permalock ', ''));
  expect(site.rows()).toEqual(['/css/:hover,/reference/:hover,301,exact']);
  expect(await site.request('/css/anything')).toBe('404');
});
