import type { FileChange } from '../files/change.ts';
import { LOCK_FILE } from '../files/names.ts';
import { printLock } from '../lock/format.ts';
import type { Lock, LockSource } from '../lock/lock.ts';
import { createProblem, type Problem } from '../problems/problem.ts';
import { countOf, formatCommand } from '../problems/wording.ts';

/** Undefined when the lock is up to date, or must not be written over. */
export function planLockChange({ lock, sources }: LockStates): FileChange | undefined {
  const { text, bytes, isWritable } = sources.lock;
  const content = printLock(lock);
  // Git may check the file out with CRLF, which is no reason to write it again.
  if (!isWritable || content === text || content === text?.replaceAll('\r\n', '\n')) return undefined;
  return { file: LOCK_FILE, content, expected: bytes ?? text ?? null };
}

/** For CI, where an updated lock is thrown away with the machine. */
export function checkLockIsCurrent(site: LockStates): Problem[] {
  if (!planLockChange(site)) return [];
  const unlocked = [...site.lock.keys()].filter((key) => !site.sources.lock.urls.has(key)).length;
  const message = unlocked
    ? `The committed lock lacks ${countOf(unlocked, 'URL')}, and only protects the URLs it holds.`
    : 'The committed lock is behind the site.';
  const hint = `Build the site, or run this, and commit ${LOCK_FILE}:\n  ${formatCommand('sync')}`;
  return [createProblem('lock-outdated', { file: LOCK_FILE, message, hint })];
}

/** The lock as it should be, and as its file has it. */
interface LockStates {
  lock: Lock;
  sources: { lock: LockSource };
}
