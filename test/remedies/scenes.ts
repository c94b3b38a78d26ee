import { md } from '../support/site.ts';
import { listEntryScenes } from './entry-scenes.ts';
import { KINDS, note, page, ROUTE, route } from './sites.ts';

// A scene is one site on which several problems are provoked at once, since each build is slow.
//
// A scene has the `files`, `options` and `config` of a site that passes, and is seen by a build unless it has a `command`.
// Each of its `rows` provokes one code, with a change to `files`, `options` or `config`. Where a fix has nothing to copy,
// the test follows it with the row's `byHand`, a change of the same kind, or else by taking the row's change back.

const csv = (name, ...rows) => ({
  files: { [`${name}.csv`]: `from,to,type,expires\n${rows.join('\n')}\n` },
  options: [`redirects: ['redirects.csv', '${name}.csv']`],
});
const html = (name, body, head) => ({ files: { [`src/pages/${name}.astro`]: page(body, head) } });
const link = (name, attributes) => html(name, '', `<link ${attributes} />`);

const RENDERED = { options: KINDS.rendered.options, files: { ...note('home'), ...note('a') } };
const LOCK = 'permalinks.lock';
const ON_MAIN = { CI: 'true' };
const many = (count, write) => Array.from({ length: count }, (_, index) => write(index));
const exportsFile = (text) => ({ files: { 'old/_redirects': text } });

