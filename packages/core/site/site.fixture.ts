import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createProject } from '../config/project.ts';
import { printLock } from '../lock/format.ts';
import { formatPlace } from '../problems/problem.ts';
import { analyzeSite } from './analyze.ts';
import { readHistory } from './history.ts';
import { readSources } from './read.ts';
import { writeTitles } from './titles.ts';

/** A site in a scratch folder, analysed without Astro. */
export async function analyze({ files = {}, options = {}, settings = {}, context = {} }) {
  return folder({ options, settings }).check(files, context);
}

/** A site that changes over time. `publish` is a passing build: it also saves the lock. */
export function folder({ options = {}, settings = {} } = {}) {
  const root = mkdtempSync(join(tmpdir(), 'permalock-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const self = {
    root,
    options,
    write(files) {
      for (const [file, content] of Object.entries(files)) {
        mkdirSync(dirname(join(root, file)), { recursive: true });
        if (content === null) rmSync(join(root, file));
        else writeFileSync(join(root, file), content);
      }
    },
    async check(files = {}, context = {}) {
      self.write(files);
      const project = createProject({ root, site: 'https://example.com', ...settings }, self.options);
      const sources = readHistory(project, await readSources(project));
      return analyzeSite(project, { ...sources, today: context.today ?? sources.today }, context);
    },
    async publish(files = {}, context = {}) {
      const site = await self.check(files, context);
      const errors = site.problems.filter(({ severity }) => severity === 'error');
      if (errors.length > 0) throw new Error(`The site has errors: ${JSON.stringify(errors, null, 2)}`);
      self.write({ 'permalinks.lock': printLock(site.lock, site.header) });
      writeTitles(site);
      return site;
    },
  };
  return self;
}

export const md = (frontMatter = '') => `---\n${frontMatter}\n---\n\nText.\n`;

/** `error slug-changed a.md:2`, for each problem. */
export const headings = ({ problems }) =>
  problems.map((problem) => `${problem.severity} ${problem.code} ${formatPlace(problem)}`.trim());

/** Each entry's path, by its name in its collection. */
export const paths = ({ entries }) =>
  Object.fromEntries(entries.map(({ source, path }) => [source.name, path]));
