import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { attempt } from '../basics/attempt.ts';

/** Every file below a folder, with `/`, in no set order. A missing folder is empty. Symbolic links are followed. */
export function listFiles(folder: string, { ignore = TOOL_FOLDERS } = {}): string[] {
  const files: string[] = [];
  /** `above` has the real path of each folder from which a link was followed, so that no cycle is entered. */
  function visit(path: string, prefix: string, above: string[]): void {
    for (const item of readFolder(path)) {
      const { name } = item;
      if (item.isFile()) files.push(prefix + name);
      else if (ignore.includes(name)) continue;
      else if (item.isDirectory()) visit(path + sep + name, `${prefix}${name}/`, above);
      else if (item.isSymbolicLink()) follow(path, name, prefix, above);
    }
  }
  function follow(path: string, name: string, prefix: string, above: string[]): void {
    // A dangling link, or links that point at each other, hold no content.
    const target = attempt(() => realpathSync(join(path, name)));
    if (!target) return;
    const parents = [...above, realpathSync(path)];
    const kind = statSync(target);
    if (kind.isFile()) files.push(prefix + name);
    else if (kind.isDirectory() && !parents.some((parent) => (parent + sep).startsWith(target + sep)))
      visit(target, `${prefix}${name}/`, parents);
  }
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) visit(folder, '', [realpathSync(folder)]);
  return files;
}

/** Left out of a site's sources. In its output, `node_modules` may be a page like any other. */
const TOOL_FOLDERS = ['node_modules', '.git'];

/** In `astro dev`, a folder may be deleted while it is being listed. */
function readFolder(path: string): Dirent[] {
  try {
    return readdirSync(path, { withFileTypes: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  }
}
