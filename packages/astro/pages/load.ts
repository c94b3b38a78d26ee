import { getCollection } from 'astro:content';
import { getRouter } from '../runtime/current.ts';
import type { ContentEntry } from '../runtime/types.ts';

/** A collection's pages with their entries: from Astro's store where it has them, or else as we read them. */
export async function loadEntries(source: EntrySource): Promise<LoadedEntry[]> {
  const stored: ContentEntry[] = source.isDefined ? await getCollection(source.name) : [];
  const own: OwnEntry[] = JSON.parse(source.json);
  const byFile = new Map(stored.map((entry) => [entry.filePath?.normalize(), entry]));
  for (const { entry, hasDates, images } of own) {
    if (byFile.has(entry.filePath)) continue;
    if (hasDates) entry.data = JSON.parse(JSON.stringify(entry.data), reviveDate);
    if (entry.rendered && images) entry.rendered.html = await source.placeImages(entry.rendered.html, images);
    byFile.set(entry.filePath, entry);
  }
  return getRouter()
    .listEntries(source.name)
    .flatMap(({ file, key }) => {
      const entry = byFile.get(file);
      if (!entry) return [];
      return { key, entry, cacheKey: source.revision && entry.digest && source.revision + entry.digest };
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
