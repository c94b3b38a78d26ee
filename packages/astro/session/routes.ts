import type { IntegrationResolvedRoute } from 'astro';
import { toProjectFile } from '../../core/files/names.ts';
import type { Route } from '../../core/pages/owner.ts';
import { createRouteMatcher } from '../../core/pages/routes.ts';
import { isRenderedRoute } from '../pages/inject.ts';
import type { Session } from './session.ts';

/** The site's own routes and its integrations', in Astro's order of priority. */
export function listRoutes({ project, routes }: Session): Route[] {
  return routes.filter(isSiteRoute).map((route) => ({
    file: toProjectFile(project.config.root, route.entrypoint),
    pattern: route.pattern,
    matcher: createRouteMatcher(route.pattern),
    type: route.type === 'page' ? 'page' : 'endpoint',
    isIndex: route.origin === 'project' && /\/index\.\w+$/.test(route.entrypoint),
    isOnDemand: !route.isPrerendered,
  }));
}

function isSiteRoute(route: IntegrationResolvedRoute): boolean {
  const makesOutput = route.type === 'page' || route.type === 'endpoint';
  return makesOutput && route.origin !== 'internal' && !isRenderedRoute(route.pattern);
}
