import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { STARLIGHT, STARLIGHT_STAND_IN } from './starlight.ts';

/** The default export of a config, run through the Vite that the site's Astro uses. */
export async function importWithVite(root: string, path: string): Promise<object | undefined> {
  const astro = createRequire(path).resolve('astro/package.json');
  // Resolving `vite` itself would give the CommonJS build of Vite 6, which warns when it is loaded.
  const folder = dirname(createRequire(astro).resolve('vite/package.json'));
  const vite: Vite = await import(pathToFileURL(join(folder, 'dist/node/index.js')).href);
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

/** The little that is used of it, which is the same from Vite 6 on. */
interface Vite {
  createServer(config: object): Promise<{
    ssrLoadModule(path: string): Promise<{ default?: object }>;
    close(): Promise<void>;
  }>;
}
