import type { AstroConfig } from 'astro';
import type { VitePlugin } from './vite-types.ts';

/**
 * Makes a middleware that was added with `addMiddleware` the outermost one while pages are prerendered, and keeps it
 * out of what is deployed. Astro 5 has one bundle for both, so there it stays in the server, and does nothing.
 *
 * Why: other integrations' middleware may rewrite a page, and must not see its mark. And an adapter in edge mode
 * deploys a function for any middleware at all.
 * Source: the module that `core/middleware/vite-plugin.js` in the astro package prints. If its text changes,
 * test/build/facts.test.ts fails on the bytes of the pages, and test/build/facts-adapters.test.ts on the server's.
 */
export function limitToPrerendering(
  file: string,
  isPrerendering: (environment: string) => boolean,
  getConfig: () => AstroConfig,
): VitePlugin {
  let isHidden = false;
  return {
    name: 'astro-permalock:prerender-middleware',
    apply: 'build',
    transform: {
      filter: { id: MIDDLEWARE_MODULE },
      handler(code, id) {
        const imports = MIDDLEWARE_MODULE.test(id) ? [...code.matchAll(IMPORT)] : [];
        const [statement, name] = imports.find(([, , path = '']) => path.slice(1, -1) === file) ?? [];
        if (!statement) return undefined;
        if (imports.length === 1 && !isHidden) {
          hideFromAdapter(getConfig());
          isHidden = true;
        }
        // `sequence()` passes over an argument that is undefined.
        const others = code.replace(statement, '').replace(new RegExp(`\\b${name}\\b`), 'undefined');
        const first = `${statement}\n${others.replace('= sequence(', `= sequence(${name},`)}`;
        return { code: isPrerendering(this.environment.name) ? first : others, map: null };
      },
    },
  };
}

const MIDDLEWARE_MODULE = /^\0(?:virtual:astro|astro-internal):middleware$/;
const IMPORT = /import \{ onRequest as (\w+) \} from (.+);/g;

/** Tells the adapter that the site has no middleware. */
function hideFromAdapter({ adapter, integrations }: AstroConfig): void {
  const hooks = integrations.find(({ name }) => name === adapter?.name)?.hooks;
  const hook = hooks?.['astro:build:ssr'];
  if (hook) hooks['astro:build:ssr'] = (context) => hook({ ...context, middlewareEntryPoint: undefined });
}
