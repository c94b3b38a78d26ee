import type { Project } from '../config/project.ts';
import type { Entry } from '../content/entry.ts';
import { isListed } from '../content/fields.ts';
import type { Lock, LockedUrl } from '../lock/lock.ts';
import { once } from '../once.ts';
import { looksUnpublished } from '../pages/observed/tails.ts';
import type { Owner, Registry, Route } from '../pages/owner.ts';
import { nameComponent } from '../pages/owners.ts';
import { isDevOnly, isErrorPage } from '../pages/page-facts.ts';
import type { RedirectPlan, Rule } from '../redirects/rule.ts';
import { matchUrlGlobs } from '../url/globs.ts';
import { type SitePath, toKey, type UrlKey } from '../url/path.ts';

export interface ReconcileInput {
  project: Project;
  lock: Lock;
  registry: Registry;
  plan: RedirectPlan;
  routes: Route[];
  findEntry(file: string | undefined): Entry | undefined;
  isBuilt: boolean;
}

/** A locked URL that the site would break. */
export type Breach =
  | { kind: 'moved'; url: LockedUrl; entry: Entry; to: SitePath }
  | { kind: 'taken'; url: LockedUrl; entry: Entry; to: SitePath; owner: Owner }
  | { kind: 'reused'; url: LockedUrl; entry: Entry }
  | { kind: 'removed'; url: LockedUrl; entry: Entry | undefined; isMild: boolean };

/** Holds the site to the lock. A broken URL keeps its line, so that it is reported until it is mended. */
export function reconcileLock(input: ReconcileInput): { breaches: Breach[]; getNextLock(): Lock } {
  const isIgnored = matchUrlGlobs(input.project.options.ignore);
  const breaches: Breach[] = [];
  const verdicts = new Map<LockedUrl, LockedUrl>();
  for (const url of input.lock.values()) {
    if (url.state !== 'moved' && isIgnored(url.key)) continue;
    const owner = findPublished(url, input);
    const outcome = owner ? judgeServed(url, owner, input) : judgeUnserved(url, input);
    if (outcome && 'kind' in outcome) breaches.push(outcome);
    if (outcome) verdicts.set(url, 'kind' in outcome ? url : outcome);
  }
  return { breaches, getNextLock: once(() => createNextLock(input, verdicts, isIgnored)) };
}

/** The live pages, and the old lines that none of them replaces. `verdicts` has what to write for some of those. */
function createNextLock(
  input: ReconcileInput,
  verdicts: Map<LockedUrl, LockedUrl>,
  isIgnored: (key: UrlKey) => boolean,
): Lock {
  const paginated = new Set(
    input.routes.filter(({ isPaginated }) => isPaginated).map(({ file }) => nameComponent(file)),
  );
  const lock = new Map<UrlKey, LockedUrl>();
  for (const owner of input.registry.owners.values()) {
    const url = toLockedUrl(owner, paginated);
    if (url && !isErrorPage(input.project, url.key) && !isIgnored(url.key)) lock.set(url.key, url);
  }

  const renames = new Map<string | undefined, string | undefined>();
  for (const url of input.lock.values()) {
    if (url.state !== 'moved' && isIgnored(url.key)) continue;
    const verdict = verdicts.get(url);
    if (verdict || !lock.has(url.key)) lock.set(url.key, verdict ?? url);
    else if (url.state === 'entry' && !input.findEntry(url.file))
      renames.set(url.file, findPublished(url, input)?.file);
  }
  // History follows a renamed file, so that the entry may still go back to a slug it had.
  for (const url of renames.size > 0 ? lock.values() : []) {
    if (url.state !== 'entry' && renames.has(url.file))
      lock.set(url.key, { ...url, file: renames.get(url.file) });
  }
  return lock;
}

export function findPublished({ key }: LockedUrl, { registry }: { registry: Registry }): Owner | undefined {
  const owner = registry.find(key);
  return owner && !isDevOnly(owner) ? owner : undefined;
}

function toLockedUrl(owner: Owner, paginated: Set<string>): LockedUrl | undefined {
  const { kind, key, file, entry, presumed } = owner;
  if (kind === 'file' || presumed === 'guessed' || isDevOnly(owner)) return undefined;
  if (kind === 'page' || !entry) {
    if (presumed) return undefined;
    // A theme's route cannot be searched for `paginate()`, but its pages show it.
    const isPaginated = paginated.has(file) || (/\[(?:\.\.\.)?page\]/.test(file) && /\/\d+$/.test(key));
    return { key, state: isPaginated ? 'paginated' : 'page', file };
  }
  const { tie, slug, stem } = entry;
  if (!tie) return { key, state: 'entry', file, slug, stem };
  const by = tie.by === 'id' ? undefined : tie.by;
  return { key, state: 'entry', file, slug: tie.tail, by, isDraft: looksUnpublished(entry) };
}

function judgeServed(url: LockedUrl, owner: Owner, input: ReconcileInput): Breach | undefined {
  const { entry } = owner;
  if (owner.kind !== 'entry' || !entry || url.file === owner.file || owner.presumed === 'guessed')
    return undefined;
  const move = findMove(url, input);
  if (move) return { kind: 'taken', url, ...move, owner };
  const wasRetired = url.state === 'moved' || url.state === 'former';
  const mayReuse =
    !isListed(entry.source) || entry.source.collection.slug.reuseRetired || owner.key !== url.key;
  return wasRetired && !mayReuse ? { kind: 'reused', url, entry } : undefined;
}

/** The URL's next line, or its breach, or nothing when the line stays as it is. */
function judgeUnserved(url: LockedUrl, input: ReconcileInput): LockedUrl | Breach | undefined {
  const { key, state, file } = url;
  if (state === 'moved' || (state === 'forwarded' && !input.isBuilt)) return undefined;
  const rule = findCoveringRule(key, input);
  if (rule) return { key, state: rule.origin === 'built' ? 'forwarded' : 'former', file };
  const move = findMove(url, input);
  if (move) return { kind: 'moved', url, ...move };

  const entry = input.findEntry(file);
  // An entry that could not be given a URL has a problem of its own already.
  const isBroken = entry && (entry.source.fault || (isListed(entry.source) && !entry.isDraft && !entry.path));
  if ((state === 'entry' && isBroken) || (state === 'imported' && input.registry.mayExist(key)))
    return undefined;
  const onDemand = input.routes.find((route) => route.isOnDemand && route.matcher?.test(key));
  const isStillThere = entry
    ? state === 'entry' && !looksUnpublished(entry)
    : nameComponent(onDemand?.file ?? '') === file;
  if (onDemand && isStillThere) return undefined;
  return {
    kind: 'removed',
    url,
    entry,
    isMild: state === 'paginated' || (state === 'page' && onDemand !== undefined),
  };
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
