import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { findExample } from '../../support/manual.ts';
import { REPO } from '../../support/site.ts';
import { connect, listen } from './http.ts';

const ENGINES = join(REPO, 'node_modules/.cache/engines');

/** The manual's example that holds `text`, for a site in `root`. Each server's config is that and little else. */
function readExample(text, root, output) {
  const { code } = findExample('docs/hosts/servers.md', text);
  return code.replace(/\/srv\/site(\/dist)?/g, (_, isOutput) => (isOutput ? output : root));
}

export function startNginx({ root, webRoot }, ownLine = '') {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  const config = (port) => `daemon off; master_process off; pid nginx.pid; error_log stderr warn;
    events {}
    ${readExample('nginx-http.conf', root, webRoot)
      .replace(
        'http {',
        `$& access_log off; ${temporary.map((name) => `${name}_temp_path ${name}_temp;`).join(' ')}`,
      )
      .replace('server {', `$& listen 127.0.0.1:${port}; ${ownLine}`)}`;
  return startServer(root, config, 'usr/sbin/nginx', (file) => ['-e', 'stderr', '-p', root, '-c', file]);
}

export function startApache({ root, webRoot, outDir = webRoot }, { loadsOnce = false } = {}) {
  const directory = loadsOnce
    ? readExample('IncludeOptional', root, outDir)
    : readExample('AllowOverride FileInfo', root, webRoot);
  const modules = ['mpm_event', 'authz_core', 'dir', 'alias', 'rewrite'];
  const config = (port) => `ServerRoot "${root}"
    ${modules.map((name) => `LoadModule ${name}_module "${ENGINES}/usr/lib/apache2/modules/mod_${name}.so"`).join('\n')}
    ServerName 127.0.0.1
    Listen 127.0.0.1:${port}
    PidFile apache.pid
    DefaultRuntimeDir .
    ErrorLog apache.log
    ${process.getuid() === 0 ? 'User nobody\nGroup nogroup' : ''}
    DocumentRoot "${webRoot}"
    ${directory}`;
  return startServer(root, config, 'usr/sbin/apache2', (file) => ['-X', '-f', file]);
}

export function startCaddy({ root, webRoot }) {
  const config = (port) => `{
      admin off
      auto_https off
      log {
        level warn
      }
    }
    ${readExample('redirects.caddy', root, webRoot).replace('example.com {', `http://:${port} {\nbind 127.0.0.1`)}`;
  return startServer(root, config, 'usr/bin/caddy', (file) => [
    'run',
    '--adapter',
    'caddyfile',
    '--config',
    file,
  ]);
}

async function startServer(root, printConfig, program, toArguments) {
  if (!existsSync(ENGINES)) throw new Error('The servers are missing. Run scripts/install-engines.sh.');
  const { port, close: release } = await listen();
  await release();
  const file = join(root, 'server.conf');
  writeFileSync(file, printConfig(port));
  const libraries = readdirSync(join(ENGINES, 'usr/lib')).map((name) => join(ENGINES, 'usr/lib', name));
  const env = { HOME: root, LD_LIBRARY_PATH: libraries.join(':') };
  const child = spawn(join(ENGINES, program), toArguments(file), {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const closed = once(child, 'close');
  let log = '';
  child.stderr.on('data', (chunk) => {
    log += chunk;
  });
  const { get, close } = connect(port);
  while (!(await get('/').catch(() => false))) {
    if (child.exitCode !== null || child.signalCode) throw new Error(`${program} did not start:\n${log}`);
    await setTimeout(20);
  }
  return {
    get,
    log: () => log,
    async stop() {
      close();
      child.kill('SIGKILL');
      await closed;
    },
  };
}
