import { once } from '../basics/once.ts';
import type { Project } from '../config/project.ts';
import type { Entry } from '../content/entry.ts';
import { isListed } from '../content/fields.ts';
import { findDraftMark } from '../content/marks.ts';
import { isLive, isLocalOnly, type Lock, type LockedUrl } from '../lock/lock.ts';
import { isListPath } from '../pages/lists.ts';
import type { Owner, Registry, Route } from '../pages/owner.ts';
import { nameComponent } from '../pages/owners.ts';
import { isDevOnly } from '../pages/page-facts.ts';
import { isDynamic } from '../pages/routes.ts';
import { keyOfSource } from '../redirects/kinds.ts';
import type { RedirectPlan, Rule } from '../redirects/rule.ts';
import { matchUrlGlobs } from '../url/globs.ts';
import { type SitePath, toKey, type UrlKey } from '../url/path.ts';
import { findUnseenTarget } from './lines.ts';

export interface ReconcileInput {
  project: Project;
  lock: Lock;
  /** The lock at `HEAD`, where git has one. */
  committed?: Lock | undefined;
  /** The lock as the last build would have had it: without the pages that it did not make. */
  seen?: Lock | undefined;
  registry: Registry;
  /** As written, expired ones included. */
  rules: Rule[];
  plan: RedirectPlan;
  routes: Route[];
  findEntry(file: string | undefined): Entry | undefined;
  /** Whether a rewrite or a function of the host answers there. */
  isServedByHost?: ((key: UrlKey) => boolean) | undefined;
  /** Some rows of the CSV could not be read. */
  hasUnreadRules?: boolean | undefined;
  /** There are new entries whose URLs only a build will show. */
  hasUnplacedEntries?: boolean | undefined;
  isBuilt: boolean;
}

/** A published URL that the site would break. */
export type Breach =
  | { kind: 'moved'; url: LockedUrl; entry: Entry; to: SitePath }
  | { kind: 'taken'; url: LockedUrl; entry: Entry; to: SitePath; owner: Owner }
  | { kind: 'reused'; url: LockedUrl; entry: Entry }
  | { kind: 'removed'; url: LockedUrl; entry: Entry | undefined };

/** What becomes of a line of the lock. There is none for a line that simply gives way to what is served there now. */
export type Verdict =
  | Breach
  /** A rule answers the URL, and `next` is its line from now on. */
  | { kind: 'answered'; url: LockedUrl; next: LockedUrl }
  /** The line stays as it is. `undecided`: only a build can tell whether the URL is lost. */
  | { kind: 'kept' | 'undecided'; url: LockedUrl }
  /** The line leaves the lock. `local`: it was never published. `list`: it may come back. `expiring`: its rule has an end date. */
  | { kind: 'dropped'; url: LockedUrl; reason: 'local' | 'list' | 'expiring' | 'ignored' };

export function isBreach(verdict: Verdict): verdict is Breach {
  return (
    verdict.kind === 'moved' ||
    verdict.kind === 'taken' ||
    verdict.kind === 'reused' ||
    verdict.kind === 'removed'
  );
}

