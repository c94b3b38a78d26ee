import { findLiveSite } from '../../config/live-site.ts';
import type { Project } from '../../config/project.ts';
import { isPublicSite } from '../../guard/settings.ts';
import type { UrlSettings } from '../../lock/header.ts';
import { type DeployRecord, hideName, parseRecord, RECORD_FILE } from '../../lock/record.ts';
import { encodePart } from '../../url/path.ts';
import { createRequester, type Requester, UnreadableError } from './request.ts';
import { fetchSitemapAsRecord } from './sitemap.ts';

export type LiveRecord =
  | { kind: 'record' | 'sitemap'; origin: string; record: DeployRecord }
  /** The site answers, but has neither. */
  | { kind: 'none'; origin: string }
  /** `reason` is worded to follow "because". */
  | { kind: 'unreadable'; url: string; reason: string }
  /** Nothing was requested. */
  | { kind: 'skipped'; reason: string };

/** Asks the live site what it has published. No other origin is ever requested. Undefined without `deployed`. */
export async function fetchLiveRecord(
  project: Project,
  locked: UrlSettings | undefined,
  { isPreview = false } = {},
): Promise<LiveRecord | undefined> {
  const { config, options, urls } = project;
  if (!options.deployed) return undefined;
  const live = findLiveSite(project);
  if (!live)
    return {
      kind: 'skipped',
      reason:
        config.site || options.deployed !== true
          ? 'its address is a placeholder'
          : 'the config has no `site`',
    };
  const { origin } = live;
  const isAtSite = options.deployed === true;
  if (isPreview && isAtSite && isPublicSite(locked?.site) && locked?.site !== origin) {
    return {
      kind: 'skipped',
      reason: `this preview has a \`site\` of its own. To have it asked, set \`deployed: '${locked?.site}'\``,
    };
  }

  // Just after a change of `base`, the live site is still at the old one. A preview's own base never is the live one.
  const bases = [isPreview && locked ? undefined : urls.base, locked?.base, locked?.former?.base].filter(
    (base) => base !== undefined,
  );
  const paths = !isAtSite && live.pathname !== '/' ? [live.pathname] : bases.map(encodePart);
  const folders = [...new Set(paths.map((path) => origin + path.replace(/\/?$/, '/')))];
  const sites = [origin, config.site, locked?.site, locked?.former?.site].filter(
    (site) => site !== undefined,
  );
  const request = createRequester();
  try {
    for (const folder of folders) {
      const record = await fetchRecord(folder + RECORD_FILE, request);
      if (record) return { kind: 'record', origin, record };
    }
    for (const folder of folders) {
      const record = await fetchSitemapAsRecord(project, new URL(folder), sites, request);
      if (record) return { kind: 'sitemap', origin, record };
    }
    return { kind: 'none', origin };
  } catch (error) {
    if (error instanceof UnreadableError)
      return { kind: 'unreadable', url: error.url, reason: error.message };
    throw error;
  }
}

async function fetchRecord(url: string, request: Requester): Promise<DeployRecord | undefined> {
  const text = await request(url);
  // Many hosts answer any unknown path with a page.
  if (text === undefined || /^\s*</.test(text)) return undefined;
  const record = parseRecord(text);
  if (typeof record === 'string') throw new UnreadableError(url, record);
  // A name from the network never gets into the lock, a message or a git command as it came.
  return {
    ...record,
    urls: record.urls.map((line) => ({ ...line, file: line.file && hideName(line.file) })),
  };
}
