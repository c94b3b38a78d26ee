import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../../core/config/project.ts';
import { listFiles } from '../../core/files/list.ts';
import type { BuildOutput, BuiltPage, ContentUse } from '../../core/pages/owner.ts';
import { hasFallback } from '../../core/pages/page-facts.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import { compose, textToKey, toKey, type UrlKey } from '../../core/url/path.ts';
import type { EntryName, Mark } from '../facts/mark.ts';
import type { PageFacts } from '../html/page.ts';
import { readPages } from '../html/pages.ts';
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
  const findRoute = createRouteFinder(project, report);
  const built = { pages: [], files: [], endpoints: [], unexplained: [] } as Required<
    Omit<BuildOutput, 'ownIds'>
  >;
  const found: {
    name: string;
    page: Pick<BuiltPage, 'output' | 'route' | 'pattern' | 'use'>;
    mark: Mark | undefined;
  }[] = [];
  for (const name of listFiles(report.dir, { ignore: [] }).sort()) {
    const output = compose(name);
    const mark = report.marks.get(output);
    const isPublic = !mark && existsSync(join(project.config.publicDir, name));
    const route = isPublic ? undefined : findRoute(output);
    const made = route && {
      output,
      route: route.file,
      pattern: route.pattern,
      use: mark && toUse(mark, identify),
    };
    // The config's `redirects` are read from the config, which also has their status.
    if (route?.type === 'redirect') continue;
    if (made && route.type !== 'endpoint') {
      found.push({ name, page: made, mark });
      continue;
    }
    built.files.push(output);
    if (made) built.endpoints.push(made);
    else if (!isPublic && output.endsWith('.html')) built.unexplained.push(output);
  }

  const result: Output = { built, rules: [], facts: new Map() };
  const read = await readPages(
    report.dir,
    found.map(({ name }) => name),
  );
  for (const { name, page: made, mark } of found) {
    const facts = read.get(name);
    if (!facts) continue;
    const path = toPagePath(project, made.output);
    const fallbackOf = mark && findFallbackSource(project, toKey(path), mark);
    const { isNoindex, canonical, ids, headingIds } = facts;
    const page = {
      ...made,
      path,
      fallbackOf,
      isFallback: fallbackOf !== undefined,
      isNoindex,
      canonical,
      ids,
      headingIds,
    };
    const rule = toRefreshRule(project, page, facts);
    if (rule) result.rules.push(rule);
    else {
      built.pages.push(page);
      result.facts.set(made.output, facts);
    }
  }
  return result;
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
