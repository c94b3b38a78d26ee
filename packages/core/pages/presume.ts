import type { Project } from '../config/project.ts';
import type { Entry } from '../content/entry.ts';
import { toProjectFile } from '../files/names.ts';
import type { Lock, LockedUrl } from '../lock/lock.ts';
import { textToKey, toKey, type UrlKey } from '../url/path.ts';
import { namePagesFolder } from './fixed.ts';
import type { Owner, Route } from './owner.ts';
import { nameComponent } from './owners.ts';
import { hasFallback } from './page-facts.ts';

export interface PresumeInput {
  project: Project;
  routes: Route[];
  /** The pages of the last build. */
  seen: Lock;
  findEntry(file: string | undefined): Entry | undefined;
  /** Whether such a file would be read as an entry, if it existed. */
  isContentFile(file: string): boolean;
}

/**
 * Without a build, whatever only a build can see is taken to be there still: data-driven pages, loaders' entries.
 * `lines` are the live ones of `seen` that may be such.
 */
export function presumeOwners(lines: LockedUrl[], input: PresumeInput): Owner[] {
  const { project, routes, findEntry } = input;
  const { config } = project;
  const byFile = new Map(routes.map((route) => [nameComponent(route.file), route]));
  const visibleFolders = [namePagesFolder(config), `${toProjectFile(config.root, config.publicDir)}/`];

  function isOutOfSight({ key, state, file = '' }: LockedUrl): boolean {
    if (state === 'entry') return !findEntry(file) && !input.isContentFile(file);
    const route = byFile.get(file);
    return route
      ? !!route.matcher || hasFallback(project, key)
      : !visibleFolders.some((folder) => file.startsWith(folder));
  }

  const owners: Owner[] = [];
  for (const old of lines.filter(isOutOfSight)) {
    const line = followOriginal(old, input);
    const { key, state, file = '', of } = line;
    const isIndex = byFile.get(file)?.isIndex;
    const isFile = state === 'file' || (state === 'list' && byFile.get(file)?.type === 'endpoint');
    const path = isFile ? key : project.urls.pagePath(key, isIndex);
    const output = isFile ? key.slice(1) : project.urls.outputFile(key, isIndex);
    owners.push({ kind: isFile ? 'file' : 'page', key, path, file, output, of, presumed: 'locked', line });
  }
  return owners;
}

/** Where a copy or a twin is once its original has moved: `/fr/old` or `/old.md` for `/old` to `/new`. */
export function moveWithOriginal(key: UrlKey, from: UrlKey, to: UrlKey): UrlKey | undefined {
  const [before, after] = [from.split('/'), to.split('/')];
  const shared = before.findIndex((segment, index) => segment !== after[index]);
  const start = Math.min(shared < 0 ? before.length : shared, before.length - 1, after.length - 1);
  const [oldPart, newPart] = [`/${before.slice(start).join('/')}`, `/${after.slice(start).join('/')}`];
  const at = key.lastIndexOf(oldPart);
  const rest = key.slice(at + oldPart.length);
  return at >= 0 && /^(?:[/.]|$)/.test(rest) ? textToKey(key.slice(0, at) + newPart + rest) : undefined;
}

function followOriginal(line: LockedUrl, { seen, findEntry }: PresumeInput): LockedUrl {
  const path = line.of && findEntry(seen.get(line.of)?.file)?.path;
  const key = line.of && path && toKey(path) !== line.of && moveWithOriginal(line.key, line.of, toKey(path));
  return key && path ? { key, state: line.state, file: line.file, of: toKey(path) } : line;
}
