import type { Project } from '../../config/project.ts';
import type { Entry } from '../../content/entry.ts';
import { findFieldLine } from '../../content/front-matter.ts';
import { findDraftMark } from '../../content/marks.ts';
import { groupBy } from '../../group.ts';
import { type CollectionFacts, DRAFT_MARKS } from '../../lock/header.ts';
import type { Lock } from '../../lock/lock.ts';
import { fixByHand, fixByOption } from '../../problems/fix.ts';
import { createProblem, type Problem } from '../../problems/problem.ts';
import { quoteScript, toProperty } from '../../problems/wording.ts';
import { toKey, type UrlKey } from '../../url/path.ts';
import { describeUrlCollision } from '../collisions.ts';
import type { BuildOutput, Owner, Route } from '../owner.ts';
import { ownEntry } from '../owners.ts';
import { type Observation, readStoreId } from './observe.ts';
import { followLine } from './predict.ts';
import { applyTemplate, learnTemplates } from './templates.ts';

export interface UnbuiltInput {
  project: Project;
  built: BuildOutput;
  observation: Observation;
  /** The pages and files whose paths are decided by their own names, or by a `permalink` pattern. */
  others: Owner[];
  /** In Astro's order of priority. */
  routes: Route[];
  lock: Lock;
  collections: CollectionFacts[];
}

export interface UnbuiltReport {
  /** The locked entries that a route now renders on demand. */
  onDemand: Owner[];
  /** With what this build showed of the marks that each collection's route obeys. */
  collections: CollectionFacts[];
  problems: Problem[];
  notes: string[];
}

/** Accounts for the observed entries that got no page: served on demand, pushed out by another page, or left out. */
export function reviewUnbuilt(unbuilt: Entry[], input: UnbuiltInput): UnbuiltReport {
  const { project, observation, routes, lock } = input;
  const builtBy = groupBy(observation.owners, ({ entry }) => entry?.source.collection.name);
  const report: UnbuiltReport = {
    onDemand: [],
    collections: learnMarks(unbuilt, builtBy, input.collections),
    problems: [],
    notes: [],
  };
  const findRival = createRivalFinder(input);
  const unmatchedRoutes = new Set(observation.unmatched.map(({ route }) => route));

  for (const [name, members] of groupBy(unbuilt, ({ source }) => source.collection.name)) {
    const pages = builtBy.get(name) ?? [];
    // Where each page of a collection's routes shows an entry, the site has left the other entries out.
    const mayHavePage =
      pages.length === 0 ||
      pages.some(({ built }) =>
        built?.use?.props.length ? unmatchedRoutes.has(built.route) : unmatchedRoutes.size > 0,
      );
    const left: Entry[] = [];
    for (const entry of members.filter((each) => !findDraftMark(each))) {
      const locked = followLine(entry, { project, seen: lock, collections: [] });
      const collision = findRival(entry, locked);
      if (collision) report.problems.push(collision);
      else if (locked && pages.length === 0 && findPageRoute(routes, locked.key)?.isOnDemand)
        report.onDemand.push({ ...locked, output: undefined });
      else left.push(entry);
    }
    const [first] = left;
    const route = pages.length === 0 ? findOnDemandRoute(routes, name) : undefined;
    const option = printPatternOption(name, route);
    if (mayHavePage)
      report.problems.push(...left.flatMap((entry) => describeUntied(project, entry, route && option)));
    if (!first || pages.length > 0) continue;
    if (route) {
      report.notes.push(
        `\`${name}\` is not guarded: if ${route.pattern} serves it on demand, no build sees its URLs. To guard it, set \`${option}\`.`,
      );
    } else if (
      observation.unmatched.length > 0 &&
      /(?:^|\/)(?:content|data)\/[^/]+\//.test(first.source.file)
    ) {
      report.notes.push(
        `No page was matched to \`${name}\`. If it is data only, set \`collections: { ${toProperty(name)}: false }\`; if not, give it a \`permalink\`.`,
      );
    }
  }
  return report;
}

