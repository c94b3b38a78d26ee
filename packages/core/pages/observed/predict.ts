import { groupBy } from '../../basics/group.ts';
import type { Project } from '../../config/project.ts';
import type { Entry } from '../../content/entry.ts';
import { findDraftMark } from '../../content/marks.ts';
import type { CollectionFacts } from '../../lock/header.ts';
import { indexEntryLines, type Lock, type LockedUrl } from '../../lock/lock.ts';
import type { Problem } from '../../problems/problem.ts';
import { toKey, type UrlKey } from '../../url/path.ts';
import { describeUrlCollision } from '../collisions.ts';
import type { KnownOwners, Owner } from '../owner.ts';
import { ownEntry } from '../owners.ts';
import { isSlugEnding, placeAt, readEnding } from './endings.ts';
import { applyTemplate, learnTemplates, toTemplate } from './templates.ts';

export interface PredictInput {
  project: Project;
  lock: Lock;
  /** The pages of the last build. Most often that is the lock itself. */
  seen: Lock;
  collections: CollectionFacts[];
  /** Entries in the shape of those whose files are gone, from their names alone. */
  listDeleted(): Entry[];
  isRedirected(key: UrlKey): boolean;
  known?: KnownOwners | undefined;
}

/**
 * Where observed entries will be, without a build. An entry that had a page keeps the template of its path, so a new
 * slug gives a new path. A new entry is guessed to do as its siblings do, and is never locked on that guess.
 */
export function predictPages(
  entries: Entry[],
  input: PredictInput,
): { owners: Owner[]; problems: Problem[] } {
  const { project, lock, seen, known } = input;
  const owners: Owner[] = [];
  const newcomers: Entry[] = [];
  for (const entry of entries) {
    const owner = known?.get(entry.source) ?? followLine(entry, input);
    if (owner) owners.push(owner);
    else if (!indexEntryLines(lock).has(entry.source.file) && !entry.source.error && !isHidden(entry, input))
      newcomers.push(entry);
  }
  if (newcomers.length === 0) return { owners, problems: [] };

  const collections = new Set(newcomers.map(({ source }) => source.collection.name));
  const withLine = (entry: Entry): [Entry, LockedUrl][] => {
    const line = collections.has(entry.source.collection.name) && findLine(project, entry, seen);
    return line ? [[entry, line]] : [];
  };
  const deleted = input.listDeleted().flatMap(withLine);
  const findTemplate = learnTemplates([...entries.flatMap(withLine), ...deleted], project.locales);
  const findSuccession = indexSuccessions(project, deleted);
  const taken = new Map(owners.map((owner) => [owner.key, owner]));
  const problems: Problem[] = [];
  for (const entry of newcomers) {
    const template = findSuccession(entry) ?? (findDraftMark(entry) ? undefined : findTemplate(entry));
    const placed = template && applyTemplate(project, entry, template);
    if (!placed?.path || input.isRedirected(toKey(placed.path))) continue;
    const owner = ownEntry(project, placed, placed.path);
    const rival = taken.get(owner.key);
    if (!rival) owners.push({ ...owner, presumed: 'guessed' });
    else if (rival.entry && hasSameId(rival.entry, placed))
      problems.push({ ...describeUrlCollision([rival, owner]), provisional: true });
    if (!rival) taken.set(owner.key, owner);
  }
  return { owners, problems };
}

/** The page of an entry that had one. Undefined when it had none, or is now left out. */
export function followLine(
  entry: Entry,
  input: Pick<PredictInput, 'project' | 'seen' | 'collections'>,
): Owner | undefined {
  const { project } = input;
  const line = findLine(project, entry, input.seen);
  if (!line || (!line.isDraft && isHidden(entry, input))) return undefined;
  const template = entry.source.error ? undefined : toTemplate(line);
  const path = project.urls.pagePath(line.key);
  const placed =
    (template && applyTemplate(project, entry, template)) ??
    placeAt(entry, path, { by: line.by ?? 'id', text: line.slug ?? '' }, project.locales);
  const owner = ownEntry(project, placed, placed.path ?? path);
  // No build has shown what the site does with an entry that is marked like this.
  return findDraftMark(entry) && !line.isDraft ? { ...owner, presumed: 'guessed' } : owner;
}

function isHidden(entry: Entry, { collections }: Pick<PredictInput, 'collections'>): boolean {
  const mark = findDraftMark(entry);
  return (
    mark !== undefined &&
    collections.some(({ name, hides }) => name === entry.source.collection.name && hides.includes(mark))
  );
}

/** A file has two lines from when its URL changes until the old one is redirected. */
function findLine({ locales }: Project, entry: Entry, seen: Lock): LockedUrl | undefined {
  const lines = indexEntryLines(seen).get(entry.source.file) ?? [];
  if (lines.length < 2) return lines[0];
  return lines.find(({ slug, by }) => slug === readEnding(entry, by ?? 'id', locales)) ?? lines[0];
}

/** A new file that has the slug of a deleted one is most likely that file, renamed, and takes its URL. */
function indexSuccessions({ locales }: Project, deleted: [Entry, LockedUrl][]) {
  const bySlug = groupBy(deleted, ([{ source }, { slug }]) => `${source.collection.name}\n${slug}`);
  const ways = [...new Set(deleted.map(([, { by = 'id' }]) => by))];
  return (entry: Entry) => {
    const lines = ways.flatMap((way) =>
      (bySlug.get(`${entry.source.collection.name}\n${readEnding(entry, way, locales)}`) ?? [])
        .map(([, line]) => line)
        .filter(({ by = 'id' }) => by === way),
    );
    return lines.length === 1 && lines[0] ? toTemplate(lines[0]) : undefined;
  };
}

/** Astro's store keeps one entry for each id, so of two with the same id one vanishes without a word. */
function hasSameId(a: Entry, b: Entry): boolean {
  return (
    a.source.collection.name === b.source.collection.name &&
    a.id === b.id &&
    isSlugEnding(a.ending ?? { by: '' })
  );
}
