import { groupBy } from '../basics/group.ts';
import { compareText, type UrlKey } from '../url/path.ts';
import { chooseLine } from './line.ts';
import type { Lock, LockedUrl } from './lock.ts';

/** The lock that a file's lines make. They are in order, unless a merge or an edit has mixed or repeated them. */
export function toLock(lines: LockedUrl[]): Lock {
  const isSorted = lines.every(({ key }, index) => index === 0 || (lines[index - 1] as LockedUrl).key < key);
  if (isSorted) return new SortedLock(lines);
  const groups = [...groupBy(lines, ({ key }) => key)];
  return new Map(groups.map(([key, same]) => [key, same.reduce((kept, line) => chooseLine(line, kept))]));
}

/**
 * A check goes through every line and looks few of them up, so hashing them all would waste time and memory. This
 * searches the list, until it has been asked so often that an index pays.
 */
class SortedLock implements Lock {
  readonly #lines: LockedUrl[];
  #index: Map<UrlKey, LockedUrl> | undefined;
  #searches = 0;

  constructor(lines: LockedUrl[]) {
    this.#lines = lines;
  }

  get size() {
    return this.#lines.length;
  }

  get(key: UrlKey): LockedUrl | undefined {
    if (this.#searches++ > this.size / 20) return this.#getIndex().get(key);
    for (let low = 0, high = this.size; low < high; ) {
      const middle = (low + high) >>> 1;
      const line = this.#lines[middle] as LockedUrl;
      const order = compareText(line.key, key);
      if (order === 0) return line;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return undefined;
  }

  has(key: UrlKey): boolean {
    return this.get(key) !== undefined;
  }

  keys() {
    return this.#lines.map(({ key }) => key).values();
  }

  values() {
    return this.#lines.values();
  }

  [Symbol.iterator]() {
    return this.#getIndex().entries();
  }

  #getIndex(): Map<UrlKey, LockedUrl> {
    this.#index ??= new Map(this.#lines.map((line) => [line.key, line]));
    return this.#index;
  }
}
