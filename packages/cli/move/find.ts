import type { Entry } from '../../core/content/entry.ts';
import { showPath } from '../../core/guard/explain/places.ts';
import { indexEntryLines, isLive } from '../../core/lock/lock.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey } from '../../core/url/path.ts';
import type { LoadedSite } from '../config/load.ts';
import { isInSection } from '../shell/arguments.ts';
import { type MoveRequest, type Moves, mapKey } from './request.ts';
import { createTargetCheck } from './unseen.ts';

/** The locked URLs in the request's section that have lost their page to the matching URL in the new one. */
export function findFollowers(loaded: LoadedSite, request: MoveRequest): Moves {
  const { site } = loaded;
  const mayAppear = createTargetCheck(loaded);
  const { registry, plan, sources, project } = site;
  const moves: Moves = new Map();
  for (const url of sources.lock.urls.values()) {
    if (!isInSection(url.key, request.from) || registry.find(url.key)) continue;
    const mapped = mapKey(url.key, request);
    const answer = plan.resolve(url.key);
    const isAnswered =
      (answer.kind === 'redirect' || answer.kind === 'gone') && answer.rule.origin !== 'history';
    if (isAnswered || (url.to && !(request.isSection && url.to === mapped))) continue;

    // A copy or a twin follows its original without a row.
    if (url.of && !request.isSection) continue;
    const entry = url.state === 'entry' ? site.findEntry(url.file) : undefined;
    const owner = registry.find(mapped);
    if (entry) {
      const home = entry.path && registry.find(toKey(entry.path));
      const hasFollowed =
        home && (request.isSection ? isInSection(home.key, request.to) : home.key === mapped);
      if (hasFollowed) moves.set(url.key, home.path);
    } else if (owner) moves.set(url.key, owner.path);
    else if (isLive(url) && mayAppear(url.key, mapped))
      moves.set(url.key, showPath({ ...url, key: mapped }, project));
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

function isAtOrBelow(entry: Entry, file: string | undefined): boolean {
  for (let up: Entry | undefined = entry; up && file; up = up.parent)
    if (up.source.file === file) return true;
  return false;
}
