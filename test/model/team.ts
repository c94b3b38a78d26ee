import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { runProgram } from '../../packages/cli/program.ts';
import { listen } from '../hosts/engines/http.ts';
import { startNetlify } from '../hosts/engines/netlify.ts';
import { ASTRO_BIN, REPO, run } from '../support/site.ts';
import { simulateBuild } from './simulate.ts';
import { printConfig, readConfig, SITE_FILES } from './sources.ts';

/**
 * A site, and all that surrounds it:
 * - `main` is the shared repository. Editors commit there, as through a web page, and never build.
 * - `clone()` gives a developer's computer.
 * - `cms` holds the entries that a loader reads. They change without a commit.
 * - `deploy()` builds on Netlify, in a checkout that keeps only its cache, and publishes a green build.
 * - `host` is the live site, on a loopback port, with Netlify's own matcher for its rules.
 *
 * `deployed: 'host'` among the options stands for the host's address. With `isReal`, or MODEL_REAL=1,
 * Astro does the builds.
 */
export async function createTeam({
  options,
  settings,
  files,
  cms = [],
  isReal = process.env.MODEL_REAL === '1',
  isShallow = false,
} = {}) {
  mkdirSync(join(REPO, 'test/.tmp'), { recursive: true });
  const folder = mkdtempSync(join(REPO, 'test/.tmp', 'team-'));
  const host = await startHost(join(folder, 'live'));
  const team = { folder, host, cms, clone, deploy, preview, evictCache, dispose };
  onTestFinished(dispose);

  const main = createCheckout('main');
  const ci = createCheckout('ci');
  Object.assign(team, { main, ci });
  main.configure({
    settings: { site: 'https://example.com', ...settings },
    options: {
      hosts: ['netlify'],
      ...options,
      ...(options?.deployed === 'host' && { deployed: host.origin }),
    },
  });
  for (const checkout of [main, ci]) checkout.git('init', '--template=', '--initial-branch=main');
  main.commit({ ...SITE_FILES, ...files });
  return team;

  function clone(name = 'developer') {
    const checkout = createCheckout(name);
    checkout.git('clone', '--template=', main.root, '.');
    return checkout;
  }

  function buildInCi(source, env) {
    ci.git('fetch', ...(isShallow ? ['--depth=1'] : []), pathToFileURL(source.root).href, 'HEAD');
    ci.git('reset', '--hard', 'FETCH_HEAD');
    ci.git('clean', '--force');
    return ci.build({ NETLIFY: 'true', ...env });
  }

  async function deploy(env = {}, source = main) {
    const result = await buildInCi(source, { CONTEXT: 'production', BRANCH: 'main', ...env });
    if (result.code === 0) await host.publish(ci.root);
    return result;
  }

  function preview(source = main, env = {}) {
    return buildInCi(source, { CONTEXT: 'deploy-preview', BRANCH: 'topic', ...env });
  }

  function evictCache() {
    rmSync(join(ci.root, 'node_modules'), { recursive: true, force: true });
  }

  async function dispose() {
    await host.close();
    rmSync(folder, { recursive: true, force: true });
  }

  function createCheckout(name) {
    const root = join(folder, name);
    mkdirSync(root);
    const self = {
      root,
      has: (file) => existsSync(join(root, file)),
      read: (file) => (self.has(file) ? readFileSync(join(root, file), 'utf8') : ''),
      /** A `null` content deletes the file. */
      write(changes) {
        for (const [file, content] of Object.entries(changes)) {
          mkdirSync(dirname(join(root, file)), { recursive: true });
          if (content === null) rmSync(join(root, file));
          else writeFileSync(join(root, file), content);
        }
      },
      /** Adds to the config's settings and options. */
      configure({ settings, options }) {
        const old = self.has('astro.config.mjs') ? readConfig(root) : {};
        const next = { settings: { ...old.settings, ...settings }, options: { ...old.options, ...options } };
        self.write({ 'astro.config.mjs': printConfig({ ...next, isReal }) });
      },
      git: (...args) =>
        execFileSync('git', [...GIT_CONFIG, ...args], { cwd: root, stdio: 'pipe' }).toString(),
      commit(changes = {}) {
        self.write(changes);
        self.git('add', '--all');
        self.git('commit', '--allow-empty', '--message=Edit');
      },
      pull: () => self.git('pull', '--no-rebase', '--no-edit', main.root, 'main'),
      push(changes) {
        self.commit(changes);
        main.git('pull', '--ff-only', root, 'HEAD');
      },
      async build(variables = {}) {
        const env = { CMS_ENTRIES: JSON.stringify(team.cms), ...variables };
        return toResult(
          await (isReal
            ? run(process.execPath, [ASTRO_BIN, 'build'], { cwd: root, env })
            : simulateBuild(root, env)),
        );
      },
      async cli(...args) {
        const lines = [];
        const print = (text) => lines.push(text);
        const terminal = { cwd: root, env: {}, exitCode: 0, showProgress() {}, print, warn: print };
        return toResult({ code: await runProgram(args, terminal), output: lines.join('\n') });
      },
      /** Runs the first command that a build printed. */
      async obey({ output }) {
        const words = /npx permalock (.*)/.exec(output)[1].split(' ');
        expectGreen(await self.cli(...words.map((word) => word.replaceAll("'", ''))), expect.any(Array));
      },
    };
    return self;
  }
}

