import { once } from '../basics/once.ts';
import type { Project } from '../config/project.ts';
import { createClassifier } from '../content/classify.ts';
import { createEmptyFrontMatter, type Entry } from '../content/entry.ts';
import { isListed } from '../content/fields.ts';
import { findDraftMark } from '../content/marks.ts';
import { readEntry } from '../content/read-entry.ts';
import { createPathReader } from '../content/references.ts';
import type { CollectionFacts } from '../lock/header.ts';
import { indexEntryLines, type Lock } from '../lock/lock.ts';
import { listFixedOwners } from '../pages/fixed.ts';
import { placeOnFixedPage } from '../pages/observed/endings.ts';
import { isObserved, observePages } from '../pages/observed/observe.ts';
import { predictPages } from '../pages/observed/predict.ts';
import { reviewUnbuilt } from '../pages/observed/unbuilt.ts';
import type { BuildOutput, BuiltPage, KnownOwners, Owner, Route } from '../pages/owner.ts';
import { ownEntry } from '../pages/owners.ts';
import { presumeOwners } from '../pages/presume.ts';
import type { Problem } from '../problems/problem.ts';
import { assignUrls } from '../slugs/assign.ts';
import type { UrlKey } from '../url/path.ts';
import { type Memory, recall, remember } from './memory.ts';
import type { Sources } from './site.ts';
import { listUnscannedLines } from './unscanned.ts';

export interface PlaceInput {
  routes: Route[];
  /** The pages of the last build. Most often that is the lock itself. */
  seen: Lock;
  /** Whether a rule from outside front matter starts exactly there. */
  isRedirected(key: UrlKey): boolean;
  built: BuildOutput | undefined;
  memory: Memory | undefined;
}

export interface Placement extends Omit<Observed, 'owners'> {
  /** Each with its path, if it has one. */
  entries: Entry[];
  findEntry(file: string | undefined): Entry | undefined;
  /** The routes with no parameters, the public files and the entries that have a page. */
  claimants: Owner[];
  /** Without a build: what only a build can see. */
  presumed: Owner[];
  /** Without a build: some new entries may get pages whose paths cannot be told. */
  hasUnplacedEntries: boolean;
}

/** Understands each entry and finds its URL: from its file's name, from a pattern, or from what the site built. */
export function placeEntries(project: Project, sources: Sources, input: PlaceInput): Placement {
  const { routes, seen, built, isRedirected, memory } = input;
  const problems: Problem[] = [];
  const known = memory && !built ? recall(memory, sources) : undefined;
  const read = sources.content
    .concat(sources.loaded)
    .filter(({ collection }) => collection.mode !== 'data' && collection.mode !== 'skipped')
    .map((source) => known?.get(source)?.entry ?? readEntry(source, project.locales, problems));
  const getFiles = once(() => new Set(read.map(({ source }) => source.file)));

  const fixed = listFixedOwners(project, routes, sources.publicFiles, read);
  const assigned = assignUrls(replaceEntries(read, fixed), {
    project,
    past: { lock: sources.lock.urls, isRedirected, hasFile: (file) => getFiles().has(file) },
    takenPaths: fixed.map(({ path }) => path),
    readPath: createPathReader(sources.content, sources.records),
    problems,
  });
  const listed: Owner[] = [];
  for (const entry of assigned) {
    if (entry.path && isListed(entry.source))
      listed.push(known?.get(entry.source) ?? ownEntry(project, entry, entry.path));
  }

  const getClassifier = once(() => createClassifier(project, sources.collections));
  const step = { project, sources, input, fixed, listed, getFiles, getClassifier };
  const { owners, ...observed } = built ? observe(assigned, built, step) : predict(assigned, known, step);
  if (known) remember(known, listed.concat(owners), problems);

  const entries = relinkParents(replaceEntries(assigned, owners.concat(observed.fixed)));
  const getIndex = once(
    () => new Map<string | undefined, Entry>(entries.map((entry) => [entry.source.file, entry])),
  );
  const findEntry = (file: string | undefined) => getIndex().get(file);
  const withFinalEntry = (owner: Owner) =>
    owner.entry?.parent ? { ...owner, entry: findEntry(owner.entry.source.file) } : owner;
  const isContentFile = (file: string) => getClassifier().classify(file) !== undefined;
  return {
    ...observed,
    entries,
    findEntry,
    claimants: [observed.fixed, listed, owners].flat().map(withFinalEntry),
    presumed: built
      ? []
      : presumeOwners(listUnscannedLines(seen, sources.content), {
          project,
          routes,
          seen,
          findEntry,
          isContentFile,
        }),
    hasUnplacedEntries:
      !built && entries.some((entry) => !entry.path && isObserved(entry) && !findDraftMark(entry)),
    problems: problems.concat(observed.problems),
  };
}

