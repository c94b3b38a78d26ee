import { accessSync, constants, existsSync, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { createProblem, ProblemError } from '../problems/problem.ts';
import type { FileChange } from './change.ts';
import { readIfPresent, replayJournal, type Write, writeJournaled } from './journal.ts';
import { runExclusively } from './mutex.ts';
import { LOCK_FILE, toProjectFile } from './names.ts';

/** Holds the mutex and the journal. It exists only during a write, or after one that was killed. */
export const WORK_FOLDER = '.permalock-writing';

/** A file is no longer what the plan was made from. Planning again may succeed. */
export class StalePlanError extends ProblemError {}

/** Makes all the changes or none, in their order but with the lock last. Throws a `ProblemError`. */
export async function applyChanges(root: string, changes: FileChange[]): Promise<void> {
  if (changes.length === 0) return void (await finishInterruptedWrite(root));
  await withWorkFolder(root, (folder) => {
    replayJournal(folder);
    const isLock = ({ file }: FileChange) => Number(resolve(root, file) === resolve(root, LOCK_FILE));
    const writes = changes
      .toSorted((a, b) => isLock(a) - isLock(b))
      .flatMap((change) => toWrite(root, change));
    // Two links to one file are one write.
    const distinct = [...new Map(writes.map((write) => [write.path, write])).values()];
    if (distinct.length > 0) writeJournaled(folder, distinct);
  });
}

/** Call this before reading files in order to change them. Returns whether a killed write had to be completed. */
export async function finishInterruptedWrite(root: string): Promise<boolean> {
  let hasChanged = false;
  if (existsSync(join(root, WORK_FOLDER))) {
    await withWorkFolder(root, (folder) => {
      hasChanged = replayJournal(folder);
    });
  }
  return hasChanged;
}

async function withWorkFolder(root: string, work: (folder: string) => void): Promise<void> {
  const realRoot = followLinks(resolve(root));
  const folder = join(realRoot, WORK_FOLDER);
  const refuse = (path: string, message: string, hint: string) =>
    new ProblemError([
      createProblem('file-unwritable', { file: toProjectFile(realRoot, path), message, hint }),
    ]);
  const hasRun = await runExclusively(folder, () => work(folder)).catch((error: NodeJS.ErrnoException) => {
    if (!error.code) throw error;
    const isOwn = !error.path || error.path.startsWith(folder);
    throw refuse(
      isOwn ? folder : (error.path ?? folder),
      `${isOwn ? "The site's folder" : 'The file'} cannot be written (${error.code}). Nothing was changed.`,
      'Check its permissions and the free space on the disk, then run again.',
    );
  });
  if (!hasRun) {
    const hint = `Run again when it has finished. If none is running, delete the \`.ticket\` files in ${WORK_FOLDER}.`;
    throw refuse(folder, 'Another command is writing to this site. Nothing was changed.', hint);
  }
}

function toWrite(root: string, { file, content, expected }: FileChange): Write[] {
  const given = resolve(root, file);
  const path = content === undefined ? given : followLinks(given);
  const before = readIfPresent(path);
  const after = content === undefined ? null : Buffer.from(content);
  if (isSame(before, after)) return [];
  if (expected !== undefined && !isSame(before, expected === null ? null : Buffer.from(expected))) {
    const message = 'The file was changed by something else in the meantime. Nothing was written.';
    throw new StalePlanError([
      createProblem('file-unwritable', { file: toProjectFile(root, file), message, hint: 'Run again.' }),
    ]);
  }
  // Renaming over a read-only file would succeed.
  if (before) accessSync(path, constants.W_OK);
  return [{ path, before, after }];
}

/** Like `realpath`, but the file need not exist yet, not even at the end of a link. */
function followLinks(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    const folder = followLinks(dirname(path));
    const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? followLinks(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
  }
}

function isSame(a: Buffer | null, b: Buffer | null): boolean {
  return a === null || b === null ? a === b : a.equals(b);
}