/** Judges each line of the lock against the site as it is now. */
export function reconcileLock(input: ReconcileInput): Verdict[] {
  const { options } = input.project;
  const context: Context = {
    ...input,
    isServedElsewhere: matchUrlGlobs(options.servedElsewhere),
    getExpiring: once(() => new Set(input.rules.filter(({ expires }) => expires).map(keyOfSource))),
    getListRoutes: once(
      () => new Set([...input.registry.owners.values()].flatMap(({ isList, file }) => (isList ? file : []))),
    ),
    routesByFile: new Map(input.routes.map((route) => [nameComponent(route.file), route])),
  };
  const isIgnored = matchUrlGlobs(options.ignore);
  const verdicts: Verdict[] = [];
  for (const url of input.lock.values()) {
    if (url.state !== 'moved' && isIgnored(url.key)) {
      verdicts.push({ kind: 'dropped', url, reason: 'ignored' });
      continue;
    }
    // Half of a large lock may be the sources of rows that are still there.
    const rule = url.state === 'redirect' ? input.plan.findExact(url.key) : undefined;
    if (
      rule?.origin === 'csv' &&
      !rule.expires &&
      rule.place.file === url.file &&
      !url.to &&
      !url.isFromRecord
    ) {
      verdicts.push({ kind: 'kept', url });
      continue;
    }
    const owner = findPublished(url.key, input.registry);
    const verdict = owner ? judgeServed(url, owner, context) : judgeUnserved(url, context);
    if (!verdict) continue;
    // A line ends when its page is lost or redirected, or when a page is back where the lock redirected.
    const isEnded =
      isBreach(verdict) ||
      verdict.kind === 'dropped' ||
      (isLive(url) ? verdict.kind === 'answered' : url.state === 'moved' && !!owner);
    verdicts.push(
      isEnded && isLocalOnly(url, input.committed) ? { kind: 'dropped', url, reason: 'local' } : verdict,
    );
  }
  return verdicts;
}

export function findPublished(key: UrlKey, registry: Registry): Owner | undefined {
  const owner = registry.find(key);
  return owner && !isDevOnly(owner) ? owner : undefined;
}

function judgeServed(url: LockedUrl, owner: Owner, input: ReconcileInput): Verdict | undefined {
  const { entry } = owner;
  // The page `/about` may also answer for `/about.html`, which then keeps a line of its own.
  const unchanged =
    owner.presumed === 'guessed' || owner.key !== url.key ? ({ kind: 'kept', url } as const) : undefined;
  if (owner.kind !== 'entry' || !entry || url.file === owner.file || owner.presumed === 'guessed')
    return unchanged;
  const move = findMove(url, input);
  if (move) return { kind: 'taken', url, ...move, owner };
  const wasRetired = url.state === 'moved' || url.state === 'former';
  const mayReuse =
    !isListed(entry.source) || entry.source.collection.slug.reuseRetired || owner.key !== url.key;
  return wasRetired && !mayReuse ? { kind: 'reused', url, entry } : unchanged;
}

function judgeUnserved(url: LockedUrl, context: Context): Verdict {
  const { key, state, file } = url;
  const { isBuilt, findEntry } = context;
  if (state === 'forwarded' && !isBuilt) return { kind: 'kept', url };
  if (state === 'redirect' && context.getExpiring().has(key))
    return { kind: 'dropped', url, reason: 'expiring' };
  const rule = findCoveringRule(key, context);
  if (rule?.origin === 'history' || (state === 'moved' && !rule)) return { kind: 'kept', url };
  if (rule) return { kind: 'answered', url, next: toAnsweredLine(url, rule, context) };

  const move = findMove(url, context);
  if (move) return { kind: 'moved', url, ...move };
  const entry = findEntry(file);
  if (isStillServed(url, entry, context)) return { kind: 'kept', url };
  if (!isBuilt && context.seen?.has(key) !== false && needsBuild(url, entry, context))
    return { kind: 'undecided', url };
  return isLostList(url, context)
    ? { kind: 'dropped', url, reason: 'list' }
    : { kind: 'removed', url, entry };
}

function toAnsweredLine(
  { key, state, file, isPinned, anchors }: LockedUrl,
  rule: Rule,
  { findEntry }: Context,
): LockedUrl {
  const to = findUnseenTarget(rule, findEntry);
  if (rule.origin === 'built') return { key, state: 'forwarded', file, isPinned };
  if (state !== 'redirect') return { key, state: 'former', file, to, isPinned, anchors };
  const isOwnRule = keyOfSource(rule) === key && (rule.origin === 'csv' || rule.origin === 'frontmatter');
  return { key, state, file: isOwnRule ? rule.place.file : file, to, isPinned };
}

