import type { Project } from '../config/project.ts';
import type { FileChange } from '../files/change.ts';
import { LOCK_FILE } from '../files/names.ts';
import { LOCK_VERSION, parseLock, printLock } from '../lock/format.ts';
import type { LockHeader } from '../lock/header.ts';
import { isPage, type Lock, type LockedUrl, type LockSource } from '../lock/lock.ts';
import type { Registry } from '../pages/owner.ts';
import { type Fix, fixByCommand, fixByOption } from '../problems/fix.ts';
import { createProblem, type Problem } from '../problems/problem.ts';
import { countOf } from '../problems/wording.ts';
import type { UrlKey } from '../url/path.ts';

/** The lock as it should be, and as its file and git have it. */
export interface LockStates {
  lock: Lock;
  header: LockHeader;
  sources: { lock: LockSource; committed: Lock | undefined };
}

/**
 * Undefined when the lock is up to date, or must not be written over. `pins` says which lines count as published from
 * now on, although they are not committed yet: all of a deploy's, and those that a command adds or changes.
 */
export function planLockChange(
  { lock, header, sources }: LockStates,
  pins?: 'all' | 'changed',
): FileChange | undefined {
  const { text, bytes, isWritable, urls: old } = sources.lock;
  const { committed } = sources;
  if (!isWritable) return undefined;
  const isWanted = (url: LockedUrl) =>
    url.isPinned ||
    pins === 'all' ||
    (pins === 'changed' && url.state !== 'redirect' && url.state !== old.get(url.key)?.state);
  const content = printLock(setPins(lock, committed, isWanted), header);
  // Git may check the file out with CRLF, which is no reason to write it again.
  if (content === text || content === text?.replaceAll('\r\n', '\n')) return undefined;
  // Nor is a pin that has lost its meaning with a commit. It goes with the next real change.
  const file = text?.includes(' pinned') && parseLock(text);
  if (
    file &&
    file.problems.length === 0 &&
    content ===
      printLock(
        setPins(file.urls, committed, ({ isPinned }) => isPinned),
        file.header,
      )
  )
    return undefined;
  return { file: LOCK_FILE, content, expected: bytes ?? text ?? null };
}

/** For CI, where an updated lock is thrown away with the machine. `hasRecord`: a deploy's record will keep the URLs. */
export function checkLockIsCurrent(
  { project, registry, lock, sources }: LockStates & { project: Project; registry: Registry },
  { hasRecord = false } = {},
): Problem[] {
  const { deployed, checks } = project.options;
  const { urls: old, version = LOCK_VERSION, isWritable } = sources.lock;
  if (!isWritable || ((hasRecord || deployed) && checks['lock-outdated'] !== 'error')) return [];
  // A lock in format 1 is not behind for lacking the kinds of URL that it could not hold.
  const isExpected = (url: LockedUrl) => version > 1 || isPage(url) || url.state === 'moved';
  const isUnlocked = (url: LockedUrl) =>
    !old.has(url.key) ||
    old.get(url.key)?.isFromRecord ||
    (url.state === 'moved' && old.get(url.key)?.state !== 'moved');
  const missing = [...lock.values()].filter((url) => isUnlocked(url) && isExpected(url));
  if (missing.length === 0) return [];

  // `sync` sees what the files alone decide. Whatever the site's own dynamic routes make takes a build.
  const needsBuild = (key: UrlKey) => {
    const { entry, file = '', kind } = registry.owners.get(key) ?? {};
    return kind === 'entry'
      ? !!entry?.ending || !!entry?.source.loaded
      : kind !== undefined && !/^[^[]*(?:pages|public)\/[^[]*$/.test(file);
  };
  const byBuild: Fix = {
    label: `Build the site on your computer, and commit ${LOCK_FILE}`,
    command: 'npx astro build',
  };
  const bySync = fixByCommand(`Run this, and commit ${LOCK_FILE}`, 'sync');
  return [
    createProblem('lock-outdated', {
      file: LOCK_FILE,
      message: `The committed lock lacks ${countOf(missing.length, 'URL')}, such as ${missing[0]?.key}, and only protects the URLs it holds.`,
      fixes: [
        missing.some(({ key, to }) => needsBuild(to ?? key)) ? byBuild : bySync,
        ...(project.config.site && !deployed
          ? [
              fixByOption(
                'If people publish without building, have each deploy guard the last one',
                project.config.configFile,
                'deployed: true',
              ),
            ]
          : []),
      ],
    }),
  ];
}

function setPins(
  lock: Lock,
  committed: Lock | undefined,
  isWanted: (url: LockedUrl) => boolean | undefined,
): Lock {
  const next = new Map(lock);
  for (const url of lock.values()) {
    const isPinned =
      committed !== undefined &&
      url.state !== 'imported' &&
      !committed.has(url.key) &&
      isWanted(url) === true;
    if (isPinned !== (url.isPinned === true)) next.set(url.key, { ...url, isPinned });
  }
  return next;
}
