import { MARKDOWN } from '../../core/content/classify.ts';
import { toDigest } from '../../core/content/digest.ts';
import { type LoadedEntry, nameLoadedEntry, toContentFiles } from '../../core/content/loaded.ts';
import { toProjectFile } from '../../core/files/names.ts';
import type { CollectionFacts } from '../../core/lock/header.ts';
import { indexEntryLines } from '../../core/lock/lock.ts';
import { isDynamic } from '../../core/pages/routes.ts';
import { readSources } from '../../core/site/read.ts';
import type { Sources } from '../../core/site/site.ts';
import type { Marks } from '../facts/collect.ts';
import type { EntryName, Mark } from '../facts/mark.ts';
import { readDataStore, type StoredEntry } from '../internals/data-store.ts';
import { getSite } from '../session/analyze.ts';
import type { Session } from '../session/session.ts';

export interface BuiltContent {
  /** With each collection where Astro found it, and the entries of every loader. */
  sources: Sources;
  /** The name that an entry has in the lock. */
  identify(entry: EntryName): string;
  ownIds: Map<string, string>;
  /** The files that loaders read. */
  dataFiles: string[];
}

/** The site's content as this build had it. Before a build, only the Markdown in known folders can be seen. */
export async function readBuiltContent(session: Session, marks: Marks): Promise<BuiltContent> {
  const { project, globs } = session;
  const before = (await getSite(session)).sources;
  const collections = listCollections(session, before.collections);
  const isAsKnown = JSON.stringify(collections) === JSON.stringify(before.collections);
  const scanned = isAsKnown ? before : await readSources(project, { collections });
  const files = new Set(
    scanned.content.filter(({ collection }) => collection.mode !== 'skipped').map(({ file }) => file),
  );

  const toFile = ({ collection, id, filePath }: EntryName) =>
    // An entry of a legacy collection has its file name as its id.
    toProjectFile(project.config.root, filePath ?? `${project.config.srcDir}/content/${collection}/${id}`);
  const identify = (entry: EntryName) => {
    const file = toFile(entry);
    const isOwnFile =
      entry.filePath && !isInstalled(file) && (globs.has(entry.collection) || MARKDOWN.test(file));
    return files.has(file) || isOwnFile ? file : nameLoadedEntry(entry.collection, entry.id);
  };

  const isScanned = (entry: EntryName) => files.has(identify(entry));
  const stored = mayHaveOtherEntries(session, scanned, marks, isScanned, files)
    ? readDataStore(session.config)
    : [];
  const loaded: LoadedEntry[] = [];
  const dataFiles = new Set<string>();
  for (const [collection, entries] of stored) {
    for (const entry of entries.values()) {
      const name = { collection, id: entry.id, filePath: entry.filePath };
      if (isScanned(name)) continue;
      loaded.push(toLoadedEntry(collection, identify(name), entry));
      if (entry.filePath) dataFiles.add(toFile(name));
    }
  }
  return {
    sources: { ...scanned, loaded: toContentFiles(loaded, project.options) },
    identify,
    ownIds: new Map([...globs.values()].flatMap(({ ownIds }) => [...ownIds])),
    dataFiles: [...dataFiles],
  };
}

/** Where `glob()` reads Markdown for each collection whose folder the options do not give. */
function listCollections({ globs, project }: Session, known: CollectionFacts[]): CollectionFacts[] {
  const facts = new Map<string, CollectionFacts>(
    known.map((each) => [each.name, { ...each, base: undefined, patterns: [] }]),
  );
  for (const [name, { base, patterns, store }] of globs) {
    const given = project.options.collections.get(name);
    const isMarkdown =
      /\bmd|markdown/.test(patterns.join()) || MARKDOWN.test(store.values()[0]?.filePath ?? '');
    if (!isMarkdown || isInstalled(base) || given?.base || given?.mode === 'rendered') continue;
    facts.set(name, { name, base, patterns, hides: facts.get(name)?.hides ?? [] });
  }
  return [...facts.values()].filter(({ base, hides }) => base !== undefined || hides.length > 0);
}

/** The store holds every rendered body, and is slow to read. A site whose pages all come from Markdown is spared that. */
function mayHaveOtherEntries(
  { routes, project }: Session,
  { lock, content }: Sources,
  marks: Marks,
  isScanned: (entry: EntryName) => boolean,
  files: Set<string>,
): boolean {
  const isExplained = ({ pattern, props, bodies, lookups, hasList }: Mark) =>
    [...props, ...bodies, ...lookups].every(isScanned) &&
    (!isDynamic(pattern) || hasList || props.length + bodies.length > 0);
  const withFiles = new Set(content.map(({ collection }) => collection.name));
  return (
    marks.size === 0 ||
    ![...marks.values()].flat().every(isExplained) ||
    routes.some(
      ({ type, pattern, isPrerendered, origin }) =>
        type === 'page' && origin !== 'internal' && !isPrerendered && isDynamic(pattern),
    ) ||
    [...indexEntryLines(lock.urls).keys()].some((file = '') => !files.has(file)) ||
    [...project.options.collections.values()].some(
      ({ name, mode }) => mode === 'own-route' && !withFiles.has(name),
    )
  );
}

/** Keeps the fields that can have a say in a URL: short values, lists of them, and references. */
function toLoadedEntry(collection: string, file: string, { id, data, body }: StoredEntry): LoadedEntry {
  const toPlain = (value: unknown): unknown => {
    if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value.toISOString();
    if (value instanceof URL || typeof value === 'bigint') return String(value);
    if (typeof value !== 'object')
      return typeof value === 'string' && value.length > 2048 ? undefined : value;
    return value && 'id' in value && 'collection' in value
      ? { id: value.id, collection: value.collection }
      : undefined;
  };
  const fields = Object.entries(data ?? {}).flatMap(([name, value]) => {
    const plain = Array.isArray(value)
      ? value.map(toPlain).filter((item) => item !== undefined)
      : toPlain(value);
    return plain === undefined ? [] : [[name, plain] as const];
  });
  const content = fields.filter(([name, value]) => name !== 'slug' && value !== id);
  const digest = content.length > 0 || body ? toDigest(JSON.stringify([collection, content, body])) : '';
  return { collection, id, file, data: Object.fromEntries(fields), digest };
}

/** The way into a package holds its version, and varies by installer. */
function isInstalled(path: string): boolean {
  return /(?:^|\/)node_modules(?:\/|$)/.test(path);
}
