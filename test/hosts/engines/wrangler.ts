import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { cleanEnv, REPO } from '../../support/site.ts';
import { connect, listen } from './http.ts';

/** Runs `wrangler dev` or `wrangler pages dev` in a site's folder, on loopback, until the test ends. */
export async function startWrangler(root, args) {
  const { port, close: release } = await listen();
  await release();
  const flags = [
    '--ip',
    '127.0.0.1',
    '--port',
    String(port),
    '--inspector-port',
    '0',
    '--show-interactive-dev-session=false',
  ];
  // The banner is what checks for updates, and wrangler keeps its logs and registry in the config folder.
  const env = cleanEnv({
    WRANGLER_HIDE_BANNER: 'true',
    XDG_CONFIG_HOME: join(root, '.config'),
    NO_COLOR: '1',
  });
  const program = join(REPO, 'test/node_modules/wrangler/wrangler-dist/cli.js');
  const child = spawn(process.execPath, [program, ...args, ...flags], {
    cwd: root,
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const closed = once(child, 'exit');
  const { get, close } = connect(port);
  onTestFinished(async () => {
    close();
    child.kill('SIGINT');
    await closed;
  });
  let output = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        if (output.includes('Ready on')) resolve(undefined);
      });
    }
    closed.then(() => reject(new Error(`wrangler did not start:\n${output}`)));
  });
  return { get, log: () => output };
}
