import type { Project } from '../config/project.ts';
import type { Entry } from '../content/entry.ts';
import { isListed } from '../content/fields.ts';
import { type SitePath, toKey, toPath, type UrlKey } from '../url/path.ts';
import { isList } from './lists.ts';
import type { BuiltEndpoint, BuiltPage, Owner, Route } from './owner.ts';

export function ownEntry({ urls }: Project, entry: Entry, path: SitePath, built?: BuiltPage): Owner {
  const output = built?.output ?? urls.outputFile(path);
  const presumed = built || isListed(entry.source) ? undefined : 'locked';
  return { kind: 'entry', key: toKey(path), path, file: entry.source.file, output, entry, built, presumed };
}

/** For a route with no parameters. */
export function ownRoute({ urls }: Project, route: Route): Owner {
  const key = toKey(toPath(route.pattern));
  const file = nameComponent(route.file);
  if (route.type === 'endpoint') {
    return {
      kind: 'file',
      key,
      path: urls.guessPath(key),
      file,
      origin: 'endpoint',
      output: route.isOnDemand ? undefined : key.slice(1),
    };
  }
  const output = route.isOnDemand ? undefined : urls.outputFile(key, route.isIndex);
  return { kind: 'page', key, path: urls.pagePath(key, route.isIndex), file, output };
}

/** For a page that is no entry's own. `of` is the page of the entry that it shows, if it shows one. */
export function ownBuiltPage(built: BuiltPage, of: UrlKey | undefined): Owner {
  const { path, output, route, fallbackOf } = built;
  const key = toKey(path);
  return {
    kind: 'page',
    key,
    path,
    file: nameComponent(route),
    output,
    built,
    of: fallbackOf ?? of,
    isList: !of && isList(key, built),
  };
}

/** `of` is the page of the entry that the endpoint was passed, if it was passed one. */
export function ownEndpoint(built: BuiltEndpoint, of: UrlKey | undefined): Owner {
  const owner = ownFile(built.output, '', 'endpoint');
  return { ...owner, file: nameComponent(built.route), of, isList: !of && isList(owner.key, built) };
}

/** `folder` is where its source lies, for messages. */
export function ownFile(output: string, folder: string, origin?: Owner['origin']): Owner {
  const path = toPath(output.replace(/(^|\/)index\.html$/, '$1'));
  return { kind: 'file', key: toKey(path), path, file: `${folder}/${output}`, output, origin };
}

/** A package's component is named from the package on, since the way there holds versions and varies by installer. */
export function nameComponent(file: string): string {
  const at = file.lastIndexOf('node_modules/');
  return at < 0 ? file : file.slice(at + 'node_modules/'.length);
}
