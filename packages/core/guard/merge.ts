import { type Forgetting, indexForgotten } from '../lock/forgotten.ts';
import type { Lock, LockedUrl } from '../lock/lock.ts';
import type { DeployRecord } from '../lock/record.ts';

export interface MergeContext {
  forgotten: Forgetting[];
  /** Whether the site has an entry with that identity now. */
  hasEntry(file: string | undefined): boolean;
}

/**
 * The union of the lock and the records of earlier deploys, which are given newest first. Where both have a URL, the
 * lock has the say, since people change it on purpose. What they have forgotten since a deploy is left out.
 */
export function mergeRecords(
  lock: Lock,
  records: DeployRecord[],
  { forgotten, hasEntry }: MergeContext,
): Lock {
  const merged = new Map(lock);
  for (const [index, record] of records.entries()) {
    const obeyed = new Set(record.forgotten);
    const findForgetting = indexForgotten(forgotten.filter(({ id }) => !obeyed.has(id)));
    for (const { digest: _, ...url } of record.urls) {
      // A list that only an older record has was dropped by the newer one.
      if (findForgetting(url.key) || (index > 0 && url.state === 'list')) continue;
      const own = merged.get(url.key);
      if (!own || knowsMore(url, own, hasEntry))
        merged.set(url.key, { ...url, isPinned: true, isFromRecord: !own, line: own?.line });
      else
        merged.set(url.key, {
          ...own,
          isPinned: true,
          wasFolder: own.wasFolder ?? url.wasFolder,
          anchors: joinAnchors(own, url),
        });
    }
  }
  const deployed = records[0]?.settings && new Set(records[0].urls.map(({ key }) => key));
  for (const url of deployed ? lock.values() : []) {
    if (url.state === 'list' && !deployed?.has(url.key)) merged.set(url.key, { ...url, isKnownLost: true });
  }
  return merged;
}

/**
 * A lock that nobody has committed for a while may name an entry that has since been renamed, or has left the URL to
 * another. A URL that is handed over on purpose does not come this far: `forget` takes it out of the record.
 */
function knowsMore(recorded: LockedUrl, own: LockedUrl, hasEntry: MergeContext['hasEntry']): boolean {
  if (own.isFromRecord || own.state === 'former' || own.state === 'forwarded') return false;
  if (recorded.state === 'moved')
    return own.state !== 'moved' && (recorded.file === own.file || !hasEntry(own.file));
  return recorded.state === 'entry' && recorded.file !== own.file && hasEntry(recorded.file);
}

function joinAnchors(a: LockedUrl, b: LockedUrl): string[] | undefined {
  return a.anchors && b.anchors ? [...new Set([...a.anchors, ...b.anchors])] : (a.anchors ?? b.anchors);
}
