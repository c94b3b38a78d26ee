import type { Entry } from '../../core/content/entry.ts';
import { findField, isListed, readField } from '../../core/content/fields.ts';
import { rewriteEnding } from '../../core/pages/observed/endings.ts';
import { typePath } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { findSlugForPath, patternOf } from '../../core/slugs/permalink.ts';
import { type SitePath, toKey, toPath } from '../../core/url/path.ts';

/** Front matter fields, and the values to give them. */
export type FieldValues = [name: string, value: string][];

/** The fields that put an entry at a path within its collection's pattern. Undefined when none can. */
export function findPlacement(site: Site, entry: Entry, path: SitePath): FieldValues | undefined {
  const { source } = entry;
  if (source.isPage || source.loaded) return undefined;
  if (!isListed(source)) return findObservedPlacement(site, entry, path);
  if (readField(source, 'permalink') !== undefined) return findOwnPlacement(entry, path);
  const adopted = findAdoption(site, entry, path);
  const slug = findSlugForPath(site.project, { ...entry, parent: adopted ?? entry.parent }, path);
  const [slugField, parentField] = [nameField(entry, 'slug'), nameField(entry, 'parent')];
  if (slug === undefined || !slugField) return undefined;
  if (!adopted || !parentField) return [[slugField, slug]];
  return [
    [parentField, adopted.localId],
    [slugField, slug],
  ];
}

/** The entry's own `permalink`, which holds for any path. */
export function findOwnPlacement(entry: Entry, path: SitePath): FieldValues | undefined {
  const name = nameField(entry, 'permalink');
  return name ? [[name, typePath(path)]] : undefined;
}

export function nameField(
  { source }: Entry,
  field: 'slug' | 'permalink' | 'parent' | 'draft',
): string | undefined {
  return findField(source, field) ?? source.collection.fields[field][0];
}

/** Under `:parent`, a path below another entry makes that entry the parent. */
function findAdoption({ project, registry }: Site, entry: Entry, path: SitePath): Entry | undefined {
  if (!patternOf(project, entry).includes(':parent')) return undefined;
  const above = registry.find(toKey(toPath(toKey(path).replace(/[^/]*$/, ''))))?.entry;
  const isCandidate = above?.source.collection === entry.source.collection && above.localId !== '';
  return isCandidate && above !== entry.parent && above !== entry ? above : undefined;
}

function findObservedPlacement(site: Site, entry: Entry, path: SitePath): FieldValues | undefined {
  const text = findSlugForPath(site.project, entry, path);
  return text === undefined || !entry.ending ? undefined : [rewriteEnding(entry, entry.ending, text)];
}
