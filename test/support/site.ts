import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { onTestFinished } from 'vitest';

export const REPO = fileURLToPath(new URL('../..', import.meta.url));
export const ASTRO_BIN = join(REPO, 'test/node_modules/astro/bin/astro.mjs');
export const CLI_BIN = join(REPO, 'dist/cli/bin.js');
/** Real sites' data, which the repository does not hold. Only the `corpora` tests read it. */
export const DATA = process.env.PERMALOCK_DATA ?? join(REPO, '../shared/data');

/**
 * A real Astro site in a scratch folder. `options` and `config` are source text: the argument of
 * `permalock()` and further lines of the config. `integrations` replaces the whole list.
 * With `keep`, the caller calls `dispose()`.
 */
export function site({
  files = {},
  options = '',
  config = '',
  imports = '',
  integrations = undefined,
  name = 'site',
  keep = false,
} = {}) {
  mkdirSync(join(REPO, 'test/.tmp'), { recursive: true });
  const root = mkdtempSync(join(REPO, 'test/.tmp', `${name}-`));
  const self = {
    root,
    /** A `null` content deletes the file. */
    write(changes) {
      for (const [file, content] of Object.entries(changes)) {
        const path = join(root, file);
        if (content === null) {
          rmSync(path, { recursive: true });
          continue;
        }
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, content);
      }
    },
    configure(next) {
      self.write({ 'astro.config.mjs': printConfig({ options, config, imports, integrations, ...next }) });
    },
    read: (file) => readFileSync(join(root, file), 'utf8'),
    has: (file) => existsSync(join(root, file)),
    build: (env = {}, args = []) => run(process.execPath, [ASTRO_BIN, 'build', ...args], { cwd: root, env }),
    cli: (args, env = {}) => run(process.execPath, [CLI_BIN, ...args], { cwd: root, env }),
    dispose: () => rmSync(root, { recursive: true, force: true }),
  };
  self.configure({});
  self.write({ 'package.json': '{ "type": "module" }\n', ...files });
  if (!keep) onTestFinished(self.dispose);
  return self;
}

/** Markdown with YAML front matter, from its lines. */
export function md(frontMatter = '', body = 'Text.') {
  return `---\n${frontMatter}\n---\n\n${body}\n`;
}

/** The environment of a user's terminal: no CI, no host, no test runner. */
export function cleanEnv(env = {}) {
  const isInherited = ([name]) =>
    !/^(CI$|CI_|GITHUB_|GITLAB_|PERMALOCK_BUILD|VITEST|NODE_ENV$|TEST$|MODE$|DEV$|PROD$|SSR$|BASE_URL$|NETLIFY|VERCEL|CF_|WORKERS_CI)/.test(
      name,
    );
  const inherited = Object.fromEntries(Object.entries(process.env).filter(isInherited));
  return {
    ...inherited,
    ASTRO_TELEMETRY_DISABLED: '1',
    ASTRO_DISABLE_UPDATE_CHECK: 'true',
    // Cloudflare's tools would otherwise fetch request metadata and send metrics.
    CLOUDFLARE_CF_FETCH_ENABLED: 'false',
    WRANGLER_SEND_METRICS: 'false',
    WRANGLER_SEND_ERROR_REPORTS: 'false',
    ...env,
  };
}

/** Runs a program to its end. `problems` has the heading of each reported one: `error slug-changed a.md:3`. */
export function run(command, args, { cwd, env = {} }) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: cleanEnv(env), stdio: ['ignore', 'pipe', 'pipe'] });
    const text = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (chunk) => {
        text[stream] += chunk;
      });
    }
    child.on('error', reject).on('close', (code) => {
      const output = stripVTControlCharacters(text.stdout + text.stderr);
      const headings = output.match(/\b(?:error|warn) {2}[a-z]+(?:-[a-z]+)+(?: {2}.*)?$/gm) ?? [];
      resolve({ code, ...text, output, problems: headings.map((line) => line.replaceAll('  ', ' ')) });
    });
  });
}

function printConfig({ options, config, imports, integrations = `permalock(${options})` }) {
  return `import permalock from 'astro-permalock';
${imports}
export default {
  site: 'https://example.com',
  integrations: [${integrations}],
  ${config}
};
`;
}