function observe(
  entries: Entry[],
  built: BuildOutput,
  { project, sources, input, fixed, listed }: Step,
): Observed {
  const lock = sources.lock.urls;
  const observation = observePages(project, entries, built, lock);
  const { owners, onFixedPages, shown } = observation;
  const withEntries = fixed.map((owner) =>
    owner.entry || !onFixedPages.has(owner.key) ? owner : { ...owner, entry: onFixedPages.get(owner.key) },
  );
  const placed = new Set([...owners, ...withEntries].map(({ entry }) => entry?.source));
  const unbuilt = entries.filter((entry) => isObserved(entry) && !placed.has(entry.source));
  // A page with a fixed path may turn out to be a redirect, or to have no body.
  const outputs = new Set(built.pages.map(({ output }) => output));
  const others = [
    ...withEntries.filter(({ kind, output }) => kind === 'file' || !output || outputs.has(output)),
    ...listed,
  ];
  const { onDemand, ...report } = reviewUnbuilt(unbuilt, {
    project,
    built,
    observation,
    others,
    routes: input.routes,
    lock,
    collections: sources.collections,
  });
  return { ...report, owners: owners.concat(onDemand), fixed: withEntries, shown };
}

function predict(entries: Entry[], known: KnownOwners | undefined, step: Step): Observed {
  const { project, sources, input, getFiles, getClassifier } = step;
  const { seen, isRedirected } = input;
  const observed = entries.filter(isObserved);
  const getIndex = once(() => new Map(observed.map((entry) => [entry.source.file, entry])));
  const onFixedPages = new Set<Entry | undefined>();
  const fixed = step.fixed.map((owner): Owner => {
    const line = seen.get(owner.key);
    if (!line?.shows || line.file !== owner.file) return owner;
    const entry = getIndex().get(line.shows);
    onFixedPages.add(entry);
    if (entry) return { ...owner, entry: placeOnFixedPage(entry, owner.path, project.locales) };
    return getClassifier().classify(line.shows) ? owner : { ...owner, line };
  });
  const listDeleted = () =>
    [...indexEntryLines(seen).keys()].flatMap((file) => {
      const membership = file && !getFiles().has(file) && getClassifier().classify(file);
      return membership
        ? readEntry({ ...membership, ...createEmptyFrontMatter(), file, diskPath: '' }, project.locales, [])
        : [];
    });
  const { collections } = sources;
  const open = observed.filter((entry) => !onFixedPages.has(entry));
  const prediction = predictPages(open, {
    project,
    lock: sources.lock.urls,
    seen,
    collections,
    listDeleted,
    isRedirected,
    known,
  });
  return { ...prediction, fixed, collections, shown: new Map(), notes: [] };
}

/** The entries, with those that have an owner as that owner has them. */
function replaceEntries(entries: Entry[], owners: Owner[]): Entry[] {
  const placed = new Map(owners.flatMap(({ entry }) => (entry ? [[entry.source, entry] as const] : [])));
  return placed.size === 0 ? entries : entries.map((entry) => placed.get(entry.source) ?? entry);
}

/** A child was linked to its parent before that had a path, if the site's own route gives it one. */
function relinkParents(entries: Entry[]): Entry[] {
  if (!entries.some(({ parent }) => parent)) return entries;
  const copies = new Map(entries.map((entry) => [entry.source, entry.parent ? { ...entry } : entry]));
  for (const entry of copies.values()) if (entry.parent) entry.parent = copies.get(entry.parent.source);
  return [...copies.values()];
}

interface Step {
  project: Project;
  sources: Sources;
  input: PlaceInput;
  fixed: Owner[];
  listed: Owner[];
  getFiles(): Set<string>;
  getClassifier(): ReturnType<typeof createClassifier>;
}

/** What is known of the entries whose URLs the site's own routes decide. */
interface Observed {
  owners: Owner[];
  /** The fixed owners, each with the entry that it shows. */
  fixed: Owner[];
  /** The file of the entry that each built page shows. */
  shown: Map<BuiltPage, string>;
  collections: CollectionFacts[];
  problems: Problem[];
  notes: string[];
}
