import type { ViteServer } from './vite-types.ts';

/**
 * Has the dev server make the virtual modules whose ids start with `prefix` again, and open pages reload.
 *
 * Why: Astro keeps the results of `getStaticPaths` until its own `astro:content-changed` event. The public
 * `refreshContent()` sends that only when a loader has changed the store.
 * Source: `content/vite-plugin-content-virtual-mod.js` in the astro package. If the event changes, test/compat fails on
 * the slug that is edited under `astro dev`.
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
