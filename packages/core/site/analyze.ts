import { once } from '../basics/once.ts';
import { mayHaveTheme } from '../config/config.ts';
import type { Project } from '../config/project.ts';
import { checkRenderable } from '../content/renderable.ts';
import { reportUnreadable } from '../content/unreadable.ts';
import type { Lock } from '../lock/lock.ts';
import { checkTranslations, pairTranslations } from '../pages/alternates.ts';
import type { BuiltEndpoint, BuiltPage, Route } from '../pages/owner.ts';
import { buildRegistry } from '../pages/registry.ts';
import { type Problem, settleProblems } from '../problems/problem.ts';
import { matchUrlGlobs } from '../url/globs.ts';
import { toKey } from '../url/path.ts';
import { adviseOnAliases, checkSkippedFiles, readAliasRules } from './aliases.ts';
import { checkOptions } from './check-options.ts';
import { type Placement, placeEntries } from './entries.ts';
import { guardSite } from './guard.ts';
import { indexRedirected, readAstroRules } from './rules.ts';
import type { Site, SiteContext, Sources } from './site.ts';
import { isSharingTolerated, tolerateFields } from './tolerance.ts';

/**
 * From files to URLs, redirects and problems. It reads neither the disk nor the clock, so the CLI, the dev server and
 * both ends of a build agree.
 */
export function analyzeSite(project: Project, sources: Sources, context: SiteContext = {}): Site {
  const { built, isDev = false, foreignRules = [], isServedByHost, memory } = context;
  const isInAstro = context.routes !== undefined;
  const routes = mergeRoutes(sources.routes, context.routes);
  const seen = listSeenPages(sources);
  const written = [
    ...sources.redirects.map(({ rules }) => rules),
    readAstroRules(project),
    foreignRules,
  ].flat();
  const isWritten = indexRedirected(written);

  const placed = placeEntries(project, sources, { routes, seen, isRedirected: isWritten, built, memory });
  const { entries, findEntry } = placed;
  const aliases = readAliasRules(project, entries);
  const isAlias = indexRedirected(aliases.rules);

  const collisions: Problem[] = [];
  const isNamedAsServed = matchUrlGlobs(project.options.servedElsewhere);
  const isRedirected: typeof isAlias = (key) => isAlias(key) || isWritten(key);
  const registry = buildRegistry(
    {
      project,
      claimants: placed.claimants,
      presumed: placed.presumed,
      routes,
      built,
      isDev,
      isRedirected,
      findOriginal: (output) => findOriginal(output, placed),
      isSharingTolerated: (namesakes) => isSharingTolerated(namesakes, project.config, sources.lock),
      isServedElsewhere: (key, isLive) => isNamedAsServed(key) || isServedByHost?.(key, isLive) === true,
      hasUnseenRoutes: !isInAstro && mayHaveTheme(project.config) && mayHaveUnseenRoutes(sources, placed),
    },
    collisions,
  );

  const rules = aliases.rules.concat(written);
  const { getNextLock, ...guarded } = guardSite(project, sources, context, {
    registry,
    routes,
    seen,
    rules,
    isRedirected,
    placed,
  });

  const setup = checkOptions(project, sources);
  const problems = [setup, sources.lock, ...sources.redirects, placed, aliases, guarded]
    .flatMap((part) => part.problems)
    .concat(
      collisions,
      checkSkippedFiles(project, sources.content),
      checkRenderable(project.config, entries, isInAstro),
      checkTranslations(project, registry),
      reportUnreadable(sources.content, {
        contentConfig: sources.contentConfig,
        lockText: sources.lock.text,
        isBuilt: built !== undefined,
      }),
    );
  const tolerated = tolerateFields(problems, findEntry, project.config, sources.lock);
  // `check`, and most saves in dev, never ask for the alternates or the next lock.
  const getAlternates = once(() => pairTranslations(project, registry));
  return {
    ...guarded,
    project,
    sources,
    entries,
    findEntry,
    registry,
    problems: settleProblems(adviseOnAliases(project, tolerated, aliases.places), project.options.checks),
    notes: [...setup.notes, ...placed.notes],
    get alternates() {
      return getAlternates();
    },
    get lock() {
      return getNextLock();
    },
  };
}

/** Astro's list is complete, but only the files show which routes may redirect. */
function mergeRoutes(scanned: Route[], given: Route[] | undefined): Route[] {
  const byFile = new Map(scanned.map((route) => [route.file, route]));
  return given?.map((route) => ({ ...route, mayRedirect: byFile.get(route.file)?.mayRedirect })) ?? scanned;
}

/** The lock, corrected by what the last build made. */
function listSeenPages({ lock, lastBuild }: Sources): Lock {
  if (!lastBuild) return lock.urls;
  const seen = new Map(lock.urls);
  for (const key of lastBuild.gone) seen.delete(key);
  for (const line of lastBuild.added) seen.set(line.key, line);
  return seen;
}

/** The page of the entry that a further page shows, or that an endpoint was passed. */
function findOriginal(built: BuiltEndpoint | BuiltPage, { shown, findEntry }: Placement) {
  const [only, other] = built.use?.props ?? [];
  const path = findEntry('path' in built ? shown.get(built) : other ? undefined : only)?.path;
  return path && toKey(path);
}

/** A theme's routes are known to the CLI only through the lock, which has nothing yet on content it has not seen. */
function mayHaveUnseenRoutes({ lock }: Sources, { entries, hasUnplacedEntries }: Placement): boolean {
  return lock.text === undefined || (hasUnplacedEntries && !entries.some(({ ending }) => ending));
}
