import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { attempt } from '../basics/attempt.ts';
import { once } from '../basics/once.ts';
import type { Project } from '../config/project.ts';
import { createClassifier } from '../content/classify.ts';
import type { ContentFile } from '../content/entry.ts';
import { readField, toText } from '../content/fields.ts';
import { toProjectFile } from '../files/names.ts';
import { decodeText } from '../files/text.ts';
import { mergeRecords } from '../guard/merge.ts';
import { listChangedSettings, readSettings } from '../guard/settings.ts';
import { FORGOTTEN_FILE, type Forgetting, parseForgotten } from '../lock/forgotten.ts';
import { parseLockHeader } from '../lock/format.ts';
import type { UrlSettings } from '../lock/header.ts';
import {
  indexEntryLines,
  isLive,
  type Lock,
  type LockedUrl,
  type LockState,
  withLines,
} from '../lock/lock.ts';
import { type DeployRecord, hideName, isHiddenName } from '../lock/record.ts';
import { namePagesFolder } from '../pages/fixed.ts';
import type { Route } from '../pages/owner.ts';
import { nameComponent } from '../pages/owners.ts';
import { isDynamic } from '../pages/routes.ts';
import { readLockAtHead } from './read-tables.ts';
import { findRenames, type Newcomer, type Renames } from './renames.ts';
import type { Sources } from './site.ts';
import { listUnscannedLines } from './unscanned.ts';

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
  const getFiles = once(() => new Set<string | undefined>(listEntries(sources).map(({ file }) => file)));
  const hasEntry = (file: string | undefined) => getFiles().has(file);
  const reveal = createNameFinder(sources, routes);
  const revealed = records.map((record) => ({
    ...record,
    urls: record.urls.map((url) => ({ ...url, file: reveal(url.file) ?? url.file })),
  }));
  const own = renameOwners(sources.lock.urls, reveal);
  const lock =
    records.length > 0 ? mergeRecords(own, revealed, { forgotten: readForgotten(project), hasEntry }) : own;

  const renames = traceMissingFiles(project, sources, { lock, records: revealed, hasEntry });
  // A page or a document has no identity but its path, so for those even the same content is only a likeness.
  const findNewName = (file = '') => (indexEntryLines(lock).has(file) ? renames?.same.get(file) : undefined);
  return {
    ...sources,
    lock: { ...sources.lock, urls: renames ? renameOwners(lock, findNewName) : lock },
    deployedSettings:
      records.find(({ settings }) => settings)?.settings ?? readCommittedSettings(project, sources),
    lookalikes: renames && new Map([...renames.same, ...renames.alike]),
  };
}

function listEntries({ content, loaded }: Sources): ContentFile[] {
  return content.concat(loaded);
}

/** Tells which of the site's files a name in the public record stands for. */
function createNameFinder(
  sources: Sources,
  routes: Route[],
): (name: string | undefined) => string | undefined {
  const getIndex = once(() => {
    const owners = [...listEntries(sources), ...sources.lock.urls.values()].flatMap(({ file }) => file ?? []);
    const files = [...owners, ...routes.map(({ file }) => nameComponent(file))];
    return new Map<string | undefined, string>(
      files.filter((file) => !isHiddenName(file)).map((file) => [hideName(file), file]),
    );
  });
  return (name) => (isHiddenName(name) ? getIndex().get(name) : undefined);
}

/** Settings that only a local build has had were never published, so a change is measured from those at `HEAD`. */
function readCommittedSettings(project: Project, { lock, committed }: Sources): UrlSettings | undefined {
  const { settings } = lock.header;
  if (!committed || listChangedSettings(settings, readSettings(project, settings)).length === 0)
    return undefined;
  return parseLockHeader(readLockAtHead(project) ?? '').settings;
}

interface History {
  lock: Lock;
  records: DeployRecord[];
  hasEntry(file: string): boolean;
}

/** Pairs the owners that the lock has and the site lacks with the site's new files. Undefined when none is missing. */
function traceMissingFiles(
  project: Project,
  sources: Sources,
  { lock, records, hasEntry }: History,
): Renames | undefined {
  const { config } = project;
  const pagesFolder = namePagesFolder(config);
  const publicFolder = `${toProjectFile(config.root, config.publicDir)}/`;
  const fixed = new Set([
    ...sources.routes.map(({ file }) => file),
    ...sources.publicFiles.map((name) => publicFolder + name),
  ]);
  const getClassifier = once(() => createClassifier(project, sources.collections));
  function isMissing(file: string, state: LockState): boolean {
    // Without a build, a loader's entry is not missing but out of sight.
    if (state === 'entry')
      return (
        !hasEntry(file) &&
        (sources.loaded.length > 0 || isHiddenName(file) || !!getClassifier().classify(file))
      );
    const isFixed = !isDynamic(file) && (file.startsWith(pagesFolder) || file.startsWith(publicFolder));
    return (state === 'page' || state === 'file') && isFixed && !fixed.has(file);
  }
  const missing = new Set<string>();
  for (const { state, file } of listUnscannedLines(lock, sources.content))
    if (file !== undefined && isMissing(file, state)) missing.add(file);
  if (missing.size === 0) return undefined;

  const listOwners = (urls: Iterable<LockedUrl>) => new Set([...urls].filter(isLive).map(({ file }) => file));
  const locked = listOwners(lock.values());
  // A local build may have locked the new name without ever seeing the old one, which only the last deploy had.
  const deployed = records[0]?.settings ? listOwners(records[0].urls) : locked;
  const extensions = new Set([...missing].map((file) => extname(file)));
  const newcomers: Newcomer[] = [
    ...listEntries(sources)
      .filter(({ file, isPage }) => !isPage && !(locked.has(file) && deployed.has(file)))
      .map((source) => ({ ...source, title: toText(readField(source, 'title')) })),
    ...[...fixed]
      .filter((file) => !locked.has(file) && extensions.has(extname(file)))
      .map((file) => ({ file, diskPath: join(config.root, file) })),
  ];
  const recorded = records.toReversed().flatMap(({ urls }) => urls);
  const digests = new Map(recorded.flatMap(({ file, digest }) => (digest ? [[file, digest] as const] : [])));
  return findRenames({ config, missing: [...missing], newcomers, digests });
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
