import type { Entry } from '../content/entry.ts';
import { isListed, readField } from '../content/fields.ts';
import { followsReferences } from '../content/records.ts';
import type { Lock } from '../lock/lock.ts';
import type { KnownOwners, Owner } from '../pages/owner.ts';
import type { Problem } from '../problems/problem.ts';
import type { Sources } from './site.ts';

/**
 * What one analysis of a project leaves to the next, as `astro dev` runs them: the page of each file whose URL
 * depends on nothing but that file and the lock. It saves time and never changes a result.
 */
export interface Memory {
  lock?: Lock;
  owners?: KnownOwners;
}

/** The owners that still hold. Undefined where nothing can be kept. */
export function recall(memory: Memory, { content, lock }: Sources): KnownOwners | undefined {
  // A parent is found by any entry's slug and decides its children's URLs, so then no file stands alone.
  if (content.some((source) => readField(source, 'parent') !== undefined)) return undefined;
  if (memory.lock !== lock.urls) Object.assign(memory, { lock: lock.urls, owners: new WeakMap() });
  return memory.owners;
}

/** `problems` are those of reading and placing the entries, which a remembered one would not raise again. */
export function remember(known: KnownOwners, owners: Owner[], problems: Problem[]): void {
  const troubled = new Set(problems.map(({ file }) => file));
  for (const owner of owners) {
    const { entry, file, presumed } = owner;
    if (!entry || known.has(entry.source) || troubled.has(file)) continue;
    if (
      isListed(entry.source) ? standsAlone(entry) && !entry.source.collection.filter : presumed === 'locked'
    )
      known.set(entry.source, owner);
  }
}

function standsAlone({ source: { collection }, slugOrigin }: Entry): boolean {
  return (
    slugOrigin === 'written' || (collection.slug.onCollision === 'fail' && !followsReferences(collection))
  );
}
