import { runGit } from '../files/git.ts';
import { compose } from '../url/path.ts';

/** What git knows of a file that the work tree no longer has. */
export interface RemovedFile {
  /** Its last content. */
  text: string | undefined;
  /** Its present name, if a commit renamed it unchanged. */
  renamedTo: string | undefined;
}

/** In the order of `files`. Takes two calls of git, however many they are. */
export function readRemovedFiles(root: string, files: string[]): RemovedFile[] {
  const removals = readRemovals(root);
  const texts = readBlobs(
    root,
    files.flatMap((file) => [`HEAD:./${file}`, removals.get(file)?.blob ?? '']),
  );
  return files.map((file, index) => {
    const [atHead, whenRemoved] = texts.slice(index * 2, index * 2 + 2);
    return {
      text: atHead ?? whenRemoved,
      renamedTo: atHead === undefined ? removals.get(file)?.now : undefined,
    };
  });
}

/** Commits that removed or renamed a file, looked at from the newest back. */
const MOST_COMMITS = 500;

/** For each file that a commit removed: its last content, and its present name if it was renamed unchanged. */
function readRemovals(root: string): Map<string, { blob: string; now: string | undefined }> {
  const options = [
    '--raw',
    '-z',
    '--no-abbrev',
    '--format=',
    '--no-show-signature',
    '-M100%',
    '--diff-filter=DR',
    '--relative',
  ];
  const fields =
    runGit(root, ['log', ...options, `--max-count=${MOST_COMMITS}`, '--', '.'])
      ?.toString()
      .split('\0') ?? [];
  const removals = new Map<string, { blob: string; now: string | undefined }>();
  for (let at = 0; at < fields.length; at++) {
    const [, blob, status] = /^\s*:\d+ \d+ (\w+) \w+ ([DR])/.exec(fields[at] ?? '') ?? [];
    if (!blob) continue;
    const file = compose(fields[++at] ?? '');
    const next = status === 'R' ? compose(fields[++at] ?? '') : undefined;
    if (!removals.has(file))
      removals.set(file, { blob, now: next && removals.has(next) ? removals.get(next)?.now : next });
  }
  return removals;
}

/** The text of each git object, in one call. Undefined for one that does not exist. */
function readBlobs(root: string, names: string[]): (string | undefined)[] {
  // Git answers "missing" for `HEAD:.git`, which no tree can hold.
  const lines = names.map((name) => (/^[^\r\n]+$/.test(name) ? name : 'HEAD:.git'));
  const output = runGit(root, ['cat-file', '--batch'], `${lines.join('\n')}\n`);
  let at = 0;
  return names.map(() => {
    const end = output?.indexOf('\n', at) ?? -1;
    const size = end < 0 ? undefined : /^\w+ \w+ (\d+)$/.exec(output?.toString('utf8', at, end) ?? '')?.[1];
    at = size === undefined ? end + 1 : end + Number(size) + 2;
    return size === undefined ? undefined : output?.toString('utf8', end + 1, at - 1);
  });
}
