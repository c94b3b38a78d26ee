import { typePath } from '../../core/problems/wording.ts';
import { type SitePath, toKey, toPath, type UrlKey } from '../../core/url/path.ts';

export interface MoveRequest extends Section {
  /** Both were typed with `/*`. */
  isSection: boolean;
  /** The user vouches that `from` was published, although the lock may lack it. */
  isPublished: boolean;
  note: string | undefined;
}

/** A change of prefix. */
export interface Section {
  from: UrlKey;
  to: UrlKey;
}

/** Each old URL with its new, canonical path. */
export type Moves = Map<UrlKey, SitePath>;

/** Where a URL at or below `from` is at or below `to`. */
export function mapKey(key: UrlKey, { from, to }: Section): UrlKey {
  return toKey(toPath(toPrefix(to) + key.slice(toPrefix(from).length)));
}

/** What every URL below a section starts with, before its next slash. */
export function toPrefix(section: UrlKey): string {
  return section === '/' ? '' : section;
}

/** `toPrefix`, as it is typed in a cell of the CSV. */
export function typePrefix(section: UrlKey): string {
  return section === '/' ? '' : typePath(section);
}
