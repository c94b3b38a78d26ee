import { readFileSync } from 'node:fs';
import type { AstroConfig } from 'astro';
import { parse } from 'devalue';
import { attempt } from '../../core/basics/attempt.ts';

export interface StoredEntry {
  id: string;
  data: Record<string, unknown>;
  body?: string | undefined;
  filePath?: string | undefined;
}

/**
 * Every entry of every collection, as this build's loaders left them.
 *
 * Why: Astro shows its store to a loader that is an object, but not to one that is a plain function.
 * Source: `content/data-store-writer.js` in the astro package, which writes one file or, under
 * `experimental.collectionStorage`, chunks with an entry on each line. If that changes,
 * test/build/facts-adapters.test.ts fails on the entries of its loader.
 */
export function readDataStore({
  cacheDir,
  experimental,
}: AstroConfig): Map<string, Map<string, StoredEntry>> {
  const read = (name: string) => readFileSync(new URL(name, cacheDir), 'utf8');
  const isChunked = (experimental.collectionStorage ?? 'single-file') !== 'single-file';
  const store = attempt(() => {
    if (!isChunked) return parse(read('data-store.json'));
    const manifest: Record<string, string[]> = JSON.parse(read('data-store/manifest.json'));
    const toLines = (parts: string[]) =>
      parts
        .map((part) => read(`data-store/${part}`))
        .join('')
        .split('\n')
        .filter(Boolean);
    return new Map(
      Object.entries(manifest).map(([name, parts]) => [
        name,
        new Map(toLines(parts).map((line) => parse(line))),
      ]),
    );
  });
  // A site without collections has no store. Nor are the `meta:` keys collections.
  return store instanceof Map ? new Map([...store].filter(([name]) => !name.startsWith('meta:'))) : new Map();
}