/** Passed, with just these warnings. */
export function expectGreen(result, problems = []) {
  expect({ code: result.code, problems: result.problems }, result.output).toEqual({ code: 0, problems });
  return result;
}

/** Failed, with this one error, which holds these words. */
export function expectRed(result, code, words) {
  const errors = result.problems.filter((heading) => heading.startsWith('error'));
  expect({ code: result.code, errors }, result.output).toEqual({ code: 1, errors: [`error ${code}`] });
  expect(result.output).toContain(words);
  return result;
}

const GIT_CONFIG = [
  'user.name=test',
  'user.email=test@example.com',
  'commit.gpgsign=false',
  'maintenance.auto=false',
].flatMap((setting) => ['-c', setting]);

/** `problems` has the severity and the code of each: `error slug-changed`. */
function toResult({ code, output }) {
  const headings = output.match(/\b(?:error|warn) {2}[a-z]+(?:-[a-z]+)+/g) ?? [];
  return { code, output, problems: headings.map((heading) => heading.replace('  ', ' ')) };
}

async function startHost(webRoot) {
  let engine = { get: async () => ({ status: 404, body: '' }) };
  const server = await listen(async (request, response) => {
    host.requests.push(request.url);
    if (host.intercept) return host.intercept(request, response);
    const { status, location, body } = await engine.get(request.url);
    response.writeHead(status, location ? { location } : {}).end(body);
  });
  const host = {
    origin: `http://127.0.0.1:${server.port}`,
    requests: [],
    /** Set it to a request handler, which then answers in the site's place. */
    intercept: undefined,
    close: server.close,
    async publish(root) {
      const outDir = join(webRoot, readConfig(root).settings.base ?? '');
      rmSync(webRoot, { recursive: true, force: true });
      cpSync(join(root, 'dist'), outDir, { recursive: true });
      engine = await startNetlify({ webRoot, outDir });
    },
    /** What a visitor gets, after one redirect at most: `200 Title`, `301 /new/ Title`, `410` or `404`. */
    async visit(url, hostName) {
      const { status, location, body } = await engine.get(url, hostName);
      const end = location ? await engine.get(location.replace(/^https?:\/\/[^/]+/, '')) : { status, body };
      const title = end.status === 200 ? /<title>(.*?)</.exec(end.body)?.[1] : location && end.status;
      return [status, location, title].filter(Boolean).join(' ');
    },
  };
  return host;
}
