import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../basics/attempt.ts';
import type { SiteConfig, SiteSettings } from '../config/config.ts';
import type { Project } from '../config/project.ts';
import { toDigest } from '../content/digest.ts';
import type { LoadedEntry } from '../content/loaded.ts';
import { listFiles } from '../files/list.ts';
import { listLiveLines } from '../guard/lines.ts';
import type { CollectionFacts } from '../lock/header.ts';
import { printLines } from '../lock/line.ts';
import { indexEntryLines, isLive, type LockedUrl } from '../lock/lock.ts';
import { findCacheFolder, writeCacheFile } from './cache-folder.ts';
import type { Site, Sources } from './site.ts';

/**
 * What the last build learnt, whether it passed or failed, so that commands can act on URLs that only a build sees.
 * Each part comes with a digest of what it was learnt from, and is not used once that has changed.
 */
export interface LastBuild {
  version: typeof VERSION;
  /** As Astro had them, after every integration had its say. */
  settings: Pick<SiteSettings, 'site' | 'base' | 'trailingSlash' | 'build' | 'i18n'>;
  configDigest: string;
  /** Undefined when the build brought the lock up to date. */
  difference?: StoredDifference | undefined;
  /** The hints that were printed, and need not be again. */
  notes: string[];
}

interface StoredDifference {
  gone: LockedUrl[];
  added: LockedUrl[];
  /** The loaders' entries among the owners of those lines. */
  loaded: LoadedEntry[];
  collections: CollectionFacts[];
  /** Files outside `src` that a loader read. */
  dataFiles: string[];
  codeDigest: string;
  /** Of the front matter of each owner of those lines, and under `''` of all front matter. */
  digests: Record<string, string>;
}

const VERSION = 1;

export function readLastBuild(config: Pick<SiteConfig, 'root' | 'cacheDir'>): LastBuild | undefined {
  const stored = attempt(() => JSON.parse(readFileSync(findFile(config), 'utf8')));
  return stored?.version === VERSION ? stored : undefined;
}

/** `isLocked`: the lock now holds this build's pages. A cache that cannot be written only costs the commands some knowledge. */
export function writeLastBuild(
  site: Site,
  { notes, dataFiles, isLocked }: { notes: string[]; dataFiles: string[]; isLocked: boolean },
): void {
  const { config } = site.project;
  const { base, trailingSlash, format, i18n } = config;
  const routing = { prefixDefaultLocale: i18n?.prefixDefaultLocale };
  const stored: LastBuild = {
    version: VERSION,
    settings: {
      site: config.site,
      base,
      trailingSlash,
      build: { format },
      i18n: i18n && { ...i18n, routing },
    },
    configDigest: digestFiles(config.root, [config.configFile]),
    difference: isLocked ? undefined : compareWithLock(site, dataFiles),
    notes,
  };
  attempt(() => writeCacheFile(findFile(config), JSON.stringify(stored)));
}

/** The settings that integrations gave the last build, if the config is as it was then. */
export function recallSettings(config: SiteConfig): LastBuild['settings'] | undefined {
  const last = readLastBuild(config);
  return last?.configDigest === digestFiles(config.root, [config.configFile]) ? last.settings : undefined;
}

/** How the last build differed from the lock, if no code has changed since. */
export function recallDifference({ config }: Project): StoredDifference | undefined {
  const difference = readLastBuild(config)?.difference;
  return difference && difference.codeDigest === digestCode(config, difference.dataFiles)
    ? difference
    : undefined;
}

/** The sources, with the part of the difference whose entries have not been edited since. */
export function addDifference(sources: Sources, stored: StoredDifference): Sources {
  const digestOf = indexDigests(sources);
  const holds = (line: LockedUrl) => stored.digests[nameSubject(line)] === digestOf(nameSubject(line));
  const { urls } = sources.lock;
  const gone = new Set(
    stored.gone.filter((line) => holds(line) && urls.get(line.key)?.file === line.file).map(({ key }) => key),
  );
  // A line that came into the lock since, with a merge, knows better where its entry is.
  const isOvertaken = ({ state, file, key }: LockedUrl) =>
    state === 'entry' &&
    indexEntryLines(urls)
      .get(file)
      ?.some(
        (line) =>
          line.key !== key && !gone.has(line.key) && !stored.added.some((other) => other.key === line.key),
      );
  const added = stored.added.filter((line) => holds(line) && !isOvertaken(line));
  return { ...sources, lastBuild: { gone: [...gone], added } };
}

function compareWithLock(
  { project, registry, sources, header }: Site,
  dataFiles: string[],
): StoredDifference {
  const { urls } = sources.lock;
  const print = ({ key, state, file, slug, by, isDraft, of, shows }: LockedUrl) =>
    printLines({ key, state, file, slug, by, isDraft, of, shows });
  const added = listLiveLines(project, registry).filter((line) => {
    const old = urls.get(line.key);
    return !old || old.isFromRecord || print(old) !== print(line);
  });
  const gone = [...urls.values()].filter((line) => isLive(line) && !registry.find(line.key));
  const subjects = new Set([...added, ...gone].map(nameSubject));
  const digestOf = indexDigests(sources);
  const loaded = sources.loaded.flatMap(({ file, collection, data, loaded }) =>
    loaded && subjects.has(file) ? { file, collection: collection.name, data, ...loaded } : [],
  );
  const digests = Object.fromEntries([...subjects].map((subject) => [subject, digestOf(subject)]));
  return {
    gone,
    added,
    loaded,
    collections: header.collections,
    dataFiles,
    codeDigest: digestCode(project.config, dataFiles),
    digests,
  };
}

/** An entry's line rests on that entry. Any other may rest on all of them. */
function nameSubject({ state, file = '' }: LockedUrl): string {
  return state === 'entry' ? file : '';
}

function indexDigests({ content }: Sources): (subject: string) => string {
  const heads = new Map(content.map(({ file, raw }) => [file, raw]));
  const all = toDigest(JSON.stringify([...heads]));
  return (subject) =>
    subject === '' ? all : heads.has(subject) ? toDigest(heads.get(subject) ?? '') : 'none';
}

function digestCode({ root, srcDir, configFile }: SiteConfig, dataFiles: string[]): string {
  const code = listFiles(srcDir).filter((name) =>
    /\.(?:astro|[cm]?[jt]sx?|html|json|ya?ml|toml|csv)$/.test(name),
  );
  return digestFiles(srcDir, code.sort()) + digestFiles(root, [configFile, ...dataFiles]);
}

function digestFiles(folder: string, names: string[]): string {
  return toDigest(
    names
      .map((name) => `${name} ${toDigest(attempt(() => readFileSync(join(folder, name), 'utf8')) ?? '')}`)
      .join('\n'),
  );
}

function findFile(config: Pick<SiteConfig, 'root' | 'cacheDir'>): string {
  return join(findCacheFolder(config), 'last-build.json');
}
