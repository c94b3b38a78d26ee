import type { Project } from '../config/project.ts';
import type { Entry } from '../content/entry.ts';
import { createEntryProblem } from '../content/fields.ts';
import { toProjectFile } from '../files/names.ts';
import type { Lock } from '../lock/lock.ts';
import type { Problem } from '../problems/problem.ts';
import { hasFileExtension, toKey, type UrlKey } from '../url/path.ts';
import { checkSlugs, findUrlCollisions } from './collisions.ts';
import type { BuildOutput, Owner, Registry, Route } from './owner.ts';
import { nameComponent, ownBuiltPage, ownFile, ownRoute } from './owners.ts';
import { isDevOnly } from './page-facts.ts';

export interface RegistryInput {
  project: Project;
  /** From `listFixedOwners`. */
  fixed: Owner[];
  /** The entries whose URLs Permalock decides. */
  listed: Owner[];
  /** Observed entries that have a page. */
  observed: Owner[];
  routes: Route[];
  /** Integrations may add routes that the caller cannot see. */
  hasUnseenRoutes: boolean;
  lock: Lock;
  isRedirected(key: UrlKey): boolean;
  built: BuildOutput | undefined;
  isDev: boolean;
  isServedElsewhere(key: UrlKey): boolean;
}

/** The owners that files alone decide: routes with no parameters, and the public folder. */
export function listFixedOwners(
  project: Project,
  routes: Route[],
  publicFiles: string[],
  entries: Entry[],
): Owner[] {
  const { root, publicDir } = project.config;
  const markdown = new Map(
    entries.filter(({ source }) => source.isPage).map((entry) => [entry.source.file, entry]),
  );
  const isOwn = (route: Route) => route.file.startsWith(pagesFolderOf(project));
  const ownPatterns = new Set(routes.filter(isOwn).map(({ pattern }) => pattern));
  const pages = routes
    // A site may replace a theme's page with its own.
    .filter((route) => !route.matcher && (isOwn(route) || !ownPatterns.has(route.pattern)))
    .map((route) => {
      const owner = ownRoute(project, route, markdown.get(route.file));
      if (owner.entry) owner.entry.path = owner.path;
      if (route.mayRedirect && !route.isOnDemand) owner.presumed = 'guessed';
      return owner;
    });
  const folder = toProjectFile(root, publicDir);
  return [...pages, ...publicFiles.map((file) => ownFile(file, folder))];
}

export function buildRegistry(input: RegistryInput, problems: Problem[]): Registry {
  const { project, built } = input;
  const claimants = built
    ? confirm(input, built, problems)
    : input.fixed.concat(input.listed, input.observed);
  const sure = claimants.filter(({ presumed }) => presumed !== 'guessed');
  const owners = new Map<UrlKey, Owner>();
  const add = (owner: Owner) => {
    if (!owners.has(owner.key)) owners.set(owner.key, owner);
  };
  for (const owner of sure) if (!isDevOnly(owner)) add(owner);
  for (const problem of findUrlCollisions(sure, owners, project.config.format !== 'directory'))
    problems.push(problem);
  checkSlugs(sure, problems);

  // A guess, or a draft, gives way to a rule: the page was most likely taken down for it.
  const addUnlessRedirected = (owner: Owner) => {
    if (!input.isRedirected(owner.key)) add(owner);
  };
  for (const owner of claimants) {
    if (owner.presumed === 'guessed' || (input.isDev && isDevOnly(owner))) addUnlessRedirected(owner);
  }
  if (built) {
    const folder = toProjectFile(project.config.root, project.config.outDir);
    for (const file of built.files) add(ownFile(file, folder));
  } else for (const owner of presumeLockedPages(input)) addUnlessRedirected(owner);

  const mayExist = createMayExist(input);
  const byOtherName = indexOtherNames(owners);
  return {
    owners,
    find: (key) => owners.get(key) ?? byOtherName.get(key),
    mayExist: (key) => mayExist(key) || input.isServedElsewhere(key),
  };
}

