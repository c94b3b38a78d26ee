import { expect, test } from 'vitest';
import { anyRoute, audit, refresh } from './output.fixture.ts';

const pathsOf = ({ built }) => built.pages.map(({ path }) => path);

test.each([
  [
    'directory',
    ['index.html', 'a/index.html', 'a/index/index.html', 'x.html/index.html'],
    ['/a/', '/a/index/', '/', '/x.html/'],
  ],
  ['file', ['index.html', 'a.html', 'a/index.html'], ['/a', '/a/index', '/']],
  ['preserve', ['index.html', 'a.html', 'é b.html'], ['/a', '/', '/é b']],
])('finds the paths of `%s` output', async (format, files, paths) => {
  const output = Object.fromEntries(files.map((file) => [file, '']));
  expect(pathsOf(await audit({ routes: [anyRoute(output)], settings: { build: { format } } }))).toEqual(
    paths,
  );
});

test('tells pages from public files, endpoints and the redirects of the config', async () => {
  const { built, rules } = await audit({
    routes: [
      { pattern: '/docs', entrypoint: 'src/pages/docs/index.astro', output: { 'docs/index.html': '' } },
      { pattern: '/a.html', entrypoint: 'src/pages/a.html.ts', type: 'endpoint', output: { 'a.html': '' } },
      {
        pattern: '/old',
        entrypoint: '/old',
        type: 'redirect',
        output: { 'old.html': refresh('0;url=/docs') },
      },
    ],
    files: { 'public/b.html': '', 'dist/b.html': '', 'dist/_astro/c.css': '' },
    settings: { build: { format: 'preserve' } },
  });
  expect(built.pages).toMatchObject([{ path: '/docs/', route: 'src/pages/docs/index.astro' }]);
  expect(built.files).toEqual(['_astro/c.css', 'a.html', 'b.html']);
  expect(rules).toEqual([]);
});

test('finds the pages of two routes that have one pattern', async () => {
  const theme = { ...anyRoute({ 'b/index.html': '' }), entrypoint: 'node_modules/theme/page.astro' };
  const { built } = await audit({ routes: [anyRoute({ 'a/index.html': '' }), theme] });
  expect(built.pages.map(({ route }) => route)).toEqual(['src/pages/[...slug].astro', theme.entrypoint]);
});

test('only a quick refresh to another URL is a redirect', async () => {
  const result = await audit({
    routes: [
      anyRoute({
        '404.html': refresh('0;url=/docs/'),
        'away/index.html': refresh('0;url=https://other.example/x%20y?a=1'),
        'moved/index.html': refresh('0;url=/docs/slow/#part'),
        'self/index.html': refresh('1;url=./?again'),
        'slow/index.html': refresh('5;url=/docs/self/'),
        'soon/index.html': refresh('2;url=../self/'),
      }),
    ],
    settings: { base: '/docs' },
  });
  expect(pathsOf(result)).toEqual(['/404/', '/self/', '/slow/']);
  expect(['/away', '/moved', '/soon'].map((path) => result.site.plan.resolve(path))).toMatchObject([
    { status: 301, location: 'https://other.example/x%20y?a=1' },
    { status: 301, location: '/docs/slow/#part' },
    { status: 302, location: '/docs/self/' },
  ]);
});

test('knows a fallback copy by the URL that was rendered into it', async () => {
  const about = { 'about/index.html': '', 'fr/about/index.html': '' };
  const { built } = await audit({
    routes: [
      { pattern: '/about', entrypoint: 'src/pages/about.astro', output: about },
      {
        pattern: '/',
        entrypoint: 'src/pages/index.astro',
        output: { 'index.html': '', 'fr/index.html': '' },
      },
      { pattern: '/fr/[x]', entrypoint: 'src/pages/fr/[x].astro', output: { 'fr/own/index.html': '' } },
    ],
    rendered: { 'fr/about/index.html': 'about/', 'fr/index.html': '' },
    settings: { i18n: { defaultLocale: 'en', locales: ['en', 'fr'], fallback: { fr: 'en' } } },
  });
  expect(built.pages.filter(({ fallbackOf }) => fallbackOf).map(({ path }) => path)).toEqual([
    '/fr/about/',
    '/fr/',
  ]);
});

test('accounts for every HTML file when no page has a mark and the adapter lists none', async () => {
  const result = await audit({
    routes: [anyRoute({ 'a/index.html': '', 'b/index.html': '' })],
    files: { 'dist/report.html': '' },
    told: { marks: new Map(), assets: new Map(), pages: [{ pathname: 'a/' }, { pathname: 'b/' }] },
  });
  expect([pathsOf(result), result.built.unexplained]).toEqual([['/a/', '/b/'], ['report.html']]);
});
