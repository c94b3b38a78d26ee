import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { attempt } from '../basics/attempt.ts';
import { groupBy } from '../basics/group.ts';
import type { SiteConfig } from '../config/config.ts';
import { digestMarkdown, splitMarkdown } from '../content/digest.ts';
import type { ContentFile } from '../content/entry.ts';
import { toText } from '../content/fields.ts';
import { parseFrontMatter } from '../content/front-matter.ts';
import { readRemovedFiles } from './removed-files.ts';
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
  const same = new Map<string, string>();
  const removed = readRemovedFiles(root, missing);
  const old = missing.map((file, index): Version => {
    const { text, renamedTo } = removed[index] ?? {};
    if (renamedTo && existsSync(join(root, renamedTo))) same.set(file, renamedTo);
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
  /** Adds the files that are not paired yet, where just one old and one new version have the same key. */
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
  /** Its digest in the last deploy, which may differ from what git has. */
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
