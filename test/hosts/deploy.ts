import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { createProject } from '../../packages/core/config/project.ts';
import { printLock } from '../../packages/core/lock/format.ts';
import { analyzeSite } from '../../packages/core/site/analyze.ts';
import { readSources } from '../../packages/core/site/read.ts';
import { toKey } from '../../packages/core/url/path.ts';
import { planHosts, readHostSources } from '../../packages/hosts/index.ts';

/**
 * Everything that a build does but render: `pages` and `assets` are put where Astro would put them, and the
 * hosts' files are planned and written. `rows` are cells of redirects.csv, and `former` are old URLs in the
 * lock, which remembers `formerFormat` as the published `build.format`. The output lies under the base in `webRoot`, as on a server.
 */
export function workspace({ hosts, settings = {}, options = {}, env = {}, files = {} } = {}) {
  const root = mkdtempSync(join(tmpdir(), 'permalock-hosts-'));
  // Apache gives up root, and must still get in.
  chmodSync(root, 0o755);
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const webRoot = join(root, 'dist');
  const outDir = join(webRoot, settings.base ?? '');
  const project = createProject(
    { root, site: 'https://example.com', outDir, ...settings },
    { ...(hosts && { hosts }), ...options },
  );
  const write = (file, content) => {
    mkdirSync(dirname(resolve(root, file)), { recursive: true });
    writeFileSync(resolve(root, file), content);
  };
  for (const [file, content] of Object.entries(files)) write(file, content);

  async function plan(
    { rows = [], pages = ['/'], former = [], isCi = false, planned = [], formerFormat = undefined },
    built,
  ) {
    const print = (row) => COLUMNS.map((_, index) => `"${String(row[index] ?? '').replaceAll('"', '""')}"`);
    write('redirects.csv', [COLUMNS, ...rows.map(print)].join('\n'));
    const lock = [...former.map((path) => [path, 'former']), ...pages.map((path) => [path, 'page'])];
    const locked = lock.map(([path, state]) => [toKey(path), { key: toKey(path), state, file: ROUTE }]);
    const { site: origin, base, trailingSlash } = project.config;
    const header = formerFormat && {
      settings: { site: origin, base, trailingSlash, format: formerFormat },
      collections: [],
    };
    write('permalinks.lock', printLock(new Map(locked), header));

    const sources = await readHostSources(project, env);
    const site = analyzeSite(project, await readSources(project), {
      built,
      foreignRules: sources.rules,
      noticesSettings: formerFormat !== undefined,
    });
    const hosts = await planHosts(site, sources, { outDir: built && outDir, isCi, planned });
    for (const { file, content } of [...hosts.changes, ...hosts.committed]) {
      if (content === undefined) rmSync(resolve(root, file));
      else write(file, content);
    }
    return { ...hosts, site, sources, problems: [...sources.problems, ...hosts.problems] };
  }

  return {
    root,
    webRoot,
    outDir,
    project,
    write,
    read: (file) => readFileSync(join(root, file), 'utf8'),
    sync: (content = {}) => plan(content),
    build(content = {}) {
      const { pages = ['/'], assets = [], generated = [] } = content;
      const { pagePath, outputFile } = project.urls;
      for (const path of pages) write(join(outDir, outputFile(path)), `live ${toKey(path)}`);
      for (const file of assets) write(join(outDir, file), `live ${toKey(`/${file}`)}`);
      for (const file of assets) if (!file.startsWith('_astro/')) write(join('public', file), '');
      const toPage = (path) => ({
        path: pagePath(path),
        output: outputFile(path),
        route: ROUTE,
        heading: '',
      });
      return plan(content, { pages: pages.map(toPage), files: [...assets, ...generated] });
    },
  };
}

const COLUMNS = ['from', 'to', 'type', 'match', 'query'];
const ROUTE = 'theme/page.astro';
