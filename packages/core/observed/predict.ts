import type { Entry } from '../content/entry.ts';
import { groupBy } from '../group.ts';
import type { LockedUrl } from '../lock/lock.ts';
import { ownEntry } from '../routes/owners.ts';
import { findPathFault, toKey, toPath, type UrlKey } from '../routes/path.ts';
import type { Project } from '../site/project.ts';
import { looksUnpublished, readLanguageHint, readTail } from './tails.ts';
import { applyTie, describeTwins, idOf, type Observation } from './tie.ts';

/**
 * Where observed entries will be, without a build: a locked entry follows its tie, and a new one is guessed
 * to do as its siblings do. `gone` has the lines of files that no longer exist, with their collection.
 */
export function predictEntries(
  project: Project,
  entries: Entry[],
  past: {
    locked: ReadonlyMap<string | undefined, LockedUrl[]>;
    gone: [LockedUrl, Entry][];
    redirected: ReadonlySet<UrlKey>;
  },
): Observation {
  const { locales, urls } = project;
  const observation: Observation = { owners: [], doubtful: new Set(), problems: [] };
  const familyOf = (entry: Entry) => `${entry.source.collection.name}\n${readLanguageHint(entry, locales)}`;
  const habits = new Map<string, Habit | 'mixed'>();
  const learn = (entry: Entry, habit: Habit) => {
    const known = habits.get(familyOf(entry)) ?? habit;
    const agrees = known !== 'mixed' && known.prefix === habit.prefix && known.by === habit.by;
    habits.set(familyOf(entry), agrees ? habit : 'mixed');
  };
  const follow = (entry: Entry, { prefix, by }: Habit) => {
    const tail = readTail(entry, by, locales);
    const path = toPath(prefix + tail);
    return tail === undefined || findPathFault(path)
      ? undefined
      : { path: urls.pagePath(path), tie: { by, tail } };
  };

  const unlocked: Entry[] = [];
  for (const entry of entries) {
    const lines = past.locked.get(entry.source.file) ?? [];
    const line = lines.find(({ slug, by }) => slug === readTail(entry, by ?? 'id', locales)) ?? lines[0];
    if (!line) {
      unlocked.push(entry);
      continue;
    }
    const habit = toHabit(line);
    if (habit && line.slug) learn(entry, habit);
    if (looksUnpublished(entry) && !line.isDraft) continue;
    const asLocked = { path: urls.pagePath(line.key), tie: { by: line.by ?? 'id', tail: line.slug ?? '' } };
    const { path, tie } = (habit && !entry.source.fault && follow(entry, habit)) || asLocked;
    observation.owners.push(ownEntry(project, applyTie(project, entry, path, tie), path));
  }
  for (const [line, entry] of past.gone) {
    const habit = toHabit(line);
    if (habit && line.slug) learn(entry, habit);
  }

  const byId = new Map(observation.owners.map((owner) => [owner.entry && idOf(owner.entry), owner]));
  const published = unlocked.filter((entry) => !looksUnpublished(entry) && !entry.source.fault);
  for (const [id, twins] of groupBy(published, idOf)) {
    const first = byId.get(id);
    const sameFamily = twins.filter((twin) => first?.entry && familyOf(twin) === familyOf(first.entry));
    if (first?.entry && sameFamily.length > 0) {
      observation.problems.push(describeTwins(project, [first.entry, ...sameFamily], first.path, false));
      continue;
    }
    for (const entry of twins) {
      const habit = habits.get(familyOf(entry));
      const guess = habit && habit !== 'mixed' ? follow(entry, habit) : undefined;
      if (!guess || past.redirected.has(toKey(guess.path))) continue;
      applyTie(project, entry, guess.path, guess.tie);
      observation.owners.push({ ...ownEntry(project, entry, guess.path), presumed: 'guessed' });
    }
  }
  return observation;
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