/** After a build, only what it made counts. */
function confirm(input: RegistryInput, built: BuildOutput, problems: Problem[]): Owner[] {
  const { fixed, listed, observed, routes } = input;
  const unclaimed = new Map(built.pages.map((page) => [toKey(page.path), page]));
  const pages = new Map(unclaimed);
  const claimants: Owner[] = [];
  for (const owner of [...fixed, ...listed, ...observed]) {
    const page = owner.kind === 'file' || isDevOnly(owner) ? undefined : pages.get(owner.key);
    if (page) {
      claimants.push({ ...owner, output: page.output, built: page, presumed: undefined });
      unclaimed.delete(owner.key);
    } else if (owner.kind === 'entry' && owner.entry && !isDevOnly(owner)) {
      const isOnDemand = routes.some((route) => route.isOnDemand && route.matcher?.test(owner.key));
      if (!isOnDemand) problems.push(describeUnbuilt(owner.entry));
      claimants.push({ ...owner, output: undefined });
    } else if (owner.kind !== 'page' || owner.output === undefined)
      claimants.push({ ...owner, presumed: undefined });
  }
  return [...claimants, ...[...unclaimed.values()].map(ownBuiltPage)];
}

function describeUnbuilt(entry: Entry): Problem {
  const { name, mode } = entry.source.collection;
  return createEntryProblem('page-not-built', entry, {
    message: `This entry should be at ${entry.path}, but the build made no page there.`,
    hint:
      mode === 'own-route'
        ? `Return \`getPermalinkPaths('${name}')\` from the route's \`getStaticPaths\`, or make \`permalink\` match the route.`
        : 'Check that its layout does not redirect or return an empty response.',
  });
}

/** Without a build, the pages that dynamic and injected routes made last time are taken to be there still. */
function presumeLockedPages({ project, routes, lock }: RegistryInput): Owner[] {
  const byFile = new Map(routes.map((route) => [nameComponent(route.file), route]));
  const pagesFolder = pagesFolderOf(project);
  const owners: Owner[] = [];
  for (const { key, state, file } of lock.values()) {
    if ((state !== 'page' && state !== 'paginated') || file === undefined) continue;
    const route = byFile.get(file);
    if (route ? route.matcher || isFallbackPath(project, key) : !file.startsWith(pagesFolder)) {
      const { pagePath, outputFile } = project.urls;
      const isIndex = route?.isIndex;
      owners.push({
        kind: 'page',
        key,
        path: pagePath(key, isIndex),
        file,
        output: outputFile(key, isIndex),
        presumed: 'locked',
      });
    }
  }
  return owners;
}

function createMayExist({ project, routes, built, hasUnseenRoutes }: RegistryInput): Registry['mayExist'] {
  const matchers = routes.flatMap(({ matcher, isOnDemand }) =>
    matcher && (isOnDemand || !built) ? matcher : [],
  );
  // Integrations write files of their own, such as a sitemap or a search index.
  const mayBeWritten = (key: UrlKey) => hasFileExtension(key) && !key.endsWith('.html');
  return (key) =>
    matchers.some((matcher) => matcher.test(key)) ||
    (!built && (hasUnseenRoutes || mayBeWritten(key) || isFallbackPath(project, key)));
}

function isFallbackPath({ config, locales }: Project, key: UrlKey): boolean {
  return config.i18n?.fallback?.[locales.ofPath(key)?.name ?? ''] !== undefined;
}

/** Hosts serve `x.html` at `/x` too, so the two are one URL where that is the file. */
function indexOtherNames(owners: Map<UrlKey, Owner>): Map<string, Owner> {
  const index = new Map<string, Owner>();
  for (const owner of owners.values()) {
    const { key, output } = owner;
    // Comparing lengths first spares building two strings for every page.
    if (output?.length === key.length + '.html'.length - 1 && `/${output}` === `${key}.html`)
      index.set(`${key}.html`, owner);
    else if (key.endsWith('.html') && output === key.slice(1))
      index.set(key.slice(0, -'.html'.length), owner);
  }
  return index;
}

function pagesFolderOf({ config }: Project): string {
  return `${toProjectFile(config.root, `${config.srcDir}/pages`)}/`;
}
