import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { STARLIGHT, STARLIGHT_STAND_IN } from './starlight.ts';

/** The default export of a config, run through the Vite that the site's Astro uses. */
export async function importWithVite(root: string, path: string): Promise<object | undefined> {
  const vite: Vite = await import(resolveVite(path));
  const standInId = '\0starlight-stand-in';
  const server = await vite.createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    appType: 'custom',
    server: { middlewareMode: true, hmr: false, watch: null, ws: false },
    optimizeDeps: { noDiscovery: true },
    resolve: { tsconfigPaths: true },
    ssr: { external: ['astro-permalock'], noExternal: [STARLIGHT] },
    plugins: [
      {
        name: 'permalock:starlight',
        enforce: 'pre',
        resolveId: (id: string) => (id === STARLIGHT ? standInId : undefined),
        load: (id: string) => (id === standInId ? STARLIGHT_STAND_IN : undefined),
      },
    ],
  });
  try {
    return (await server.ssrLoadModule(path)).default;
  } finally {
    await server.close();
  }
}

/**
 * The URL of the ES module that Vite's `exports` name. Node cannot resolve an import on behalf of another package,
 * and `require.resolve` may give the CommonJS build of Vite 6, which prints a warning when it is loaded.
 */
function resolveVite(configPath: string): string {
  const requireFromAstro = createRequire(createRequire(configPath).resolve('astro/package.json'));
  const manifest = requireFromAstro.resolve('vite/package.json');
  let target = requireFromAstro(manifest).exports['.'];
  while (typeof target === 'object') target = target.import ?? target.default;
  return new URL(target, pathToFileURL(manifest)).href;
}

/** The part of Vite's JavaScript API that is used here. It is the same from Vite 6 on. */
interface Vite {
  createServer(config: object): Promise<{
    ssrLoadModule(path: string): Promise<{ default?: object }>;
    close(): Promise<void>;
  }>;
}
