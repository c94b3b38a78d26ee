import { readFileSync, statSync } from 'node:fs';
import { Agent, createServer, request } from 'node:http';
import { join } from 'node:path';
import { decodePath } from '../../../packages/core/url/path.ts';

/** Requests from a loopback port, with the URL sent byte for byte and no redirect followed. `host` is only a header. */
export function connect(port) {
  const agent = new Agent({ keepAlive: true, maxSockets: 4 });
  const get = (path, host) =>
    new Promise((resolve, reject) => {
      const headers = host ? { host } : {};
      request(
        { host: '127.0.0.1', port, path, headers, agent, signal: AbortSignal.timeout(60_000) },
        (response) => {
          let body = '';
          response.setEncoding('utf8').on('data', (chunk) => {
            body += chunk;
          });
          response.on('end', () => {
            const location = response.headers.location?.replace(`http://127.0.0.1:${port}/`, '/');
            resolve({ status: response.statusCode, location, body, headers: response.headers });
          });
        },
      )
        .on('error', reject)
        .end();
    });
  return { get, close: () => agent.destroy() };
}

export async function listen(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { port: server.address().port, close };
}

/** The file that a plain static host serves for a wire path. */
export function serveFile(folder, pathname) {
  const path = join(folder, decodePath(pathname));
  const names = [path, join(path, 'index.html'), `${path}.html`];
  const file = names.find(isFile);
  return file ? { status: 200, body: readFileSync(file, 'utf8') } : { status: 404, body: '' };
}

export function splitUrl(url) {
  const [, path, query = '', fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(url);
  return { path, query, fragment };
}

/** What Netlify documents: the request's query goes on, unless the target has its own. */
export function forwardQuery(location, query) {
  const target = splitUrl(location);
  return query && !target.query ? `${target.path}?${query}${target.fragment}` : location;
}

/** What Vercel documents: the request's query is added to the target's. */
export function mergeQuery(location, query) {
  const target = splitUrl(location);
  const merged = [target.query, query].filter(Boolean).join('&');
  return target.path + (merged && `?${merged}`) + target.fragment;
}

function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** An engine that is one request handler. */
export async function serve(handler) {
  const server = await listen(handler);
  const { get, close } = connect(server.port);
  return {
    get,
    async stop() {
      close();
      await server.close();
    },
  };
}
