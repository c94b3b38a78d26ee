import { groupBy } from '../../basics/group.ts';
import { once } from '../../basics/once.ts';
import type { Project } from '../../config/project.ts';
import type { Entry } from '../../content/entry.ts';
import { findDraftMark } from '../../content/marks.ts';
import { type CollectionFacts, DRAFT_MARKS } from '../../lock/header.ts';
import type { Lock } from '../../lock/lock.ts';
import type { Problem } from '../../problems/problem.ts';
import { compareText, toKey, type UrlKey } from '../../url/path.ts';
import { describeUrlCollision } from '../collisions.ts';
import type { BuildOutput, Owner, Route } from '../owner.ts';
import { ownEntry } from '../owners.ts';
import { describeUnguarded, describeUnmatched, describeUntied, findOnDemandRoute } from './advice.ts';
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
  const getRivalFinder = once(() => createRivalFinder(input));

  for (const [name, members] of groupBy(unbuilt, ({ source }) => source.collection.name)) {
    const pages = builtBy.get(name) ?? [];
    const left: Entry[] = [];
    for (const entry of members.filter((each) => !findDraftMark(each))) {
      const locked = followLine(entry, { project, seen: lock, collections: [] });
      const collision = getRivalFinder()(entry, locked);
      if (collision) report.problems.push(collision);
      else if (locked && pages.length === 0 && findPageRoute(routes, locked.key)?.isOnDemand)
        report.onDemand.push({ ...locked, output: undefined });
      else left.push(entry);
    }
    const route = pages.length === 0 ? findOnDemandRoute(routes, name) : undefined;
    if (mayHaveOtherPages(pages, observation))
      for (const entry of left) report.problems.push(...describeUntied(project, entry, route));
    if (left.length === 0 || pages.length > 0) continue;
    if (route) report.notes.push(describeUnguarded(name, route));
    else if (observation.unmatched.length > 0 && left.some(isInContentFolder))
      report.notes.push(describeUnmatched(name));
  }
  return report;
}

/** False when each page of a collection's routes shows an entry: then the site has left the other entries out. */
function mayHaveOtherPages(pages: Owner[], { unmatched }: Observation): boolean {
  const routes = new Set(unmatched.map(({ route }) => route));
  return (
    pages.length === 0 ||
    pages.some(({ built }) => (built?.use?.props.length ? routes.has(built.route) : routes.size > 0))
  );
}

/** Markdown elsewhere in `src`, such as a component's README, is most likely no collection. */
function isInContentFolder({ source }: Entry): boolean {
  return /(?:^|\/)(?:content|data)\/[^/]+\//.test(source.file);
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
    // Which of two files with one id Astro keeps differs from build to build, and the report should not.
    const pair = [rival, ownEntry(project, entry, rival.path)];
    const problem = describeUrlCollision(
      rival.entry ? pair.sort((a, b) => compareText(a.file, b.file)) : pair,
    );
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

function findPageRoute(routes: Route[], key: UrlKey): Route | undefined {
  return routes.find(({ type, matcher }) => type === 'page' && matcher?.test(key));
}