/** No build makes a page there, and yet the URL is not lost. */
function isStillServed({ key, state, file }: LockedUrl, entry: Entry | undefined, context: Context): boolean {
  if (context.isServedElsewhere(key)) return true;
  if (state === 'imported') return context.registry.mayExist(key);
  // A rule in a file that cannot be read may still be there, and that file has a problem of its own.
  if (state === 'former' || state === 'redirect')
    return context.hasUnreadRules === true || !!entry?.source.error || context.isServedByHost?.(key) === true;
  // An entry that could not be given a URL has a problem of its own already.
  if (state === 'entry')
    return !!entry && (!!entry.source.error || (isListed(entry.source) && !entry.isDraft && !entry.path));
  // The route that built it now renders on demand. Any other on-demand route would only answer 404.
  const route = context.routesByFile.get(file ?? '');
  return (
    (route?.isOnDemand === true && route.matcher?.test(key) === true) ||
    context.isServedByHost?.(key) === true
  );
}

/** Without a build: whether a dynamic route may have taken the URL over, in a way that no file shows. */
function needsBuild(url: LockedUrl, entry: Entry | undefined, context: Context): boolean {
  const { key, state, file = '', by } = url;
  // The entry's `redirect_from` applies once it has a page.
  if (!isLive(url)) return !!entry && !entry.path && entry.oldUrls.length > 0 && !findDraftMark(entry);
  const hasBuildableRoute = context.routes.some(
    ({ matcher, isOnDemand }) => !isOnDemand && matcher?.test(key),
  );
  if (state === 'entry') return by === 'route' && !entry && context.hasUnplacedEntries === true;
  return (
    hasBuildableRoute &&
    (isDynamic(file) ? !context.routesByFile.has(file) : context.hasUnplacedEntries === true)
  );
}

/** Lists come and go with the content, but not with their route. Format 1 called most of them pages. */
function isLostList({ key, state, file = '' }: LockedUrl, { routesByFile, getListRoutes }: Context): boolean {
  // A list from the live site's sitemap has no known route.
  if (state === 'list') return file === '' || routesByFile.has(file);
  const pattern = state === 'page' && routesByFile.get(file)?.pattern;
  return (
    !!pattern &&
    isDynamic(pattern) &&
    (isListPath(key, pattern) || (getListRoutes().has(file) && hasSubject(key, pattern)))
  );
}

/** False for the first page of `/news/[...page]`. */
function hasSubject(key: UrlKey, pattern: string): boolean {
  return !pattern.startsWith(`${key === '/' ? '' : key}/[`) && !key.endsWith('/1');
}

function findMove(url: LockedUrl, { findEntry }: ReconcileInput): { entry: Entry; to: SitePath } | undefined {
  const entry = url.state === 'entry' ? findEntry(url.file) : undefined;
  if (!entry?.path || (entry.isDraft && isListed(entry.source)) || toKey(entry.path) === url.key)
    return undefined;
  return { entry, to: entry.path };
}

/** An exact rule's target is checked with the rule. A pattern only counts if it takes this URL somewhere. */
function findCoveringRule(key: UrlKey, { plan, registry }: ReconcileInput): Rule | undefined {
  const first = plan.resolve(key);
  if (first.kind === 'live' || first.kind === 'none') return undefined;
  if (first.kind === 'gone' || first.rule.source.kind === 'exact' || first.key === undefined)
    return first.rule;
  return plan.resolve(first.key).kind !== 'none' || registry.mayExist(first.key) ? first.rule : undefined;
}

interface Context extends ReconcileInput {
  isServedElsewhere(key: UrlKey): boolean;
  /** The sources of the rules that have an `expires` date. */
  getExpiring(): Set<UrlKey | undefined>;
  /** The routes that built a list. */
  getListRoutes(): Set<string>;
  routesByFile: Map<string, Route>;
}
