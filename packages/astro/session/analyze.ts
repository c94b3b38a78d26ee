import { analyzeSite } from '../../core/site/analyze.ts';
import { readHistory } from '../../core/site/history.ts';
import { readSources } from '../../core/site/read.ts';
import type { Site } from '../../core/site/site.ts';
import { readHostSources } from '../../hosts/index.ts';
import { listRoutes } from './routes.ts';
import type { Inputs, Session } from './session.ts';

/** The site before it is rendered. Analysed once; `astro dev` replaces it as files change. */
export function getSite(session: Session): Promise<Site> {
  const { project, command } = session;
  session.site ??= getInputs(session).then(({ sources, hosts }) => {
    // `astro sync` loads the content config before it has resolved any route.
    const routes = session.routes.length > 0 ? listRoutes(session) : undefined;
    return analyzeSite(project, readHistory(project, sources, session.records.records, routes), {
      routes,
      isDev: command === 'dev',
      foreignRules: hosts.rules,
      isServedByHost: hosts.isServedByHost,
    });
  });
  return session.site;
}

/** The site's files, read once. */
export function getInputs(session: Session): Promise<Inputs> {
  const { project } = session;
  session.inputs ??= readSources(project).then(async (sources) => ({
    sources,
    hosts: await readHostSources(project, process.env),
  }));
  return session.inputs;
}
