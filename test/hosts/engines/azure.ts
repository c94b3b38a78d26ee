import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { serve } from './http.ts';

const load = (file) => import(`@azure/static-web-apps-cli/dist/${file}`);

/**
 * The schema check and the request handler of Azure's emulator. The `swa` command around them is not run, since it
 * looks for updates and downloads tools.
 */
export async function startAzure({ webRoot, outDir = webRoot }) {
  const { DEFAULT_CONFIG } = await load('config.js');
  Object.assign(DEFAULT_CONFIG, { outputLocation: webRoot, host: '127.0.0.1' });
  process.env.SWA_CLI_DEBUG = 'silent';
  const { handleUserConfig, requestMiddleware } = await load('msha/middlewares/request.middleware.js');
  const config = await handleUserConfig(outDir);
  expect(config !== undefined).toBe(existsSync(join(outDir, 'staticwebapp.config.json')));
  // The service takes `/a` and `/a/` for one route, and refuses a file that has a route twice.
  const routes = (config?.routes ?? []).map(({ route }) => route.replace(/\/$/, ''));
  expect(new Set(routes).size).toBe(routes.length);

  return serve((request, response) =>
    requestMiddleware(request, response, undefined, config).catch(() => response.writeHead(500).end()),
  );
}
