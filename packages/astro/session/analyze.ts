import { analyzeSite } from '../../core/site/analyze.ts';
import { readHistory } from '../../core/site/history.ts';
import { readSources } from '../../core/site/read.ts';
import type { Site, SiteContext } from '../../core/site/site.ts';
import { listRoutes } from './routes.ts';
import type { Session } from './session.ts';

/** The site before it is rendered. Analysed once; `astro dev` replaces it as files change. */
export function getSite(session: Session, context: SiteContext = {}): Promise<Site> {
  const { project, command } = session;
  session.site ??= readSources(project).then((read) => {
    // `astro sync` loads the content config before it has resolved any route.
    const routes = session.routes.length > 0 ? listRoutes(session) : undefined;
    const sources = readHistory(project, read, session.records.records, routes);
    return analyzeSite(project, sources, { routes, isDev: command === 'dev', ...context });
  });
  return session.site;
}
