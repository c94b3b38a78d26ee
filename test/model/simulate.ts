// A build without Astro, some hundred times faster. It renders the site of sources.ts by hand, and runs Permalock's own
// steps before and after. real.test.ts holds it to what Astro does.
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { checkBeforeBuild } from '../../packages/astro/build/check.ts';
import { finishBuild } from '../../packages/astro/build/finish.ts';
import { createSession } from '../../packages/astro/session/session.ts';
import { ProblemError } from '../../packages/core/problems/problem.ts';
import { cleanEnv } from '../support/site.ts';
import { POSTS, readConfig, readPosts } from './sources.ts';

const ROUTES = [
  ['/', 'index.astro'],
  ['/blog/[slug].md', 'blog/[slug].md.js'],
  ['/blog/[slug]', 'blog/[slug].astro'],
  ['/news/[slug]', 'news/[slug].astro'],
  ['/tags/[tag]', 'tags/[tag].astro'],
].map(([pattern, file]) => ({
  pattern,
  entrypoint: `src/pages/${file}`,
  type: file.endsWith('.js') ? 'endpoint' : 'page',
  origin: 'project',
  isPrerendered: true,
}));

export async function simulateBuild(root, env) {
  const { settings, options } = readConfig(root);
  const toUrl = (folder) => new URL(`${folder}/`, pathToFileURL(`${root}/`));
  const config = {
    ...{ base: '/', trailingSlash: 'ignore', build: { format: 'directory' }, experimental: {} },
    ...settings,
    ...{ root: toUrl('.'), cacheDir: toUrl(settings.cacheDir ?? 'node_modules/.astro'), integrations: [] },
  };
  const lines = [];
  const print = (text) => lines.push(stripVTControlCharacters(text));
  const logger = { info: print, warn: print };
  const runnerEnv = process.env;
  process.env = cleanEnv(env);
  try {
    const session = createSession({ command: 'build', config, logger }, options);
    session.routes = ROUTES.filter(({ entrypoint }) => existsSync(join(root, entrypoint)));
    await checkBeforeBuild(session);
    render(session, env);
    await finishBuild(session, { dir: toUrl('dist'), assets: new Map(), pages: [] });
    return { code: 0, output: lines.join('\n') };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { code: 1, output: [...lines, error.message].join('\n') };
  } finally {
    process.env = runnerEnv;
  }
}

/** Leaves what Astro would: the output folder, the content store, and what each page did while it rendered. */
function render(session, { CMS_ENTRIES, DRAFTS }) {
  const { config, urls } = session.project;
  const posts = readPosts(config.root).map(({ name, id, fields: { body, ...data } }) => {
    return { collection: 'blog', id, data, body, filePath: `${POSTS}/${name}.md` };
  });
  const news = JSON.parse(CMS_ENTRIES).map((data) => ({ collection: 'news', id: data.id, data }));
  for (const [name, entries] of Object.entries({ blog: posts, news }))
    session.loaders.set(name, { kind: 'object', store: { values: () => entries }, fields: new Map() });
  const { store } = session.loaders.get('blog');
  session.globs.set('blog', { base: POSTS, patterns: ['**/*.md'], ownIds: new Map(), store });

  rmSync(config.outDir, { recursive: true, force: true });
  if (existsSync(config.publicDir)) cpSync(config.publicDir, config.outDir, { recursive: true });
  session.marks = new Map();
  function renderPage(pattern, params, entry) {
    const route = session.routes.find((each) => each.pattern === pattern);
    if (!route) return;
    const path = pattern.replace(/\[(\w+)\]/, (_, name) => params[name]);
    const output = route.type === 'page' ? urls.outputFile(path) : path.slice(1);
    const title = entry?.data.title ?? params.tag ?? 'Home';
    const headings = [...(entry?.body ?? '').matchAll(/^## (.*)/gm)].map(
      ([, text]) => `<h2 id="${text.toLowerCase().replaceAll(' ', '-')}">${text}</h2>`,
    );
    const html = `<html><head><title>${title}</title></head><body>${headings.join('')}</body></html>`;
    write(join(config.outDir, output), html);
    const props = entry ? [{ collection: entry.collection, id: entry.id, filePath: entry.filePath }] : [];
    const bodies = route.type === 'page' && entry?.body ? props : [];
    const mark = { pattern, pathname: urls.href(path), params, props, bodies, lookups: [], hasList: false };
    session.marks.set(output, mark);
  }

  const shown = posts.filter(({ data }) => !data.draft || DRAFTS);
  renderPage('/', {});
  for (const entry of shown) renderPage('/blog/[slug]', { slug: entry.id }, entry);
  for (const entry of shown) renderPage('/blog/[slug].md', { slug: entry.id }, entry);
  for (const entry of news) renderPage('/news/[slug]', { slug: entry.data.slug }, entry);
  for (const tag of shown.flatMap(({ data }) => data.tag ?? [])) renderPage('/tags/[tag]', { tag });
}

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
