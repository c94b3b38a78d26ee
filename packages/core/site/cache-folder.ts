import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { SiteConfig } from '../config/config.ts';
import { toDigest } from '../content/digest.ts';
import { toProjectFile } from '../files/names.ts';

/** Where one site's builds keep things for later. Several sites may share Astro's `cacheDir`. */
export function findCacheFolder({ root, cacheDir }: Pick<SiteConfig, 'root' | 'cacheDir'>): string {
  return join(cacheDir, 'permalock', `site-${toDigest(toProjectFile(cacheDir, root))}`);
}

/** A reader gets the old file or the new one, even if the build is killed. */
export function writeCacheFile(path: string, content: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}.tmp`, content);
  renameSync(`${path}.${process.pid}.tmp`, path);
}
