import type { Entry } from '../../core/content/entry.ts';
import { isListed, placeOfEntry } from '../../core/content/fields.ts';
import { fixByCommand, fixByHand } from '../../core/problems/fix.ts';
import { formatPlace } from '../../core/problems/problem.ts';
import { typePath } from '../../core/problems/wording.ts';
import { keyOfTarget } from '../../core/redirects/kinds.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey, type UrlKey } from '../../core/url/path.ts';
import type { LoadedSite } from '../config/load.ts';
import { showKey } from '../edit/old-urls.ts';
import { refuse } from '../edit/refuse.ts';
import { findOwnPlacement, findPlacement } from '../edit/relocate.ts';
import { preview } from '../edit/run.ts';
import { refuseUnknown } from '../edit/unknown.ts';
import type { Workspace } from '../edit/workspace.ts';
import { findEntryMoves, findFollowers } from './find.ts';
import { findStaleField, refusePlacement } from './obstacles.ts';
import type { MoveRequest, Moves } from './request.ts';
import { createTargetCheck, isFieldObeyed, mayBeRerouted, reroute } from './unseen.ts';

/** The pages as they will be, and the URLs that they leave behind. */
export interface Relocation {
  next: Site;
  moves: Moves;
  summary: string[];
  /** New URLs that are expected, although no build has shown that the site's route obeys the edit. */
  expected?: UrlKey[];
  /** The site under the options that the edit gives it, when it changes the config. */
  base?: LoadedSite;
}

/** Puts one page at its new URL, unless it is there already. */
export function relocatePage(loaded: LoadedSite, request: MoveRequest, work: Workspace): Relocation {
  const { site } = loaded;
  const { from, to } = request;
  const entry = findEntry(site, request);
  const isElsewhere = entry?.path && toKey(entry.path) !== to;
  const fields = isElsewhere ? placeEntry(site, entry, request) : [];
  const isRerouted =
    !fields?.length && mayBeRerouted(site, from, to) && !(entry && findStaleField(entry, to));
  const summary: string[] = [];
  const line = site.registry.find(from)?.line;
  if (isRerouted) {
    reroute(site, work, from, to);
    if (line?.state === 'entry')
      summary.push(`${line.file} comes from a loader: change its slug where it is edited.`);
  } else if (!entry) checkPlainMove(loaded, request);
  else {
    for (const [name, value] of fields ?? refusePlacement(site, entry, to)) {
      work.texts.setField(entry.source, name, value);
      summary.push(`${entry.source.file} now has \`${name}: ${value}\`.`);
    }
  }

  const after = preview(loaded, work.texts.list(), isRerouted ? work.lock : undefined);
  const next = after.site;
  const isUnpublished = entry?.isDraft && isListed(entry.source);
  if (isUnpublished && !site.sources.lock.urls.has(from)) return { next, moves: new Map(), summary };
  const moves = new Map([
    ...findFollowers(after, request),
    ...findEntryMoves(site, next, entry?.source.file),
  ]);
  const isExpected = entry?.ending && fields?.length && !isFieldObeyed(site, entry);
  const path =
    !next.registry.find(to) && line?.state !== 'file' && isRerouted
      ? site.project.urls.pagePath(to)
      : showKey(next, to);
  return { next, moves: moves.set(from, path), summary, expected: isExpected || isRerouted ? [to] : [] };
}

/** The entry that is at the old URL, or was when the lock was written. */
function findEntry(site: Site, { from }: MoveRequest): Entry | undefined {
  const owner = site.registry.find(from);
  if (owner) return owner.kind === 'entry' ? owner.entry : undefined;
  const url = site.sources.lock.urls.get(from);
  if (!url) return site.entries.find(({ path, isDraft }) => isDraft && path && toKey(path) === from);
  const entry = url.state === 'entry' ? site.findEntry(url.file) : undefined;
  return entry?.path && site.registry.find(toKey(entry.path))?.entry === entry ? entry : undefined;
}

function placeEntry(site: Site, entry: Entry, { from, to }: MoveRequest) {
  const rival = site.registry.find(to);
  if (rival) {
    const args = ['retire', typePath(showKey(site, from)), '--to', typePath(rival.path)];
    const fix = fixByCommand('Choose another URL, or take this page down in favour of that one', ...args);
    refuse(`${rival.path} belongs to ${rival.file}.`, [fix], placeOfEntry(entry));
  }
  const path = site.project.urls.pagePath(to);
  const isRendered = entry.source.collection.mode === 'rendered';
  return findPlacement(site, entry, path) ?? (isRendered ? findOwnPlacement(entry, path) : undefined);
}

/** With no entry to edit, the page must have moved already. */
function checkPlainMove(loaded: LoadedSite, { from, to, isPublished }: MoveRequest): void {
  const { site } = loaded;
  const { registry, plan, sources } = site;
  const [oldPath, newPath] = [showKey(site, from), showKey(site, to)];
  const owner = registry.find(from);
  if (owner && !owner.presumed) {
    const message = `${owner.path} is made by ${owner.file}, whose name decides its URL.`;
    refuse(message, 'Rename or move that file first, then run this again.', { file: owner.file });
  }
  const answer = plan.resolve(from);
  const isLive = registry.find(to) !== undefined;
  if (answer.kind === 'redirect' && answer.key && answer.key !== to && !isLive) {
    const now = showKey(site, answer.key);
    const fix = fixByCommand('To move that page', 'move', typePath(now), typePath(newPath));
    refuse(`${oldPath} already redirects to ${now} (${formatPlace(answer.rule.place)}).`, [fix]);
  }
  // Before the first lock, nothing remembers the old URL.
  const isUnknown = answer.kind === 'none' && !sources.lock.urls.has(from) && !isPublished;
  const isTarget = site.rules.some((rule) => keyOfTarget(rule) === from);
  if (isUnknown && !isTarget && (sources.lock.urls.size > 0 || !isLive)) refuseUnknown(site, from);
  if (isLive || createTargetCheck(loaded)(from, to)) return;
  refuse(`There is no page at ${newPath}, and no entry to put there.`, [
    fixByHand("Add the page first. If one of the site's own routes makes it, build the site once"),
    fixByCommand(
      'If the old page has no successor',
      'retire',
      typePath(oldPath),
      ...(isPublished ? ['--published'] : []),
    ),
  ]);
}
