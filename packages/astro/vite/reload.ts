import type { ViteServer } from '../internals/vite-types.ts';
import { MODULE_PREFIX } from '../pages/module-ids.ts';

/** Has the dev server make the virtual modules again, and open pages reload. */
export function reloadModules(server: ViteServer, prefix = MODULE_PREFIX): void {
  let isStale = false;
  for (const [name, environment] of Object.entries(server.environments)) {
    const { moduleGraph, hot } = environment;
    const stale = [...moduleGraph.idToModuleMap].filter(([id]) => id.startsWith(`\0${prefix}`));
    if (name === 'client' || stale.length === 0) continue;
    isStale = true;
    for (const [, module] of stale) moduleGraph.invalidateModule(module, undefined, Date.now(), true);
    // Astro keeps the results of `getStaticPaths` until it hears this.
    hot.send('astro:content-changed', {});
  }
  if (isStale) server.environments.client.hot.send({ type: 'full-reload' });
}
