import { groupBy } from '../basics/group.ts';
import type { ContentFile } from './entry.ts';
import { toText } from './fields.ts';
import { toAstroId } from './id.ts';
import { type DataRecord, isRecord } from './records.ts';

/** Reads `author.name`: from a nested object, or from the entry that `author` names. A list gives its first item. */
export type ReadPath = (source: ContentFile, dottedPath: string) => unknown;

export function createPathReader(content: ContentFile[], records: DataRecord[]): ReadPath {
  let byId: Map<string, DataRecord[]> | undefined;

  function follow(value: unknown, field: string, source: ContentFile): unknown {
    byId ??= groupBy([...content.map(toRecord), ...records], ({ id }) => id);
    const reference = isRecord(value)
      ? value
      : { id: value, collection: source.collection.references[field] };
    const found = byId.get(toText(reference.id) ?? '') ?? [];
    const likely = [field, `${field}s`, field.replace(/y$/, 'ies')];
    const names: unknown[] = reference.collection ? [reference.collection] : likely;
    const named = found.find(({ collection }) => names.includes(collection));
    return (named ?? (found.length === 1 && !reference.collection ? found[0] : undefined))?.data;
  }

  return (source, dottedPath) => {
    let value: unknown = source.data;
    let field = '';
    for (const step of dottedPath.split('.')) {
      if (Array.isArray(value) && !/^\d+$/.test(step)) value = value[0];
      if (field && !hasOwn(value, step)) value = follow(value, field, source);
      if (!/^\d+$/.test(step)) field = step;
      value = hasOwn(value, step) ? value[step] : undefined;
    }
    return value;
  };
}

function toRecord({ collection, name, data }: ContentFile): DataRecord {
  return { collection: collection.name, id: toText(data.slug) ?? toAstroId(name), data };
}

function hasOwn(value: unknown, name: string): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, name);
}
