import type { Entry } from '../content/entry.ts';
import { reportFaults } from '../content/faults.ts';
import { isListed } from '../content/fields.ts';
import { readEntry } from '../content/read-entry.ts';
import { createPathReader } from '../content/references.ts';
import { addToGroup } from '../group.ts';
import { pairTranslations } from '../locales/alternates.ts';
import type { LockedUrl } from '../lock/lock.ts';
import { observeEntries } from '../observed/observe.ts';
import { looksUnpublished } from '../observed/tails.ts';
import { type Problem, settleProblems } from '../problems/problem.ts';
import type { Route } from '../routes/owner.ts';
import { buildRegistry, listFixedOwners } from '../routes/registry.ts';
import { assignUrls } from '../slugs/assign.ts';
import { checkOptions } from './check-options.ts';
import { keepUrls } from './keep.ts';
import type { Project } from './project.ts';
import { listRedirected, readAliasRules, readAstroRules } from './rules.ts';
import type { Site, SiteContext, Sources } from './site.ts';

/** From files to URLs, redirects and problems. The CLI, the dev server and both ends of a build all call this. */
export function analyzeSite(project: Project, sources: Sources, context: SiteContext = {}): Site {
  const { built, isDev = false } = context;
  const setup = checkOptions(project, sources);
  const problems = [setup, sources.lock, ...sources.redirects].flatMap((part): Problem[] => part.problems);

  const entries = sources.content
    .filter(({ collection }) => collection.mode !== 'data')
    .map((source) => readEntry(source, project.locales, problems));
  const byFile = new Map(entries.map((entry) => [entry.source.file, entry]));
  const routes = mergeRoutes(sources.routes, context.routes);
  const fixed = listFixedOwners(project, routes, sources.publicFiles, entries);
  const written = [
    ...sources.redirects.map(({ rules }) => rules),
    readAstroRules(project),
    context.foreignRules ?? [],
  ].flat();

  const lock = sources.lock.urls;
  const locked = new Map<string | undefined, LockedUrl[]>();
  for (const url of lock.values()) if (url.state === 'entry') addToGroup(locked, url.file, url);
  const past = { lock, redirected: listRedirected(written), hasFile: (file: string) => byFile.has(file) };

  const takenPaths = fixed.map(({ path }) => path);
  assignUrls(entries, { project, past, locked, takenPaths, readPath: createPathReader(sources), problems });
  const observed = observeEntries({ project, entries, fixed, past, locked, built });
  const aliases = readAliasRules(project, entries, problems);
  for (const key of listRedirected(aliases)) past.redirected.add(key);

  const hasUnseenRoutes = !context.routes && mayHaveUnseenRoutes(project, sources, entries);
  const { redirected } = past;
  const registry = buildRegistry(
    {
      project,
      entries,
      fixed,
      observed: observed.owners,
      routes,
      hasUnseenRoutes,
      lock,
      redirected,
      built,
      isDev,
    },
    problems,
  );
  const kept = keepUrls({
    project,
    sources,
    registry,
    routes,
    entries: byFile,
    rules: [...aliases, ...written],
    context,
  });
  const alternates = pairTranslations(project, registry, problems);

  const all = [problems, reportFaults(sources, built !== undefined), observed.problems, kept.problems].flat();
  const notes = [...setup.notes, ...observed.notes];
  return {
    project,
    sources,
    entries,
    registry,
    alternates,
    ...kept,
    problems: settleProblems(all, project.options.checks),
    notes,
  };
}

/** Astro's list is complete, but only the files show which routes paginate or redirect. */
function mergeRoutes(scanned: Route[], given: Route[] | undefined): Route[] {
  const byFile = new Map(scanned.map((route) => [route.file, route]));
  const merged = given?.map((route) => {
    const { isPaginated = route.isPaginated, mayRedirect = route.mayRedirect } = byFile.get(route.file) ?? {};
    return { ...route, isPaginated, mayRedirect };
  });
  return merged ?? scanned;
}

/** A theme's routes are known to the CLI only through the lock, which has nothing yet on content it has not seen. */
function mayHaveUnseenRoutes({ config }: Project, { lock }: Sources, entries: Entry[]): boolean {
  const addsNoPages = /^(?:astro-permalock|@astrojs\/(?!starlight))/;
  if (config.integrations.every((name) => addsNoPages.test(name))) return false;
  const isUnplaced = (entry: Entry) => !entry.path && !isListed(entry.source) && !looksUnpublished(entry);
  return lock.text === undefined || (entries.some(isUnplaced) && !entries.some(({ tie }) => tie));
}
