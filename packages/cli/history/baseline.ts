import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { findRootInRepo, readFileAtRef, resolveRef, runGit } from '../../core/files/git.ts';
import { LOCK_FILE } from '../../core/files/names.ts';
import { decodeText } from '../../core/files/text.ts';
import { parseLock } from '../../core/lock/format.ts';
import type { Lock } from '../../core/lock/lock.ts';

/** The earlier state of the site that `check --against` and `diff` compare with. */
export interface Baseline {
  commit: string;
  /** Where the site was at that commit, from where it is now: `.` unless it has moved. */
  folder: string;
  /** Undefined when the site had no lock then. */
  lock: ReturnType<typeof parseLock> | undefined;
  /** Sentences for the user, when the comparison is not the plain one that they asked for. */
  notes: string[];
}

/**
 * The site as it was where this branch left `ref`: at their merge base, as in a pull request. A page that
 * `ref` has gained since was never on this branch, so the branch has not lost it.
 */
export function readBaseline(root: string, ref: string, current: Lock): Baseline {
  const tip = resolveRef(root, ref);
  const mergeBase = runGit(root, ['merge-base', tip, 'HEAD'])?.toString().trim();
  const commit = mergeBase ?? tip;
  const notes = mergeBase
    ? []
    : [
        `Git finds no commit that ${ref} and HEAD share, so the site is compared with ${ref} itself. In a shallow clone, run \`git fetch --unshallow\` first.`,
      ];

  const lock = readLockAt(root, commit, LOCK_FILE);
  if (lock) return { commit, folder: '.', lock, notes };

  const at = commit === tip ? ref : `The merge base with ${ref}`;
  const vanished = listVanishedLocks(root, commit).map((file) => ({
    file,
    lock: readLockAt(root, commit, file),
  }));
  const [moved, rival] = vanished.filter(({ lock }) => lock && isSameSite(lock.urls, current));
  if (moved && !rival) {
    notes.push(`The site has moved. ${at} has its lock at ${moved.file}.`);
    return { commit, folder: posix.dirname(moved.file), lock: moved.lock, notes };
  }
  notes.push(`${at} has no ${LOCK_FILE} for this site, so there is nothing to compare with.`);
  if (vanished.length > 0) {
    const files = vanished.map(({ file }) => file).join(', ');
    notes.push(`It has ${files}. If this site moved from there, compare the URLs by hand.`);
  }
  return { commit, folder: '.', lock: undefined, notes };
}

function readLockAt(root: string, commit: string, file: string): Baseline['lock'] {
  const bytes = readFileAtRef(root, commit, file);
  return bytes && parseLock(decodeText(bytes).text);
}

/** The locks anywhere in the commit that are no longer in the work tree, named from the site's root. */
function listVanishedLocks(root: string, commit: string): string[] {
  const site = `/${findRootInRepo(root) ?? ''}`;
  const files = runGit(root, ['ls-tree', '-r', '-z', '--full-tree', '--name-only', commit]) ?? '';
  return files
    .toString()
    .split('\0')
    .filter((file) => posix.basename(file) === LOCK_FILE)
    .map((file) => posix.relative(site, `/${file}`))
    .filter((file) => !existsSync(join(root, file)));
}

/**
 * A deleted site's lock also vanishes, so a move needs evidence: at least half of the smaller lock's URLs are
 * in both, from the same source files. The home page is left out, because every site has one.
 */
function isSameSite(before: Lock, now: Lock): boolean {
  const listPages = (lock: Lock) => [...lock.values()].filter(({ key }) => key !== '/');
  const [old, current] = [listPages(before), listPages(now)];
  const shared = old.filter(({ key, file }) => now.has(key) && now.get(key)?.file === file).length;
  return shared > 0 && shared * 2 >= Math.min(old.length, current.length);
}
