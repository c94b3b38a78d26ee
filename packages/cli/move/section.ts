import type { Entry } from '../../core/content/entry.ts';
import { isListed, readField } from '../../core/content/fields.ts';
import type { Owner } from '../../core/pages/owner.ts';
import { countOf } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { patternOf } from '../../core/slugs/permalink.ts';
import { toKey, type UrlKey } from '../../core/url/path.ts';
import type { LoadedSite } from '../config/load.ts';
import { refuse } from '../edit/refuse.ts';
import { findPlacement } from '../edit/relocate.ts';
import { preview } from '../edit/run.ts';
import { UnknownUrlError } from '../edit/unknown.ts';
import type { Workspace } from '../edit/workspace.ts';
import { isInSection } from '../shell/arguments.ts';
import { listSome } from '../shell/output.ts';
import { findEntryMoves, findFollowers } from './find.ts';
import { findStaleField, refusePlacement } from './obstacles.ts';
import type { Relocation } from './page.ts';
import { movePatterns } from './patterns.ts';
import { type MoveRequest, type Moves, mapKey, toPrefix } from './request.ts';
import { isFieldObeyed, mayBeRerouted, reroute } from './unseen.ts';

/** Puts a section's pages at their new URLs, unless they are there already. */
export async function relocateSection(
  loaded: LoadedSite,
  request: MoveRequest,
  work: Workspace,
): Promise<Relocation> {
  const { site } = loaded;
  const followers = findFollowers(loaded, request);
  if (followers.size === 0 && request.isPublished && listMembers(site, request).length === 0) {
    // The lock knows none of the old URLs, so each page in the new section stands for one.
    const back = { ...request, from: request.to, to: request.from };
    for (const { key, path } of listMembers(site, back)) followers.set(mapKey(key, back), path);
  }
  if (followers.size > 0) return { next: site, moves: followers, summary: [] };

  const repatterned = await movePatterns(loaded, request, work.texts);
  const base = repatterned?.loaded ?? loaded;
  const rerouted: Moves = new Map();
  const expected: UrlKey[] = [];
  const obeyed = new Map<string, boolean>();
  let edited = 0;
  for (const owner of listMembers(base.site, request)) {
    const to = mapKey(owner.key, request);
    const path = site.project.urls.pagePath(to);
    const { entry } = owner;
    if (entry && followsParent(base.site, entry, request)) continue;
    const fields = entry && findPlacement(base.site, entry, path);
    if (entry && fields) {
      for (const [name, value] of fields) work.texts.setField(entry.source, name, value);
      edited++;
      const way = `${entry.source.collection.name} ${entry.ending?.by}`;
      if (!obeyed.has(way)) obeyed.set(way, !entry.ending || isFieldObeyed(site, entry));
      if (!obeyed.get(way)) expected.push(to);
    } else if (mayBeRerouted(base.site, owner.key, to) && !(entry && findStaleField(entry, to))) {
      reroute(site, work, owner.key, to);
      expected.push(to);
      rerouted.set(owner.key, owner.kind === 'file' ? to : path);
    } else if (entry && owner.kind === 'entry') refusePlacement(base.site, entry, to);
  }

  const next = preview(base, work.texts.list(), rerouted.size > 0 ? work.lock : undefined).site;
  const moves = new Map([...rerouted, ...findEntryMoves(site, next, undefined)]);
  const staying = listMembers(next, request).map(({ path, file }) => `${path}  ${file}`);
  if (moves.size === 0) refuseEmpty(site, request, staying.length);
  const summary = [
    ...(repatterned?.summary ?? []),
    ...(edited > 0 ? [`Changed the front matter of ${countOf(edited, 'entry', 'entries')}.`] : []),
    ...(staying.length > 0
      ? ['These stay where they are, since their file names decide their URLs:', ...listSome(staying)]
      : []),
  ];
  return { next, moves, summary, base, expected };
}

function listMembers({ registry }: Site, { from, to }: MoveRequest): Owner[] {
  const isInward = isInSection(to, from);
  return [...registry.owners.values()].filter(
    ({ key, kind, line, of }) =>
      (kind !== 'file' || line) && !of && isInSection(key, from) && !(isInward && isInSection(key, to)),
  );
}

function followsParent({ project }: Site, entry: Entry, { from }: MoveRequest): boolean {
  const { parent, source } = entry;
  if (!parent?.path || !isListed(source) || readField(source, 'permalink') !== undefined) return false;
  return isInSection(toKey(parent.path), from) && patternOf(project, entry).includes(':parent');
}

/** Running a move twice is no mistake. */
function refuseEmpty({ lock, plan }: Site, request: MoveRequest, staying: number): void {
  const section = `${toPrefix(request.from)}/`;
  if (staying > 0) {
    refuse(
      `File names decide the URLs of the pages under ${section}.`,
      'Rename their folder first, then run this again.',
    );
  }
  const isDone = [...lock.keys()].some((key) => {
    const answer = isInSection(key, request.from) ? plan.resolve(key) : undefined;
    return answer?.kind === 'redirect' && answer.key === mapKey(key, request);
  });
  if (isDone) return;
  const message = `No page is under ${section}, and none has moved from there to ${toPrefix(request.to)}/.`;
  throw new UnknownUrlError(message);
}
