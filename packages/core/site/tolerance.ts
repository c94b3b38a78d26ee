// The first release read only the Markdown in `src` and in listed collections, and tied entries to pages only by their
// paths. A site that built then must still build, so what is wrong with the other entries is at first a warning.
import type { SiteConfig } from '../config/config.ts';
import type { Entry } from '../content/entry.ts';
import { isListed } from '../content/fields.ts';
import { LOCK_VERSION } from '../lock/format.ts';
import { indexEntryLines, type LockSource } from '../lock/lock.ts';
import type { Owner } from '../pages/owner.ts';
import type { Problem } from '../problems/problem.ts';

/** Sharing a slug breaks no URL, so it never fails a site that is published like that already. */
export function isSharingTolerated(namesakes: Owner[], config: SiteConfig, lock: LockSource): boolean {
  if (namesakes.every(({ key }) => lock.urls.has(key))) return true;
  // Two tables of a CMS count from 1 each, and an editor cannot choose another number.
  const named = namesakes
    .flatMap(({ entry }) => entry ?? [])
    .filter(({ source, slug }) => !(source.loaded && /^\d+$/.test(slug)));
  const wasTied = (entry: Entry) => wasAlwaysRead(entry, config) && entry.ending?.by !== 'route';
  return (lock.version === LOCK_VERSION ? named : named.filter(wasTied)).length < 2;
}

/**
 * Makes warnings of the errors in the old URLs and translation keys of such entries, unless the entry is about to be
 * published for the first time. No URL is lost by that: a wrong redirect is left out, and the lock still holds.
 */
export function tolerateFields(
  problems: Problem[],
  findEntry: (file: string | undefined) => Entry | undefined,
  config: SiteConfig,
  lock: LockSource,
): Problem[] {
  const isOldLock = lock.text !== undefined && lock.version !== LOCK_VERSION;
  function isTolerated({ file }: { file?: string | undefined }): boolean {
    const entry = findEntry(file);
    if (!entry || wasAlwaysRead(entry, config)) return false;
    return isOldLock || !entry.path || indexEntryLines(lock.urls).has(file);
  }
  return problems.map((problem) => {
    // In a conflict or a loop, each place holds one of the fields that cause it.
    const places = /conflict|loop/.test(problem.code) ? [problem, ...(problem.related ?? [])] : [problem];
    return FIELD_CODES.test(problem.code) && places.some(isTolerated)
      ? { ...problem, severity: 'warn' }
      : problem;
  });
}

const FIELD_CODES = /^(?:redirect-|translation-|entry-untied)/;

function wasAlwaysRead({ source }: Entry, { srcDir }: SiteConfig): boolean {
  return !source.loaded && (isListed(source) || source.diskPath.startsWith(srcDir));
}
