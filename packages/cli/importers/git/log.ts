import { posix } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { compose } from '../../../core/url/path.ts';
import { streamGit } from './stream.ts';

export interface Commit {
  /** Abbreviated. */
  id: string;
  /** `YYYY-MM-DD`. */
  date: string;
  changes: Change[];
}

/** An added file has no `before`, and a deleted one no `after`. When their names differ, git took it for a rename. */
export interface Change {
  before: FileVersion | undefined;
  after: FileVersion | undefined;
}

export interface FileVersion {
  /** From the site's root. */
  file: string;
  blob: string;
}

/**
 * What each first-parent commit did to the site's Markdown files and pages, oldest first. The commits of a merged
 * branch count as one, since only the merge was deployed. `rootInRepo` is the site's folder: `''` or `apps/web/`.
 */
export async function readLog(
  root: string,
  rootInRepo: string,
  onProgress: (commits: number) => void,
): Promise<Commit[]> {
  const commits: Commit[] = [];
  let folder = rootInRepo;
  for await (const commit of parseLog(streamGit(root, LOG_ARGUMENTS))) {
    const earlierFolder = findEarlierFolder(commit, folder);
    const changes = commit.changes
      .map(({ before, after }) => ({
        before: toSiteFile(before, earlierFolder),
        after: toSiteFile(after, folder),
      }))
      .filter(({ before, after }) => before ?? after);
    commits.push({ ...commit, changes });
    folder = earlierFolder;
    if (commits.length % 100 === 0) onProgress(commits.length);
  }
  return commits.reverse();
}

// The user's git config could change the output, so each setting that matters is spelt out.
const LOG_ARGUMENTS = [
  ...'log --first-parent --diff-merges=first-parent --root --raw --no-abbrev -z -M -l5000'.split(' '),
  ...'--no-relative --no-show-signature --no-color --format=%H%x20%cs HEAD --'.split(' '),
  ...['*.md', '*.mdx', '*.markdown', '*.mdoc', '*.astro', '*pages/*.html', '*astro.config.*'].map(
    (glob) => `:(top)${glob}`,
  ),
];

/** Fields end in NUL: a commit's id and date, then for each change `:modes blobs status` and one or two names. */
async function* parseLog(chunks: AsyncIterable<Buffer>): AsyncGenerator<Commit> {
  const decoder = new StringDecoder();
  let rest = '';
  let commit: Commit | undefined;
  let change: string[] = [];
  for await (const chunk of chunks) {
    const fields = (rest + decoder.write(chunk)).split('\0');
    rest = fields.pop() ?? '';
    for (const field of fields) {
      if (change.length === 0 && !/^\n?:/.test(field)) {
        if (commit) yield commit;
        const [id = '', date = ''] = field.trim().split(' ');
        commit = { id: id.slice(0, 8), date, changes: [] };
        continue;
      }
      change.push(field);
      if (change.length < (/ R\d*$/.test(change[0] ?? '') ? 3 : 2)) continue;
      commit?.changes.push(toChange(change));
      change = [];
    }
  }
  if (commit) yield commit;
}

function toChange([summary = '', oldName = '', newName = oldName]: string[]): Change {
  const [, , oldBlob = '', newBlob = ''] = summary.trim().split(' ');
  const toVersion = (file: string, blob: string) =>
    /^0+$/.test(blob) ? undefined : { file: compose(file), blob };
  return { before: toVersion(oldName, oldBlob), after: toVersion(newName, newBlob) };
}

/** Where the site was before a commit. It moved, into a monorepo for example, if the commit moved its config. */
function findEarlierFolder({ changes }: Commit, folder: string): string {
  const listFolders = (side: keyof Change) =>
    changes
      .flatMap((change) => change[side]?.file ?? [])
      .filter((file) => posix.basename(file).startsWith('astro.config.'))
      .map((file) => file.replace(/[^/]*$/, ''));
  const [before, after] = [listFolders('before'), listFolders('after')];
  const [left, another] = before.filter((each) => !after.includes(each));
  const hasArrived = after.includes(folder) && !before.includes(folder);
  return hasArrived && left !== undefined && another === undefined ? left : folder;
}

function toSiteFile(version: FileVersion | undefined, folder: string): FileVersion | undefined {
  return version?.file.startsWith(folder)
    ? { ...version, file: version.file.slice(folder.length) }
    : undefined;
}
