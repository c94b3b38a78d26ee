import type { ViteServer } from './vite-types.ts';

/**
 * Has the dev server make the virtual modules whose ids start with `prefix` again, and open pages reload.
 *
 * Why: Astro keeps the results of `getStaticPaths`. Later releases drop them when the route's module is made again, but
 * early releases of Astro 6 wait for their own `astro:content-changed` event, which has no public counterpart.
 * Source: `core/render/route-cache.js` in the astro package. If a release keeps them for longer again,
 * test/dev/rendered.test.ts fails.
 */
export function reloadModules(server: ViteServer, prefix: string): void {
  let isStale = false;
  for (const [name, environment] of Object.entries(server.environments)) {
    const { moduleGraph, hot } = environment;
    const stale = [...moduleGraph.idToModuleMap].filter(([id]) => id.startsWith(`\0${prefix}`));
    if (name === 'client' || stale.length === 0) continue;
    isStale = true;
    for (const [, module] of stale) moduleGraph.invalidateModule(module, undefined, Date.now(), true);
    hot.send('astro:content-changed', {});
  }
  if (isStale) server.environments.client.hot.send({ type: 'full-reload' });
}
