import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Owner } from '../../core/pages/owner.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey, toPath, type UrlKey } from '../../core/url/path.ts';
import type { Workspace } from '../edit/workspace.ts';
import type { Moves } from './request.ts';

/**
 * Whether a page's route may have put it at `to` already. Only a build sees where a route puts its pages, so
 * the user's word is taken as long as the routes allow it.
 */
export function mayBeRerouted(site: Site, key: UrlKey, to: UrlKey): boolean {
  const owner = findPresumed(site, key, to);
  if (!owner) return false;
  if (isBuiltAt(site, owner, to)) return true;
  const [oldRoutes = [], newRoutes = []] = [key, to].map((path) =>
    site.sources.routes.filter(({ matcher }) => matcher?.test(path)),
  );
  // A theme's routes cannot be seen at all.
  if (oldRoutes.length === 0) return newRoutes.length > 0 || owner.kind === 'page';
  return oldRoutes.some((route) => newRoutes.includes(route));
}

/** Whether the last build, which failed for that reason, shows that the route has. */
export function isRerouted(site: Site, key: UrlKey, to: UrlKey): boolean {
  const owner = findPresumed(site, key, to);
  return owner !== undefined && isBuiltAt(site, owner, to);
}

/** Moves a page's line in the lock, from which alone its URL is known. */
export function reroute({ lock }: Workspace, key: UrlKey, to: UrlKey): void {
  const url = lock.get(key);
  if (url) lock.set(key, { key, state: 'former', file: url.file }).set(to, { ...url, key: to });
}

/** A locale that lacks a translation may serve a copy of the page, which moves with it. */
export function rerouteCopies(site: Site, moves: Moves, work: Workspace): Moves {
  const { locales, urls, config } = site.project;
  const copies: Moves = new Map();
  const hasCopies = config.i18n?.fallback !== undefined || config.integrations.includes('@astrojs/starlight');
  for (const [key, path] of hasCopies ? moves : []) {
    if (locales.ofPath(key) !== locales.default || locales.ofPath(path) !== locales.default) continue;
    for (const { prefix } of locales.all) {
      const [from, to] = [key, path].map((each) => toKey(toPath(prefix + locales.stripPrefix(each)))) as [
        UrlKey,
        UrlKey,
      ];
      const owner = site.registry.find(from);
      if (moves.has(from) || owner?.kind !== 'page' || owner.presumed !== 'locked') continue;
      if (!site.registry.find(to)) reroute(work, from, to);
      copies.set(from, urls.pagePath(to));
    }
  }
  return copies;
}

/** A route puts something before an entry's slug; it does not change the slug. */
function findPresumed({ registry }: Site, key: UrlKey, to: UrlKey): Owner | undefined {
  const owner = registry.find(key);
  const tail = owner?.entry?.ending?.text;
  return owner?.presumed === 'locked' && !registry.find(to) && (!tail || to.endsWith(`/${tail}`))
    ? owner
    : undefined;
}

function isBuiltAt({ project }: Site, { key, entry }: Owner, to: UrlKey): boolean {
  const timeOf = (path: string) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const edited = entry ? timeOf(entry.source.diskPath) : 0;
  // With an adapter, the pages are in `client`.
  return ['', 'client'].some((folder) => {
    const builtAt = (path: UrlKey) =>
      timeOf(join(project.config.outDir, folder, project.urls.outputFile(path)));
    return builtAt(to) > edited && builtAt(key) === 0;
  });
}
