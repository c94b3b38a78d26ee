import { expect, test } from 'vitest';
import { headings } from '../../core/site/site.fixture.ts';
import { anyRoute, audit, links } from '../output/output.fixture.ts';

const messages = ({ problems }) => problems.map(({ code, message }) => `${code}: ${message}`);
const commands = ({ problems }) => problems.map(({ fixes }) => fixes[0].command);
const pages = (output, rest = {}) => audit({ routes: [anyRoute(output)], ...rest });
const canonical = (href) => `<link rel="canonical" href="${href}">`;
const alternate = (tag, path) => `<link rel="alternate" hreflang="${tag}" href="https://example.com${path}">`;
const BLOG = { collections: { blog: { permalink: '/blog/:slug' } } };

test.each([
  ['always', ['/about', '../about?x=1'], "lacks the trailing slash, though `trailingSlash` is 'always'"],
  ['never', ['/about/', 'about/?x=1'], "has a trailing slash, though `trailingSlash` is 'never'"],
])('under trailingSlash %s, links and canonicals need that form', async (trailingSlash, wrong, words) => {
  const right = trailingSlash === 'always' ? '/about/' : '/about';
  const sound = [right, '/', '', '#top', 'https://example.com', '/about/index.html', '/a.pdf'];
  const result = await pages(
    { 'index.html': '', 'a/index.html': links(...sound, ...wrong), 'about/index.html': canonical(wrong[0]) },
    { settings: { trailingSlash }, files: { 'dist/a.pdf': '' } },
  );
  expect(messages(result)).toEqual([
    expect.stringMatching(
      `^link-trailing-slash: The link to ${wrong[0]} on .* ${words}. The same goes for 1 other link.`,
    ),
    `link-trailing-slash: The canonical link to ${wrong[0]} on ${right} ${words}.`,
  ]);
});

test('under trailingSlash ignore, either form is right', async () => {
  expect(messages(await pages({ 'a/index.html': links('/a', '/a/') }))).toEqual([]);
});

test('`permalock fix` is offered for Markdown and canonical fields, and nowhere else', async () => {
  const head = 'seo:\n  canonical: /old\nhero: /older';
  const body = '[a](/blog/b) [b](/old) [c](/soon) [d](/by-page/)';
  const result = await pages(
    {
      'blog/a/index.html':
        canonical('/old') + links('/blog/b', '/old', '/older', '/soon', '/by-page/', '/oldest'),
      'blog/b/index.html': '',
      'by-page/index.html': '<meta http-equiv="refresh" content="0;url=/blog/b/">',
    },
    {
      options: BLOG,
      settings: { trailingSlash: 'always' },
      files: {
        'src/content/blog/a.md': `---\n${head}\n---\n${body}`,
        'src/content/blog/b.md': '',
        'src/Nav.astro': '<a href="/oldest">',
        'redirects.csv':
          'from,to,expires\n/old,/blog/b/\n/older,/blog/b/\n/oldest,/blog/b/\n/soon,/blog/b/,2999-01-01\n',
      },
    },
  );
  const fix = 'npx permalock fix';
  expect(headings(result).map((heading, index) => [heading, commands(result)[index]])).toEqual([
    ['warn link-trailing-slash src/content/blog/a.md:6', fix],
    ['warn link-via-redirect src/content/blog/a.md:6', fix],
    ['warn link-via-redirect src/content/blog/a.md:4', undefined],
    ['warn link-via-redirect src/content/blog/a.md:6', undefined],
    ['warn link-via-redirect src/content/blog/a.md:6', undefined],
    ['warn link-via-redirect src/Nav.astro:1', undefined],
    ['warn broken-canonical src/content/blog/a.md:3', fix],
  ]);
});

