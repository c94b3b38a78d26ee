import { fork } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, expect, onTestFinished } from 'vitest';
import { ASTRO_BIN, CLI_BIN, cleanEnv, md, run, site } from '../support/site.ts';
import { readReport } from './report.ts';

/** Each build leaves modules behind in the worker, so it is replaced now and then. */
const BUILDS_PER_WORKER = 30;
let worker: ReturnType<typeof fork> | undefined;
let builds = 0;
afterAll(() => worker?.kill());

async function buildInWorker(root, env) {
  if (!worker || builds++ % BUILDS_PER_WORKER === BUILDS_PER_WORKER - 1) {
    worker?.kill();
    worker = fork(fileURLToPath(new URL('./build-worker.mjs', import.meta.url)), {
      env: cleanEnv(),
      execArgv: [],
    });
  }
  worker.send({ root, env });
  const [result] = await once(worker, 'message');
  return result;
}

const withReport = ({ code, output }) => {
  const report = readReport(output);
  const headings = report.map((problem) => `${problem.severity} ${problem.code}`);
  // A line for each page would bury the report in a failing test's message.
  return {
    code,
    output: stripVTControlCharacters(output).replace(/^.*(?:├─|\[(?:vite|build|content|types)\]).*\n/gm, ''),
    report,
    headings,
  };
};

/** A real site, on which printed fixes can be applied. `options` is a list of properties, as source text. */
export function openSite({ files = {}, options = [], config = [] } = {}) {
  const base = site({ name: 'remedies' });
  const saved = `${base.root}-saved`;
  onTestFinished(() => rmSync(saved, { recursive: true, force: true }));
  const self = {
    ...base,
    /** Each text is pasted into the config as an object, and merged into the ones before it. Lists of CSV files are joined. */
    configure(next = {}) {
      const merge = (texts) => `[${texts.map((text) => `{ ${text} }`).join(', ')}].reduce(merge, {})`;
      Object.assign(self, next);
      base.write({
        'astro.config.mjs': `import permalock from 'astro-permalock';
const isObject = (value) => value?.constructor === Object;
const merge = (a, b) => Array.isArray(a) && String(b).includes('.csv') ? [...new Set([...a, ...b])] : isObject(a) && isObject(b) ? { ...a, ...Object.fromEntries(Object.entries(b).map(([key, value]) => [key, merge(a[key], value)])) } : b;
const config = ${merge(["site: 'https://example.com'", ...self.config])};
export default { ...config, integrations: [...(config.integrations ?? []), permalock(${merge(["hosts: ['netlify']", ...self.options])})] };
`,
      });
    },
    build: async (env = {}) => withReport(await buildInWorker(base.root, env)),
    async shell(line, env = {}) {
      const PATH = join(base.root, 'bin') + delimiter + process.env.PATH;
      return withReport(await run('sh', ['-c', line], { cwd: base.root, env: { PATH, ...env } }));
    },
    /** Runs a line through a shell. It must succeed. */
    async ok(line, env) {
      const { code, output } = await self.shell(line, env);
      expect(code, `${line}\n${output}`).toBe(0);
      return output;
    },
    /** Builds, and expects no error and just these warnings. */
    async passes(...warnings) {
      const result = await self.build();
      expect([result.code, ...result.headings], result.output).toEqual([
        0,
        ...warnings.map((code) => `warn ${code}`),
      ]);
      return result;
    },
    /** Builds, expects just these errors, and gives them. */
    async fails(...codes) {
      const { report, output } = await self.build();
      const errors = report.filter(({ severity }) => severity === 'error');
      expect(
        errors.map(({ code }) => code),
        output,
      ).toEqual(codes);
      return errors;
    },
    /** Applies a fix that has something to copy. `file` is where its problem is. */
    async apply({ kind, label, text }, file, env) {
      if (kind === 'command') await self.ok(text, env);
      else if (kind === 'option') self.configure({ options: [...self.options, text] });
      else if (kind === 'row') {
        const csv = /\S+\.csv/.exec(label)?.[0] ?? 'redirects.csv';
        base.write({ [csv]: `${base.read(csv)}${text}\n` });
      } else {
        const old = new RegExp(`^${/^\w+/.exec(text)[0]}:.*\n`, 'm');
        base.write({
          [file]: base
            .read(file)
            .replace(old, '')
            .replace('---\n', () => `---\n${text}\n`),
        });
      }
    },
    /** Gives a function that puts the site back as it is now. */
    save() {
      const state = { options: self.options, config: self.config };
      cpSync(base.root, saved, { recursive: true });
      return () => {
        for (const name of readdirSync(base.root)) rmSync(join(base.root, name), { recursive: true });
        cpSync(saved, base.root, { recursive: true });
        Object.assign(self, state);
      };
    },
    rows: () =>
      base
        .read('redirects.csv')
        .trim()
        .split('\n')
        .slice(1)
        .map((row) => row.replace(/,+$/, '')),
  };
  // The real npx takes longer than the commands that it starts.
  const npx = `#!/bin/sh\nif [ "$1" = astro ]; then bin='${ASTRO_BIN}'; else bin='${CLI_BIN}'; fi\nshift\nexec '${process.execPath}' "$bin" "$@"\n`;
  base.write({
    'bin/npx': npx,
    'redirects.csv': 'from,to,type\n',
    'src/pages/index.astro': page('Home'),
    ...files,
  });
  chmodSync(join(base.root, 'bin/npx'), 0o755);
  self.configure({ options, config });
  return self;
}

