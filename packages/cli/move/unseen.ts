import { createClassifier } from '../../core/content/classify.ts';
import type { Entry } from '../../core/content/entry.ts';
import { toText } from '../../core/content/fields.ts';
import { toAstroId } from '../../core/content/id.ts';
import { findDraftMark } from '../../core/content/marks.ts';
import { toProjectFile } from '../../core/files/names.ts';
import { namePagesFolder } from '../../core/pages/fixed.ts';
import { isObserved } from '../../core/pages/observed/observe.ts';
import { isDynamic } from '../../core/pages/routes.ts';
import type { Site } from '../../core/site/site.ts';
import { matchUrlGlobs } from '../../core/url/globs.ts';
import { lastSegment, textToKey, type UrlKey } from '../../core/url/path.ts';
import type { LoadedSite } from '../config/load.ts';
import type { Workspace } from '../edit/workspace.ts';

// Only a build sees where the site's own routes put their pages. Until one has, the user's word is taken as far as the
// routes allow it, the command says so, and the new URL is left for that build to lock.

/** Whether a change to a route or to its data may have put the page that is locked at `key` at `to` already. */
export function mayBeRerouted({ registry, sources }: Site, key: UrlKey, to: UrlKey): boolean {
  const owner = registry.find(key);
  // A route puts something before an entry's slug; it does not change the slug.
  const ending = owner?.entry?.ending?.text;
  if (owner?.presumed !== 'locked' || registry.find(to) || (ending && !to.endsWith(`/${ending}`)))
    return false;
  if (sources.lastBuild?.added.some((line) => line.key === key)) return false;
  const [oldRoutes = [], newRoutes = []] = [key, to].map((path) =>
    sources.routes.filter(({ matcher }) => matcher?.test(path)),
  );
  // A theme's routes cannot be seen at all.
  if (oldRoutes.length === 0) return newRoutes.length > 0 || owner.kind !== 'entry';
  return oldRoutes.some((route) => newRoutes.includes(route));
}

/** Notes in the lock that a page has left `key`. Where a theme has the route, only the lock can tell of `to`. */
export function reroute({ registry }: Site, { lock }: Workspace, key: UrlKey, to: UrlKey): void {
  const url = lock.get(key);
  lock.set(key, { key, state: 'former', file: url?.file });
  if (url && !registry.mayExist(to)) lock.set(to, { ...url, key: to });
}

/** Tells whether the next build may have a page at `to`, where none is known, for the lost URL `from`. */
export function createTargetCheck({ site, hostSources }: LoadedSite): (from: UrlKey, to: UrlKey) => boolean {
  const { project, registry, sources, entries } = site;
  const isServedElsewhere = matchUrlGlobs(project.options.servedElsewhere);
  const hasUnplaced = entries.some((entry) => !entry.path && isObserved(entry) && !findDraftMark(entry));
  const seenLost = new Set(sources.lastBuild?.gone);
  const { classify } = createClassifier(project, sources.collections);
  const ownFolders = [
    namePagesFolder(project.config),
    `${toProjectFile(project.config.root, project.config.publicDir)}/`,
  ];
  const isOwnFile = (file: string) =>
    !isDynamic(file) && ownFolders.some((folder) => file.startsWith(folder));
  return (from, to) => {
    const isServedUnbuilt =
      isServedElsewhere(to) ||
      sources.routes.some(({ isOnDemand, matcher }) => isOnDemand && matcher?.test(to)) ||
      hostSources.isServedByHost(to, (key) => registry.find(key) !== undefined);
    if (isServedUnbuilt) return true;
    const { state, file = '' } = sources.lock.urls.get(from) ?? {};
    // Had a content file or a document moved there, it would be in sight.
    const wasFile = state === 'entry' ? classify(file) !== undefined : state === 'file' && isOwnFile(file);
    return registry.mayExist(to) && (hasUnplaced || !(wasFile || seenLost.has(from)));
  };
}

/** Whether a build has shown that an observed entry's URL follows the field that `move` writes. */
export function isFieldObeyed({ entries, sources }: Site, { source, ending }: Entry): boolean {
  if (ending?.by.startsWith('field:')) return true;
  // A slug that repeats the file's name proves nothing: the route may read either.
  return entries.some((other) => {
    const slug = other.source.collection.name === source.collection.name && toText(other.source.data.slug);
    const line = slug && other.path && sources.lock.urls.get(textToKey(other.path));
    return (
      !!line &&
      line.file === other.source.file &&
      lastSegment(line.key) !== lastSegment(textToKey(toAstroId(other.source.name)))
    );
  });
}
