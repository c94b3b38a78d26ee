import type { glob as astroGlob, LoaderContext } from 'astro/loaders';
import type { VitePlugin } from './vite-types.ts';

export type GlobOptions = Parameters<typeof astroGlob>[0];

/**
 * Wraps `glob()` from `astro/loaders` in the site's content config. `prepare` is called each time that one is about
 * to load a collection, and gives the options to load it with.
 *
 * Why: only the loader knows a collection's folder, and the store keeps just one of two files with the same id.
 * Source: Astro runs the content config through Vite, in this process (`content/utils.js` in the astro package). If
 * that changes, test/build/facts.test.ts fails on the collection outside `src`.
 */
export function wrapGlobLoader(
  prepare: (options: GlobOptions, context: LoaderContext) => Promise<GlobOptions>,
): VitePlugin {
  const wrap = (glob: typeof astroGlob, options: GlobOptions): ReturnType<typeof astroGlob> => ({
    ...glob(options),
    load: async (context) => glob(await prepare(options, context)).load(context),
  });
  return {
    name: 'astro-permalock:glob-loader',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^astro\/loaders$/ },
      handler: (id, importer) => (id === 'astro/loaders' && importer !== WRAPPER ? WRAPPER : undefined),
    },
    load: {
      filter: { id: /astro-permalock:loaders$/ },
      handler(id) {
        if (id !== WRAPPER) return undefined;
        // A module in Vite's graph cannot import a closure.
        Object.assign(globalThis, { [Symbol.for(WRAP_GLOB)]: wrap });
        return WRAPPER_CODE;
      },
    },
  };
}

const WRAPPER = '\0astro-permalock:loaders';
const WRAP_GLOB = 'astro-permalock.wrapGlob';
const WRAPPER_CODE = `import { glob as own } from 'astro/loaders';
export * from 'astro/loaders';
export const glob = (options) => globalThis[Symbol.for('${WRAP_GLOB}')]?.(own, options) ?? own(options);`;
