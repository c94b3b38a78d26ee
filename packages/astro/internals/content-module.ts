import type { VitePlugin } from './vite-types.ts';

/**
 * Wraps `render()` and `getEntry()` in the source of `astro:content`.
 *
 * Why: Astro tells an integration neither which entry a page shows nor which body it renders.
 * Source: `templates/content/module.mjs` in the astro package. If its text changes, nothing is wrapped, and
 * test/build/facts.test.ts fails on the routes that pass no entry.
 */
export function watchContentModule(watcher: string, isWatched: (environment: string) => boolean): VitePlugin {
  return {
    name: 'astro-permalock:content-module',
    apply: 'build',
    transform: {
      filter: { id: /^\0astro:content$/ },
      handler(code, id) {
        if (id !== '\0astro:content' || !isWatched(this.environment.name)) return undefined;
        const wrapped = code
          // Astro 5 and 6 export it under another name, and Astro 7 makes it in place.
          .replace(
            /\brenderEntry as render,?([\s\S]*)$/,
            "$1\nimport { renderEntry } from 'astro/content/runtime';\nexport const render = renderEntry;",
          )
          .replace(
            /export const render =([\s\S]*)$/,
            'const unwatchedRender =$1\nexport const render = /* @__PURE__ */ watchRender(unwatchedRender);',
          )
          .replace(
            /export const getEntry =([\s\S]*?\}\);)/,
            'const unwatchedGetEntry =$1\nexport const getEntry = /* @__PURE__ */ watchLookups(unwatchedGetEntry);',
          );
        return {
          code: `import { watchLookups, watchRender } from ${JSON.stringify(watcher)};\n${wrapped}`,
          map: null,
        };
      },
    },
  };
}
