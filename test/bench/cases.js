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
import {
  createBlog,
  fileOf,
  formatCount,
  listRedirects,
  post,
  printCsv,
  slugOf,
  withPermalock,
  writeFiles,
} from './sites.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const CLI = here('../../dist/cli/bin.js');
const LISTED = { collections: { blog: { permalink: '/blog/:slug' } }, hosts: ['netlify'] };

/** The cases that need no Astro. `size` scales a number of entries or rules. */
export const CORE_CASES = {
  check(size) {
    const root = createLockedBlog('check', size(100_000));
    const baseline = () => timeProgram([here('parse-only.js')], root);
    const first = () => checkUncached(root);
    const again = () => timeProgram([CLI, 'check'], root);
    return [
      { work: `\`check\`: ${formatCount(size(100_000))} entries and redirects`, ours: first, baseline },
      { work: 'The same, run again', ours: again, baseline },
    ];
  },

  async hreflang(size) {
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
    const content = Array.from({ length: 2 * size(50_000) }, (_, n) => {
      const name = `${n % 2 ? 'fr' : 'en'}/${slugOf(n >> 1)}.md`;
      return { ...sources.content[0], name, file: `src/content/blog/${name}`, data: {} };
    });
    const { registry } = analyzeSite(project, { ...sources, content });
    const urls = [...registry.owners.values()].map(({ path }) => project.urls.absolute(path));
    const theirs = { i18n: { defaultLocale: 'en', locales: { en: 'en', fr: 'fr' } } };
    return [
      {
        work: `hreflang for ${formatCount(urls.length)} URLs`,
        ours: () => timeCall(() => assert.equal(pairTranslations(project, registry).size, content.length)),
        baseline: () =>
          timeCall(() => assert.ok(generateSitemap(urls, 'https://example.com/', theirs)[0].links)),
      },
    ];
  },

  scale(size) {
    const row = (work, create, status) => {
      const [baseline, ours] = [size(10_000), size(100_000)].map((pages) => {
        const root = create(`scale-${status}-${pages}`, pages);
        return () => checkUncached(root, status);
      });
      return { work, ours, baseline };
    };
    return [
      row('Ten times the entries and rules', createLockedBlog, 0),
      row('The same, all with problems', createBrokenBlog, 1),
    ];
  },

  dev(size) {
    const pages = size(10_000);
    const root = createLockedBlog('dev', pages);
    // Every other save breaks the post's redirect and its line in the lock, and the next restores them.
    const slug = (n) => post(7, pages, n % 2 ? undefined : `edited-${n}`);
    return [
      compareSave(
        `A saved body in dev, ${formatCount(pages)} entries and rules`,
        root,
        LISTED,
        (n) => post(7, pages) + n,
      ),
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
    const mean = { seconds: 0, cpuSeconds: 0 };
    for (let save = 0; save < 10; save++) {
      writeFiles(root, [[fileOf(7), edit(save)]]);
      const run = await timeCall(async () => {
        const before = sources;
        sources = await refreshSources(project, before, [join(root, fileOf(7))]);
        if (sources !== before) analyzeSite(project, sources, context);
      });
      mean.seconds += run.seconds / 10;
      mean.cpuSeconds += run.cpuSeconds / 10;
    }
    return mean;
  }
  return { work, ours, baseline };
}

function checkUncached(root, status) {
  rmSync(join(root, 'node_modules'), { recursive: true, force: true });
  return timeProgram([CLI, 'check'], root, { expectedStatus: status });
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
