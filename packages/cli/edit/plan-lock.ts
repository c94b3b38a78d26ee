import { isDeepStrictEqual } from 'node:util';
import type { FileChange } from '../../core/files/change.ts';
import { planLockChange } from '../../core/guard/save.ts';
import type { Lock, LockedUrl } from '../../core/lock/lock.ts';
import type { Site } from '../../core/site/site.ts';
import type { UrlKey } from '../../core/url/path.ts';

/**
 * The lock after an edit. A site with errors cannot be published, so then only the edit's own lines change:
 * locking the URL of a mistyped slug would turn correcting it into another error.
 */
export function planLock(
  before: Site,
  after: Site,
  { isSound, keys = [] }: { isSound: boolean; keys?: UrlKey[] | undefined },
): FileChange[] {
  const lock = isSound ? after.lock : takeOwnLines(before, after, new Set(keys));
  const change = planLockChange({ lock, header: after.header, sources: before.sources }, 'changed');
  return change ? [change] : [];
}

function takeOwnLines(before: Site, after: Site, keys: Set<UrlKey>): Lock {
  const lock = new Map(after.sources.lock.urls);
  const withoutLine = (url: LockedUrl | undefined) => url && { ...url, line: undefined };
  for (const [key, url] of after.lock) {
    if (keys.has(key) || !isDeepStrictEqual(withoutLine(url), withoutLine(before.lock.get(key))))
      lock.set(key, url);
  }
  return lock;
}
