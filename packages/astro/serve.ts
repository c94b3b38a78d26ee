import type { HookParameters } from 'astro';
import { attachDevServer } from './dev/index.ts';
import { reloadModules } from './internals/reload-modules.ts';
import { MODULE_PREFIX } from './pages/module-ids.ts';
import { listRoutes } from './session/routes.ts';
import type { Session } from './session/session.ts';

/** Keeps the pages of `astro dev` in step with the files. */
export async function serve(
  session: Session,
  { server, logger, toolbar }: HookParameters<'astro:server:setup'>,
): Promise<void> {
  await attachDevServer({
    project: session.project,
    server,
    logger,
    toolbar,
    getRoutes: () => listRoutes(session),
    onSite(site) {
      session.site = Promise.resolve(site);
      reloadModules(server, MODULE_PREFIX);
    },
  });
}
