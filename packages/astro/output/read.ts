import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../../core/config/project.ts';
import { listFiles } from '../../core/files/list.ts';
import type { BuildOutput } from '../../core/pages/owner.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import { compose } from '../../core/url/path.ts';
import { type PageFacts, readPage } from '../html/page.ts';
import { type BuildReport, findMakers, toPagePath } from './makers.ts';
import { toRefreshRule } from './refresh.ts';

/** Reads a finished build: its pages, the redirects that its routes made, and every other file. */
export async function readOutput(project: Project, report: BuildReport): Promise<Output> {
  const onDisk = new Map(
    listFiles(report.dir)
      .sort()
      .map((name) => [compose(name), name]),
  );
  const isPublic = (output: string) => existsSync(join(project.config.publicDir, onDisk.get(output) ?? ''));
  const makers = findMakers(project, report, onDisk.keys(), isPublic);
  const result: Output = { built: { pages: [], files: [] }, rules: [], facts: new Map() };
  const strings = new Map<string, string>();
  for (const [output, name] of onDisk) {
    const maker = makers.get(output);
    // The config's `redirects` are read from the config, which also has their status.
    if (maker?.type === 'redirect') continue;
    if (!maker || maker.type === 'endpoint') {
      result.built.files.push(output);
      continue;
    }
    const facts = readPage(readFileSync(join(report.dir, name), 'utf8'), strings);
    const page = {
      path: toPagePath(project, output, maker.isIndex),
      output,
      route: maker.file,
      isFallback: maker.type === 'fallback',
      isNoindex: facts.isNoindex,
      canonical: facts.canonical,
      heading: facts.heading,
    };
    const rule = toRefreshRule(project, page, facts);
    if (rule) result.rules.push(rule);
    else {
      result.built.pages.push(page);
      result.facts.set(output, facts);
    }
  }
  return result;
}

export interface Output {
  built: BuildOutput;
  rules: Rule[];
  /** By output file. */
  facts: Map<string, PageFacts>;
}
