import { statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Project } from '../config/project.ts';
import { type Classifier, createClassifier } from '../content/classify.ts';
import type { ContentFile } from '../content/entry.ts';
import { parseHead, readFrontMatter } from '../content/head.ts';
import { DATA_FILE, needsRecords } from '../content/records.ts';
import type { FileChange } from '../files/change.ts';
import { LOCK_FILE, toProjectFile } from '../files/names.ts';
import { compareText } from '../url/path.ts';
import { type FilePlace, isContentConfig, listPublicFiles, readSources, toContentFile } from './read.ts';
import { readCommittedLock, readLockSource, readRedirectsSource } from './read-tables.ts';
import type { Sources } from './site.ts';

/** The sources as they would be after `changes`, without touching the disk. */
export function updateSources(project: Project, sources: Sources, changes: FileChange[]): Sources {
  const { classify } = createClassifier(project, sources.collections);
  let next = sources;
  const content: ContentChanges = new Map();
  for (const change of changes) {
    const place = toPlace(project, change.file);
    const bytes = change.content === undefined ? null : Buffer.from(change.content);
    const membership = classify(place.file);
    if (!membership) next = replaceTable(project, next, place.file, bytes) ?? next;
    else content.set(place.file, bytes ? toContentFile(place, membership, parseHead(bytes)) : undefined);
  }
  return replaceContent(next, content);
}

/** Reads again only what the changed paths affect. Returns `sources` itself when that is nothing. */
export async function refreshSources(
  project: Project,
  sources: Sources,
  changedPaths: string[],
): Promise<Sources> {
  const classifier = createClassifier(project, sources.collections);
  let next = sources;
  const content: ContentChanges = new Map();
  for (const place of changedPaths.map((path) => toPlace(project, path))) {
    const { file, diskPath } = place;
    const stats = statSync(diskPath, { throwIfNoEntry: false });
    const membership = classifier.classify(file);
    if (membership && !membership.isPage && !stats?.isDirectory()) {
      const before = sources.content.find((source) => source.file === file);
      const after = stats && toContentFile(place, membership, readFrontMatter(diskPath));
      if (!isSameHead(before, after)) content.set(file, after);
      continue;
    }
    const withTable = replaceTable(project, next, file);
    if (withTable && file === LOCK_FILE) {
      // The new lock may place a collection in another folder.
      if (!isDeepStrictEqual(withTable.lock.header.collections, sources.collections))
        return readSources(project);
      next = { ...withTable, committed: readCommittedLock(project, withTable.lock) };
    } else if (withTable) next = withTable;
    else if (diskPath.startsWith(project.config.publicDir + sep))
      next = { ...next, publicFiles: listPublicFiles(project) };
    else if (needsFullRead(project, classifier, sources, file, stats?.isDirectory()))
      return readSources(project);
  }
  return replaceContent(next, content);
}

/** Undefined unless the file is the lock or a redirects file. `bytes` stands in for the file on disk. */
function replaceTable(
  project: Project,
  sources: Sources,
  file: string,
  bytes?: Uint8Array | null,
): Sources | undefined {
  if (file === LOCK_FILE) return { ...sources, lock: readLockSource(project, bytes) };
  const index = sources.redirects.findIndex((csv) => csv.file === file);
  if (index < 0) return undefined;
  return { ...sources, redirects: sources.redirects.with(index, readRedirectsSource(project, file, bytes)) };
}

function replaceContent(sources: Sources, changes: ContentChanges): Sources {
  if (changes.size === 0) return sources;
  const added = [...changes.values()].filter((source) => source !== undefined);
  const content = [...sources.content.filter(({ file }) => !changes.has(file)), ...added];
  return { ...sources, content: content.sort((a, b) => compareText(a.file, b.file)) };
}

function isSameHead(before: ContentFile | undefined, after: ContentFile | undefined): boolean {
  return before?.raw === after?.raw && before?.line === after?.line && !before?.error && !after?.error;
}

/** A folder, a route, a data file or the content config changed. `isFolder` is undefined when it is gone. */
function needsFullRead(
  { options }: Project,
  classifier: Classifier,
  { content }: Sources,
  file: string,
  isFolder: boolean | undefined,
): boolean {
  if (!classifier.folders.some((folder) => `${file}/`.startsWith(folder))) return false;
  return (
    (isFolder ?? content.some((source) => source.file.startsWith(`${file}/`))) ||
    (DATA_FILE.test(file) && needsRecords(options)) ||
    file.startsWith(classifier.pagesFolder) ||
    isContentConfig(classifier, file)
  );
}

function toPlace({ config }: Project, path: string): FilePlace {
  return { file: toProjectFile(config.root, path), diskPath: resolve(config.root, path) };
}

/** By file. Undefined for one that is deleted. */
type ContentChanges = Map<string, ContentFile | undefined>;
