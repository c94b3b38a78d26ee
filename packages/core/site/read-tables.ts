import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Project } from '../config/project.ts';
import { runGit } from '../files/git.ts';
import { LOCK_FILE, toProjectFile } from '../files/names.ts';
import { decodeText } from '../files/text.ts';
import { parseLock, parseLockHeader } from '../lock/format.ts';
import { EMPTY_HEADER, type LockHeader } from '../lock/header.ts';
import type { Lock, LockSource } from '../lock/lock.ts';
import { fixByHand } from '../problems/fix.ts';
import { createProblem, type Problem } from '../problems/problem.ts';
import { readRedirects } from '../redirects/csv/read.ts';
import type { Sources } from './site.ts';

/** The CSV files, relative to the root. Commands add rows to the first. */
export function listRedirectFiles({ config, options }: Project): string[] {
  const files = options.redirects ?? ['redirects.csv'];
  return [...new Set(files.map((file) => toProjectFile(config.root, file.replaceAll('\\', '/'))))];
}

/** `bytes` stands in for the file on disk; `null` is no file. */
export function readRedirectsSource(
  project: Project,
  file: string,
  bytes = readBytes(project, file),
): Sources['redirects'][number] {
  if (bytes instanceof Uint8Array) return { file, ...readRedirects(bytes, file, project.urls) };
  if (bytes) return { file, rules: [], problems: [bytes] };
  const message = 'The `redirects` option names this file, but it does not exist.';
  const missing = createProblem('file-unreadable', {
    file,
    message,
    fixes: [fixByHand('Create it, or correct the option', { file: project.config.configFile })],
  });
  return { file, rules: [], problems: project.options.redirects ? [missing] : [] };
}

export function readLockSource(project: Project, bytes = readBytes(project, LOCK_FILE)): LockSource {
  if (bytes instanceof Uint8Array) return { ...parseLock(decodeText(bytes).text), bytes };
  return {
    urls: new Map(),
    header: EMPTY_HEADER,
    version: undefined,
    text: undefined,
    isWritable: !bytes,
    problems: bytes ? [bytes] : [],
  };
}

/** The lock as it is now, which is `known` itself if the file has not changed. */
export function rereadLock(project: Project, known: LockSource): LockSource {
  const bytes = readBytes(project, LOCK_FILE);
  const isSame = bytes instanceof Uint8Array && known.bytes && Buffer.compare(bytes, known.bytes) === 0;
  return isSame ? known : readLockSource(project, bytes);
}

export function readLockHeader(project: Project): LockHeader {
  const bytes = readBytes(project, LOCK_FILE);
  return bytes instanceof Uint8Array ? parseLockHeader(decodeText(bytes).text) : EMPTY_HEADER;
}

/** The lock at `HEAD`. Undefined with no git, no commit, or a lock that is not tracked or cannot be read there. */
export function readCommittedLock(project: Project, current: LockSource): Lock | undefined {
  const { config } = project;
  const text = current.text === undefined ? undefined : readLockAtHead(project);
  if (text === undefined) return undefined;
  const lock = text === current.text ? current : parseLock(text);
  // During a merge the other side's lines are committed too, although `HEAD` lacks them.
  const isMerging =
    lock !== current &&
    (current.problems.length > 0 ||
      !!runGit(config.root, ['rev-parse', '--verify', '--quiet', 'MERGE_HEAD']));
  return lock.isWritable && !isMerging ? lock.urls : undefined;
}

export function readLockAtHead({ config }: Project): string | undefined {
  const bytes = runGit(config.root, ['cat-file', 'blob', `HEAD:./${LOCK_FILE}`]);
  return bytes && decodeText(bytes).text;
}

function readBytes({ config }: Project, file: string): Uint8Array | Problem | null {
  try {
    return readFileSync(resolve(config.root, file));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return null;
    const hint = 'Check that it is a file, and its permissions.';
    return createProblem('file-unreadable', { file, message: `The file cannot be read (${code}).`, hint });
  }
}
