import { findLiveSite } from '../config/live-site.ts';
import type { Project } from '../config/project.ts';
import type { FileChange } from '../files/change.ts';
import { LOCK_FILE } from '../files/names.ts';
import { LOCK_VERSION, parseLock, printLock } from '../lock/format.ts';
import type { LockHeader } from '../lock/header.ts';
import { isLive, isPage, type Lock, type LockedUrl, type LockSource, withLines } from '../lock/lock.ts';
import type { Owner, Registry } from '../pages/owner.ts';
import { isDynamic } from '../pages/routes.ts';
import { fixByCommand, fixByOption } from '../problems/fix.ts';
import { createProblem, type Problem } from '../problems/problem.ts';
import { countOf } from '../problems/wording.ts';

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
  if (text?.includes(' pinned') && content === printWithoutStalePins(text, committed)) return undefined;
  return { file: LOCK_FILE, content, expected: bytes ?? text ?? null };
}

/** For CI, where an updated lock is thrown away with the machine. `hasRecord`: a deploy's record will keep the URLs. */
export function checkLockIsCurrent(
  site: LockStates & { project: Project; registry: Registry },
  { hasRecord = false } = {},
): Problem[] {
  const { project, registry, sources } = site;
  const { site: address, configFile } = project.config;
  const isCovered = hasRecord || findLiveSite(project) !== undefined;
  if (!sources.lock.isWritable || (isCovered && project.options.checks['lock-outdated'] !== 'error'))
    return [];
  const missing = listUnlocked(site, registry);
  if (missing.length === 0) return [];

  const update = missing.some(({ key, to }) => needsBuild(registry.owners.get(to ?? key)))
    ? { label: `Build the site on your computer, and commit ${LOCK_FILE}`, command: 'npx astro build' }
    : fixByCommand(`Run this, and commit ${LOCK_FILE}`, 'sync');
  const label = 'If people publish without building, have each deploy guard the last one';
  return [
    createProblem('lock-outdated', {
      file: LOCK_FILE,
      message: `The committed lock lacks ${countOf(missing.length, 'URL')}, such as ${missing[0]?.key}, and only protects the URLs it holds.`,
      fixes:
        address && !project.options.deployed
          ? [update, fixByOption(label, configFile, 'deployed: true')]
          : [update],
    }),
  ];
}

/** The lines that a build on someone's computer would add to the lock's file. */
function listUnlocked({ lock, sources }: LockStates, registry: Registry): LockedUrl[] {
  const { urls: old, version = LOCK_VERSION } = sources.lock;
  const isUnlocked = (url: LockedUrl) => {
    const before = old.get(url.key);
    // What only earlier deploys knew is not to be had without their record.
    if (before?.isFromRecord) return isLive(url) || url.state === 'redirect';
    return !before || (url.state === 'moved' && before.state !== 'moved');
  };
  // A lock in format 1 is not behind for lacking the kinds of URL that it could not hold.
  const isInFormat1 = (url: LockedUrl) =>
    !url.of && (url.state === 'moved' || (isPage(url) && registry.owners.get(url.key)?.output !== undefined));
  return [...lock.values()].filter((url) => isUnlocked(url) && (version > 1 || isInFormat1(url)));
}

/** `sync` sees what the files alone decide. Whatever a dynamic route, a loader or an integration makes takes a build. */
function needsBuild(owner: Owner | undefined): boolean {
  if (!owner) return false;
  if (owner.kind === 'entry') return !!owner.entry?.ending || !!owner.entry?.source.loaded;
  return (
    owner.origin !== 'public' && (!!owner.of || isDynamic(owner.file) || !/^src\/pages\//.test(owner.file))
  );
}

function printWithoutStalePins(text: string, committed: Lock | undefined): string | undefined {
  const { urls, header, problems } = parseLock(text);
  return problems.length > 0
    ? undefined
    : printLock(
        setPins(urls, committed, ({ isPinned }) => isPinned),
        header,
      );
}

function setPins(
  lock: Lock,
  committed: Lock | undefined,
  isWanted: (url: LockedUrl) => boolean | undefined,
): Lock {
  const changed: LockedUrl[] = [];
  for (const url of lock.values()) {
    const isPinned =
      committed !== undefined &&
      url.state !== 'imported' &&
      isWanted(url) === true &&
      !committed.has(url.key);
    if (isPinned !== (url.isPinned === true)) changed.push({ ...url, isPinned });
  }
  return changed.length > 0 ? withLines(lock, changed) : lock;
}