export const SCENES = [
  ...Object.keys(KINDS).flatMap(listEntryScenes),
  {
    name: 'rules',
    ...RENDERED,
    rows: {
      'csv-invalid': {
        files: { 'bad.csv': 'from,to\n"/open,/notes/a\n' },
        options: ["redirects: ['redirects.csv', 'bad.csv']"],
      },
      'redirect-invalid': csv('invalid', '/a,/notes/a,999,'),
      'redirect-loop': csv('loop', '/ping,/pong,,', '/pong,/ping,,'),
      'redirect-conflict': csv('conflict', '/twice,/notes/a,,', '/twice,/notes/home,,'),
      'redirect-dead-target': csv('dead', '/b,/nowhere,,'),
      'redirect-to-home': csv('home', '/old/story,/,,'),
      'redirect-expired': csv('expired', '/sale,/notes/a,302,2001-01-01'),
      'limit-exceeded': csv('long', `/${'long'.repeat(600)},/notes/a,,`),
      'file-unreadable': {
        options: ["redirects: ['redirects.csv', 'missing.csv']"],
        byHand: { files: { 'missing.csv': 'from,to\n' } },
      },
      'csv-conflict': {
        files: {
          'redirects.csv': 'from,to\n<<<<<<< HEAD\n/x,/notes/a\n=======\n/y,/notes/a\n>>>>>>> other\n',
        },
      },
    },
  },
  {
    name: 'collections',
    ...RENDERED,
    rows: {
      'slug-collision': {
        files: { 'src/content/docs/a.md': md('title: A') },
        options: ["collections: { docs: { permalink: '/docs/:slug' } }"],
      },
      'token-missing': {
        files: { 'src/content/news/n.md': md('title: N') },
        options: ["collections: { news: { permalink: '/news/:topic/:slug' } }"],
      },
      'translation-conflict': {
        files: { ...note('x', { translationKey: 'k' }), ...note('y', { translationKey: 'k' }) },
        config: ["i18n: { defaultLocale: 'en', locales: ['en', 'fr'] }"],
      },
      'entry-untied': { files: { 'src/content/notes/sub/_index.md': md('aliases: [/section]') } },
    },
  },
  {
    name: 'options',
    ...RENDERED,
    rows: {
      'option-invalid': { options: ["onChnage: 'redirect'"], byHand: { options: ["onChange: 'redirect'"] } },
    },
  },
  { name: 'a damaged lock', ...RENDERED, rows: { 'lock-invalid': { files: { [LOCK]: 'permalock 99\n' } } } },
  {
    name: 'a conflict in the lock',
    ...RENDERED,
    rows: {
      'lock-conflict': {
        files: {
          [LOCK]:
            'permalock 1\n<<<<<<< HEAD\n/notes/a entry src/content/notes/a.md\n=======\n/notes/home entry src/content/notes/home.md\n>>>>>>> other\n',
        },
      },
    },
  },
  {
    name: "what the site's own route leaves out",
    options: KINDS['own-route'].options,
    files: {
      ...KINDS.observed.files,
      ...note('home', { date: '2020-01-01' }),
      [ROUTE]: route({ filter: 'new Date(entry.data.date) <= new Date()' }),
    },
    // The fix for an entry with a date is `filter`, and the other is made by hand.
    rows: { 'page-not-built': { files: note('later', { date: '2999-01-01' }) } },
  },
  {
    name: 'an entry with no page',
    files: {
      ...KINDS.observed.files,
      [ROUTE]: page().replace('<html>', '---\nexport const getStaticPaths = () => [];\n---\n<html>'),
      ...note('home'),
    },
    rows: { 'entry-untied': { files: note('a', { redirect_from: '/old-a' }) } },
  },
  {
    name: 'links',
    ...RENDERED,
    config: ["trailingSlash: 'always'"],
    files: {
      ...RENDERED.files,
      ...Object.assign({}, ...['l1', 'l2', 'l3', 'l4', 'l5'].map((name) => note(name))),
      ...Object.assign(
        {},
        ...['image', 'canonical', 'feed', 'lang-1', 'lang-2', 'lang-3'].map((name) => html(name).files),
      ),
      'redirects.csv': 'from,to,type\n/old/,/notes/a/,301\n',
    },
    rows: {
      'broken-link': { files: note('l1', {}, '[x](/nowhere/)') },
      'broken-fragment': { files: note('l2', {}, '[x](/notes/a/#nope)') },
      'link-via-redirect': { files: note('l3', {}, '[x](/old/)') },
      'link-trailing-slash': { files: note('l4', {}, '[x](/notes/a)') },
      'link-to-localhost': { files: note('l5', {}, '[x](http://localhost:4321/notes/a/)') },
      'broken-asset': html('image', '<img src="/missing.png" alt="" />'),
      'broken-canonical': link('canonical', 'rel="canonical" href="https://example.com/none/"'),
      'broken-feed-link': link('feed', 'rel="alternate" type="application/rss+xml" href="/rss.xml"'),
      'broken-hreflang': link('lang-1', 'rel="alternate" hreflang="fr" href="https://example.com/fr/none/"'),
      'hreflang-invalid': link(
        'lang-2',
        'rel="alternate" hreflang="en-UK" href="https://example.com/lang-2/"',
      ),
      'hreflang-no-return': link(
        'lang-3',
        'rel="alternate" hreflang="de" href="https://example.com/notes/a/"',
      ),
      'robots-sitemap-missing': {
        files: { 'public/robots.txt': 'Sitemap: https://example.com/sitemap.xml\n' },
      },
    },
  },
  {
    name: 'the output',
    options: [...RENDERED.options, 'lock: { anchors: true }'],
    files: {
      ...note('home'),
      ...note('a', {}, '## Install steps'),
      'src/pages/tags/[tag].astro': `---\nimport tags from '../../tags.json';\nexport const getStaticPaths = () => tags.map((tag) => ({ params: { tag } }));\n---\n${page()}`,
      'src/tags.json': '["cats", "dogs"]',
    },
    rows: {
      'anchor-removed': { files: note('a', {}, '## Setup') },
      'list-removed': {
        files: { 'src/tags.json': '["cats"]' },
        byHand: { files: { 'src/tags.json': '["cats"]' } },
      },
      'page-unexplained': {
        config: [
          "integrations: [{ name: 'writer', hooks: { 'astro:build:generated': async ({ dir }) => (await import('node:fs')).writeFileSync(new URL('extra.html', dir), '<p>') } }]",
        ],
      },
      'host-changes-url': {
        ...html('About'),
        byHand: { files: { ...html('about').files, 'redirects.csv': 'from,to,type\n/About/,/about/,301\n' } },
      },
    },
  },
  {
    name: 'canonical links',
    files: {},
    rows: {
      'canonical-hides-pages': {
        files: Object.assign(
          {},
          ...many(6, (n) => link(`p${n}`, 'rel="canonical" href="https://example.com/"').files),
        ),
        byHand: { files: Object.assign({}, ...many(6, (n) => html(`p${n}`).files)) },
      },
    },
  },
  {
    name: 'a new base',
    ...RENDERED,
    config: ["base: '/docs'"],
    rows: { 'settings-changed': { config: ["base: '/manual'"] } },
  },
  {
    name: 'a second sitemap',
    ...RENDERED,
    rows: {
      'output-conflict': {
        files: { 'public/sitemap-index.xml': '<x/>' },
        options: ["sitemap: { changefreq: 'daily' }"],
      },
    },
  },
  {
    name: 'a sitemap that throws',
    ...RENDERED,
    rows: { 'sitemap-failed': { options: ["sitemap: { serialize() { throw new Error('no'); } }"] } },
  },
  {
    name: 'a folder in the way',
    ...RENDERED,
    rows: {
      'file-unwritable': {
        files: { taken: 'a file' },
        options: ["hosts: ['nginx'], hostsDir: 'taken/hosts'"],
      },
    },
  },
  {
    name: 'what a host lacks',
    ...RENDERED,
    options: [...RENDERED.options, "hosts: ['cloudflare']"],
    rows: {
      'host-unsupported': csv('query', '/?p=1,/notes/a,,'),
      'host-fallback': csv('gone', '/offer,,410,'),
    },
  },
  {
    name: "a host's limit",
    ...RENDERED,
    options: [...RENDERED.options, "hosts: ['cloudflare']"],
    rows: { 'host-limit': csv('many', ...many(120, (n) => `/section-${n}/*,/notes/:splat,,`)) },
  },
  {
    name: "a host's file",
    ...RENDERED,
    options: [...RENDERED.options, "hosts: ['vercel']"],
    rows: {
      'host-file-invalid': {
        files: { 'vercel.json': '{ "redirects": [' },
        byHand: { files: { 'vercel.json': '{}' } },
      },
    },
  },
  {
    name: 'stale files in CI',
    ...RENDERED,
    options: [...RENDERED.options, "hosts: ['vercel']"],
    env: ON_MAIN,
    rows: { 'host-file-outdated': csv('new', '/fresh,/notes/a,,') },
  },
  {
    name: 'another host',
    ...RENDERED,
    files: { ...RENDERED.files, 'redirects.csv': 'from,to,type\n/x,/notes/a,301\n' },
    env: { CF_PAGES: '1' },
    rows: { 'host-mismatch': { options: ["hosts: ['netlify']"] } },
  },
  ...Object.entries(KINDS).map(([kind, { entry, files, options }]) => ({
    name: `a lock that is behind: ${kind}`,
    options,
    files: { ...files, ...entry('home') },
    env: { ...ON_MAIN, PERMALOCK_BUILD: 'preview' },
    rows: { 'lock-outdated': { files: entry('new') } },
  })),
  {
    name: 'a live site that fails',
    ...RENDERED,
    env: ON_MAIN,
    rows: { 'deployed-unreadable': { options: ["deployed: 'BROKEN_SERVER'"] } },
  },
  {
    name: 'verify',
    ...RENDERED,
    command: 'npx permalock verify $SERVER',
    rows: { 'verify-failed': { files: { 'dist/notes/a/index.html': null } } },
  },
  {
    name: 'a refused edit',
    files: { ...KINDS.observed.files, [ROUTE]: route(), ...note('home'), ...note('a') },
    command: 'npx permalock retire /notes/a/',
    rows: { 'edit-refused': { byHand: { files: KINDS.observed.files } } },
  },
  {
    name: 'a skipped import',
    ...RENDERED,
    command: 'npx permalock import old/_redirects',
    rows: {
      'import-skipped': {
        ...exportsFile('/x /notes/a 301\n/y /notes/a 302 Country=nz\n'),
        byHand: exportsFile('/x /notes/a 301\n'),
      },
    },
  },
  {
    name: 'an import that is read as a pattern',
    ...RENDERED,
    files: { ...RENDERED.files, ...note('hover', { slug: ':hover' }) },
    command: 'npx permalock import old/rows.csv --dry-run',
    isFixedByItsCommand: true,
    rows: { 'import-differs': { files: { 'old/rows.csv': 'from,to\n/css/:hover,/notes/:hover\n' } } },
  },
  {
    name: 'a shallow clone',
    ...RENDERED,
    setUp: `git init -q origin && cd origin && for n in 1 2; do git -c user.name=test -c user.email=test@example.com commit -q --allow-empty -m $n; done && cd ..
      git clone -q --depth 1 "file://$PWD/origin" clone && mv clone/.git .`,
    command: 'npx permalock import --git',
    rows: { 'import-incomplete': {} },
  },
];
