import { fileURLToPath } from 'node:url';
import type { IntegrationResolvedRoute } from 'astro';
import { groupBy } from '../../core/basics/group.ts';
import { once } from '../../core/basics/once.ts';
import type { Project } from '../../core/config/project.ts';
import { toProjectFile } from '../../core/files/names.ts';
import { createRouteMatcher } from '../../core/pages/routes.ts';
import { decodePath, type SitePath, toKey, toPath } from '../../core/url/path.ts';
import type { Marks } from '../facts/collect.ts';

/** What is known of a finished build, beside the files themselves. */
export interface BuildReport {
  dir: string;
  /** In Astro's order of priority. */
  routes: IntegrationResolvedRoute[];
  marks: Marks;
  /** The files of each route's pattern. Under some adapters, only the last of them. */
  assets: Map<string, URL[]>;
  /** The paths that Astro rendered for page routes, whether to a page or to a redirect. */
  pages: { pathname: string }[];
}

export interface OutputRoute {
  /** The route's component, relative to the root. */
  file: string;
  pattern: string;
  type: IntegrationResolvedRoute['type'];
}

/**
 * Finds the route that wrote an output file. The file's mark names it. A redirect has no mark, since Astro writes that
 * page itself, so there Astro's own lists decide. Public files, and those of other integrations, have no route.
 */
export function createRouteFinder(
  project: Project,
  report: BuildReport,
): (output: string) => OutputRoute | undefined {
  const routes = report.routes.filter(({ isPrerendered, type }) => isPrerendered || type === 'redirect');
  const byPattern = groupBy(routes, ({ pattern }) => pattern);
  const toOutput = (url: URL) => toProjectFile(report.dir, fileURLToPath(url));
  const getListed = once(
    () =>
      new Map([...report.assets].flatMap(([pattern, urls]) => urls.map((url) => [toOutput(url), pattern]))),
  );
  const getRendered = once(() => new Set(report.pages.map(({ pathname }) => toKey(decodePath(pathname)))));
  const matchers = routes.map((route) => ({ route, matcher: createRouteMatcher(route.pattern) }));
  const described = new Map(routes.map((route) => [route, describeRoute(project, route)]));

  function find(output: string): IntegrationResolvedRoute | undefined {
    const rivals = byPattern.get(report.marks.get(output)?.pattern ?? getListed().get(output) ?? '');
    // Of routes that share a pattern, such as a site's and its theme's, `assets` lists the files of the last.
    if (rivals) return rivals.length > 1 && getListed().has(output) ? rivals.at(-1) : rivals[0];
    if (!output.endsWith('.html')) return undefined;
    const key = toKey(toPagePath(project, output));
    const findAt = (path: string, isWanted: (route: IntegrationResolvedRoute) => boolean) =>
      matchers.find(
        ({ route, matcher }) =>
          isWanted(route) && (matcher ? matcher.test(path) : toKey(toPath(route.pattern)) === path),
      )?.route;
    const { config, locales } = project;
    const source = locales.find(config.i18n?.fallback?.[locales.ofPath(key)?.name ?? ''] ?? '');
    return (
      findAt(key, ({ type }) => (type === 'page' ? getRendered().has(key) : type === 'redirect')) ??
      (source &&
        findAt(toKey(toPath(source.prefix + locales.stripPrefix(key))), ({ type }) => type === 'page'))
    );
  }

  return (output) => {
    const route = find(output);
    return route && described.get(route);
  };
}

/** The canonical path of the page that Astro wrote to `output`. */
export function toPagePath({ config, urls }: Project, output: string): SitePath {
  const isIndex = output === 'index.html' || (config.format !== 'file' && output.endsWith('/index.html'));
  const name = output.slice(0, -(isIndex ? 'index.html' : '.html').length);
  return urls.pagePath(toPath(name), isIndex);
}

function describeRoute(
  { config }: Project,
  { entrypoint, pattern, type }: IntegrationResolvedRoute,
): OutputRoute {
  const file = entrypoint.startsWith('file:') ? fileURLToPath(entrypoint) : entrypoint;
  return { file: toProjectFile(config.root, file), pattern, type };
}
