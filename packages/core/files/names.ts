import { relative, resolve, sep } from 'node:path';
import { compose } from '../url/path.ts';

export const LOCK_FILE = 'permalinks.lock';

/** A file's name in problems and in the lock: from the root, with `/`, composed. The same on every system. */
export function toProjectFile(root: string, path: string): string {
  const name = path.startsWith(`${root}/`) ? path.slice(root.length + 1) : path;
  // A build asks several times for each page, and nearly always of a name that needs no resolving.
  if (PLAIN_NAME.test(name)) return name;
  return compose(relative(root, resolve(root, path)).split(sep).join('/'));
}

const PLAIN_NAME = /^[\w-][\w.-]*(?:\/[\w-][\w.-]*)*$/;
