import type { Entry } from '../../core/content/entry.ts';
import { isListed, placeOfEntry } from '../../core/content/fields.ts';
import { formatPlace } from '../../core/problems/problem.ts';
import { formatCommand, typePath } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { patternOf } from '../../core/slugs/permalink.ts';
import { toKey } from '../../core/url/path.ts';
import type { LoadedSite } from '../config/load.ts';
import { findOwnPlacement, findPlacement } from '../edit/relocate.ts';
import { preview, refuse } from '../edit/run.ts';
import { refuseUnknown } from '../edit/unknown.ts';
import type { Workspace } from '../edit/workspace.ts';
import { findEntryMoves, findFollowers, showKey } from './find.ts';
import { isRerouted, mayBeRerouted, reroute } from './presume.ts';
import type { MoveRequest, Moves } from './request.ts';

/** The pages as they will be, and the URLs that they leave behind. */
export interface Relocation {
  next: Site;
  moves: Moves;
  summary: string[];
  /** The site under the options that the edit gives it, when it changes the config. */
  base?: LoadedSite;
}

/** Puts one page at its new URL, unless it is there already. */
export function relocatePage(loaded: LoadedSite, request: MoveRequest, work: Workspace): Relocation {
  const { site } = loaded;
  const { from, to } = request;
  const entry = findEntry(site, request);
  const summary: string[] = [];
  const isElsewhere = entry?.path && toKey(entry.path) !== to && !isRerouted(site, from, to);
  const fields = isElsewhere ? placeEntry(site, entry, request) : [];
  const rerouted = !fields?.length && mayBeRerouted(site, from, to);
  if (rerouted) reroute(work, from, to);
  else if (!entry) checkPlainMove(site, request);
  else {
    for (const [name, value] of fields ?? refusePlacement(site, entry, request)) {
      work.texts.setField(entry.source, name, value);
      summary.push(`${entry.source.file} now has \`${name}: ${value}\`.`);
    }
  }

  const next = preview(loaded, work.texts.list(), rerouted ? work.lock : undefined).site;
  const isUnpublished = entry?.isDraft && isListed(entry.source);
  if (isUnpublished && !site.sources.lock.urls.has(from)) return { next, moves: new Map(), summary };
  const moves = new Map([...findFollowers(next, request), ...findEntryMoves(site, next, entry?.source.file)]);
  return { next, moves: moves.set(from, showKey(next, to)), summary };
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
    const [old, taken] = [showKey(site, from), rival.path].map(typePath) as [string, string];
    const hint = `Choose another URL, or take this page down in favour of that one:\n  ${formatCommand('retire', old, '--to', taken)}`;
    refuse(`${rival.path} belongs to ${rival.file}.`, hint, placeOfEntry(entry));
  }
  const path = site.project.urls.pagePath(to);
  const isRendered = entry.source.collection.mode === 'rendered';
  return findPlacement(site, entry, path) ?? (isRendered ? findOwnPlacement(entry, path) : undefined);
}

function refusePlacement({ project }: Site, entry: Entry, { to }: MoveRequest): never {
  const path = project.urls.pagePath(to);
  const message = isListed(entry.source)
    ? `No slug puts this entry at ${path}: its route builds \`${patternOf(project, entry)}\`.`
    : `No slug puts this entry at ${path}: the site's own route makes ${entry.path}.`;
  refuse(message, 'Rename the file or change the route first, then run this again.', placeOfEntry(entry));
}

/** With no entry to edit, the page must have moved already. */
function checkPlainMove(site: Site, { from, to }: MoveRequest): void {
  const { registry, plan, sources } = site;
  const owner = registry.find(from);
  if (owner && !owner.presumed) {
    const message = `${owner.path} is made by ${owner.file}, whose name decides its URL.`;
    refuse(message, 'Rename or move that file first, then run this again.', { file: owner.file });
  }
  const answer = plan.resolve(from);
  const isLive = registry.find(to) !== undefined;
  if (answer.kind === 'redirect' && answer.key && answer.key !== to && !isLive) {
    const now = showKey(site, answer.key);
    const hint = `To move that page:\n  ${formatCommand('move', typePath(now), typePath(showKey(site, to)))}`;
    refuse(`${showKey(site, from)} already redirects to ${now} (${formatPlace(answer.rule.place)}).`, hint);
  }
  // Before the first lock, nothing remembers the old URL.
  const isUnknown = answer.kind === 'none' && !sources.lock.urls.has(from);
  if (isUnknown && (sources.lock.urls.size > 0 || !isLive)) refuseUnknown(site, from);
  if (!isLive && !registry.mayExist(to)) {
    const hint = `Add the page first. If the old one has no successor:\n  ${formatCommand('retire', typePath(showKey(site, from)))}`;
    refuse(`There is no page at ${showKey(site, to)}, and no entry to put there.`, hint);
  }
}