/** Finds what has the URL that an entry would have had. Astro drops such an entry's page with at most a log line. */
function createRivalFinder({ project, observation, others, built, lock }: UnbuiltInput) {
  const idOf = (entry: Entry) => readStoreId(entry, built);
  const placed = observation.owners.flatMap((owner) => (owner.entry ? { owner, entry: owner.entry } : []));
  const byId = new Map(placed.map(({ owner, entry }) => [idOf(entry), owner]));
  const byKey = new Map([...others, ...observation.owners].map((owner) => [owner.key, owner]));
  const findTemplate = learnTemplates(
    placed.map(({ owner, entry }) => [
      entry,
      { key: owner.key, slug: entry.ending?.text, by: entry.ending?.by },
    ]),
    project.locales,
  );
  const unmatched = new Set(observation.unmatched.map(({ path }) => path));
  return (entry: Entry, locked: Owner | undefined): Problem | undefined => {
    const template = findTemplate(entry);
    const path = locked?.path ?? (template && applyTemplate(project, entry, template)?.path);
    const rival = byId.get(idOf(entry)) ?? (path && byKey.get(toKey(path)));
    // A page that no entry was matched to may be the one that two of them want.
    if (!rival && path && unmatched.has(path)) byKey.set(toKey(path), ownEntry(project, entry, path));
    if (!rival || rival.entry?.source === entry.source) return undefined;
    const problem = describeUrlCollision([rival, ownEntry(project, entry, rival.path)]);
    // A page that was published in the entry's place already is what the site wants there.
    const isSettled = rival.kind !== 'entry' && lock.get(rival.key)?.file === rival.file;
    return { ...problem, provisional: undefined, severity: isSettled ? 'warn' : problem.severity };
  };
}

/** A mark is known to hide entries once one with it got no page, and until one with it gets a page. */
function learnMarks(
  unbuilt: Entry[],
  builtBy: Map<string | undefined, Owner[]>,
  known: CollectionFacts[],
): CollectionFacts[] {
  const facts = new Map(known.map((each) => [each.name, each]));
  const unbuiltBy = groupBy(unbuilt, ({ source }) => source.collection.name);
  for (const [name = '', owners] of builtBy) {
    const shown = new Set(owners.map(({ entry }) => entry && findDraftMark(entry)));
    const old = facts.get(name) ?? { name, base: undefined, patterns: [], hides: [] };
    const hidden = new Set([...old.hides, ...(unbuiltBy.get(name) ?? []).map(findDraftMark)]);
    facts.set(name, { ...old, hides: DRAFT_MARKS.filter((mark) => hidden.has(mark) && !shown.has(mark)) });
  }
  return [...facts.values()].filter(({ base, hides }) => base !== undefined || hides.length > 0);
}

function describeUntied(
  { config }: Project,
  { source, oldUrls }: Entry,
  onDemandOption: string | undefined,
): Problem[] {
  // A person's or a note's `aliases` are other names, not paths.
  const field = oldUrls.find(({ text, field }) => field !== 'aliases' || text.includes('/'))?.field;
  if (!field) return [];
  const place = { file: source.file, line: findFieldLine(source, field) };
  return [
    createProblem('entry-untied', {
      ...place,
      message: `\`${field}\` needs this entry's URL, and no built page shows this entry.`,
      fixes: [
        ...(onDemandOption
          ? [
              fixByOption(
                'If it is served on demand, give the pattern of its URLs',
                config.configFile,
                onDemandOption,
              ),
            ]
          : []),
        fixByHand(
          "If it has a page, pass the entry to that page in the `props` of the route's `getStaticPaths`",
          place,
        ),
        fixByOption(
          'If its collection has no pages, mark it as data',
          config.configFile,
          `collections: { ${toProperty(source.collection.name)}: false }`,
        ),
      ],
      // Releases that did not read loaders' entries built such a site.
      severity: source.loaded ? 'warn' : undefined,
    }),
  ];
}

function findPageRoute(routes: Route[], key: UrlKey): Route | undefined {
  return routes.find(({ type, matcher }) => type === 'page' && matcher?.test(key));
}

/** The on-demand route that is named after the collection, or else the first. */
function findOnDemandRoute(routes: Route[], collection: string): Route | undefined {
  const open = routes.filter(({ type, matcher, isOnDemand }) => type === 'page' && matcher && isOnDemand);
  return open.find(({ pattern }) => pattern.includes(`/${collection.replace(/s$/, '')}`)) ?? open[0];
}

function printPatternOption(name: string, route: Route | undefined): string {
  const permalink = (route?.pattern ?? `/${name}/[slug]`)
    .replace(/\[[^\]]+\](?=[^[]*$)/, ':slug')
    .replace(/\[(?:lang|locale)\]/, ':locale')
    .replace(/\[(?:\.\.\.)?([^\]]+)\]/g, ':$1');
  return `collections: { ${toProperty(name)}: { permalink: ${quoteScript(permalink)}, render: false } }`;
}
