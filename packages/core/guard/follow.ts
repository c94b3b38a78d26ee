import { groupBy } from '../group.ts';
import type { Lock, LockedUrl } from '../lock/lock.ts';
import { once } from '../once.ts';
import type { Owner } from '../pages/owner.ts';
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
 * Points each `moved` line at where its entry is now. Lines from several branches and deploys may otherwise lead in a
 * circle, or to a URL that only a local build had. One that leads nowhere needs a rule, like any former page.
 */
export function aimMoves(
  lock: Lock,
  { registry, findEntry }: Pick<ReconcileInput, 'registry' | 'findEntry'>,
  isRedirected: (key: UrlKey) => boolean,
): Lock {
  const changed: LockedUrl[] = [];
  for (const url of lock.values()) {
    if (
      url.state !== 'moved' ||
      !url.to ||
      findPublished(url.to, registry) ||
      findPublished(url.key, registry)
    )
      continue;
    const target = lock.get(url.to);
    const path = findEntry(url.file)?.path;
    const isSameEntry = !target || (target.state === 'moved' && target.file === url.file);
    if (path && isSameEntry && !isRedirected(url.to) && findPublished(toKey(path), registry))
      changed.push({ ...url, to: toKey(path) });
    else if (
      target
        ? target.state === 'redirect' && url.isFromRecord
        : !registry.mayExist(url.to) && (url.isFromRecord || !isRedirected(url.to))
    )
      changed.push({ ...url, state: 'former', to: undefined });
  }
  return changed.length > 0 ? withLines(lock, changed) : lock;
}

export function withLines(lock: Lock, lines: LockedUrl[]): Map<UrlKey, LockedUrl> {
  const next = new Map(lock);
  for (const line of lines) next.set(line.key, line);
  return next;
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
