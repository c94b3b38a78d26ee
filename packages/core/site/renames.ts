import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { attempt } from '../attempt.ts';
import type { SiteConfig } from '../config/config.ts';
import { digestMarkdown, splitMarkdown } from '../content/digest.ts';
import type { ContentFile } from '../content/entry.ts';
import { toText } from '../content/fields.ts';
import { parseFrontMatter } from '../content/front-matter.ts';
import { runGit } from '../files/git.ts';
import { groupBy } from '../group.ts';
import { compose } from '../url/path.ts';
import { readTitles } from './titles.ts';

export interface Renames {
  /** The new file that has a missing one's content. The two are one entry. */
  same: Map<string, string>;
  /** The new file that has its title or its body. That is enough to offer a redirect, but not to make one. */
  alike: Map<string, string>;
}

export interface RenameInput {
  config: SiteConfig;
  /** The files and entries of the lock that the site no longer has. */
  missing: string[];
  /** Those of the site that the lock does not have. */
  newcomers: Newcomer[];
  /** From the records of earlier deploys. */
  digests: ReadonlyMap<string | undefined, string>;
}

export interface Newcomer extends Pick<ContentFile, 'file' | 'diskPath' | 'loaded'> {
  title?: string | undefined;
}

/** Finds where missing files went: from git, from the digests that deploys recorded, and from the last build's titles. */
export function findRenames({ config, missing, newcomers, digests }: RenameInput): Renames {
  const { root } = config;
  const titles = readTitles(config);
  const fates = readFates(root);
  const texts = readBlobs(
    root,
    missing.flatMap((file) => [`HEAD:./${file}`, fates.get(file)?.blob ?? '']),
  );
  const same = new Map<string, string>();
  const old = missing.map((file, index): Version => {
    const [atHead, whenRemoved] = texts.slice(index * 2, index * 2 + 2);
    const renamed = atHead === undefined ? fates.get(file)?.now : undefined;
    if (renamed && existsSync(join(root, renamed))) same.set(file, renamed);
    const text = atHead ?? whenRemoved;
    return {
      ...(text === undefined ? { title: titles.get(file) } : describe(text)),
      file,
      recorded: digests.get(file),
    };
  });
  const fresh = newcomers.map((source): Version => {
    const text = source.loaded ? undefined : attempt(() => readFileSync(source.diskPath, 'utf8'));
    return {
      ...(text === undefined ? { digest: source.loaded?.digest } : describe(text)),
      file: source.file,
      ...(source.title && { title: source.title }),
    };
  });

  const alike = new Map<string, string>();
  const pair = (found: Map<string, string>, ofOld: (old: Version) => string | undefined, ofNew = ofOld) => {
    const taken = new Set([...same, ...alike].flat());
    const index = (versions: Version[], keyOf: typeof ofOld) =>
      groupBy(
        versions.filter(({ file }) => !taken.has(file)),
        keyOf,
      );
    const candidates = index(fresh, ofNew);
    for (const [key, [version, rival]] of index(old, ofOld)) {
      const [match, other] = (key && candidates.get(key)) || [];
      if (version && match && !rival && !other) found.set(version.file, match.file);
    }
  };
  // Among files with one content, such as stubs, only the name tells which is which.
  const withName = (digest: string | undefined, file: string) =>
    digest && `${digest} ${posix.basename(file)}`;
  pair(
    same,
    ({ recorded }) => recorded,
    ({ digest }) => digest,
  );
  pair(same, ({ digest }) => digest);
  pair(same, ({ recorded, digest, file }) => withName(recorded ?? digest, file));
  pair(
    alike,
    ({ title }) => title,
    ({ title, digest }) => title ?? digest,
  );
  pair(alike, ({ body }) => body);
  return { same, alike };
}

interface Version {
  file: string;
  digest?: string | undefined;
  recorded?: string | undefined;
  title?: string | undefined;
  /** Undefined when it is too short to tell an entry by. */
  body?: string | undefined;
}

function describe(text: string): Omit<Version, 'file'> {
  const { body } = splitMarkdown(text);
  const title = toText(parseFrontMatter(text).data.title);
  return { digest: digestMarkdown(text), title, body: body.length > 200 ? body : undefined };
}

/** Commits that removed or renamed a file, looked at from the newest back. */
const MOST_COMMITS = 500;

/** For each file that a commit removed: its last content, and its present name if it was renamed unchanged. */
function readFates(root: string): Map<string, { blob: string; now: string | undefined }> {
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
  const fates = new Map<string, { blob: string; now: string | undefined }>();
  for (let at = 0; at < fields.length; at++) {
    const [, blob, status] = /^\s*:\d+ \d+ (\w+) \w+ ([DR])/.exec(fields[at] ?? '') ?? [];
    if (!blob) continue;
    const file = compose(fields[++at] ?? '');
    const next = status === 'R' ? compose(fields[++at] ?? '') : undefined;
    if (!fates.has(file))
      fates.set(file, { blob, now: next && fates.has(next) ? fates.get(next)?.now : next });
  }
  return fates;
}

/** The text of each git object, in one call. Undefined for one that does not exist. */
function readBlobs(root: string, names: string[]): (string | undefined)[] {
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
