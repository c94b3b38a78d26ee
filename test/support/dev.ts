import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import { cleanEnv } from './site.ts';

// Astro's command may put the server in the background, where a test could not stop it.
const START = `import { dev } from 'astro';
const { address } = await dev({ server: { host: '127.0.0.1', port: 0 } });
process.send(address.port);
process.on('disconnect', () => process.exit());`;

/** How long `expect.poll` waits for the server to notice a file. */
export const PATIENCE = { timeout: 60_000, interval: 100 };

/** Astro's dev server for a site, on loopback. */
export async function startDev(root, node = process.execPath) {
  const child = spawn(node, ['--input-type=module', '-e', START], {
    cwd: root,
    env: cleanEnv(),
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (chunk) => {
      output += chunk;
    });
  }
  const closed = once(child, 'close');
  const died = closed.then(() => Promise.reject(new Error(`The dev server stopped:\n${output}`)));
  const [port] = await Promise.race([once(child, 'message'), died]);
  const origin = `http://127.0.0.1:${port}`;
  const get = (path, init = {}) => fetch(origin + path, { redirect: 'manual', ...init });
  return {
    origin,
    get,
    output: () => stripVTControlCharacters(output),
    json: async (path) => (await get(path)).json(),
    /** `301 /new/`, or only the status. */
    async answer(path) {
      const response = await get(path);
      await response.arrayBuffer();
      return `${response.status} ${response.headers.get('location') ?? ''}`.trim();
    },
    async stop() {
      child.kill();
      await closed;
    },
  };
}

/** Runs the built server of @astrojs/node on loopback until the test ends. Gives a function that requests a path. */
export async function startServer(root, node = process.execPath) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const env = cleanEnv({ HOST: '127.0.0.1', PORT: String(port) });
  const child = spawn(node, ['dist/server/entry.mjs'], { cwd: root, env, stdio: 'ignore' });
  onTestFinished(() => void child.kill());
  const get = (path) => fetch(`http://127.0.0.1:${port}${path}`, { redirect: 'manual' });
  await expect.poll(async () => (await get('/')).ok, PATIENCE).toBe(true);
  return get;
}
