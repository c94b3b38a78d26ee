import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import type { Collection, Options } from '../config/options.ts';
import { toAstroId } from './id.ts';
import { parseYaml } from './yaml.ts';

/** An entry that a reference can name. */
export interface DataRecord {
  collection: string;
  id: string;
  data: Record<string, unknown>;
}

export const DATA_FILE = /\.(?:json|ya?ml|toml)$/;

export function needsRecords({ collections }: Options): boolean {
  return [...collections.values()].some(followsReferences);
}

export function followsReferences({ slug: { source } }: Collection): boolean {
  return typeof source !== 'function' && [source].flat().some((field) => field.includes('.'));
}

/** A file is one entry of its folder's collection or, as with Astro's `file()` loader, a collection itself. */
export function readRecords(diskPath: string, folder: { collection: string; name: string }): DataRecord[] {
  const value = parseDataFile(diskPath);
  if (!isRecord(value) && !Array.isArray(value)) return [];
  const collection = posix.parse(folder.name).name;
  const inside = Object.entries(value).flatMap(([key, data]) =>
    isRecord(data)
      ? [{ collection, id: String(Array.isArray(value) ? (data.id ?? data.slug) : key), data }]
      : [],
  );
  if (Array.isArray(value)) return inside;
  return [{ collection: folder.collection, id: toAstroId(folder.name), data: value }, ...inside];
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function parseDataFile(path: string): unknown {
  try {
    const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
    return path.endsWith('.toml') ? parseToml(text) : parseYaml(text);
  } catch {
    // Any data file under `src` is tried. A reference into a broken one is reported where it is made.
    return undefined;
  }
}
