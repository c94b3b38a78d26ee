import { groupBy } from '../../core/basics/group.ts';
import { once } from '../../core/basics/once.ts';
import { MARKDOWN } from '../../core/content/classify.ts';
import { toDigest } from '../../core/content/digest.ts';
import { type LoadedEntry, nameLoadedEntry, toContentFiles } from '../../core/content/loaded.ts';
import { toProjectFile } from '../../core/files/names.ts';
import type { CollectionFacts } from '../../core/lock/header.ts';
import { readSources } from '../../core/site/read.ts';
import type { Sources } from '../../core/site/site.ts';
import type { EntryName } from '../facts/mark.ts';
import { readDataStore, type StoredEntry } from '../internals/data-store.ts';
import { getInputs } from '../session/analyze.ts';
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
export async function readBuiltContent(session: Session): Promise<BuiltContent> {
  const { project, globs } = session;
  const before = (await getInputs(session)).sources;
  const collections = listCollections(session, before.collections);
  const isAsKnown = JSON.stringify(collections) === JSON.stringify(before.collections);
  const sources = isAsKnown ? before : await readSources(project, { collections });
  const scanned = sources.content.filter(({ collection }) => collection.mode !== 'skipped');
  const files = new Set(scanned.map(({ file }) => file));

  const stored = listStoredEntries(session, new Set(scanned.map(({ collection }) => collection.name)));
  const identify = createIdentifier(session, files, stored);
  const others = stored.filter((entry) => !files.has(identify(entry)));
  const loaded = others.map((entry) => toLoadedEntry(entry, identify(entry)));
  const dataFiles = new Set(others.flatMap(({ filePath }) => filePath ?? []));
  return {
    sources: { ...sources, loaded: toContentFiles(loaded, project.options) },
    identify,
    ownIds: new Map([...globs.values()].flatMap(({ ownIds }) => [...ownIds])),
    dataFiles: [...dataFiles].map((file) => toProjectFile(project.config.root, file)),
  };
}

/** The entries in Astro's store, with the fields that their schemas stripped. `scanned` names the Markdown collections. */
function listStoredEntries({ loaders, config }: Session, scanned: Set<string>): CollectionEntry[] {
  // The file holds every rendered body and is slow to read, so it is only for the loaders that show no store.
  const readFile = once(() => readDataStore(config));
  return [...loaders].flatMap(([collection, { kind, store, fields }]) => {
    if (kind === 'legacy' && scanned.has(collection)) return [];
    const entries: StoredEntry[] = store?.values() ?? [...(readFile().get(collection)?.values() ?? [])];
    return entries.map(({ id, filePath, body, data }) => {
      const stripped = fields.get(id);
      return { collection, id, filePath, body, data: stripped ? { ...stripped, ...data } : data };
    });
  });
}

/** An entry goes by its file if it has one to itself, and otherwise by its collection and id. */
function createIdentifier(
  { project: { config }, globs }: Session,
  scanned: Set<string>,
  stored: CollectionEntry[],
): BuiltContent['identify'] {
  const toPlace = ({ collection, filePath }: EntryName) => `${collection}\n${filePath}`;
  const sharing = groupBy(
    stored.filter(({ collection }) => !globs.has(collection)),
    toPlace,
  );
  return (entry) => {
    const { collection, id, filePath } = entry;
    // An entry of a legacy collection has its file name as its id.
    const file = toProjectFile(config.root, filePath ?? `${config.srcDir}/content/${collection}/${id}`);
    const isAlone = (sharing.get(toPlace(entry))?.length ?? 1) === 1;
    const isOwnFile = filePath
      ? !isInstalled(file) && (globs.has(collection) || (MARKDOWN.test(file) && isAlone))
      : scanned.has(file);
    return isOwnFile ? file : nameLoadedEntry(collection, id);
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

/** Keeps the fields that can have a say in a URL: short values, lists of them, and references. */
function toLoadedEntry({ collection, id, data, body }: CollectionEntry, file: string): LoadedEntry {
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

type CollectionEntry = StoredEntry & EntryName;
