import { groupBy } from '../basics/group.ts';
import { once } from '../basics/once.ts';
import { type Lock, type LockedUrl, withLines } from '../lock/lock.ts';
import type { Owner, Registry } from '../pages/owner.ts';
import { moveWithOriginal } from '../pages/presume.ts';
import { toKey, type UrlKey } from '../url/path.ts';
import { findPublished, type ReconcileInput, type Verdict } from './reconcile.ts';

// The lock itself redirects a URL only where the target is certain: the same entry, or the same copy of it.

/** The `moved` lines that these verdicts call for. */
export function listAutomaticMoves(verdicts: Verdict[], input: ReconcileInput): LockedUrl[] {
  const getCopies = once(() =>
    groupBy(
      [...input.registry.owners.values()].filter(({ of }) => of),
      ({ of }) => of,
    ),
  );
  return verdicts.flatMap((verdict): LockedUrl | [] => {
    const { key, file, of, isPinned, anchors } = verdict.url;
    const to =
      verdict.kind === 'moved' && isRedirectedByOption(verdict, input) ? toKey(verdict.to) : undefined;
    if (to) return { key, state: 'moved', file, to, isPinned, anchors };
    const isLost = verdict.kind === 'removed' || (verdict.kind === 'dropped' && verdict.reason === 'list');
    const next = isLost && of && followOriginal(verdict.url, of, getCopies, input);
    return next ? { key, state: 'moved', file, to: next, of, isPinned } : [];
  });
}

/**
 * Makes sure that each `moved` line leads somewhere. Lines from several branches and deploys may otherwise lead in a
 * circle, or to a URL that only a local build had. One that cannot be aimed needs a rule, like any former page.
 */
export function aimMoves(lock: Lock, input: AimInput): Lock {
  const changed: LockedUrl[] = [];
  for (const url of lock.values()) {
    if (url.state !== 'moved' || findPublished(url.key, input.registry)) continue;
    const to = findTarget(url, lock, input);
    if (to !== url.to) changed.push({ ...url, to, state: to ? 'moved' : 'former' });
  }
  return changed.length > 0 ? withLines(lock, changed) : lock;
}

/** Without the copies and twins that nothing serves, and whose original has left the lock. */
export function dropOrphans(lock: Lock, registry: Registry): Lock {
  const isGone = (key: UrlKey) => !findPublished(key, registry);
  const orphans = [...lock.values()].filter(
    ({ key, of }) => of && !lock.has(of) && isGone(of) && isGone(key),
  );
  return orphans.length > 0 ? withLines(lock, [], orphans) : lock;
}

function findTarget(
  url: LockedUrl,
  lock: Lock,
  { registry, findEntry, isRedirected, isBuilt }: AimInput,
): UrlKey | undefined {
  const path = url.of ? undefined : findEntry(url.file)?.path;
  if (path && findPublished(toKey(path), registry)) return toKey(path);
  // A record may lead only to what is known to exist. The public one lists no twins, so those wait for a build.
  const isBelieved = !url.isFromRecord || (!!url.of && !isBuilt);
  const visited = new Set([url.key]);
  for (let key = url.to; key && !visited.has(key); key = lock.get(key)?.to) {
    visited.add(key);
    if (findPublished(key, registry) || isRedirected(key)) return url.to;
    const line = lock.get(key);
    // A target with a line of its own gets a verdict of its own.
    if (line?.state !== 'moved') return line || (isBelieved && registry.mayExist(key)) ? url.to : undefined;
  }
  return undefined;
}

interface AimInput extends Pick<ReconcileInput, 'registry' | 'findEntry' | 'isBuilt'> {
  isRedirected(key: UrlKey): boolean;
}

function isRedirectedByOption(
  { entry, url }: Extract<Verdict, { kind: 'moved' }>,
  { project }: ReconcileInput,
): boolean {
  const followsFields =
    entry.source.collection.slug.onUpdate && entry.slugOrigin === 'fields' && entry.slug !== url.slug;
  return project.options.onChange === 'redirect' || followsFields;
}

/** Where a copy or a twin leads, now that its original is redirected or retired. */
function followOriginal(
  url: LockedUrl,
  original: UrlKey,
  getCopies: () => Map<UrlKey | undefined, Owner[]>,
  { plan, registry, project }: ReconcileInput,
): UrlKey | undefined {
  const answer = plan.resolve(original);
  if (answer.kind === 'live' || answer.kind === 'none') return undefined;
  // The planner takes a rule that leads to the original straight to the original's 410, or to the other site.
  if (answer.kind === 'gone' || !answer.key) return original;
  const expected = moveWithOriginal(url.key, original, answer.key);
  if (expected && findPublished(expected, registry)) return expected;
  const { ofPath } = project.locales;
  const [copy, rival] = (getCopies().get(answer.key) ?? []).filter(
    ({ file, key }) => file === url.file && ofPath(key) === ofPath(url.key),
  );
  return copy && !rival ? copy.key : findPublished(answer.key, registry)?.key;
}
