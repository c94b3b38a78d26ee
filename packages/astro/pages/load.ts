import { getCollection } from 'astro:content';
import { getRouter } from '../runtime/current.ts';
import type { ContentEntry } from '../runtime/types.ts';

/** A collection's pages with their entries: from Astro's store where it has them, or else as we read them. */
export async function loadEntries(source: EntrySource): Promise<LoadedEntry[]> {
  const pages = getRouter().listEntries(source.name);
  const stored = source.isDefined && pages.length > 0 ? await getCollection(source.name) : [];
  const byFile = new Map(stored.map((entry) => [entry.filePath?.normalize(), entry]));
  for (const own of JSON.parse(source.json) as OwnEntry[]) {
    if (!byFile.has(own.entry.filePath)) byFile.set(own.entry.filePath, await revive(own, source));
  }
  return pages.flatMap(({ file, key }) => {
    const entry = byFile.get(file);
    if (!entry) return [];
    return { key, entry, cacheKey: source.revision && entry.digest && source.revision + entry.digest };
  });
}

async function revive({ entry, hasDates, images }: OwnEntry, source: EntrySource): Promise<ContentEntry> {
  if (hasDates) entry.data = JSON.parse(JSON.stringify(entry.data), reviveDate);
  if (entry.rendered && images) entry.rendered.html = await source.placeImages(entry.rendered.html, images);
  if (entry.rendered) return entry;
  // Astro's `render()` would give an empty body for MDX that is not in its store.
  return Object.defineProperty(entry, 'rendered', {
    get() {
      throw new Error(
        `To render ${entry.filePath} yourself, define \`${source.name}\` in src/content.config.ts.`,
      );
    },
  });
}

/** JSON has no dates, so each travels as `{ $date }`. */
function reviveDate(_name: string, value: Record<string, unknown> | null): unknown {
  const text = value?.$date;
  return typeof text === 'string' ? new Date(text) : value;
}

/** What the virtual module of a collection exports. */
export interface EntrySource {
  name: string;
  /** Whether the content config has it. Astro warns when asked for a collection that it lacks. */
  isDefined: boolean;
  /** `OwnEntry[]`. */
  json: string;
  placeImages(html: string, images: Record<string, number>): Promise<string>;
  /** Set under `experimental.incrementalBuild`. */
  revision: string | undefined;
}

/** An entry that Astro's store lacks. */
export interface OwnEntry {
  entry: ContentEntry;
  hasDates?: boolean;
  /** For a body with images: the place of each local one among the module's imports, by its source. */
  images?: Record<string, number>;
}

export interface LoadedEntry {
  key: string;
  entry: ContentEntry;
  cacheKey: string | undefined;
}
