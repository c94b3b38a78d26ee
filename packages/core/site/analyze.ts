import { mayHaveTheme } from '../config/config.ts';
import type { Project } from '../config/project.ts';
import type { Entry } from '../content/entry.ts';
import { reportFaults } from '../content/faults.ts';
import { isListed } from '../content/fields.ts';
import { checkRenderable } from '../content/renderable.ts';
import { enforceLock } from '../guard/enforce.ts';
import { once } from '../once.ts';
import { checkTranslations, pairTranslations } from '../pages/alternates.ts';
import { looksUnpublished } from '../pages/observed/tails.ts';
import type { Route } from '../pages/owner.ts';
import { buildRegistry } from '../pages/registry.ts';
import { type Problem, settleProblems } from '../problems/problem.ts';
import { matchUrlGlobs } from '../url/globs.ts';
import { checkOptions } from './check-options.ts';
import { placeEntries } from './entries.ts';
import { indexRedirected, readAliasRules, readAstroRules } from './rules.ts';
import type { Site, SiteContext, Sources } from './site.ts';

/** From files to URLs, redirects and problems. The CLI, the dev server and both ends of a build all call this. */
export function analyzeSite(project: Project, sources: Sources, context: SiteContext = {}): Site {
  const { built, isDev = false, foreignRules = [], isServedByHost } = context;
  const { today } = sources;
  const isBuilt = built !== undefined;
  const lock = sources.lock.urls;
  const routes = mergeRoutes(sources.routes, context.routes);
  const written = [
    ...sources.redirects.map(({ rules }) => rules),
    readAstroRules(project),
    foreignRules,
  ].flat();
  const isInAstro = context.routes !== undefined;
  const found: Problem[] = [];

  const placed = placeEntries(project, sources, { ...context, routes, rules: written });
  const { entries, findEntry } = placed;
  const aliases = readAliasRules(project, entries, found);
  const isAlias = indexRedirected(aliases);
  const isNamedAsServed = matchUrlGlobs(project.options.servedElsewhere);
  const registry = buildRegistry(
    {
      ...placed.owners,
      project,
      routes,
      lock,
      built,
      isDev,
      isServedElsewhere: (key) => isNamedAsServed(key) || isServedByHost?.(key) === true,
      hasUnseenRoutes: !isInAstro && mayHaveTheme(project.config) && mayHaveUnseenRoutes(sources, entries),
      isRedirected: (key) => isAlias(key) || placed.past.isRedirected(key),
    },
    found,
  );
  const rules = aliases.concat(written);
  const kept = enforceLock({ project, registry, routes, lock, findEntry, isBuilt, rules, today });

  const setup = checkOptions(project, sources);
  const problems = [setup, sources.lock, ...sources.redirects, placed, kept]
    .flatMap((part) => part.problems)
    .concat(
      found,
      checkRenderable(project.config, entries, isInAstro),
      checkTranslations(project, registry),
      reportFaults(sources.content, {
        contentConfig: sources.contentConfig,
        lockText: sources.lock.text,
        isBuilt,
      }),
    );
  // `check`, and most saves in dev, never ask for these two.
  const getAlternates = once(() => pairTranslations(project, registry));
  const { getNextLock } = kept;
  return {
    project,
    sources,
    entries,
    findEntry,
    registry,
    rules: kept.rules,
    plan: kept.plan,
    problems: settleProblems(problems, project.options.checks),
    notes: [...setup.notes, ...placed.notes],
    get alternates() {
      return getAlternates();
    },
    get lock() {
      return getNextLock();
    },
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
function mayHaveUnseenRoutes({ lock }: Sources, entries: Entry[]): boolean {
  const isUnplaced = (entry: Entry) => !entry.path && !isListed(entry.source) && !looksUnpublished(entry);
  return lock.text === undefined || (entries.some(isUnplaced) && !entries.some(({ tie }) => tie));
}
