import { type Forgetting, indexForgotten } from '../lock/forgotten.ts';
import { isLive, type Lock, type LockedUrl } from '../lock/lock.ts';
import type { DeployRecord } from '../lock/record.ts';
import type { UrlKey } from '../url/path.ts';

export interface MergeContext {
  forgotten: Forgetting[];
  /** Whether the site has an entry with that identity now. */
  hasEntry(file: string | undefined): boolean;
}

/** The union of the lock and the records of earlier deploys, which are given newest first. */
export function mergeRecords(lock: Lock, records: DeployRecord[], context: MergeContext): Lock {
  const merged = new Map(lock);
  const recorded = listRecordedLines(records, context.forgotten);
  for (const url of recorded.values()) {
    const own = lock.get(url.key);
    merged.set(url.key, {
      ...(own && !isRecordAhead(url, own, context) ? own : url),
      of: own ? (own.of ?? findOriginal(url, recorded)) : url.of,
      shows: own?.shows,
      wasFolder: own?.wasFolder ?? url.wasFolder,
      anchors: joinAnchors(own?.anchors, url.anchors),
      isPinned: true,
      isFromRecord: !own,
      line: own?.line,
    });
  }
  // A sitemap that stands in for a record has no settings, and may leave lists out.
  for (const url of records[0]?.settings ? lock.values() : []) {
    if (url.state === 'list' && !recorded.has(url.key)) merged.set(url.key, { ...url, isKnownLost: true });
  }
  return merged;
}

/** For each URL, the line of the newest record that has it. What people have forgotten since that deploy is left out. */
function listRecordedLines(records: DeployRecord[], forgotten: Forgetting[]): Lock {
  const lines = new Map<UrlKey, LockedUrl>();
  for (const record of records) {
    const obeyed = new Set(record.forgotten);
    const findForgetting = indexForgotten(forgotten.filter(({ id }) => !obeyed.has(id)));
    for (const { digest: _, ...url } of record.urls) {
      const isDroppedList = url.state === 'list' && record !== records[0];
      if (!lines.has(url.key) && !isDroppedList && !findForgetting(url.key)) lines.set(url.key, url);
    }
  }
  return lines;
}

/**
 * Whether the record's line for a URL knows more than the lock's own. The lock may be months old, while entries have been renamed and
 * moved from deploy to deploy. Or it may have been committed after the last deploy.
 */
function isRecordAhead(recorded: LockedUrl, own: LockedUrl, { hasEntry }: MergeContext): boolean {
  if (recorded.state === 'moved') return true;
  const isOtherEntry = recorded.state === 'entry' && recorded.file !== own.file;
  // Where the deploy still had a page, the lock's redirect is newer, unless the URL has gone to another entry since.
  if (own.state === 'moved') return isOtherEntry && hasEntry(recorded.file);
  // Where only the lock's file exists, it was renamed after the deploy.
  if (own.state === 'entry') return isOtherEntry && (hasEntry(recorded.file) || !hasEntry(own.file));
  if (!isLive(recorded)) return recorded.state === 'former' && own.state === 'redirect';
  // A list may vanish, so no record turns a line into one. Format 1 took the pages of some loaders for lists.
  return recorded.state === 'entry' || (recorded.state !== 'list' && (own.state === 'list' || !isLive(own)));
}

/** Format 1 does not say which pages are copies. A copy may leave with its original, so that must be a guarded URL. */
function findOriginal({ of }: LockedUrl, recorded: Lock): UrlKey | undefined {
  const original = of && recorded.get(of);
  return original && !original.of && original.state !== 'list' ? of : undefined;
}

function joinAnchors(a: string[] | undefined, b: string[] | undefined): string[] | undefined {
  return a && b ? [...new Set([...a, ...b])] : (a ?? b);
}
