import { expect, test } from 'vitest';
import { headings } from '../../core/site/site.fixture.ts';
import { anyRoute, audit, links } from '../output/output.fixture.ts';

const messages = ({ problems }) => problems.map(({ code, message }) => `${code}: ${message}`);

test('raises no alarm for links that work or cannot be checked', async () => {
  const sound = [
    ...['', '#', '#top', '#TOP', '#:~:text=word', '#own:~:text=word', '#/route', '#tab=2', '?page=2', '.'],
    ...['../b/', '/b', '/b/index.html', '/b/?x=1#caf%C3%A9', '/b//', '/caf%C3%A9/', '/cafe\u0301/'],
    ...[
      'https://example.com/b/',
      'http://example.com/b/',
      '//example.com/b/',
      '/file.pdf#page=2',
      '/late/#x',
    ],
    ...['https://other.example/none', 'mailto:a@example.com', 'javascript:void(0)', 'http://['],
    ...['/.netlify/functions/x', '/users/42', '/chat', '/sale', '/404/'],
  ];
  const result = await audit({
    routes: [
      anyRoute({
        'a/index.html': `<p id="own">${links(...sound)}`,
        'b/index.html': `<base href="/"><h2 id="café"></h2>${links('a/', 'file.pdf')}`,
        'café/index.html': '',
        'late/index.html': '<astro-island client="only"></astro-island>',
      }),
    ],
    files: {
      'dist/file.pdf': '',
      'src/pages/users/[id].astro': '---\nexport const prerender = false;\n---',
      'redirects.csv': 'from,to,type\n/chat,https://chat.example/,301\n/sale,/b/,302\n',
    },
  });
  expect(messages(result)).toEqual([]);
});

test.each(['\n', '\r\n', '\r'])('reports each error at its line, with line ends %j', async (lineEnd) => {
  const body = [
    '`[sample](/missing)`',
    '[a](/missing)',
    '[b](../b/#instal)',
    '[c][old] and <a href="/gone">d</a>',
    '[e](/naïve)',
    '',
    '[old]: https://example.com/old?x=1',
  ];
  const hrefs = ['/missing', '../b/#instal', 'https://example.com/old?x=1', '/gone', '/na%C3%AFve', '/hero'];
  const result = await audit({
    routes: [anyRoute({ 'blog/a/index.html': links(...hrefs), 'blog/b/index.html': '<h2 id="install">' })],
    files: {
      'src/content/blog/a.md': `---\nlink: /hero\n---\n${body.join('\n')}\n`.replaceAll('\n', lineEnd),
      'redirects.csv': 'from,to,type\n/old,/blog/b/,301\n/gone,,410\n',
    },
  });
  expect(headings(result)).toEqual([
    'warn broken-link src/content/blog/a.md:5',
    'warn broken-fragment src/content/blog/a.md:6',
    'warn link-via-redirect src/content/blog/a.md:10',
    'warn broken-link src/content/blog/a.md:7',
    'warn broken-link src/content/blog/a.md:8',
    'warn broken-link src/content/blog/a.md:2',
  ]);
  expect(result.problems[1].hint).toBe('Did you mean `#install`?');
  expect(result.problems[2].message).toContain('is redirected to /blog/b/?x=1');
  expect(result.problems[3].message).toContain('retired at redirects.csv:3');
});

test('a link that a layout repeats is reported once, traced or not', async () => {
  const html = links('/pricing', '/computed', '#main');
  const result = await audit({
    routes: [
      anyRoute({ 'a/index.html': html, 'b/index.html': html, 'c/index.html': `${html}<main id=main>` }),
    ],
    files: {
      'src/layouts/Base.astro': '<nav>\n<a href="/pricing">Pricing</a>\n<a href="#main">Skip</a>',
      'src/pages/unbuilt/[x].astro': '<a href="/pricing">',
    },
  });
  expect(headings(result)).toEqual([
    'warn broken-link src/layouts/Base.astro:2',
    'warn broken-link src/pages/[...slug].astro',
    'warn broken-fragment src/layouts/Base.astro:3',
  ]);
  expect(result.problems[0].message).toBe(
    'The link to /pricing on /a/ and 2 other pages leads to no page or file.',
  );
});

test('outside the base, only a link that forgot it is an error', async () => {
  const hrefs = ['/', '/shop/', 'https://example.com/b/', '/docs/b/', '/docs', '/b/', '/docs/none'];
  const result = await audit({
    routes: [anyRoute({ 'index.html': links(...hrefs), 'b/index.html': '' })],
    settings: { base: '/docs' },
  });
  expect(messages(result)).toEqual([
    "broken-link: The link to /b/ on / lacks the site's base, /docs.",
    'broken-link: The link to /docs/none on / leads to no page or file.',
  ]);
});

test('a canonical or hreflang link must point at a live page, except on the error page', async () => {
  const head = (canonical, alternate) =>
    `<link rel="canonical" href="${canonical}"><link rel="alternate" hreflang="fr" href="${alternate}">`;
  const result = await audit({
    routes: [
      anyRoute({
        'a/index.html': head('https://example.com/sale', 'https://example.com/fr/a/'),
        'b/index.html': head('https://other.example/b', 'https://example.com/a/'),
        'c/index.html': '<link rel="alternate" hreflang="x-default" href="https://example.com/sale">',
        '404.html': head('https://example.com/nowhere/', 'https://example.com/fr/404/'),
      }),
    ],
    files: { 'redirects.csv': 'from,to,type\n/sale,/b/,302\n' },
  });
  expect(messages(result)).toEqual([
    'broken-canonical: The canonical link to https://example.com/sale on /a/ is redirected to /b/.',
    'broken-hreflang: The hreflang link to https://example.com/fr/a/ on /a/ leads to no page or file.',
  ]);
});

test('without `site`, relative links are still checked', async () => {
  const result = await audit({
    routes: [anyRoute({ 'a/index.html': links('https://example.com/none', '../a/', 'none') })],
    settings: { site: undefined },
  });
  expect(messages(result)).toEqual(['broken-link: The link to none on /a/ leads to no page or file.']);
});

test('assets that all lack their leading slash are one warning', async () => {
  const result = await audit({
    routes: [
      anyRoute({ 'a/index.html': '<img src="img/one.png">' }),
      {
        pattern: '/b',
        entrypoint: 'src/pages/b.astro',
        output: { 'b/index.html': '<img src="img/two.png">' },
      },
    ],
    files: { 'dist/img/one.png': '', 'dist/img/two.png': '' },
  });
  expect(result.problems).toMatchObject([{ code: 'broken-asset', related: [{ note: 'img/two.png' }] }]);
});

test('a link that lacks its locale is pointed at the locale of its page', async () => {
  const { problems } = await audit({
    routes: [anyRoute({ 'ar/b/index.html': '', 'fr/b/index.html': '', 'fr/a/index.html': links('/b/') })],
    settings: {
      i18n: { defaultLocale: 'ar', locales: ['ar', 'fr'], routing: { prefixDefaultLocale: true } },
    },
  });
  expect(problems).toMatchObject([{ hint: 'Did you mean /fr/b/?' }]);
});
