import type { Project } from '../../config/project.ts';
import { createClassifier } from '../../content/classify.ts';
import { createEmptyFrontMatter, type Entry } from '../../content/entry.ts';
import { readEntry } from '../../content/read-entry.ts';
import { groupBy } from '../../group.ts';
import { indexEntryLines, type LockedUrl } from '../../lock/lock.ts';
import type { Past } from '../../slugs/claims.ts';
import { findPathFault, toKey, toPath } from '../../url/path.ts';
import type { KnownOwners, Owner } from '../owner.ts';
import { ownEntry } from '../owners.ts';
import { familyOf, looksUnpublished, readTail } from './tails.ts';
import { applyTie, describeTwins, idOf, type Observation } from './tie.ts';

/**
 * Where observed entries will be, without a build: a locked entry follows its tie, and a new one is guessed
 * to do as its siblings do.
 */
export function predictEntries(
  project: Project,
  entries: Entry[],
  past: Past,
  known: KnownOwners | undefined,
): Observation {
  const observation: Observation = { owners: [], doubtful: new Set(), problems: [] };
  const { owners, problems } = observation;
  const lines = indexEntryLines(past.lock);
  const newcomers: Entry[] = [];
  for (const entry of entries) {
    const owner = known?.get(entry.source) ?? followLock(project, entry, past);
    if (owner) owners.push(owner);
    else if (!lines.has(entry.source.file) && !looksUnpublished(entry) && !entry.source.fault)
      newcomers.push(entry);
  }
  if (newcomers.length === 0) return observation;

  const { locales } = project;
  const habits = learnHabits(
    project,
    entries,
    past,
    new Set(newcomers.map((entry) => familyOf(entry, locales))),
  );
  const newIds = new Set(newcomers.map(({ id }) => id));
  const namesakes = owners.filter(({ entry }) => entry && newIds.has(entry.id));
  const byId = new Map(namesakes.map((owner) => [owner.entry && idOf(owner.entry), owner]));
  for (const [id, twins] of groupBy(newcomers, idOf)) {
    const first = byId.get(id);
    const family = first?.entry && familyOf(first.entry, locales);
    const sameFamily = twins.filter((twin) => familyOf(twin, locales) === family);
    if (first?.entry && sameFamily.length > 0) {
      problems.push(describeTwins(project, [first.entry, ...sameFamily], first.path, false));
      continue;
    }
    for (const entry of twins) {
      const habit = habits.get(familyOf(entry, locales));
      const guess = habit && habit !== 'mixed' ? follow(project, entry, habit) : undefined;
      if (!guess || past.isRedirected(toKey(guess.path))) continue;
      applyTie(project, entry, guess.path, guess.tie);
      owners.push({ ...ownEntry(project, entry, guess.path), presumed: 'guessed' });
    }
  }
  return observation;
}

function followLock(project: Project, entry: Entry, past: Past): Owner | undefined {
  const line = findLine(project, entry, past);
  if (!line || (looksUnpublished(entry) && !line.isDraft)) return undefined;
  const habit = entry.source.fault ? undefined : toHabit(line);
  const { path, tie } = (habit && follow(project, entry, habit)) ?? {
    path: project.urls.pagePath(line.key),
    tie: { by: line.by ?? 'id', tail: line.slug ?? '' },
  };
  return ownEntry(project, applyTie(project, entry, path, tie), path);
}

/** While a move is unmended, a file has two lines. */
function findLine({ locales }: Project, entry: Entry, { lock }: Past): LockedUrl | undefined {
  const lines = indexEntryLines(lock).get(entry.source.file) ?? [];
  if (lines.length < 2) return lines[0];
  return lines.find(({ slug, by }) => slug === readTail(entry, by ?? 'id', locales)) ?? lines[0];
}

function follow({ locales, urls }: Project, entry: Entry, { prefix, by }: Habit) {
  const tail = readTail(entry, by, locales);
  const path = toPath(prefix + tail);
  return tail === undefined || findPathFault(path)
    ? undefined
    : { path: urls.pagePath(path), tie: { by, tail } };
}

/** How the locked members of some families make their URLs. */
function learnHabits(project: Project, entries: Entry[], past: Past, families: Set<string>) {
  const habits = new Map<string, Habit | 'mixed'>();
  for (const entry of [...entries, ...listGone(project, past)]) {
    const family = familyOf(entry, project.locales);
    const line = families.has(family) ? findLine(project, entry, past) : undefined;
    const habit = line?.slug ? toHabit(line) : undefined;
    if (!habit) continue;
    const known = habits.get(family) ?? habit;
    const agrees = known !== 'mixed' && known.prefix === habit.prefix && known.by === habit.by;
    habits.set(family, agrees ? habit : 'mixed');
  }
  return habits;
}

/** Files that were deleted or renamed. Their lines still show how their collection makes URLs. */
function listGone(project: Project, past: Past): Entry[] {
  const { classify } = createClassifier(project);
  return [...indexEntryLines(past.lock).keys()].flatMap((file) => {
    const membership = file && !past.hasFile(file) && classify(file);
    if (!membership) return [];
    return readEntry({ ...membership, ...createEmptyFrontMatter(), file, diskPath: '' }, project.locales, []);
  });
}

function toHabit({ key, slug = '', by = 'id' }: LockedUrl): Habit | undefined {
  if (!key.endsWith(slug)) return undefined;
  return { prefix: slug === '' ? key.replace(/\/?$/, '/') : key.slice(0, -slug.length), by };
}

/** How a site makes a path from an entry. */
interface Habit {
  prefix: string;
  by: string;
}
