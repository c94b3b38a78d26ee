import { isDeepStrictEqual } from 'node:util';
import type { FileChange } from '../../core/files/change.ts';
import { planLockChange } from '../../core/guard/save.ts';
import type { Lock, LockedUrl } from '../../core/lock/lock.ts';
import type { Site } from '../../core/site/site.ts';
import type { UrlKey } from '../../core/url/path.ts';

export interface LockEdit {
  /** URLs whose lines are brought up to date even while the site has other errors. */
  keys?: UrlKey[] | undefined;
  /** New URLs that only a build can confirm. They are left for that build to lock. */
  unconfirmed?: UrlKey[] | undefined;
}

/**
 * The lock after an edit. A site with errors cannot be published, so then only the edit's own lines change:
 * locking the URL of a mistyped slug would turn correcting it into another error.
 */
export function planLock(before: Site, after: Site, edit: LockEdit, isSound: boolean): FileChange[] {
  const unconfirmed = new Set<UrlKey | undefined>(edit.unconfirmed);
  // A new row may still be deleted before it is committed, so its source waits for `sync` or a build.
  const isPremature = ({ key, state, of }: LockedUrl) =>
    !after.sources.lock.urls.has(key) &&
    (state === 'redirect' || unconfirmed.has(key) || unconfirmed.has(of));
  const lines = isSound ? after.lock : takeOwnLines(before, after, new Set(edit.keys));
  const lock = new Map([...lines].filter(([, url]) => !isPremature(url)));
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
