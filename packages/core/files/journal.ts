import { createHash, randomBytes } from 'node:crypto';
import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { attempt } from '../basics/attempt.ts';

/** One file's change. `null` is no file. */
export interface Write {
  /** Absolute, with symbolic links followed. */
  path: string;
  before: Uint8Array | null;
  after: Uint8Array | null;
}

/**
 * Writes every file or none. New contents are first staged beside their files, then renamed over them. A
 * journal in `folder` says which of the two phases is under way, so that `replayJournal` can clear away the
 * first or complete the second. On failure, the error's `path` is the file that could not be written.
 */
export function writeJournaled(folder: string, writes: Write[]): void {
  const id = randomBytes(4).toString('hex');
  const steps = writes.map((write, index) => ({ ...write, staged: nameStaged(write.path, id, index) }));
  const journal: Journal = {
    id,
    files: writes.map(({ path, before, after }) => [relative(folder, path), hash(before), after === null]),
    folders: listMissingFolders(writes).map((path) => relative(folder, path)),
  };
  const flush = writes.length <= MOST_FLUSHED;
  let current = folder;
  let done = 0;
  try {
    writeFileSync(join(folder, STAGING), JSON.stringify(journal), { flush });
    for (const { path, staged, after } of steps) {
      current = path;
      stage(path, staged, after, flush);
    }
    rename(join(folder, STAGING), join(folder, COMMITTING));
    for (const { path, staged, after } of steps) {
      current = path;
      commit(path, staged, after === null);
      done++;
    }
  } catch (error) {
    if (existsSync(join(folder, COMMITTING))) rename(join(folder, COMMITTING), join(folder, STAGING));
    for (const { path, staged, before } of steps.slice(0, done).reverse()) {
      stage(path, staged, before, flush);
      commit(path, staged, before === null);
    }
    replayJournal(folder);
    throw Object.assign(error as Error, { path: current });
  }
  rmSync(join(folder, COMMITTING));
}

/** Completes or clears away a write whose process was killed. Returns whether that changed any of the site's files. */
export function replayJournal(folder: string): boolean {
  const name = [COMMITTING, STAGING].find((file) => existsSync(join(folder, file)));
  if (!name) return false;
  const { id, files, folders } = readJournal(join(folder, name));
  const steps = files.map(([file, before, isDeletion], index) => {
    const path = resolve(folder, file);
    const staged = nameStaged(path, id, index);
    const isUntouched = name === COMMITTING && hash(readIfPresent(path)) === before;
    return { path, staged, isDeletion, isUntouched, isPending: existsSync(staged) };
  });
  // If a file that was already replaced has its old content again, the user has undone the change, so it is dropped.
  const wasReverted = steps.some(({ isPending, isUntouched }) => !isPending && isUntouched);
  let hasChanged = false;
  for (const { path, staged, isDeletion, isUntouched, isPending } of steps) {
    if (!isPending) continue;
    // A file that someone has edited since then keeps their edit.
    if (isUntouched && !wasReverted) {
      commit(path, staged, isDeletion);
      hasChanged = true;
    } else rmSync(staged);
  }
  for (const made of folders) attempt(() => rmdirSync(resolve(folder, made)));
  rmSync(join(folder, name));
  return hasChanged;
}

export function readIfPresent(path: string): Buffer | null {
  try {
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
    throw Object.assign(error as Error, { path });
  }
}

const STAGING = 'staging.json';
const COMMITTING = 'committing.json';
/** Flushing to disk matters only in a power cut, and would take minutes for thousands of files. */
const MOST_FLUSHED = 50;
const LONGEST_PAUSE_MS = 1500;

function stage(path: string, staged: string, content: Uint8Array | null, flush: boolean): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (!old) mkdirSync(dirname(path), { recursive: true });
  writeFileSync(staged, content ?? '', { flush, mode: old?.mode });
  if (!old) return;
  // Only root may give a file away, and some file systems have no modes.
  attempt(() => chownSync(staged, old.uid, old.gid));
  attempt(() => chmodSync(staged, old.mode));
}

function commit(path: string, staged: string, isDeletion: boolean): void {
  if (isDeletion) for (const file of [path, staged]) rmSync(file, { force: true });
  else rename(staged, path);
}

/** On Windows, a rename fails for as long as a virus scanner, an indexer or an editor has the file open. */
function rename(from: string, to: string): void {
  for (let pause = 5; ; pause *= 2) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      const isBusy = /^(?:EPERM|EACCES|EBUSY)$/.test((error as NodeJS.ErrnoException).code ?? '');
      if (process.platform !== 'win32' || !isBusy || pause > LONGEST_PAUSE_MS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

function nameStaged(path: string, id: string, index: number): string {
  return join(dirname(path), `.permalock-${id}-${index}.tmp`);
}

/** Innermost first. */
function listMissingFolders(writes: Write[]): string[] {
  const missing = new Set<string>();
  for (const { path } of writes.filter(({ before }) => before === null)) {
    for (let folder = dirname(path); !existsSync(folder); folder = dirname(folder)) missing.add(folder);
  }
  return [...missing].sort((a, b) => b.length - a.length);
}

function readJournal(path: string): Journal {
  try {
    const journal: Journal = JSON.parse(readFileSync(path, 'utf8'));
    if (/^\w+$/.test(journal.id) && journal.files.every(Array.isArray) && journal.folders) return journal;
  } catch {
    // The process died while it wrote the journal, which is before it staged any file.
  }
  return { id: '', files: [], folders: [] };
}

function hash(content: Uint8Array | null): string {
  return content === null ? '' : createHash('sha256').update(content).digest('base64');
}

/** Paths are relative to the journal's folder, so that a site can be moved or copied with one in it. */
interface Journal {
  id: string;
  files: [file: string, hashBefore: string, isDeletion: boolean][];
  /** Made for new files, and removed again if they stay empty. */
  folders: string[];
}
