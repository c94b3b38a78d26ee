import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createDocs } from './docs-site.js';
import { timeProgram } from './measure.js';
import {
  createBlog,
  formatCount,
  listRedirects,
  OWN_ROUTE,
  printCsv,
  SCRATCH,
  withPermalock,
  writeFiles,
} from './sites.js';

const ASTRO = fileURLToPath(new URL('../node_modules/astro/bin/astro.mjs', import.meta.url));
const CHECKER = 'astro-broken-links-checker';
const PLAIN = { imports: "import sitemap from '@astrojs/sitemap';", config: 'integrations: [sitemap()]' };
const NETLIFY = withPermalock({ hosts: ['netlify'] });

/** The cases that run `astro build`. `size` scales a number of pages or rules. */
export const BUILD_CASES = {
  docs: (size) => [compareDocs(size(2000))],

  build: (size) => [compareSmallPages(size, 'netlify', 'Netlify rules')],

  refresh: (size) => [compareSmallPages(size, 'html', 'refresh pages')],

  /** Times the end of the build, where both do their work. Ours also plans the lock, the sitemap and the redirects. */
  links(size) {
    const pages = size(2000);
    const timer = `{ name: 'timer', hooks: { 'astro:build:done': () => globalThis.restartBenchmarkClock() } }`;
    const [ours, baseline] = [
      ["import check from 'astro-permalock';", "{ hosts: ['netlify'] }"],
      [`import check from '${installChecker()}';`, '{ checkExternalLinks: false }'],
    ].map(([imports, options], side) => {
      const files = { 'src/pages/index.astro': '<a href="/planted-error/">Broken</a>' };
      const config = `integrations: [${timer}, check(${options})]`;
      const root = createDocs(`links-${side}`, { pages, imports, config, files });
      return () => {
        const run = buildCold(root);
        assert.match(run.output, /\/planted-error\//);
        return run;
      };
    });
    return [{ work: `Checking the links of ${formatCount(pages)} pages of 60 KB`, ours, baseline }];
  },

  'docs-scale'(size) {
    const [small, large] = [compareDocs(size(2000)), compareDocs(size(20_000))];
    return [
      large,
      { work: 'The same, against a tenth of the pages', ours: large.ours, baseline: small.ours },
    ];
  },

  /** A production build that is held to the record of the one before it. Most of its URLs are redirects. */
  record(size) {
    const [baseline, ours] = [size(10_000), size(100_000)].map((urls) => {
      const files = { ...OWN_ROUTE, 'redirects.csv': printCsv(listRedirects(urls, 100)) };
      const root = createBlog(`record-${urls}`, { pages: 100, files, ...NETLIFY });
      const build = () => timeProgram([ASTRO, 'build'], root, { env: { PERMALOCK_BUILD: 'production' } });
      build();
      return build;
    });
    return [
      { work: `Build with a record of ${formatCount(size(100_000))} URLs, against a tenth`, ours, baseline },
    ];
  },
};

function compareDocs(pages) {
  const create = (setup, side) => createDocs(`docs-${pages}-${side}`, { pages, ...setup });
  return compareWithPlain(`Build: ${formatCount(pages)} pages of 60 KB`, NETLIFY, create);
}

function compareSmallPages(size, host, what) {
  const [pages, rules] = [size(2000), size(10_000)];
  const files = { ...OWN_ROUTE, 'redirects.csv': printCsv(listRedirects(rules, pages)) };
  const create = (setup, side) => createBlog(`build-${side}`, { pages, files, ...setup });
  const work = `Build: ${formatCount(pages)} small pages, ${formatCount(rules)} ${what}`;
  return compareWithPlain(work, withPermalock({ hosts: [host] }), create);
}

/** Both sides render the same pages through the same route. The plain one has a sitemap and no redirects. */
function compareWithPlain(work, setup, create) {
  const [ours, baseline] = [setup, PLAIN].map(create).map((root) => () => buildCold(root));
  return { work, ours, baseline };
}

function buildCold(root) {
  for (const made of ['dist', '.astro', 'node_modules'])
    rmSync(join(root, made), { recursive: true, force: true });
  return timeProgram([ASTRO, 'build'], root);
}

/** Only this case needs the package, so it is installed here, and goes with the scratch folder. */
function installChecker() {
  const folder = join(SCRATCH, 'checker');
  writeFiles(folder, [['package.json', '{}']]);
  execSync(`npm install --ignore-scripts --no-audit --no-fund ${CHECKER}@1.1.0`, {
    cwd: folder,
    stdio: 'pipe',
  });
  return pathToFileURL(join(folder, 'node_modules', CHECKER, 'index.js'));
}