test('a link to localhost warns, unless it tells the reader what to open', async () => {
  const shown = (url) => `<a href="${url}"><code>${url}</code></a>`;
  const result = await pages({
    'a/index.html': links('http://localhost:4321/about/', 'https://localhost.example/'),
    'b/index.html': shown('http://localhost:4321/') + shown('http://localhost:3000/admin'),
    'c/index.html': `${shown('http://localhost:4321/b/')}<img src="http://127.0.0.1:1337/a.png">`,
    'about/index.html': '',
  });
  expect(messages(result)).toEqual([
    "link-to-localhost: The link to http://localhost:4321/about/ on /a/ leads to the visitor's own computer.",
    "link-to-localhost: The link to http://localhost:4321/b/ on /c/ leads to the visitor's own computer.",
    "link-to-localhost: The asset http://127.0.0.1:1337/a.png on /c/ leads to the visitor's own computer.",
  ]);
  expect(result.problems[0].hint).toBe('Write /about/.');
});

test('without `site`, canonicals at localhost are one warning that says to set it', async () => {
  const output = Object.fromEntries(
    [...'abc'].map((name) => [`${name}/index.html`, canonical(`http://localhost:4321/${name}/`)]),
  );
  const { problems } = await pages(output, { settings: { site: undefined } });
  expect(problems).toMatchObject([
    { code: 'link-to-localhost', hint: expect.stringContaining('Set `site`') },
  ]);
});

test('a missing image, preview or feed warns at its line', async () => {
  const head = `<meta property="og:image" content="https://example.com/docs/og.png">
<link rel="alternate" type="application/rss+xml" href="/docs/rss.xml">
<link rel="icon" href="/icon.svg">
<img src="/docs/none.png">`;
  const sound = [
    '/docs/icon.svg#x',
    '../icon.svg?v=2',
    '/docs/_image?href=a',
    '/docs/pagefind/ui.js',
    '/_vercel/image',
    'https://cdn.example/a.png',
    '/docs/old.svg',
  ];
  const result = await pages(
    { 'a/index.html': head + sound.map((src) => `<img src="${src}">`).join('') },
    {
      settings: { base: '/docs' },
      files: {
        'dist/icon.svg': '',
        'src/Head.astro': head.replace('https://example.com/docs', ''),
        'redirects.csv': 'from,to\n/old.svg,/icon.svg\n',
      },
    },
  );
  expect(headings(result)).toEqual([
    'warn broken-asset src/Head.astro:1',
    'warn broken-asset src/Head.astro:3',
    'warn broken-asset src/Head.astro:4',
    'warn broken-feed-link src/Head.astro:2',
  ]);
  expect(result.problems[1].hint).toBe('Write /docs/icon.svg.');
});

test.each([
  [
    'rss.xml',
    (url) =>
      `<?xml version="1.0"?><rss version="2.0"><channel><item><link><![CDATA[${url}]]></link></item></channel></rss>`,
  ],
  [
    'atom.xml',
    (url) => `<feed xmlns="http://www.w3.org/2005/Atom"><entry><link href="${url}"/></entry></feed>`,
  ],
  [
    'feed.json',
    (url) => JSON.stringify({ version: 'https://jsonfeed.org/version/1.1', items: [{ url }, null] }),
  ],
])('the links in %s are checked', async (name, print) => {
  const check = async (url) =>
    messages(await pages({ 'a/index.html': '' }, { files: { [`dist/${name}`]: print(url) } }));
  expect(await check('https://example.com/a/')).toEqual([]);
  expect(await check('https://example.com/posts/a/')).toEqual([
    `broken-feed-link: The link to https://example.com/posts/a/ in /${name} leads to no page or file.`,
  ]);
});

test('a link is followed through every rule to its end, fragment included', async () => {
  const rows = [
    '/install,/guide#install',
    '/setup,/guide#setup',
    '/old-guide,/guide',
    '/latest,/old-guide,302',
    '/news/*,/blog/:splat',
    '/guide#before,/guide#setup',
    '/guide#earlier,/guide#lost',
  ];
  const hrefs = [
    '/old-guide/#nope',
    '/latest#setup',
    '/latest#none',
    '/setup#ignored',
    '/news/typo',
    '/guide/#before',
  ];
  const result = await pages(
    { 'a/index.html': links(...hrefs), 'guide/index.html': '<h2 id="setup">', 'blog/b/index.html': '' },
    {
      files: { 'redirects.csv': `from,to,type\n${rows.join('\n')}\n` },
      options: { checks: { 'link-via-redirect': 'off' } },
    },
  );
  expect(messages(result)).toEqual([
    'broken-fragment: The link to /old-guide/#nope on /a/ names a fragment that /guide/ lacks.',
    'broken-fragment: The link to /latest#none on /a/ names a fragment that /guide/ lacks.',
    expect.stringMatching(
      /^broken-link: The link to \/news\/typo on \/a\/ is redirected to \/blog\/typo\/?, which leads to no page/,
    ),
    'broken-fragment: This redirect leads to #install, a fragment that /guide/ lacks.',
    'broken-fragment: This redirect leads to #lost, a fragment that /guide/ lacks.',
  ]);
  expect(headings(result).slice(3)).toEqual([
    'warn broken-fragment redirects.csv:2',
    'warn broken-fragment redirects.csv:8',
  ]);
});

