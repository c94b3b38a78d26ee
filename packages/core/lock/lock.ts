import { groupBy } from '../group.ts';
import type { Problem } from '../problems/problem.ts';
import type { UrlKey } from '../url/path.ts';

/** Every URL the site has published. */
export type Lock = ReadonlyMap<UrlKey, LockedUrl>;

/** The lock as it was read from its file. */
export interface LockSource {
  /** With the URLs of both sides when it has conflict markers. Empty when absent. */
  urls: Lock;
  /** Undefined when there is no file. */
  text: string | undefined;
  bytes?: Uint8Array;
  /** A damaged lock, or one from a newer release, must never be written over. */
  isWritable: boolean;
  problems: Problem[];
}

export interface LockedUrl {
  key: UrlKey;
  state: LockState;
  /** The owner, or the last one. Undefined for an imported URL. */
  file: string | undefined;
  /** For `entry`: its slug or, when observed, the end of the path that ties it. */
  slug?: string | undefined;
  /** For an `entry` whose slug has a suffix: the slug without it. */
  stem?: string | undefined;
  /** For an observed `entry`: the kind of tie, when that is not `id`. */
  by?: string | undefined;
  /** For an observed `entry` that the site builds although it is marked as a draft. */
  isDraft?: boolean | undefined;
  /** For `moved`: where the lock itself redirects it. */
  to?: UrlKey | undefined;
  /** Its line, when read from a file. */
  line?: number | undefined;
}

/**
 * - `entry`, `page`, `paginated`: a live page.
 * - `moved`: redirected by the lock.
 * - `former`: no longer a page; a rule redirects or retires it.
 * - `forwarded`: no longer a page; the build makes a redirect there, which only a build can confirm.
 * - `imported`: a URL of an earlier site that has yet to be served, redirected or retired.
 */
export const LOCK_STATES = [
  'entry',
  'page',
  'paginated',
  'moved',
  'former',
  'forwarded',
  'imported',
] as const;
export type LockState = (typeof LOCK_STATES)[number];

export function isLive({ state }: LockedUrl): boolean {
  return state === 'entry' || state === 'page' || state === 'paginated';
}

/** The `entry` lines of each file. A lock is indexed once, so it must not be changed afterwards. */
export function indexEntryLines(lock: Lock): EntryLines {
  const index =
    indexes.get(lock) ??
    groupBy(
      [...lock.values()].filter(({ state }) => state === 'entry'),
      ({ file }) => file,
    );
  indexes.set(lock, index);
  return index;
}

const indexes = new WeakMap<Lock, EntryLines>();

type EntryLines = ReadonlyMap<string | undefined, LockedUrl[]>;
