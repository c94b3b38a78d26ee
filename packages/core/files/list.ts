import { realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import glob from 'fast-glob';

/**
 * Every file below a folder, with `/`, in no set order. A missing folder is empty.
 * Symbolic links are followed here because fast-glob would go round a cycle until the system stops it.
 */
export function listFiles(folder: string, { ignore = TOOL_FOLDERS, above = [] as string[] } = {}): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const visited = [...above, realpathSync(folder)];
  const found = glob.sync('**', {
    cwd: folder,
    dot: true,
    onlyFiles: false,
    objectMode: true,
    unique: false,
    followSymbolicLinks: false,
    ignore,
  });
  const files: string[] = [];
  for (const { path, dirent } of found) {
    if (dirent.isFile()) files.push(path);
    if (!dirent.isSymbolicLink()) continue;
    const link = join(folder, path);
    const target = resolveLink(link);
    if (!target) continue;
    const parents = [...visited, realpathSync(join(link, '..'))];
    if (statSync(target).isFile()) files.push(path);
    else if (!parents.some((parent) => (parent + sep).startsWith(target + sep))) {
      for (const file of listFiles(link, { ignore, above: parents })) files.push(`${path}/${file}`);
    }
  }
  return files;
}

/** Left out of a site's sources. In its output, `node_modules` may be a page like any other. */
const TOOL_FOLDERS = ['**/node_modules/**', '**/.git/**'];

function resolveLink(link: string): string | undefined {
  try {
    return realpathSync(link);
  } catch {
    // A dangling link, or links that point at each other, hold no content.
    return undefined;
  }
}
