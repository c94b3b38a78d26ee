import { groupBy } from '../../core/basics/group.ts';
import { showPath } from '../../core/guard/explain/places.ts';
import { isLive } from '../../core/lock/lock.ts';
import type { Site } from '../../core/site/site.ts';
import type { SitePath, UrlKey } from '../../core/url/path.ts';

/** A path as the site spells it, whether or not it has a page. */
export function showKey({ registry, project, sources }: Site, key: UrlKey): SitePath {
  const url = sources.lock.urls.get(key);
  return registry.owners.get(key)?.path ?? (url ? showPath(url, project) : project.urls.guessPath(key));
}

/**
 * Finds the old URLs that the lock has for the entry at a key, and that no written rule answers. That is so once the
 * entry, and with it its `redirect_from`, is deleted, a draft or in a CMS. They need rows of their own.
 */
export function indexOrphanedUrls({ sources, plan }: Site): (key: UrlKey) => UrlKey[] {
  const { urls } = sources.lock;
  const byFile = groupBy(
    [...urls.values()].filter((url) => !isLive(url) && url.state !== 'moved' && url.state !== 'forwarded'),
    ({ file }) => file,
  );
  const isOrphaned = (key: UrlKey) => {
    const answer = plan.resolve(key);
    return answer.kind === 'none' || (answer.kind !== 'live' && answer.rule.origin === 'history');
  };
  return (key) => {
    const url = urls.get(key);
    const file = url?.state === 'entry' ? url.file : url?.shows;
    return ((file && byFile.get(file)) || []).map((old) => old.key).filter(isOrphaned);
  };
}
