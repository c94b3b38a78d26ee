import type { AstroIntegrationLogger, HookParameters } from 'astro';
import type { Project } from '../../core/config/project.ts';
import type { Route } from '../../core/pages/owner.ts';
import type { Site } from '../../core/site/site.ts';
import { mount } from '../internals/dev-middleware.ts';
import { admitEndpoints, serveEndpoints } from './endpoints.ts';
import { inspectPath } from './inspect.ts';
import { createLiveSite } from './live-site.ts';
import { createPrinter } from './printer.ts';
import { serveRedirects } from './redirects.ts';
import { EVENTS, type PageAnswer } from './toolbar-events.ts';
import { watchSources } from './watch.ts';

/** Gives `astro dev` the site's redirects, problems, endpoints and toolbar app. It writes no file. */
export async function attachDevServer(input: DevInput): Promise<void> {
  const { project, server, logger, toolbar } = input;
  const printer = createPrinter(logger);
  const live = createLiveSite(project, {
    getRoutes: input.getRoutes,
    onFailure: printer.printFailure,
    onSite(site) {
      input.onSite(site);
      printer.printProblems(site.problems);
      toolbar.send(EVENTS.changed, {});
    },
  });
  watchSources(project, server.watcher, live.noteChange);
  mount(server, {
    first: [admitEndpoints(project.urls), serveRedirects(live)],
    guarded: serveEndpoints(live),
  });

  toolbar.on<{ pathname: string }>(EVENTS.ask, async ({ pathname }) => {
    const site = await live.read();
    const path = project.urls.fromHref(String(pathname));
    if (!site || !path) return;
    const page = inspectPath(site, path);
    const elsewhere = site.problems.length - page.problems.length;
    toolbar.send<PageAnswer>(EVENTS.answer, { pathname, page, elsewhere });
  });
  await live.read();
}

export interface DevInput extends Pick<HookParameters<'astro:server:setup'>, 'server' | 'toolbar'> {
  project: Project;
  logger: AstroIntegrationLogger;
  getRoutes: () => Route[];
  /** Called with the first analysis and each later one. */
  onSite: (site: Site) => void;
}
