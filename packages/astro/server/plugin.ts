import { printAppHook } from '../internals/app-render.ts';
import { printStaticHandlerHook } from '../internals/node-static-handler.ts';
import { ownFile } from '../internals/own-file.ts';
import type { VitePlugin } from '../internals/vite-types.ts';

/** Puts the code that answers redirects into the adapter's server. Prerendering never runs it. */
export function createServerPlugin(): VitePlugin {
  const appFile = ownFile('astro/internals/app-render.js');
  const staticFile = ownFile('astro/internals/node-static-handler.js');
  return {
    name: 'astro-permalock:server',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'ssr',
    transform: {
      filter: { code: /astro\/app|createStaticHandler/ },
      handler(code, id) {
        if (id === appFile || id === staticFile) return undefined;
        const added = [printAppHook(code, appFile), printStaticHandlerHook(code, id, staticFile)].filter(
          Boolean,
        );
        // Code at the end moves no other code, so the source map stays right.
        return added.length > 0 ? { code: [code, ...added].join('\n;'), map: null } : undefined;
      },
    },
  };
}
