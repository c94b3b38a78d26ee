import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../basics/attempt.ts';
import type { SiteConfig } from '../config/config.ts';
import { digestMarkdown } from '../content/digest.ts';
import { findCacheFolder, writeCacheFile } from './cache-folder.ts';
import type { Site } from './site.ts';

// When a file is renamed and git does not know the old one, its title is all there is to know it again by.

/** By file: its title or, where it has none, the digest of its text. */
export function readTitles(config: SiteConfig): Map<string, string> {
  return (
    attempt(() => new Map<string, string>(JSON.parse(readFileSync(findFile(config), 'utf8')))) ?? new Map()
  );
}

/** Call it when the lock has been brought up to date. */
export function writeTitles({ project: { config }, registry }: Site): void {
  const digest = (file: string) =>
    attempt(() => digestMarkdown(readFileSync(join(config.root, file), 'utf8')));
  const titles = [...registry.owners.values()].flatMap(({ kind, file, entry, origin }) => {
    const isOwnFile = kind === 'entry' || (origin !== 'public' && /\/pages\/[^[]+$/.test(file));
    const title = isOwnFile && (entry?.source.file === file && entry.title ? entry.title : digest(file));
    return title ? [[file, title]] : [];
  });
  attempt(() => writeCacheFile(findFile(config), JSON.stringify(titles)));
}

function findFile(config: SiteConfig): string {
  return join(findCacheFolder(config), 'titles.json');
}
