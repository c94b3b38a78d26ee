import { LOCK_FILE } from '../../core/files/names.ts';
import type { Owner } from '../../core/pages/owner.ts';
import { isDevOnly, localeOf } from '../../core/pages/page-facts.ts';
import type { Place, Problem } from '../../core/problems/problem.ts';
import { toProblemJson } from '../../core/problems/report.ts';
import { formatSource } from '../../core/redirects/print.ts';
import type { Status } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { type SitePath, toKey, type UrlKey } from '../../core/url/path.ts';

/** Everything known about one path, for `/_permalock/resolve` and the toolbar app. */
export function inspectPath(site: Site, path: SitePath, query = ''): Inspection {
  const { project, plan, registry } = site;
  const answer = plan.resolve(path, query);
  const owner = answer.kind === 'live' ? answer.owner : undefined;
  const key = owner?.key ?? toKey(path);
  const common = { path, oldUrls: [], alternates: [], problems: listProblems(site, key, owner) };
  if (answer.kind === 'none') return { kind: registry.mayExist(key) ? 'unknown' : 'none', ...common };
  if (answer.kind === 'gone') return { kind: 'gone', ...common, status: 410, ...answer.rule.place };
  if (answer.kind === 'redirect') {
    const { status, location, rule } = answer;
    return { kind: 'redirect', ...common, status, location, ...rule.place };
  }
  const { kind, file, entry } = answer.owner;
  return {
    kind,
    ...common,
    href: project.urls.href(answer.owner.path),
    file,
    collection: kind === 'entry' ? entry?.source.collection.name : undefined,
    slug: kind === 'entry' ? entry?.slug : undefined,
    locale: localeOf(project, answer.owner)?.name,
    lock: findLockStatus(site, answer.owner),
    oldUrls: listOldUrls(site, key),
    alternates: (site.alternates.get(key) ?? []).map(({ hreflang, owner: other }) => ({
      hreflang,
      href: project.urls.href(other.path),
    })),
  };
}

function findLockStatus({ sources, lock }: Site, owner: Owner): LockStatus {
  if (isDevOnly(owner)) return 'draft';
  if (sources.lock.urls.has(owner.key)) return 'locked';
  const wasPublished = [...lock.values()].some(
    ({ key, state, file }) => state === 'entry' && file === owner.file && key !== owner.key,
  );
  if (wasPublished) return 'changed';
  return lock.has(owner.key) || owner.presumed === 'guessed' ? 'new' : 'ignored';
}

function listOldUrls({ plan }: Site, key: UrlKey): Inspection['oldUrls'] {
  const rules = [...plan.exact, ...plan.foreign, ...plan.patterns.flatMap(({ expansions }) => expansions)];
  return rules.flatMap(({ source, status, place }) => {
    if (source.kind !== 'exact') return [];
    const answer = plan.resolve(source.path, new URLSearchParams(source.query).toString());
    return answer.kind === 'redirect' && answer.key === key
      ? { from: formatSource(source), status, ...place }
      : [];
  });
}

/** The problems that name the page's file or its line in the lock. */
function listProblems({ problems, sources }: Site, key: UrlKey, owner: Owner | undefined): Problem[] {
  const lockLine = sources.lock.urls.get(key)?.line;
  const isHere = ({ file, line }: Partial<Place>) =>
    file === LOCK_FILE ? line !== undefined && line === lockLine : file !== undefined && file === owner?.file;
  return problems.filter((problem) => isHere(problem) || problem.related?.some(isHere)).map(toProblemJson);
}

export interface Inspection extends Partial<Place> {
  /** `unknown`: a dynamic route may have a page here, and no build has shown one. */
  kind: Owner['kind'] | 'redirect' | 'gone' | 'unknown' | 'none';
  path: string;
  href?: string;
  collection?: string | undefined;
  slug?: string | undefined;
  locale?: string | undefined;
  lock?: LockStatus;
  status?: Status;
  location?: string;
  oldUrls: ({ from: string; status: Status } & Place)[];
  alternates: { hreflang: string; href: string }[];
  problems: Problem[];
}

/** `changed`: the entry is locked at another URL, which nothing redirects. */
export type LockStatus = 'locked' | 'new' | 'changed' | 'draft' | 'ignored';
