import type { Options } from '../config/options.ts';
import { resolveCollection } from '../config/parse-options.ts';
import { compose } from '../url/path.ts';
import { type ContentFile, createEmptyFrontMatter } from './entry.ts';

/** An entry of Astro's content store that is no Markdown file of the site, as plain JSON. */
export interface LoadedEntry {
  collection: string;
  id: string;
  /** Its identity: a file that holds this entry alone, or else what `nameLoadedEntry` gives. */
  file: string;
  /** Dates are ISO text. */
  data: Record<string, unknown>;
  /** Equal for entries with the same content, whatever their id and slug. */
  digest: string;
}

export function nameLoadedEntry(collection: string, id: string): string {
  return compose(`${collection}:${id}`).replaceAll('\\', '/');
}

/** Gives loaders' entries the shape of Markdown files, so that every later step treats the two alike. */
export function toContentFiles(entries: LoadedEntry[], options: Options): ContentFile[] {
  const collections = new Map(options.collections);
  return entries.flatMap(({ collection: name, id, file, data, digest }) => {
    const collection = collections.get(name) ?? resolveCollection(name, {}, options);
    collections.set(name, collection);
    // Permalock renders only the files that it can read for itself.
    if (collection.mode === 'rendered') return [];
    const place = { file, diskPath: '', name: compose(id), collection, isPage: false };
    return { ...createEmptyFrontMatter(), ...place, data, loaded: { id, digest } };
  });
}
