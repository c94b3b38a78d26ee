import type { Project } from '../config/project.ts';
import type { Entry } from '../content/entry.ts';
import { createEntryProblem } from '../content/fields.ts';
import { toProjectFile } from '../files/names.ts';
import { fixByHand, fixByOption } from '../problems/fix.ts';
import type { Problem } from '../problems/problem.ts';
import { quoteScript, toProperty } from '../problems/wording.ts';
import { hasFileExtension, toKey, type UrlKey } from '../url/path.ts';
import { checkSlugs, findUrlCollisions } from './collisions.ts';
import type { BuildOutput, BuiltEndpoint, Owner, Registry, Route } from './owner.ts';
import { ownBuiltPage, ownEndpoint, ownFile } from './owners.ts';
import { hasFallback, isDevOnly } from './page-facts.ts';

export interface RegistryInput {
  project: Project;
  /** The routes with no parameters, the public files and the entries that have a page. */
  claimants: Owner[];
  /** Without a build: the pages and files that only a build can see. */
  presumed: Owner[];
  routes: Route[];
  /** Integrations may add routes that the caller cannot see. */
  hasUnseenRoutes: boolean;
  isRedirected(key: UrlKey): boolean;
  built: BuildOutput | undefined;
  /** The page of the one entry that a built page or endpoint shows. */
  findOriginal(built: BuiltEndpoint): UrlKey | undefined;
  /** Whether these entries may share a slug with only a warning. */
  isSharingTolerated(namesakes: Owner[]): boolean;
  isDev: boolean;
  isServedElsewhere(key: UrlKey, isLive: (key: UrlKey) => boolean): boolean;
}

export function buildRegistry(input: RegistryInput, problems: Problem[]): Registry {
  const { project, built } = input;
  const claimants = built ? confirm(input, built, problems) : input.claimants;
  const sure = claimants.filter(({ presumed }) => presumed !== 'guessed');
  const owners = new Map<UrlKey, Owner>();
  const add = (owner: Owner) => {
    if (!owners.has(owner.key)) owners.set(owner.key, owner);
  };
  for (const owner of sure) if (!isDevOnly(owner)) add(owner);
  for (const problem of findUrlCollisions(sure, owners, project.config.format !== 'directory'))
    problems.push(problem);
  checkSlugs(sure, input.isSharingTolerated, problems, project.config.configFile);

  // A guess, or a draft, gives way to a rule: the page was most likely taken down for it.
  const addUnlessRedirected = (owner: Owner) => {
    if (!input.isRedirected(owner.key)) add(owner);
  };
  for (const owner of claimants) {
    if (owner.presumed === 'guessed' || (input.isDev && isDevOnly(owner))) addUnlessRedirected(owner);
  }
  if (built) {
    const folder = toProjectFile(project.config.root, project.config.outDir);
    for (const endpoint of built.endpoints ?? []) add(ownEndpoint(endpoint, input.findOriginal(endpoint)));
    for (const file of built.unexplained ?? []) add(ownFile(file, folder, 'unexplained'));
    for (const file of built.files) add(ownFile(file, folder));
  }
  for (const owner of input.presumed) addUnlessRedirected(owner);

  const mayExist = createMayExist(input);
  const byOtherName = indexOtherNames(owners);
  const isLive = (key: UrlKey) => owners.has(key) || byOtherName.has(key) || mayExist(key);
  return {
    owners,
    find: (key) => owners.get(key) ?? byOtherName.get(key),
    mayExist: (key) => mayExist(key) || input.isServedElsewhere(key, isLive),
  };
}

/** After a build, only what it made counts. */
function confirm(input: RegistryInput, built: BuildOutput, problems: Problem[]): Owner[] {
  const { routes } = input;
  const unclaimed = new Map(built.pages.map((page) => [toKey(page.path), page]));
  const pages = new Map(unclaimed);
  const claimants: Owner[] = [];
  for (const owner of input.claimants) {
    const page = owner.kind === 'file' || isDevOnly(owner) ? undefined : pages.get(owner.key);
    if (page) {
      claimants.push({ ...owner, output: page.output, built: page, presumed: undefined });
      unclaimed.delete(owner.key);
    } else if (owner.kind === 'entry' && owner.entry && !isDevOnly(owner)) {
      const isOnDemand = routes.some((route) => route.isOnDemand && route.matcher?.test(owner.key));
      if (!isOnDemand) problems.push(describeUnbuilt(input.project, owner.entry));
      claimants.push({ ...owner, output: undefined });
    } else if (owner.kind !== 'page' || owner.output === undefined)
      claimants.push({ ...owner, presumed: undefined });
  }
  return [
    ...claimants,
    ...[...unclaimed.values()].map((page) => ownBuiltPage(page, input.findOriginal(page))),
  ];
}

function describeUnbuilt({ config }: Project, entry: Entry): Problem {
  const { name, mode, fields } = entry.source.collection;
  const date = fields.date.find((field) => Object.hasOwn(entry.source.data, field));
  const test = date ? `new Date(entry.data[${quoteScript(date)}]) <= new Date()` : '!entry.data.hidden';
  const option = `collections: { ${toProperty(name)}: { filter: (entry) => ${test} } }`;
  const byFilter = fixByOption(
    'If the route holds it back on purpose, give the collection the same `filter`, such as',
    config.configFile,
    option,
  );
  const byRoute = entry.source.loaded
    ? fixByHand('Make `permalink` match the route')
    : fixByHand(
        `Return \`getPermalinkPaths('${name}')\` from the route's \`getStaticPaths\`, or make \`permalink\` match the route`,
      );
  return createEntryProblem('page-not-built', entry, {
    message: `This entry should be at ${entry.path}, but the build made no page there.`,
    fixes:
      mode === 'own-route'
        ? date
          ? [byFilter, byRoute]
          : [byRoute, byFilter]
        : [fixByHand('Check that its layout does not redirect or return an empty response')],
  });
}

function createMayExist({ project, routes, built, hasUnseenRoutes }: RegistryInput): Registry['mayExist'] {
  const matchers = routes.flatMap(({ matcher, isOnDemand }) =>
    matcher && (isOnDemand || !built) ? matcher : [],
  );
  // Integrations write files of their own, such as a sitemap or a search index.
  const mayBeWritten = (key: UrlKey) => hasFileExtension(key) && !key.endsWith('.html');
  return (key) =>
    matchers.some((matcher) => matcher.test(key)) ||
    (!built && (hasUnseenRoutes || mayBeWritten(key) || hasFallback(project, key)));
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
