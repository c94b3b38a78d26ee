import type { UrlFormat } from '../../core/config/url-format.ts';
import type { FileChange } from '../../core/files/change.ts';
import type { Lock } from '../../core/lock/lock.ts';
import { countOf, typePath } from '../../core/problems/wording.ts';
import type { Cells } from '../../core/redirects/parse.ts';
import type { Site } from '../../core/site/site.ts';
import { findPathError, type SitePath, toKey } from '../../core/url/path.ts';
import type { Account } from './account.ts';
import { findMainHost, toBareHost } from './old-site.ts';
import {
  createPageMatcher,
  PROPOSALS_FILE,
  planProposalsFile,
  REVIEW_ADVICE,
  toProposal,
} from './proposals.ts';
import type { OldUrl } from './readers/url-list.ts';

export interface UrlImport {
  changes: FileChange[];
  /** Undefined when every URL was locked already. */
  lock: Lock | undefined;
  accounts: Account[];
  proposals: Cells[];
  /** Lines that say what to do next. */
  advice: string[];
}

/** Locks an old site's URLs, and proposes a target for each that nothing here answers yet. */
export function planUrlImport(site: Site, listed: OldUrl[], urls: UrlFormat): UrlImport {
  // Analytics reports leave the scheme out: `old.example/page`.
  const oldUrls = listed.map((old) =>
    'text' in old && /^[\w.-]+\//.test(old.text) ? { ...old, text: `https://${old.text}` } : old,
  );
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
  const findSimilar = createPageMatcher(site);
  const proposals = unanswered.map((path) => {
    const [best, ...others] = findSimilar(path);
    return toProposal(path, best, others.length > 0 ? `or ${others.map(typePath).join(' or ')}` : undefined);
  });
  const withTarget = proposals.filter(({ to }) => to).length;
  const outcome = `${countOf(unanswered.length, 'URL has', 'URLs have')} no page or redirect yet. ${PROPOSALS_FILE} proposes a target for ${withTarget}.`;
  return {
    changes: planProposalsFile(site, proposals),
    lock: lock.size > site.sources.lock.urls.size ? lock : undefined,
    accounts,
    proposals,
    advice: unanswered.length > 0 ? [outcome, REVIEW_ADVICE] : [],
  };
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
  const isOldSite = text.startsWith('/') || toBareHost(url.host) === mainHost;
  const path = urls.fromAbsolute(url) ?? (isOldSite ? urls.fromHref(url.pathname) : undefined);
  if (!path)
    return { skipped: isOldSite ? `it lies outside the site's base, ${urls.base}` : 'it is on another site' };
  const error = findPathError(path);
  return error ? { skipped: `it ${error}` } : { path };
}
