import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../../core/basics/attempt.ts';
import type { FileChange } from '../../core/files/change.ts';
import { type DeployRecord, printRecord, RECORD_FILE } from '../../core/lock/record.ts';
import { isIndexable } from '../../core/pages/page-facts.ts';
import { toPublicRecord } from '../../core/site/records/create.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey, type UrlKey } from '../../core/url/path.ts';
import { parseSitemap } from '../../core/url/sitemap.ts';

/** The record that is published with the pages, under `deployed`. `sitemaps` are those about to be written. */
export function planPublicRecord(
  site: Site,
  record: DeployRecord,
  output: { dir: string; files: string[]; sitemaps: FileChange[] },
): FileChange[] {
  const { project, registry } = site;
  if (!project.options.deployed) return [];
  const written = output.files.filter((name) => /sitemap[^/]*\.xml$/i.test(name));
  const sitemaps = [
    ...output.sitemaps.map(({ content = '' }) => Buffer.from(content).toString()),
    ...written.map((name) => attempt(() => readFileSync(join(output.dir, name), 'utf8')) ?? ''),
  ].flatMap((text) => parseSitemap(text) ?? []);
  const listed = new Set<UrlKey>();
  for (const { url } of sitemaps.flatMap(({ pages }) => pages)) {
    const path = URL.canParse(url) && project.urls.fromAbsolute(new URL(url));
    if (path) listed.add(registry.find(toKey(path))?.key ?? toKey(path));
  }
  // A site with no sitemap gives away what one would list.
  const isInSitemap = (key: UrlKey) => {
    const owner = registry.owners.get(key);
    return sitemaps.length > 0 ? listed.has(key) : !!owner && isIndexable(project, owner);
  };
  return [
    { file: join(output.dir, RECORD_FILE), content: printRecord(toPublicRecord(record, site, isInSitemap)) },
  ];
}
