// A site written for release 8d7c54c. The files in `stored` are what that release made of it, so neither
// may be edited to make a test pass: users have sites like this one.
import { readFileSync } from 'node:fs';
import { md, site } from '../support/site.ts';

export const readStored = (name) => readFileSync(new URL(`stored/${name}`, import.meta.url), 'utf8');

/** Every option, of the site, of a collection and of the slug policy. */
export const OPTIONS = `{
  collections: {
    blog: {
      permalink: { en: '/blog/:slug', fr: '/journal/:slug' },
      layout: './src/layouts/Post.astro',
      render: true,
      slug: { source: ['headline', 'title'], onCollision: 'suffix' },
    },
    shop: {
      permalink: '/shop/:maker/:category/:slug/details',
      render: false,
      base: './src/data/shop',
      pattern: ['**/*.md', '!skip/**'],
      defaults: { category: 'general' },
      references: { maker: 'people' },
      fields: { slug: 'handle', aliases: false },
    },
    people: false,
  },
  slug: {
    separator: '-',
    maxLength: 60,
    keepWords: true,
    unicode: 'fallback',
    method: (text, { separator }) => text.toLowerCase().replace(/\\W+/g, separator),
    replacements: { '+': 'plus' },
    source: 'file',
    unique: ({ collection, file, locale, data }) => (file && data ? collection + locale : ''),
    required: false,
    onCollision: 'fail',
    suffix: (attempt) => \`v\${attempt}\`,
    firstSuffix: 2,
    onUpdate: false,
    reuseRetired: false,
    reserved: ['admin'],
    before: (text) => text.replace(/^The /, ''),
    after: (slug) => slug.replace(/-draft$/, ''),
  },
  fields: {
    slug: 'slug', permalink: 'permalink', redirect_from: ['redirect_from', 'was'], aliases: 'aliases',
    draft: 'draft', translationKey: 'translationKey', lang: 'lang', parent: 'parent', canonical: 'canonical',
    noindex: 'noindex', sitemap: 'sitemap', title: 'title', date: 'date', lastmod: ['modified', 'date'],
  },
  onChange: 'fail',
  redirects: ['redirects.csv', 'legacy.csv'],
  hosts: ['nginx'],
  hostsDir: 'server',
  sitemap: { changefreq: 'weekly', filter: (page) => !page.includes('/list/') },
  lastmod: 'git',
  translations: [{ en: '/about', fr: '/fr/a-propos' }],
  domains: { fr: 'https://fr.example.com' },
  routeTable: 'routes.json',
  ignore: ['/scratch/**'],
  checks: { 'broken-link': 'error', 'lock-outdated': 'error', 'entry-untied': 'warn', 'host-fallback': 'off' },
}`;

export const CONFIG = `i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },`;

const routeFor = (collection, param) => `---
import { getCollection, render } from 'astro:content';
export const getStaticPaths = async () =>
  (await getCollection('${collection}')).map((entry) => ({ params: { slug: ${param} }, props: { entry } }));
const { Content } = await render(Astro.props.entry);
---
<Content />`;

export const FILES = {
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { generateId } from 'astro-permalock/runtime';
const from = (base, rest = {}) => defineCollection({ loader: glob({ base, pattern: '**/*.md', ...rest }) });
export const collections = {
  blog: from('src/content/blog', { generateId }),
  notes: from('src/content/notes'),
  talks: from('src/content/talks'),
};`,
  'src/layouts/Post.astro': `---
import { Breadcrumbs, LanguageLinks, PermalinkHead } from 'astro-permalock/components';
const { page } = Astro.props;
---
<html lang={page.lang}><head><PermalinkHead /></head><body><Breadcrumbs home="Start" /><LanguageLinks /><slot /></body></html>`,
  'src/content/blog/en/launch.md': md(
    'title: Launch\nslug: we-launched\ntranslationKey: launch\nwas: /hello',
  ),
  'src/content/blog/fr/lancement.md': md('title: Lancement\nslug: c’est-lancé\ntranslationKey: launch'),
  'src/content/blog/en/price.md': md('title: Prices\nslug: pricing\naliases: [/rates]\nmodified: 2026-01-02'),
  'src/content/blog/en/tea one.md': md('title: The Tea\ndate: 2026-01-01'),
  'src/content/blog/en/tea two.md': md('title: The Tea\ndate: 2026-02-01\nnoindex: true'),
  'src/content/blog/en/terms.md': md('title: Terms\npermalink: /legal/terms\nsitemap: false'),
  'src/content/blog/en/offer.md': md('title: Offer\ndraft: true'),
  'src/content/notes/first.md': md('title: First', 'The first note.'),
  'src/content/notes/rough.md': md('title: Rough\ndraft: true', 'A rough note.'),
  'src/content/talks/a1.md': md('title: Green leaves', 'A talk.'),
  'src/content/people/acme.md': md('title: Acme'),
  'src/data/shop/kettle.md': md('title: Kettle\nhandle: iron-kettle\nmaker: acme'),
  'src/pages/index.astro': `---
import { findBySlug, getPermalink, resolve } from 'astro-permalock/runtime';
const page = findBySlug('blog', 'c’est-lancé', 'fr');
const used = { page, link: getPermalink(page.owner), moved: resolve('/blog/launch'), gone: resolve('/blog/offer') };
---
<script type="application/json" set:html={JSON.stringify(used)} />`,
  'src/pages/about.astro': '<h1>About</h1>',
  'src/pages/fr/a-propos.astro': '<h1>À propos</h1>',
  'src/pages/scratch/a.astro': '<h1>Not locked</h1>',
  'src/pages/team.astro': `---\nreturn Astro.redirect('/about/', 301);\n---`,
  'src/pages/notes/[slug].astro': routeFor('notes', 'entry.id'),
  'src/pages/talks/[slug].astro': routeFor('talks', "entry.data.title.toLowerCase().replace(' ', '-')"),
  'src/pages/list/[...page].astro': `---
export const getStaticPaths = ({ paginate }) => paginate([1, 2], { pageSize: 1 });
---
<h1>{Astro.props.page.currentPage}</h1>`,
  'src/pages/shop/[...path].astro': `---
import { getPermalinkPaths } from 'astro-permalock/runtime';
export const getStaticPaths = () => getPermalinkPaths('shop');
---
<h1>{Astro.props.page.title}</h1>`,
  // Files that later releases lock, and this one did not.
  'src/pages/feed.xml.js': `export const GET = () => new Response('<rss/>');`,
  'public/guide.pdf': '%PDF-1.4',
};

/** The site as it was committed, with its lock and CSV files. */
export function createReleasedSite({ keep = false } = {}) {
  const stored = ['permalinks.lock', 'permalinks.forgotten', 'redirects.csv', 'legacy.csv'];
  const files = { ...FILES, ...Object.fromEntries(stored.map((name) => [name, readStored(name)])) };
  return site({ name: 'release', options: OPTIONS, config: CONFIG, files, keep });
}
