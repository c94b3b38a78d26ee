import { resolve } from 'node:path';
import type { UrlFormat } from '../../core/config/url-format.ts';
import type { FileChange } from '../../core/files/change.ts';
import { readIfPresent } from '../../core/files/journal.ts';
import { groupBy } from '../../core/group.ts';
import { isErrorPage } from '../../core/pages/page-facts.ts';
import { countOf, formatCommand, typePath } from '../../core/problems/wording.ts';
import { editRedirects } from '../../core/redirects/csv/edit.ts';
import { readTable } from '../../core/redirects/csv/table.ts';
import type { Site } from '../../core/site/site.ts';
import { findPathFault, type SitePath, toKey } from '../../core/url/path.ts';
import { createPathMatcher } from '../../core/url/similar.ts';
import { toExactCells } from '../edit/rows.ts';
import type { Edit } from '../edit/run.ts';
import { type Account, summarize } from './account.ts';
import type { OldUrl } from './old-urls.ts';

const PROPOSALS_FILE = 'redirects.proposed.csv';

/** Locks an old site's URLs, and proposes a target for each that nothing here answers yet. */
export function planUrlImport(site: Site, format: string, oldUrls: OldUrl[], urls: UrlFormat): Edit {
  const lock = new Map(site.sources.lock.urls);
  const mainHost = findMainHost(oldUrls);
  const unanswered: SitePath[] = [];
  const accounts = oldUrls.map((old): Account => {
    const { file, line } = old;
    const read = 'skipped' in old ? old : readOldPath(old.text, urls, mainHost);
    if ('skipped' in read) return { file, line, result: 'skipped', reason: read.skipped };
    const key = toKey(read.path);
    const named = { file, line, from: typePath(read.path) };
    if (lock.has(key)) return { ...named, result: 'present', reason: 'it is locked already' };
    lock.set(key, { key, state: 'imported', file: undefined });
    if (site.plan.resolve(read.path).kind === 'none') unanswered.push(read.path);
    return { ...named, result: 'imported' };
  });
  const result = summarize(format, accounts, 'URL');
  const proposals = proposeTargets(site, unanswered);
  const guessed = proposals.filter(({ to }) => to).length;
  const advice = [
    `${countOf(unanswered.length, 'URL has', 'URLs have')} no page or redirect yet. ${PROPOSALS_FILE} proposes a target for ${guessed}.`,
    `Correct it, give a page that is gone the type 410, then run \`${formatCommand('import', PROPOSALS_FILE)}\`.`,
  ];
  return {
    ...result,
    changes: planProposalsFile(site, proposals),
    lock: lock.size > site.sources.lock.urls.size ? lock : undefined,
    summary: [...result.summary, ...(unanswered.length > 0 ? advice : [])],
    data: { ...result.data, proposals },
  };
}

/** A list is of one site, whatever that was called. */
function findMainHost(oldUrls: OldUrl[]): string | undefined {
  const hosts = oldUrls.flatMap((old) =>
    'text' in old && URL.canParse(old.text) ? toBareHost(new URL(old.text)) : [],
  );
  return [...groupBy(hosts, (host) => host).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

function toBareHost({ host }: URL): string {
  return host.replace(/^www\./, '');
}

function readOldPath(
  text: string,
  urls: UrlFormat,
  mainHost: string | undefined,
): { path: SitePath } | { skipped: string } {
  const address = text.startsWith('/') ? `http://${mainHost ?? 'old.invalid'}${text}` : text;
  if (!URL.canParse(address)) return { skipped: 'it is not a URL' };
  const url = new URL(address);
  if (url.search) return { skipped: 'the lock holds no queries: redirect it with a row of its own' };
  const isOldSite = text.startsWith('/') || toBareHost(url) === mainHost;
  const path = urls.fromAbsolute(url) ?? (isOldSite ? urls.fromHref(url.pathname) : undefined);
  if (!path)
    return { skipped: isOldSite ? `it lies outside the site's base, ${urls.base}` : 'it is on another site' };
  const fault = findPathFault(path);
  return fault ? { skipped: `it ${fault}` } : { path };
}

function proposeTargets({ project, registry }: Site, lost: SitePath[]) {
  const pages = [...registry.owners.values()].filter(
    ({ kind, key }) => kind !== 'file' && !isErrorPage(project, key),
  );
  const findSimilar = createPathMatcher(pages.map(({ path }) => path));
  return lost.map((path) => {
    const [best, ...others] = findSimilar(path);
    const note = others.length > 0 ? `or ${others.map(typePath).join(' or ')}` : undefined;
    return { ...toExactCells(path, best), type: '301', note };
  });
}

/** Rows that are there already may have been reviewed, so they stay as they are. */
function planProposalsFile({ project }: Site, proposals: ReturnType<typeof proposeTargets>): FileChange[] {
  const expected = readIfPresent(resolve(project.config.root, PROPOSALS_FILE));
  const listed = new Set(expected ? readTable(expected).rows.flatMap(({ cells }) => cells) : []);
  const add = proposals.filter(({ from }) => !listed.has(from));
  return add.length > 0
    ? [{ file: PROPOSALS_FILE, content: editRedirects(expected ?? undefined, { add }), expected }]
    : [];
}
