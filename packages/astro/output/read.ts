import { existsSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Project } from '../../core/config/project.ts';
import { listFiles } from '../../core/files/list.ts';
import type { BuildOutput, BuiltEndpoint, BuiltPage, ContentUse } from '../../core/pages/owner.ts';
import { hasFallback } from '../../core/pages/page-facts.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import { compose, textToKey, toKey, type UrlKey } from '../../core/url/path.ts';
import type { EntryName, Mark } from '../facts/mark.ts';
import { createPageReader, type PageFacts } from '../html/page.ts';
import { toRefreshRule } from './refresh.ts';
import { type BuildReport, createRouteFinder, toPagePath } from './routes.ts';

export interface Output {
  built: BuildOutput;
  /** The pages that turned out to be redirects. */
  rules: Rule[];
  /** By output file. */
  facts: Map<string, PageFacts>;
}

/**
 * Reads a finished build. The output folder decides what exists: each HTML file there is a page, a redirect, a public
 * file, an endpoint's, or is listed as unexplained. `identify` gives the name that an entry has in the lock.
 */
export async function readOutput(
  project: Project,
  report: BuildReport,
  identify: (entry: EntryName) => string,
): Promise<Output> {
  const { pages, ...others } = sortFiles(project, report, identify);
  const result: Output = { built: { ...others, pages: [] }, rules: [], facts: new Map() };
  const readPage = createPageReader();
  for (const [name, made] of pages) {
    const facts = readPage(readFileSync(report.dir + sep + name));
    const page = toBuiltPage(project, made, facts, report.marks.get(made.output));
    const rule = toRefreshRule(project, page, facts);
    if (rule) result.rules.push(rule);
    else {
      result.built.pages.push(page);
      result.facts.set(made.output, facts);
    }
  }
  return result;
}

/** Sorts the files of the output folder by what made them. */
function sortFiles(
  project: Project,
  report: BuildReport,
  identify: (entry: EntryName) => string,
): SortedFiles {
  const findRoute = createRouteFinder(project, report);
  const sorted: SortedFiles = { pages: new Map(), files: [], endpoints: [], unexplained: [] };
  for (const name of listFiles(report.dir, { ignore: [] }).sort()) {
    const output = compose(name);
    const mark = report.marks.get(output);
    const isPublic = !mark && existsSync(join(project.config.publicDir, name));
    const route = isPublic ? undefined : findRoute(output);
    if (!route) {
      sorted.files.push(output);
      if (!isPublic && output.endsWith('.html')) sorted.unexplained.push(output);
      continue;
    }
    const made = { output, route: route.file, pattern: route.pattern, use: mark && toUse(mark, identify) };
    if (route.type === 'endpoint') {
      sorted.files.push(output);
      sorted.endpoints.push(made);
    }
    // The config's `redirects` are read from the config, which also has their status.
    else if (route.type !== 'redirect') sorted.pages.set(name, made);
  }
  return sorted;
}

interface SortedFiles extends Required<Pick<BuildOutput, 'files' | 'endpoints' | 'unexplained'>> {
  /** By the file's name as it is spelt on disk. */
  pages: Map<string, BuiltEndpoint>;
}

function toBuiltPage(
  project: Project,
  made: BuiltEndpoint,
  facts: PageFacts,
  mark: Mark | undefined,
): BuiltPage {
  const path = toPagePath(project, made.output);
  const fallbackOf = mark && findFallbackSource(project, toKey(path), mark);
  const { isNoindex, canonical, ids, headingIds } = facts;
  return {
    ...made,
    path,
    fallbackOf,
    isNoindex,
    canonical,
    ids,
    headingIds,
  };
}

function toUse(
  { props, bodies, lookups, hasList, pageNumber, params }: Mark,
  identify: (entry: EntryName) => string,
): ContentUse {
  return {
    props: props.map(identify),
    bodies: bodies.map(identify),
    lookups: lookups.map(identify),
    hasList,
    pageNumber,
    params,
  };
}

/** Astro fills a gap in a locale by rendering another locale's URL into its place. */
function findFallbackSource(project: Project, key: UrlKey, { pathname }: Mark): UrlKey | undefined {
  if (!hasFallback(project, key)) return undefined;
  const path = project.urls.fromHref(pathname) ?? key;
  const rendered = textToKey(
    project.config.format === 'directory' ? path : path.replace(/(?<!\/index)\.html$/, ''),
  );
  return rendered === key ? undefined : rendered;
}
