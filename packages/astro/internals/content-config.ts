import { realpathSync } from 'node:fs';
import type { Loader } from 'astro/loaders';
import { attempt } from '../../core/basics/attempt.ts';
import type { VitePlugin } from './vite-types.ts';

/** The `collections` that a content config exports. A legacy collection has no loader. */
export type Collections = Record<string, { loader?: Loader | (() => unknown) }>;

/**
 * Passes the site's collections to `onLoad` each time that Astro has run the content config, before any is loaded.
 *
 * Why: Astro tells an integration neither which collections there are, nor what their schemas strip from an entry.
 * Source: `loadContentConfig` in the astro package's `content/utils.js`, which runs the config through Vite, in this
 * process. If that changes, test/build/facts.test.ts fails on the `redirect_from` that a schema lacks.
 */
export function watchContentConfig(srcDir: string, onLoad: (collections: Collections) => void): VitePlugin {
  return {
    name: 'astro-permalock:content-config',
    transform: {
      filter: { id: CONFIG_FILE },
      handler(code, id) {
        const toReal = (path: string) => attempt(() => realpathSync(path));
        const isConfig = CONFIG_FILE.test(id) && toReal(id.replace(CONFIG_FILE, '')) === toReal(srcDir);
        // A page may import the config too, for its schemas, and so bring it into a bundle.
        if (!isConfig || this.environment.mode !== 'dev') return undefined;
        // A module in Vite's graph cannot import a closure.
        Object.assign(globalThis, { [Symbol.for(ON_LOAD)]: onLoad });
        const call = `import * as permalockConfig from ${JSON.stringify(id)};
globalThis[Symbol.for('${ON_LOAD}')]?.(permalockConfig.collections ?? {});`;
        return { code: `${code}\n;${call}`, map: null };
      },
    },
  };
}

const CONFIG_FILE = /\/content[./]config\.m?[jt]s$/;
const ON_LOAD = 'astro-permalock.onContentConfig';
