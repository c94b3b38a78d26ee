import { expect, test } from 'vitest';
import { analyze, headings, md, paths } from '../site/site.fixture.ts';

const i18n = { defaultLocale: 'en', locales: ['en', 'fr', { path: 'brasil', codes: ['pt_br', 'pt'] }] };
const blog = { permalink: { en: '/blog/:slug', fr: '/journal/:slug' } };

function check(entries, { files = {}, options = {}, routing = {} } = {}) {
  const content = Object.entries(entries).map(([name, text]) => [`src/content/blog/${name}`, md(text)]);
  return analyze({
    files: { ...Object.fromEntries(content), ...files },
    options: { collections: { blog }, ...options },
    settings: { i18n: { ...i18n, routing } },
  });
}

const listed = ({ alternates }, key) =>
  alternates.get(key)?.map(({ hreflang, owner }) => `${hreflang} ${owner.path}`);

test('the locale comes from a folder, a suffix or lang, and translations may share a slug', async () => {
  const site = await check({ 'en/a.md': '', 'a.fr.md': 'slug: un', 'a.md': 'lang: pt-BR' });
  const all = ['en /blog/a/', 'fr /fr/journal/un/', 'pt-BR /brasil/blog/a/', 'x-default /blog/a/'];
  expect(headings(site)).toEqual([]);
  for (const key of ['/blog/a', '/fr/journal/un', '/brasil/blog/a']) expect(listed(site, key)).toEqual(all);
});

test('prefixDefaultLocale prefixes every locale', async () => {
  const site = await check({ 'a.md': '', 'fr/index.md': '' }, { routing: { prefixDefaultLocale: true } });
  expect(paths(site)).toEqual({ 'a.md': '/en/blog/a/', 'fr/index.md': '/fr/journal/' });
});

test('translationKey pairs files with different names, also when only one side has it', async () => {
  const site = await check({
    'why.md': 'translationKey: k',
    'fr/pourquoi.md': 'translationKey: k',
    'how.md': '',
    'fr/comment.md': 'translationKey: how',
  });
  expect(listed(site, '/blog/why')).toContain('fr /fr/journal/pourquoi/');
  expect(listed(site, '/blog/how')).toContain('fr /fr/journal/comment/');
});

test.each(['draft: true', 'noindex: true', 'sitemap: false', 'canonical: https://other.example/'])(
  'a translation with %s is no alternate',
  async (line) => {
    const site = await check({ 'a.md': line, 'fr/a.md': '', 'brasil/a.md': '' });
    expect(listed(site, '/blog/a')).toBeUndefined();
    expect(listed(site, '/fr/journal/a')).toEqual([
      'fr /fr/journal/a/',
      'pt-BR /brasil/blog/a/',
      'x-default /fr/journal/a/',
    ]);
  },
);

test('plain pages pair by path, or by the translations option', async () => {
  const files = Object.fromEntries(
    ['index', 'fr/index', 'about', 'fr/a-propos', '404', 'fr/404'].map((name) => [
      `src/pages/${name}.astro`,
      '',
    ]),
  );
  const site = await check({}, { files, options: { translations: [{ en: '/about', fr: '/fr/a-propos' }] } });
  expect([...site.alternates.keys()].sort()).toEqual(['/', '/about', '/fr', '/fr/a-propos']);
  expect(listed(site, '/fr/a-propos')).toEqual(['en /about/', 'fr /fr/a-propos/', 'x-default /about/']);
});

test('a shared key within a locale, and an unknown language, are errors', async () => {
  const site = await check({
    'a.md': 'translationKey: k',
    'b.md': 'translationKey: k',
    'c.md': 'lang: english',
  });
  expect(headings(site)).toEqual([
    'error locale-invalid src/content/blog/c.md:2',
    'error translation-conflict src/content/blog/b.md:2',
  ]);
});

test('a locale with no valid tag is an error', async () => {
  const site = await analyze({ settings: { i18n: { defaultLocale: 'english', locales: ['english'] } } });
  expect(headings(site)).toEqual(['error locale-invalid astro.config.mjs']);
});

test('a locale with a domain is served there without its prefix', async () => {
  const { urls } = (await check({}, { options: { domains: { fr: 'https://example.fr' } } })).project;
  expect(['/fr/journal/é/', '/blog/a/'].map(urls.absolute)).toEqual([
    'https://example.fr/journal/%C3%A9/',
    'https://example.com/blog/a/',
  ]);
  expect(urls.fromAbsolute(new URL('https://example.fr/journal/%C3%A9/'))).toBe('/fr/journal/é/');
});
