import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt } from '../basics/attempt.ts';
import { packBatch, unpackBatch } from './batch.ts';
import type { ParsedFrontMatter } from './front-matter.ts';

/**
 * A folder with a file for each batch, named after the state of the batch's files and of the code that read them.
 * Each starts with its own checksum. So a cache that is outdated, damaged or cannot be written only costs time.
 */
export interface Cache {
  folder: string;
  /** Changes whenever Permalock or one of its parsers is installed again. */
  version: string;
  /** A file that changed after this time could change again and keep its stamp, so it is never cached. */
  settledBefore: number;
}

/** Undefined when the folder cannot be made. */
export function openCache(folder: string): Cache | undefined {
  return attempt(() => {
    mkdirSync(folder, { recursive: true });
    const { resolve } = createRequire(import.meta.url);
    const code = [fileURLToPath(import.meta.url), ...PARSERS.map((name) => resolve(name))];
    const version = code.map((file) => readStamp(file, Number.POSITIVE_INFINITY)).join('\n');
    return { folder, version, settledBefore: Date.now() - COARSEST_CLOCK_MS };
  });
}

/** Has the cache hold `packBatch` of these files as they are now. Gives its name there or, if it cannot be written, itself. */
export function storeBatch(paths: string[], cache: Cache): { name: string } | { json: string } {
  // Stamping comes before reading, so that a file which changes in between is read again next time.
  const stamps = paths.map((path) => readStamp(path, cache.settledBefore));
  const name = toChecksum([cache.version, ...paths, ...stamps].join('\n'));
  const file = join(cache.folder, name);
  const stored = attempt(() => readFileSync(file));
  if (stored?.toString('latin1', 0, name.length) === toChecksum(name, stored?.subarray(name.length)))
    return { name };

  const json = packBatch(paths.map((path, index) => stamps[index] && path));
  try {
    writeFileSync(file, toChecksum(name, json) + json);
    return { name };
  } catch {
    return { json };
  }
}

/** Undefined when another command has removed the batch since it was stored, or is writing it again. */
export function loadBatch(name: string, paths: string[], { folder }: Cache): ParsedFrontMatter[] | undefined {
  return attempt(() => unpackBatch(readFileSync(join(folder, name), 'utf8').slice(name.length), paths));
}

/** Removes every batch but the named ones. */
export function pruneCache({ folder }: Cache, names: ReadonlySet<string>): void {
  for (const name of attempt(() => readdirSync(folder)) ?? []) {
    if (/^[\da-f]{40}$/.test(name) && !names.has(name)) attempt(() => rmSync(join(folder, name)));
  }
}

const PARSERS = ['js-yaml', 'smol-toml'];
/** FAT keeps times to two seconds. */
const COARSEST_CLOCK_MS = 2000;

/** A tool can restore a file's size and modification time, but not the time when its inode last changed. */
function readStamp(path: string, settledBefore: number): string | undefined {
  const stats = attempt(() => statSync(path));
  if (!stats || stats.ctimeMs >= settledBefore) return undefined;
  return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

function toChecksum(text: string, more: string | Buffer = ''): string {
  return createHash('sha1').update(text).update(more).digest('hex');
}
