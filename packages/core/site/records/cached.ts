import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../../attempt.ts';
import type { Project } from '../../config/project.ts';
import { toDigest } from '../../content/digest.ts';
import { readSettings } from '../../guard/settings.ts';
import type { UrlSettings } from '../../lock/header.ts';
import { type DeployRecord, parseRecord, printRecord } from '../../lock/record.ts';
import { findCacheFolder, writeCacheFile } from '../cache-folder.ts';

/**
 * The newest record in the build cache, or why it cannot be read. Each site and each production branch has a file of
 * its own. Without `branch`, any will do: a preview is held to whichever branch is live.
 */
export function readCachedRecord(
  project: Project,
  locked: UrlSettings | undefined,
  branch?: string,
): DeployRecord | string | undefined {
  const folder = findCacheFolder(project.config);
  // The lock's `site` also counts: it is the live one during a preview, and the old one after a change of domain.
  const sites = [readSettings(project, locked).site, ...(locked ? [locked.site] : [])];
  const starts = sites.flatMap((site) =>
    branch === undefined ? `record-${toDigest(site ?? '')}-` : [nameFile(site, branch), nameFile(site)],
  );
  const found = (attempt(() => readdirSync(folder)) ?? [])
    .filter((name) => name.endsWith('.json') && starts.some((start) => name.startsWith(start)))
    .map((name) => parseRecord(attempt(() => readFileSync(join(folder, name), 'utf8')) ?? ''));
  return found.filter((record) => typeof record !== 'string').sort((a, b) => b.time - a.time)[0] ?? found[0];
}

export function writeCachedRecord(
  { config }: Project,
  record: DeployRecord,
  branch: string | undefined,
): void {
  // Where the cache cannot be written, the next build says that it found no record.
  attempt(() =>
    writeCacheFile(
      join(findCacheFolder(config), nameFile(record.settings?.site, branch)),
      printRecord(record),
    ),
  );
}

function nameFile(site = '', branch = ''): string {
  return `record-${toDigest(site)}-${toDigest(branch)}.json`;
}
