import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createProject } from '../../dist/core/config/project.js';
import { pairTranslations } from '../../dist/core/pages/alternates.js';
import { analyzeSite } from '../../dist/core/site/analyze.js';
import { readSources } from '../../dist/core/site/read.js';
import { refreshSources } from '../../dist/core/site/reread.js';
import { timeCall, timeProgram } from './measure.js';
import { createBlog, fileOf, listRedirects, OWN_ROUTE, post, printCsv, slugOf, writeFiles } from './sites.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const CLI = here('../../dist/cli/bin.js');
const ASTRO = here('../node_modules/astro/bin/astro.mjs');
const LISTED = { collections: { blog: { permalink: '/blog/:slug' } }, hosts: ['netlify'] };

/** Each case makes its sites and gives the rows to measure. `target` is the largest ratio that passes. */
export const CASES = {
  check() {
    const root = createLockedBlog('check', 100_000);
    const baseline = () => timeProgram([here('parse-only.js')], root);
    const first = () => checkUncached(root);
    const again = () => timeProgram([CLI, 'check'], root);
    return [
      { work: '`check`: 100,000 entries and redirects', ours: first, baseline, target: 1.5 },
      { work: 'The same, run again', ours: again, baseline, target: 1 },
    ];
  },

  build: () => [compareBuilds('`astro build`: 2,000 pages, 10,000 Netlify rules', 'netlify', '', 1.15)],

  refresh() {
    const redirects = JSON.stringify(Object.fromEntries(listRedirects(10_000, 2000)));
    return [compareBuilds('The same with refresh pages', 'html', `redirects: ${redirects}`, 1 / 8)];
  },

  async hreflang() {
    const { generateSitemap } = await import(
      new URL('generate-sitemap.js', import.meta.resolve('@astrojs/sitemap'))
    );
    const i18n = { defaultLocale: 'en', locales: ['en', 'fr'] };
    const project = createProject(
      {
        root: createBlog('hreflang', { pages: 1, imports: '', config: '' }),
        site: 'https://example.com',
        i18n,
      },
      LISTED,
    );
    const sources = await readSources(project);
    const content = Array.from({ length: 100_000 }, (_, n) => {
      const name = `${n % 2 ? 'fr' : 'en'}/${slugOf(n >> 1)}.md`;
      return { ...sources.content[0], name, file: `src/content/blog/${name}`, data: {} };
    });
    const { registry } = analyzeSite(project, { ...sources, content });
    const urls = [...registry.owners.values()].map(({ path }) => project.urls.absolute(path));
    const theirs = { i18n: { defaultLocale: 'en', locales: { en: 'en', fr: 'fr' } } };
    return [
      {
        work: 'hreflang for 100,000 URLs',
        ours: () => timeCall(() => assert.equal(pairTranslations(project, registry).size, 100_000)),
        baseline: () =>
          timeCall(() => assert.ok(generateSitemap(urls, 'https://example.com/', theirs)[0].links)),
        target: 1 / 20,
      },
    ];
  },

  scale() {
    const row = (work, create, status) => {
      const [baseline, ours] = [10_000, 100_000].map((pages) => {
        const root = create(`scale-${status}-${pages}`, pages);
        return () => checkUncached(root, status);
      });
      return { work, ours, baseline, target: 12 };
    };
    return [
      row('Ten times the entries and rules', createLockedBlog, 0),
      row('The same, all with problems', createBrokenBlog, 1),
    ];
  },

  dev() {
    const root = createLockedBlog('dev', 10_000);
    // Every other save breaks the post's redirect and its line in the lock, and the next mends them.
    const slug = (n) => post(7, 10_000, n % 2 ? undefined : `edited-${n}`);
    return [
      compareSave('A saved body in dev, 10,000 entries and rules', root, LISTED, (n) => post(7, 10_000) + n),
      compareSave('A saved slug', root, LISTED, slug),
      compareSave('The same, with no options', root, {}, slug),
    ];
  },
};

/** What the dev server does after a save, as the mean of ten, against reading and analysing everything. */
function compareSave(work, root, options, edit) {
  const project = createProject({ root, site: 'https://example.com' }, options);
  const context = { isDev: true };
  let sources;
  const baseline = () =>
    timeCall(async () => {
      context.memory = {};
      sources = await readSources(project);
      analyzeSite(project, sources, context);
    });
  async function ours() {
    let seconds = 0;
    for (let save = 0; save < 10; save++) {
      writeFiles(root, [[fileOf(7), edit(save)]]);
      const run = await timeCall(async () => {
        const before = sources;
        sources = await refreshSources(project, before, [join(root, fileOf(7))]);
        if (sources !== before) analyzeSite(project, sources, context);
      });
      seconds += run.seconds / 10;
    }
    return { seconds };
  }
  return { work, ours, baseline, target: 0.1 };
}

function checkUncached(root, status) {
  rmSync(join(root, 'node_modules'), { recursive: true, force: true });
  return timeProgram([CLI, 'check'], root, status);
}

function withPermalock(options) {
  return {
    imports: "import permalock from 'astro-permalock';",
    config: `integrations: [permalock(${JSON.stringify(options)})]`,
  };
}

function createLockedBlog(name, pages) {
  const files = { 'redirects.csv': printCsv(listRedirects(pages, pages)) };
  const root = createBlog(name, { pages, ...withPermalock(LISTED), files });
  timeProgram([CLI, 'sync'], root);
  return root;
}

/** Half of the entries collide and half changed their slug; every rule is dead; as many URLs again are lost. */
function createBrokenBlog(name, pages) {
  const root = createLockedBlog(name, pages);
  const numbers = Array.from({ length: pages }, (_, n) => n);
  const lock = numbers.map(
    (n) => `/blog/${slugOf(n)} entry ${fileOf(n)}\n/lost/${slugOf(n)} page src/pages/lost.astro\n`,
  );
  writeFiles(
    root,
    numbers.values().map((n) => [fileOf(n), post(n, pages, `new-${slugOf(n < pages / 2 ? n >> 1 : n)}`)]),
  );
  writeFiles(root, [
    ['permalinks.lock', `permalock 1\n${lock.join('')}`],
    ['redirects.csv', printCsv(listRedirects(pages, pages).map(([from, to]) => [from, `/nowhere${to}`]))],
  ]);
  return root;
}

/** Both sides render the same pages through the same route, from a cold cache. */
function compareBuilds(work, host, plainConfig, target) {
  const files = { ...OWN_ROUTE, 'redirects.csv': printCsv(listRedirects(10_000, 2000)) };
  const plain = {
    imports: "import sitemap from '@astrojs/sitemap';",
    config: `integrations: [sitemap()], ${plainConfig}`,
  };
  const [ours, baseline] = [withPermalock({ hosts: [host] }), plain].map((setup, side) => {
    const root = createBlog(`build-${side}`, { pages: 2000, files, ...setup });
    return () => {
      for (const made of ['dist', '.astro', 'node_modules'])
        rmSync(join(root, made), { recursive: true, force: true });
      return timeProgram([ASTRO, 'build'], root);
    };
  });
  return { work, ours, baseline, target };
}
