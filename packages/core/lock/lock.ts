import { groupBy } from '../basics/group.ts';
import type { Problem } from '../problems/problem.ts';
import type { UrlKey } from '../url/path.ts';
import type { LockHeader } from './header.ts';

/** Every URL the site has published. */
export type Lock = Omit<ReadonlyMap<UrlKey, LockedUrl>, 'entries' | 'forEach'>;

/** The lock as it was read from its file. */
export interface LockSource {
  /** With the URLs of both sides when it has conflict markers. Empty when absent. */
  urls: Lock;
  header: LockHeader;
  /** The format that the file is written in. Undefined when there is no file. */
  version: number | undefined;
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
  /** The owner, or the last one: a file, or `collection:id` for an entry without one. */
  file: string | undefined;
  /** For `entry`: its slug or, when observed, the end of its path that the entry decides. */
  slug?: string | undefined;
  /** For an `entry` whose slug has a suffix: the slug without it. */
  stem?: string | undefined;
  /** For an observed `entry`: which part of it ends the path, when that is not its id. */
  by?: string | undefined;
  /** For an observed `entry` that the site builds although it is marked as a draft. */
  isDraft?: boolean | undefined;
  /** For `moved`: where the lock redirects it. For an old URL of a loader's entry: where the last build did. */
  to?: UrlKey | undefined;
  /** The page that this is a copy or a twin of, such as `/post` for `/fr/post` or `/post.md`. It follows that page. */
  of?: UrlKey | undefined;
  /** For a `page` with a fixed path: the entry that it shows. */
  shows?: string | undefined;
  /** The page is a file (`about.html`), but was once published as a folder (`about/`). */
  wasFolder?: boolean | undefined;
  /** The ids of its headings, under `lock.anchors`. */
  anchors?: string[] | undefined;
  /** It counts as published even before it is committed, because a command or a deploy wrote it. */
  isPinned?: boolean | undefined;
  /** Only a deploy's record has it, so a command on another machine will not know it. Never stored. */
  isFromRecord?: boolean | undefined;
  /** A `list` that the last deploy had dropped already, so that its loss is no news. Never stored. */
  isKnownLost?: boolean | undefined;
  /** Its line, when read from a file. */
  line?: number | undefined;
}

/**
 * - `entry`, `page`: a live page.
 * - `list`: a live page that comes and goes with the content, such as a tag's.
 * - `file`: a live endpoint or document.
 * - `moved`: redirected by the lock.
 * - `former`: no longer a page; a rule redirects or retires it.
 * - `forwarded`: no longer a page; the build makes a redirect there, which only a build can confirm.
 * - `redirect`: never a page of this site, but the source of a permanent redirect or a 410.
 * - `imported`: a URL of an earlier site that has yet to be served, redirected or retired.
 */
export const LOCK_STATES = [
  'entry',
  'page',
  'list',
  'file',
  'moved',
  'former',
  'forwarded',
  'redirect',
  'imported',
] as const;
export type LockState = (typeof LOCK_STATES)[number];

export function isLive(url: LockedUrl): boolean {
  return isPage(url) || url.state === 'file';
}

export function isPage({ state }: LockedUrl): boolean {
  return state === 'entry' || state === 'page' || state === 'list';
}

/** Only a local build has seen it. `committed` is the lock at `HEAD`; without one, every line counts as published. */
export function isLocalOnly(url: LockedUrl, committed: Lock | undefined): boolean {
  return committed !== undefined && !committed.has(url.key) && !url.isPinned && url.state !== 'imported';
}

/** A copy of the lock that has `lines` in place of any for the same URLs, and lacks the URLs of `dropped`. */
export function withLines(lock: Lock, lines: LockedUrl[], dropped: LockedUrl[] = []): Lock {
  const next = new Map(lock);
  for (const { key } of dropped) next.delete(key);
  for (const line of lines) next.set(line.key, line);
  return next;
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
