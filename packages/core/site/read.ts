import { existsSync, readFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { attempt } from '../basics/attempt.ts';
import type { Project } from '../config/project.ts';
import { type Classifier, createClassifier, type Membership } from '../content/classify.ts';
import type { ContentFile } from '../content/entry.ts';
import type { ParsedFrontMatter } from '../content/front-matter.ts';
import { DATA_FILE, type DataRecord, needsRecords, readRecords } from '../content/records.ts';
import { startScan } from '../content/scan.ts';
import { listFiles } from '../files/list.ts';
import type { CollectionFacts } from '../lock/header.ts';
import type { Route } from '../pages/owner.ts';
import { toRoute } from '../pages/routes.ts';
import { compareText, compose } from '../url/path.ts';
import {
  listRedirectFiles,
  readCommittedLock,
  readLockHeader,
  readLockSource,
  readRedirectsSource,
} from './read-tables.ts';
import type { Sources } from './site.ts';
import { readToday } from './today.ts';

const CONTENT_CONFIG = /^content[./]config\.m?[jt]s$/;

/** Reads everything that decides a site's URLs. Errors in the files come back as data. */
export async function readSources(
  project: Project,
  { usesCache = false, collections: known }: ReadOptions = {},
): Promise<Sources> {
  const collections = known ?? readLockHeader(project).collections;
  const classifier = createClassifier(project, collections);
  const found = listSourceFiles(project, classifier);
  const members = found.flatMap((place) => {
    const membership = classifier.classify(place.file);
    return membership ? [{ place, membership }] : [];
  });
  const contentConfig = found.find(({ file }) => isContentConfig(classifier, file));
  const cacheFolder = usesCache ? join(project.config.cacheDir, 'permalock') : undefined;
  const finishScan = startScan(
    members.map(({ place }) => place.diskPath),
    { cacheFolder },
  );
  // Other threads may be reading the Markdown by now.
  const lock = readLockSource(project);
  const rest = {
    routes: found.flatMap((place) => readRoute(project, classifier, place) ?? []),
    publicFiles: listPublicFiles(project),
    redirects: listRedirectFiles(project).map((file) => readRedirectsSource(project, file)),
    lock,
    committed: readCommittedLock(project, lock),
    collections,
    loaded: [],
    records: needsRecords(project.options) ? found.flatMap((place) => readDataFile(classifier, place)) : [],
    today: readToday(),
    contentConfig: contentConfig ? readText(contentConfig.diskPath) : '',
  };
  const heads = await finishScan();
  const content = members.map(({ place, membership }, n) =>
    toContentFile(place, membership, heads[n] as ParsedFrontMatter),
  );
  return { content, ...rest };
}

interface ReadOptions {
  usesCache?: boolean;
  /** Where the collections are, if a build has just shown it. Default: what the lock says. */
  collections?: CollectionFacts[] | undefined;
}

function listSourceFiles({ config }: Project, { folders }: Classifier): FilePlace[] {
  return folders
    .flatMap((folder) => {
      const diskFolder = findOnDisk(config.root, folder);
      return listFiles(diskFolder).map((name) => ({
        file: compose(folder + name),
        diskPath: diskFolder + sep + name,
      }));
    })
    .sort((a, b) => compareText(a.file, b.file));
}

export function listPublicFiles({ config }: Project): string[] {
  return listFiles(config.publicDir).map(compose).sort();
}

/** A folder made on macOS may be decomposed on a disk that tells the two forms apart. */
function findOnDisk(root: string, folder: string): string {
  const path = resolve(root, folder);
  return existsSync(path) ? path : resolve(root, folder.normalize('NFD'));
}

export function toContentFile(
  place: FilePlace,
  membership: Membership,
  frontMatter: ParsedFrontMatter,
): ContentFile {
  const { data, format, raw, line, error } = frontMatter;
  const { collection, name, isPage } = membership;
  return {
    file: place.file,
    diskPath: place.diskPath,
    collection,
    name,
    isPage,
    data,
    format,
    raw,
    line,
    error,
  };
}

function readRoute(
  { config }: Project,
  { pagesFolder }: Classifier,
  { file, diskPath }: FilePlace,
): Route | undefined {
  if (!file.startsWith(pagesFolder)) return undefined;
  return toRoute(
    { file, name: file.slice(pagesFolder.length), readCode: () => readText(diskPath) },
    config.output,
  );
}

/** A data file belongs to the collection that a Markdown file in its place would. */
function readDataFile(classifier: Classifier, { file, diskPath }: FilePlace): DataRecord[] {
  const membership = DATA_FILE.test(file) && classifier.classify(file.replace(DATA_FILE, '.md'));
  return membership
    ? readRecords(diskPath, { collection: membership.collection.name, name: membership.name })
    : [];
}

export function isContentConfig({ pagesFolder }: Classifier, file: string): boolean {
  return file.includes('config.') && CONTENT_CONFIG.test(file.slice(pagesFolder.length - 'pages/'.length));
}

/** Code is only searched for hints. If it cannot be read, Astro is the one to say so. */
function readText(path: string): string {
  return attempt(() => readFileSync(path, 'utf8')) ?? '';
}

export type FilePlace = Pick<ContentFile, 'file' | 'diskPath'>;
