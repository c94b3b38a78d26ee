import type { FieldName } from '../config/options.ts';
import type { ProblemCode } from '../problems/codes.ts';
import { createProblem, type Place, type Problem, type ProblemDetails } from '../problems/problem.ts';
import type { ContentFile, Entry } from './entry.ts';
import { findFieldLine } from './front-matter.ts';

/** The name under which a file has a field, if it has it. */
export function findField({ data, collection }: ContentFile, field: FieldName): string | undefined {
  for (const name of collection.fields[field]) if (Object.hasOwn(data, name)) return name;
  return undefined;
}

/** The first value, among the field's names, that is not left empty. */
export function readField({ data, collection }: ContentFile, field: FieldName): unknown {
  for (const name of collection.fields[field]) {
    const value = data[name];
    if (value !== undefined && value !== null && value !== '' && Object.hasOwn(data, name)) return value;
  }
  return undefined;
}

/** Text, numbers and booleans as text. */
export function toText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;
}

export function toFlag(value: unknown): boolean | undefined {
  if (typeof value === 'boolean' || value === undefined) return value;
  const text = toText(value)?.trim().toLowerCase() ?? '';
  return /^(?:true|yes|on|1)$/.test(text) ? true : /^(?:false|no|off|0)$/.test(text) ? false : undefined;
}

/** Whether Permalock decides the URLs of this file's collection. */
export function isListed({ collection }: ContentFile): boolean {
  return collection.permalink !== undefined;
}

export function placeOfField(source: ContentFile, field: FieldName): Place {
  if (source.loaded) return { file: source.file };
  const name = findField(source, field);
  return { file: source.file, line: name === undefined ? 1 : (findFieldLine(source, name) ?? 1) };
}

/** The line that decides an entry's URL. */
export function placeOfEntry({ source, slugOrigin, ending }: Entry): Place {
  if (isListed(source) && readField(source, 'permalink') !== undefined)
    return placeOfField(source, 'permalink');
  const from =
    slugOrigin === 'fields' ? [source.collection.slug.source].flat().at(-1) : ending?.by.split('field:')[1];
  const line = typeof from === 'string' ? findFieldLine(source, from.split('.')[0] ?? from) : undefined;
  return line === undefined ? placeOfField(source, 'slug') : { file: source.file, line };
}

/** A problem with an entry, at one of its fields. A draft's problems only warn: it has no URL in a build. */
export function createEntryProblem(
  code: ProblemCode,
  entry: Entry,
  { field, ...words }: { field?: FieldName } & Pick<ProblemDetails, 'message' | 'hint' | 'fixes'>,
): Problem {
  const place = field ? placeOfField(entry.source, field) : placeOfEntry(entry);
  return createProblem(code, { ...place, ...words, severity: entry.isDraft ? 'warn' : undefined });
}
