import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { listFiles } from '../core/files/list.ts';
import { folder, headings } from '../core/site/site.fixture.ts';
import { runProgram } from './program.ts';

export const BLOG = "{ collections: { blog: { permalink: '/blog/:slug' } } }";

export const post = (frontMatter = 'title: T', body = 'Text.') => `---\n${frontMatter}\n---\n\n${body}\n`;

/** A site whose commands run in this process. `options` and `config` are source text. */
export function cliSite({ files = {}, options = BLOG, config = '' } = {}) {
  const { root, write } = folder();
  const self = {
    root,
    write,
    configure(next, settings = config) {
      const integration = `{ name: 'astro-permalock', [Symbol.for('astro-permalock.options')]: ${next} }`;
      write({
        'astro.config.mjs': `export default { site: 'https://example.com', integrations: [${integration}], ${settings} };\n`,
      });
    },
    read: (file) => readFileSync(join(root, file), 'utf8'),
    has: (file) => existsSync(join(root, file)),
    snapshot: () =>
      Object.fromEntries(listFiles(root).map((file) => [file, readFileSync(join(root, file), 'latin1')])),
    /** The CSV's rows, without the header and empty last cells. */
    rows: () =>
      self
        .read('redirects.csv')
        .trim()
        .split(/\r?\n/)
        .slice(1)
        .map((row) => row.replace(/,+$/, '')),
    locked: () =>
      self
        .read('permalinks.lock')
        .trim()
        .split('\n')
        .filter((line) => line.startsWith('/'))
        .map((line) => line.split(' ', 2).join(' ')),
    git: (...args) =>
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
        cwd: root,
        stdio: 'pipe',
      }),
    async run(args, { env = {}, answer, prompts, cwd = root } = {}) {
      const [out, err] = [[], []];
      const terminal = {
        ...{ cwd, env, hasColor: false, exitCode: 0, showProgress() {}, confirm: async () => answer },
        openPrompts: async () => prompts,
        print: (text) => out.push(text),
        warn: (text) => err.push(text),
      };
      const code = await runProgram(typeof args === 'string' ? splitWords(args) : args, terminal);
      return { code, stdout: out.join('\n'), stderr: err.join('\n') };
    },
    /** Runs a command that must succeed. */
    async ok(args, context) {
      const { code, stdout, stderr } = await self.run(args, context);
      expect(code, stdout + stderr).toBe(0);
      return stdout;
    },
    /** Runs a command that must fail and write nothing. */
    async refused(args) {
      const before = self.snapshot();
      const { code, stdout, stderr } = await self.run(args);
      expect(code, stdout + stderr).toBe(1);
      expect(self.snapshot()).toEqual(before);
      return stdout;
    },
    json: async (args, context) => JSON.parse((await self.run(`${args} --json`, context)).stdout),
    /** What `check` finds, but for the default hosts' remarks on refresh pages. */
    problems: async (flags = '', context) =>
      headings(await self.json(`check ${flags}`, context)).filter(
        (heading) => !heading.includes('host-fallback'),
      ),
    /** `301 /new/`, `200` or `410`. */
    async request(url) {
      const { status, to } = await self.json(`resolve '${url}'`);
      return `${status} ${to ?? ''}`.trim();
    },
    /** Runs the command of this name that `check` suggests, as it is printed. */
    async obey(name) {
      const { stdout } = await self.run('check');
      const line = new RegExp(`npx permalock (${name}.*)`).exec(stdout)?.[1];
      expect(line, stdout).toBeDefined();
      await self.ok(line);
      return line;
    },
  };
  self.configure(options);
  write(files);
  return self;
}

/** A site whose URLs are locked. */
export async function published(setup) {
  const site = cliSite(setup);
  await site.ok('sync');
  return site;
}

function splitWords(line) {
  const words = line.match(/(?:'[^']*'|\\.|[^\s'\\])+/g) ?? [];
  return words.map((word) => word.replace(/'([^']*)'|\\(.)/g, '$1$2'));
}
