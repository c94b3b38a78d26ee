import type { Entry } from '../../core/content/entry.ts';
import { indexEntryLines, isLive } from '../../core/lock/lock.ts';
import type { Site } from '../../core/site/site.ts';
import { type SitePath, toKey, type UrlKey } from '../../core/url/path.ts';
import { isInSection } from '../shell/arguments.ts';
import { type MoveRequest, type Moves, mapKey } from './request.ts';

/** The locked URLs in the request's section that have lost their page to the matching URL in the new one. */
export function findFollowers(site: Site, request: MoveRequest): Moves {
  const { registry, plan, sources, project } = site;
  const moves: Moves = new Map();
  for (const url of sources.lock.urls.values()) {
    if (!isInSection(url.key, request.from) || registry.find(url.key)) continue;
    const mapped = mapKey(url.key, request);
    const answer = plan.resolve(url.key);
    const isAnswered =
      (answer.kind === 'redirect' || answer.kind === 'gone') && answer.rule.origin !== 'history';
    if (isAnswered || (url.to && !(request.isSection && url.to === mapped))) continue;

    const entry = url.state === 'entry' ? site.findEntry(url.file) : undefined;
    const owner = registry.find(mapped);
    if (entry) {
      const home = entry.path && registry.find(toKey(entry.path));
      const hasFollowed =
        home && (request.isSection ? isInSection(home.key, request.to) : home.key === mapped);
      if (hasFollowed) moves.set(url.key, home.path);
    } else if (owner) moves.set(url.key, owner.path);
    else if (isLive(url) && registry.mayExist(mapped)) moves.set(url.key, project.urls.pagePath(mapped));
  }
  return moves;
}

/** The old URLs of the entries that an edit moves, and of `main` and all below it if they had moved already. */
export function findEntryMoves(before: Site, after: Site, main: string | undefined): Moves {
  const locked = indexEntryLines(before.sources.lock.urls);
  const moves: Moves = new Map();
  for (const entry of after.entries) {
    const { path, source } = entry;
    const oldPath = before.findEntry(source.file)?.path;
    if (!path || !after.registry.find(toKey(path))) continue;
    if (oldPath === path && !isAtOrBelow(entry, main)) continue;
    const keys = locked.get(source.file)?.map(({ key }) => key) ?? (oldPath ? [toKey(oldPath)] : []);
    for (const key of keys) if (!after.registry.find(key)) moves.set(key, path);
  }
  return moves;
}

/** A path as the site spells it, whether or not it has a page. */
export function showKey({ registry, project, sources }: Site, key: UrlKey): SitePath {
  const url = sources.lock.urls.get(key);
  return (
    registry.owners.get(key)?.path ??
    (url && isLive(url) ? project.urls.pagePath(key) : project.urls.guessPath(key))
  );
}

function isAtOrBelow(entry: Entry, file: string | undefined): boolean {
  for (let up: Entry | undefined = entry; up && file; up = up.parent)
    if (up.source.file === file) return true;
  return false;
}
