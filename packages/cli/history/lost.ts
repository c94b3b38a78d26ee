import { isBreach, reconcileLock } from '../../core/guard/reconcile.ts';
import type { LockedUrl } from '../../core/lock/lock.ts';
import type { Site, SiteContext } from '../../core/site/site.ts';

/** Of an earlier lock's lines, those that a build would fail for. Lists and expired rules may go, so they are left out. */
export function findLostUrls(
  site: Site,
  lines: LockedUrl[],
  isServedByHost: SiteContext['isServedByHost'],
): LockedUrl[] {
  const { project, sources, registry, rules, plan, findEntry } = site;
  // A `moved` line was itself the redirect. Without that line, its URL needs a rule like any former page's.
  const toRequiredUrl = (url: LockedUrl): LockedUrl =>
    url.state === 'moved' || url.state === 'forwarded' ? { ...url, state: 'former' } : url;
  // A copy or a twin follows its original, so only the loss of that one is told.
  const keys = new Set(lines.map(({ key }) => key));
  const unserved = lines.filter(
    ({ key, state, of }) => state !== 'list' && !(of && keys.has(of)) && !registry.find(key),
  );
  const verdicts = reconcileLock({
    project,
    registry,
    rules,
    plan,
    findEntry,
    routes: sources.routes,
    isBuilt: false,
    isServedByHost: (key) => isServedByHost?.(key, (target) => !!registry.find(target)) === true,
    lock: new Map(unserved.map((url) => [url.key, toRequiredUrl(url)])),
  });
  const lost = new Set(verdicts.filter(isBreach).map(({ url }) => url.key));
  return unserved.filter(({ key }) => lost.has(key));
}
