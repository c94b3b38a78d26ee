import type { ParsedFrontMatter } from './front-matter.ts';
import { readFrontMatter } from './head.ts';

// Large sites are read in batches, which travel between threads and lie in the cache as JSON.

/**
 * Cuts the list at paths that are chosen by their own spelling, about one in 256. So a new file changes only the
 * batch that it joins, and the cache of all others still holds.
 */
export function splitIntoBatches(paths: string[]): string[][] {
  const batches: string[][] = [];
  for (const path of paths) {
    const last = batches.at(-1);
    if (!last || last.length === LARGEST_BATCH || hashEnding(path) % 256 === 0) batches.push([path]);
    else last.push(path);
  }
  return batches;
}

/** Reads the files. One that is given as undefined, or that JSON would alter, is left for `unpackBatch` to read. */
export function packBatch(paths: (string | undefined)[]): string {
  const heads = paths.map((path) => (path === undefined ? undefined : readFrontMatter(path)));
  return JSON.stringify(heads.map((head) => (head && isFitToPack(head) ? head : null)));
}

export function unpackBatch(json: string, paths: string[]): ParsedFrontMatter[] {
  const heads: (ParsedFrontMatter | null)[] = JSON.parse(json);
  return paths.map((path, index) => heads[index] ?? readFrontMatter(path));
}

const LARGEST_BATCH = 1024;

/** FNV-1a, over the end of a path, where neighbours differ. */
function hashEnding(path: string): number {
  let hash = 0x811c9dc5;
  for (let at = Math.max(0, path.length - 32); at < path.length; at++)
    hash = Math.imul(hash ^ path.charCodeAt(at), 0x01000193);
  return hash >>> 16;
}

/** An error may pass with no edit to the file. JSON would spell YAML's aliases out, and lacks some TOML numbers. */
function isFitToPack({ error, format, raw, data }: ParsedFrontMatter): boolean {
  if (error) return false;
  return format === 'toml' ? !hasOddNumber(data) : !(raw.includes('*') && /(?:^|[\s[{,:])&\S/.test(raw));
}

function hasOddNumber(value: unknown): boolean {
  if (typeof value === 'number') return !Number.isFinite(value) || Object.is(value, -0);
  return typeof value === 'object' && value !== null && Object.values(value).some(hasOddNumber);
}
