import type { SiteConfig } from '../config/config.ts';
import type { Project } from '../config/project.ts';
import type { Entry } from '../content/entry.ts';
import { toProjectFile } from '../files/names.ts';
import type { Owner, Route } from './owner.ts';
import { ownFile, ownRoute } from './owners.ts';

/** The owners that files alone decide: routes with no parameters, and the public folder. */
export function listFixedOwners(
  project: Project,
  routes: Route[],
  publicFiles: string[],
  entries: Entry[],
): Owner[] {
  const { config } = project;
  const markdown = new Map(
    entries.filter(({ source }) => source.isPage).map((entry) => [entry.source.file, entry]),
  );
  const isOwn = (route: Route) => route.file.startsWith(namePagesFolder(config));
  const ownPatterns = new Set(routes.filter(isOwn).map(({ pattern }) => pattern));
  const pages = routes
    // A site may replace a theme's page with its own.
    .filter((route) => !route.matcher && (isOwn(route) || !ownPatterns.has(route.pattern)))
    .map((route): Owner => {
      const owner = ownRoute(project, route);
      const entry = markdown.get(route.file);
      const presumed =
        route.mayRedirect && !route.isOnDemand && route.type === 'page' ? 'guessed' : undefined;
      return { ...owner, entry: entry && { ...entry, path: owner.path }, presumed };
    });
  const folder = toProjectFile(config.root, config.publicDir);
  return [...pages, ...publicFiles.map((file) => ownFile(file, folder, 'public'))];
}

/** From the site's root, with a slash at the end. */
export function namePagesFolder({ root, srcDir }: SiteConfig): string {
  return `${toProjectFile(root, `${srcDir}/pages`)}/`;
}
