import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { convertV4MiniflareOptions, Log, LogLevel, Miniflare } from 'miniflare';
import { connect } from './http.ts';

const ASSETS_ONLY = 'export default { fetch: (request, env) => env.ASSETS.fetch(request) };';

/** workerd with static assets, behind the generated Worker when there is one. */
export async function startCloudflare({ root, webRoot, outDir = webRoot }) {
  // A site with a base is deployed in a folder, and its rules at the root.
  if (existsSync(join(outDir, '_redirects')))
    renameSync(join(outDir, '_redirects'), join(webRoot, '_redirects'));
  const worker = join(root, '.permalock/worker.js');
  const hasWorker = existsSync(worker);
  return startWorkerd({
    modules: true,
    script: hasWorker ? readFileSync(worker, 'utf8') : ASSETS_ONLY,
    assets: {
      directory: webRoot,
      binding: 'ASSETS',
      routerConfig: { has_user_worker: true, invoke_user_worker_ahead_of_assets: hasWorker },
    },
  });
}

export async function startWorkerd(worker) {
  const options = convertV4MiniflareOptions({
    host: '127.0.0.1',
    port: 0,
    cf: false,
    compatibilityDate: '2026-01-01',
    ...worker,
  });
  // Wrangler prints the same warnings, for each line of `_redirects` that Cloudflare drops.
  const warnings = [];
  const log = Object.assign(new Log(LogLevel.NONE), {
    warn: (message) => warnings.push(`[warn] ${message}`),
  });
  const miniflare = new Miniflare({ ...options, log, cf: false, telemetry: { enabled: false } });
  const { get, close } = connect(Number((await miniflare.ready).port));
  return {
    get,
    log: () => warnings.join('\n'),
    async stop() {
      close();
      await miniflare.dispose();
    },
  };
}
