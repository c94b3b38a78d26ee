import { describe, expect, test } from 'vitest';
import { analyze } from '../../core/site/site.fixture.ts';
import { createParamReader } from './params.ts';
import { createAddressResolver } from './resolver.ts';
import { createRouter } from './router.ts';
import { createRouteTable, createRuntimeTable, listRuntimeRules } from './table.ts';

const md = (frontMatter) => `---\n${frontMatter}\n---\n`;
const INPUT = {
  options: { collections: { blog: { permalink: '/blog/:slug' } }, domains: { de: 'https://example.de' } },
  settings: {
    site: 'https://example.com',
    base: '/base',
    i18n: { defaultLocale: 'en', locales: ['en', 'fr', 'de'] },
  },
  files: {
    'src/pages/index.astro': '',
    'src/pages/about-us.astro': '',
    'public/Report.pdf': '',
    'redirects.csv': [
      'from,to,type',
      '/old,/blog/tea,302',
      '/Blog/Tea,/about-us,301',
      '/gone,,410',
      '/?p=1,/blog/tea,301',
      '/posts/*,/blog/:splat,301',
    ].join('\n'),
    'src/content/blog/en/a.md': md('title: Tea\nslug: tea'),
    'src/content/blog/fr/a.md': md('title: Thé\nslug: thé'),
    'src/content/blog/de/a.md': md('title: Tee\nslug: tea'),
    'src/content/blog/en/green.md': md('title: Green\nparent: tea'),
    'src/content/blog/en/draft.md': md('draft: true'),
  },
};

/** As a site's bundle has them: through JSON. */
async function load() {
  const site = await analyze(INPUT);
  const [table, rules] = JSON.parse(JSON.stringify([createRuntimeTable(site, []), listRuntimeRules(site)]));
  const router = createRouter(table);
  return { router, resolve: createAddressResolver(router, rules) };
}

describe('resolve', () => {
  test.each([
    ['/blog/tea', '/base/blog/tea/'],
    ['/base/blog/tea/', '/base/blog/tea/'],
    ['blog//tea//', '/base/blog/tea/'],
    ['/BLOG/TEA/INDEX.HTML', '/base/blog/tea/'],
    ['/blog/tea.html?x=1#y', '/base/blog/tea/'],
    ['/fr/blog/th%C3%A9', '/base/fr/blog/th%C3%A9/'],
    ['/fr/blog/the\u0301', '/base/fr/blog/th%C3%A9/'],
    ['https://example.de/base/blog/tea/', '/base/de/blog/tea/'],
    [new URL('http://localhost:4321/base'), '/base/'],
    ['/report.pdf', '/base/Report.pdf'],
  ])('folds %s to %s', async (address, href) => {
    const { resolve } = await load();
    expect(resolve(address)?.href).toBe(href);
  });

  test.each([
    ['/old/', { type: 'redirect', status: 302, location: '/base/blog/tea/' }],
    ['/Blog/Tea', { type: 'redirect', status: 301, location: '/base/about-us/' }],
    ['/posts/green/', { type: 'redirect', status: 301, location: '/base/blog/green/' }],
    ['/?p=1', { type: 'redirect', status: 301, location: expect.stringMatching('^/base/blog/tea/') }],
    ['/gone', { type: 'gone', status: 410 }],
    ['/blog/draft', undefined],
    ['/constructor', undefined],
    ['/%', undefined],
  ])('answers %s', async (address, answer) => {
    const { resolve } = await load();
    expect(resolve(address)).toEqual(answer);
  });

  test('describes a page', async () => {
    const { resolve } = await load();
    expect(resolve('/de/blog/tea')).toMatchObject({
      canonical: 'https://example.de/base/blog/tea/',
      owner: { collection: 'blog', slug: 'tea' },
      locale: 'de',
      alternates: [{ hreflang: 'en' }, { hreflang: 'fr' }, { hreflang: 'de' }, { hreflang: 'x-default' }],
    });
  });

  test('follows `parent` for breadcrumbs, and names pages that have no title', async () => {
    const { resolve } = await load();
    const titles = (path) => resolve(path).breadcrumbs.map(({ title }) => title);
    expect(titles('/blog/green')).toEqual(['Home', 'Tea', 'Green']);
    expect(titles('/about-us')).toEqual(['Home', 'About us']);
    expect(titles('/fr/blog/thé')).toEqual(['Thé']);
  });
});

test('findBySlug prefers the default locale, and keeps to one that is named', async () => {
  const { router } = await load();
  const find = (...args) => router.findBySlug('blog', ...args)?.title;
  expect([find('tea'), find('tea', 'de'), find('thé'), find('tea', 'fr'), find('tea', 'xx')]).toEqual([
    'Tea',
    'Tee',
    'Thé',
    undefined,
    undefined,
  ]);
});

test("an entry is found by its file, by Astro's id or by the id from generateId", async () => {
  const { router } = await load();
  const find = (entry) => router.findEntry({ collection: 'blog', ...entry })?.title;
  expect(find({ id: 'tea', filePath: 'src/content/blog/de/a.md' })).toBe('Tee');
  expect([find({ id: 'tea' }), find({ id: 'fr/a' }), find({ id: 'en/draft' })]).toEqual([
    'Tea',
    'Thé',
    undefined,
  ]);
});

test('the public table has no draft, even in dev', async () => {
  const dev = await analyze({ ...INPUT, context: { isDev: true } });
  expect(createRuntimeTable(dev, []).pages).toHaveProperty(['/blog/draft']);
  expect(createRouteTable(dev).pages).not.toHaveProperty(['/blog/draft']);
});

test.each([
  ['/[lang]/docs/[...slug]', '/fr/docs/a/b', { lang: 'fr', slug: 'a/b' }],
  ['/[...path]', '/', { path: undefined }],
  ['/[...lang]/blog/[slug]', '/blog/a', { lang: undefined, slug: 'a' }],
  ['/v1.0/[year]-[slug]', '/v1.0/2024-a', { year: '2024', slug: 'a' }],
  ['/v1.0/[slug]', '/v1x0/a', undefined],
  ['/blog/[slug]', '/blog/a/b', undefined],
])('the route %s builds %s from the right params', (pattern, key, params) => {
  expect(createParamReader(pattern)(key)).toEqual(params);
});
