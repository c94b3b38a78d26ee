import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { attempt } from '../attempt.ts';
import type { Project } from '../config/project.ts';
import { createClassifier } from '../content/classify.ts';
import { readField, toText } from '../content/fields.ts';
import { toProjectFile } from '../files/names.ts';
import { decodeText } from '../files/text.ts';
import { withLines } from '../guard/follow.ts';
import { mergeRecords } from '../guard/merge.ts';
import { FORGOTTEN_FILE, type Forgetting, parseForgotten } from '../lock/forgotten.ts';
import { indexEntryLines, isLive, type Lock, type LockedUrl } from '../lock/lock.ts';
import { type DeployRecord, hideName, isHiddenName } from '../lock/record.ts';
import { once } from '../once.ts';
import { namePagesFolder } from '../pages/fixed.ts';
import type { Route } from '../pages/owner.ts';
import { nameComponent } from '../pages/owners.ts';
import { isDynamic } from '../pages/routes.ts';
import { findRenames, type Newcomer } from './renames.ts';
import type { Sources } from './site.ts';

/**
 * The sources with all that is known to be published in their lock: the URLs of earlier deploys are added, and each
 * renamed entry has its new name. `records` are given newest first.
 */
export function readHistory(
  project: Project,
  sources: Sources,
  records: DeployRecord[] = [],
  routes: Route[] = sources.routes,
): Sources {
  const entries = sources.content.concat(sources.loaded);
  const getFiles = once(() => new Set<string | undefined>(entries.map(({ file }) => file)));
  const hasEntry = (file: string | undefined) => getFiles().has(file);
  const getNames = once(() => {
    const known = [
      ...getFiles(),
      ...routes.map(({ file }) => nameComponent(file)),
      ...[...sources.lock.urls.values()].map(({ file }) => file),
    ];
    return new Map(known.flatMap((file) => (file && !isHiddenName(file) ? [[hideName(file), file]] : [])));
  });
  const reveal = (file: string | undefined) =>
    file && isHiddenName(file) ? getNames().get(file) : undefined;

  const revealed = records.map((record) => ({
    ...record,
    urls: record.urls.map((url) => ({ ...url, file: reveal(url.file) ?? url.file })),
  }));
  const own = renameOwners(sources.lock.urls, reveal);
  const lock =
    records.length > 0 ? mergeRecords(own, revealed, { forgotten: readForgotten(project), hasEntry }) : own;

  const digests = new Map(
    revealed
      .toReversed()
      .flatMap(({ urls }) => urls.flatMap(({ file, digest }) => (digest ? [[file, digest] as const] : []))),
  );
  const { missing, listNewcomers } = compareFiles(project, sources, lock, hasEntry);
  const renames =
    missing.length > 0
      ? findRenames({ config: project.config, missing, newcomers: listNewcomers(), digests })
      : undefined;
  // A page or a document has no identity but its path, so for those even the same content is only a likeness.
  const urls = renames
    ? renameOwners(lock, (file = '') =>
        indexEntryLines(lock).has(file) ? renames.same.get(file) : undefined,
      )
    : lock;
  return {
    ...sources,
    lock: { ...sources.lock, urls },
    deployedSettings: records.find(({ settings }) => settings)?.settings,
    lookalikes: renames && new Map([...renames.same, ...renames.alike]),
  };
}

/** The owners that the lock has and the site lacks, and the other way round. */
function compareFiles(project: Project, sources: Sources, lock: Lock, hasEntry: (file: string) => boolean) {
  const { config } = project;
  const [pagesFolder, publicFolder] = [
    namePagesFolder(config),
    `${toProjectFile(config.root, config.publicDir)}/`,
  ];
  const fixed = new Set([
    ...sources.routes.map(({ file }) => file),
    ...sources.publicFiles.map((name) => publicFolder + name),
  ]);
  const getClassifier = once(() => createClassifier(project, sources.collections));
  const missing = new Set<string>();
  for (const { state, file } of lock.values()) {
    if (file === undefined) continue;
    const isFixedFile =
      (state === 'page' || state === 'file') &&
      !isDynamic(file) &&
      (file.startsWith(pagesFolder) || file.startsWith(publicFolder));
    // Without a build, a loader's entry is not missing but out of sight.
    const isMissingEntry =
      state === 'entry' &&
      !hasEntry(file) &&
      (sources.loaded.length > 0 || isHiddenName(file) || getClassifier().classify(file));
    if (isMissingEntry || (isFixedFile && !fixed.has(file))) missing.add(file);
  }
  const listNewcomers = (): Newcomer[] => {
    const locked = new Set([...lock.values()].filter(isLive).map(({ file }) => file));
    const extensions = new Set([...missing].map((file) => extname(file)));
    const entries = sources.content
      .concat(sources.loaded)
      .filter(({ file, isPage }) => !isPage && !locked.has(file));
    const files = [...fixed].filter((file) => !locked.has(file) && extensions.has(extname(file)));
    return [
      ...entries.map((source) => ({ ...source, title: toText(readField(source, 'title')) })),
      ...files.map((file) => ({ file, diskPath: join(config.root, file) })),
    ];
  };
  return { missing: [...missing], listNewcomers };
}

export function readForgotten({ config }: Project): Forgetting[] {
  return parseForgotten(
    attempt(() => decodeText(readFileSync(join(config.root, FORGOTTEN_FILE))).text) ?? '',
  );
}

/** The lock itself when `rename` has no new name for any of its owners. */
function renameOwners(lock: Lock, rename: (file: string | undefined) => string | undefined): Lock {
  const changed: LockedUrl[] = [];
  for (const url of lock.values()) {
    const file = rename(url.file);
    if (file) changed.push({ ...url, file });
  }
  return changed.length > 0 ? withLines(lock, changed) : lock;
}