export const page = (body = '', head = '') =>
  `<html><head><title>Page</title>${head}</head><body>${body}</body></html>\n`;

/** A route that knows nothing of Permalock. `params` and `filter` are code that sees `entry`. */
export function route({ params = '{ slug: entry.id }', filter = 'true', head = '' } = {}) {
  return `---
import { getCollection, render } from 'astro:content';
export async function getStaticPaths() {
  const entries = await getCollection('notes', (entry) => ${filter});
  return entries.map((entry) => ({ params: ${params}, props: { entry } }));
}
const { entry } = Astro.props;
const { Content } = await render(entry);
---
${page('<Content />', head)}`;
}

export const ROUTE = 'src/pages/notes/[...slug].astro';
export const GLOB = "glob({ base: './src/content/notes', pattern: '**/*.md' })";

export const collection = (loader = GLOB) => ({
  'src/content.config.ts': `import { readdirSync, readFileSync } from 'node:fs';
import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
export const collections = { notes: defineCollection({ loader: ${loader} }) };
`,
});

/** The file of an entry, or with `null` its deletion. */
export function note(name, fields = {}, body = `All about ${name}.`) {
  const lines = Object.entries({ title: name, ...fields }).map(
    ([key, value]) => `${key}: ${JSON.stringify(value)}`,
  );
  return { [`src/content/notes/${name}.md`]: fields && md(lines.join('\n'), body) };
}

const PATTERN = "permalink: '/notes/:slug'";
const CMS =
  "() => readdirSync('cms').filter((name) => name.endsWith('.txt')).map((name) => JSON.parse(readFileSync('cms/' + name, 'utf8')))";

/** The ways in which the collection `notes` may get its pages at `/notes/`. `entry` is as `note`. */
export const KINDS = {
  rendered: { entry: note, files: {}, options: [`collections: { notes: { ${PATTERN} } }`] },
  'own-route': {
    entry: note,
    options: [`collections: { notes: { ${PATTERN}, render: false } }`],
    files: {
      ...collection(GLOB.replace(' })', ', generateId: ({ entry }) => entry })')),
      [ROUTE]: `---
import { getPermalinkPaths } from 'astro-permalock/runtime';
export const getStaticPaths = () => getPermalinkPaths('notes');
---
${page('Note')}`,
    },
  },
  observed: {
    entry: note,
    options: [],
    files: { ...collection(), [ROUTE]: route({ filter: '!entry.data.draft' }) },
  },
  loader: {
    entry: (name, fields = {}) => ({
      [`cms/${name}.txt`]: fields && JSON.stringify({ id: `id-${name}`, title: name, slug: name, ...fields }),
    }),
    options: [],
    files: {
      'cms/.keep': '',
      ...collection(CMS),
      [ROUTE]: route({ params: '{ slug: entry.data.slug }', filter: '!entry.data.draft' }),
    },
  },
};

/** A folder on loopback, as a plain host serves it. Everything under `/broken` fails. */
export async function serveFolder(folder) {
  const server = createServer(({ url }, response) => {
    const file = join(folder, url, url.endsWith('/') ? 'index.html' : '');
    response.statusCode = url.startsWith('/broken') ? 500 : existsSync(file) ? 200 : 404;
    response.end(response.statusCode === 200 ? readFileSync(file) : '');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}
