import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../../basics/attempt.ts';
import type { Project } from '../../config/project.ts';
import { toDigest } from '../../content/digest.ts';
import { readSettings } from '../../guard/settings.ts';
import type { SiteAddress, UrlSettings } from '../../lock/header.ts';
import { type DeployRecord, parseRecord, printRecord } from '../../lock/record.ts';
import { findCacheFolder, writeCacheFile } from '../cache-folder.ts';

/**
 * The newest record in the build cache, or why it cannot be read. Each address and each production branch has a file of
 * its own. Without `branch`, any will do: a preview is held to whichever branch is live.
 */
export function readCachedRecord(
  project: Project,
  locked: UrlSettings | undefined,
  branch?: string,
): DeployRecord | string | undefined {
  const folder = findCacheFolder(project.config);
  const names = attempt(() => readdirSync(folder)) ?? [];
  // A preview may be built for another address than the live one, and a site that has just moved was deployed at another.
  for (const address of [readSettings(project, locked), locked, locked?.former]) {
    const isWanted = (name: string) =>
      branch === undefined
        ? name.startsWith(nameAddress(address)) && name.endsWith('.json')
        : name === nameFile(address, branch) || name === nameFile(address);
    const found = names
      .filter((name) => address && isWanted(name))
      .map((name) => parseRecord(attempt(() => readFileSync(join(folder, name), 'utf8')) ?? ''));
    const [newest] = found.filter((record) => typeof record !== 'string').sort((a, b) => b.time - a.time);
    if (found.length > 0) return newest ?? found[0];
  }
  return undefined;
}

export function writeCachedRecord(
  { config }: Project,
  record: DeployRecord,
  branch: string | undefined,
): void {
  // Where the cache cannot be written, the next build says that it found no record.
  attempt(() =>
    writeCacheFile(join(findCacheFolder(config), nameFile(record.settings, branch)), printRecord(record)),
  );
}

function nameFile(address: SiteAddress | undefined, branch = ''): string {
  return `${nameAddress(address)}-${toDigest(branch)}.json`;
}

function nameAddress(address: SiteAddress | undefined): string {
  return `record-${toDigest(`${address?.site ?? ''}${address?.base}`)}`;
}
