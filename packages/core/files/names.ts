import { relative, resolve, sep } from 'node:path';
import { compose } from '../url/path.ts';

export const LOCK_FILE = 'permalinks.lock';

/** A file's name in problems and in the lock: from the root, with `/`, composed. The same on every system. */
export function toProjectFile(root: string, path: string): string {
  return compose(relative(root, resolve(root, path)).split(sep).join('/'));
}