test('a link to a host that the site used to have is followed too', async () => {
  const result = await pages(
    {
      'a/index.html': links(
        'https://old.example/a/',
        'https://old.example/none/',
        'https://other.example/none/',
      ),
    },
    { files: { 'redirects.csv': 'from,to\nhttps://old.example/*,/:splat\n' } },
  );
  expect(result.problems.map(({ code }) => code)).toEqual(['link-via-redirect', 'broken-link']);
});

test('many links into a folder that was not built are one warning, whose option ends it', async () => {
  const output = { 'a/index.html': links(...[1, 2, 3, 4, 5, 6].map((n) => `/media/${n}.jpg`)) };
  const { problems } = await pages(output);
  expect(problems).toHaveLength(1);
  expect(problems[0].related).toHaveLength(5);
  expect(problems[0].fixes[1].edit.text).toBe('servedElsewhere: ["/media/**"]');
  expect(messages(await pages(output, { options: { servedElsewhere: ['/media/**'] } }))).toEqual([]);
});

test.each([
  ['the home page', () => 'https://example.com/', '3 of 4'],
  ['another host', (path) => `https://www.example.com${path}`, '4 of 4'],
  ['their own URLs', (path) => `https://example.com${path}`, undefined],
  ['the home page, in one case', (path) => (path === '/a/' ? '/' : path), undefined],
])('canonicals that name %s', async (_, choose, share) => {
  const paths = ['/', '/a/', '/b/', '/c/'];
  const result = await pages(
    Object.fromEntries(paths.map((path) => [`${path.slice(1)}index.html`, canonical(choose(path))])),
  );
  expect(messages(result)).toEqual(
    share ? [expect.stringMatching(`^canonical-hides-pages: .*${share}`)] : [],
  );
});

test('an hreflang link needs one back', async () => {
  const both = alternate('en', '/b/') + alternate('fr', '/fr/b') + alternate('x-default', '/a/');
  const result = await pages({
    'a/index.html': alternate('en', '/a/') + alternate('fr', '/fr/a/'),
    'fr/a/index.html': alternate('fr', '/fr/a/'),
    'b/index.html': both,
    'fr/b/index.html': both,
    'print/b/index.html': both + canonical('/b/'),
    'choose/index.html': alternate('en', '/b/') + alternate('fr', '/fr/b'),
  });
  expect(messages(result)).toEqual([
    'hreflang-no-return: /a/ names /fr/a/ as a translation, but that page has no hreflang link back.',
  ]);
});

test('an hreflang code must name a language, and a country if any', async () => {
  const sound = [
    'en',
    'EN-gb',
    'pt-BR',
    'zh-Hans',
    'zh-hant-TW',
    'es-419',
    'fil',
    'uk',
    'ca-valencia',
    'x-default',
  ];
  const wrong = ['jp-JA', 'en-UK', 'en_US', 'jp', 'en-EU', 'english', 'root'];
  const html = [...sound, ...wrong].map((tag) => alternate(tag, '/a/')).join('');
  const { problems } = await pages({ 'a/index.html': html });
  expect(
    problems.map(({ code, message, hint }) => [
      code,
      /"(.*)"/.exec(message)[1],
      /mean `(.*)`/.exec(hint)?.[1],
    ]),
  ).toEqual(wrong.map((tag, index) => ['hreflang-invalid', tag, ['ja-JP', 'en-GB', 'en-US', 'ja'][index]]));
});
