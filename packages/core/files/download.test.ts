import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { download } from './download.ts';

const LIMITS = { timeoutMs: 20_000, maxBytes: 1000 };

async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => server.close().closeAllConnections();
  onTestFinished(close);
  return { origin: `http://127.0.0.1:${server.address().port}`, close };
}

test('follows a redirect on the same origin, and unpacks a gzip file', async () => {
  const { origin } = await serve((request, response) => {
    if (request.url === '/a') response.writeHead(301, { location: '/b' }).end();
    else response.writeHead(200, { 'content-type': 'Text/XML; charset=utf-8' }).end(gzipSync('hello'));
  });
  const result = await download(`${origin}/a`, LIMITS);
  expect(result).toMatchObject({ kind: 'response', status: 200, contentType: 'text/xml' });
  expect(String(result.body)).toBe('hello');
});

test('a 404 is a response, however large its page', async () => {
  const { origin } = await serve((_, response) => response.writeHead(404).end('x'.repeat(5000)));
  expect(await download(origin, LIMITS)).toMatchObject({ kind: 'response', status: 404 });
});

test('never requests another origin', async () => {
  const requests = [];
  const other = await serve((request, response) => response.end(String(requests.push(request.url))));
  const { origin } = await serve((_, response) => response.writeHead(302, { location: other.origin }).end());
  expect(await download(origin, LIMITS)).toEqual({
    kind: 'failure',
    cause: 'other-origin',
    reason: `it redirects to another origin, ${other.origin}`,
  });
  expect(requests).toEqual([]);
});

const bomb = gzipSync('x'.repeat(5000));

test.each([
  ['too-large', 'a long body', (response) => response.end('x'.repeat(1001))],
  [
    'too-large',
    'an encoded body',
    (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(bomb),
  ],
  ['too-large', 'a gzip file', (response) => response.end(bomb)],
  ['truncated', 'half a gzip file', (response) => response.end(gzipSync('hello').subarray(0, 14))],
  [
    'truncated',
    'a dropped connection',
    (response) => response.writeHead(200, { 'content-length': 500 }).write('x', () => response.socket.end()),
  ],
  ['unreachable', 'a redirect loop', (response) => response.writeHead(302, { location: '/' }).end()],
])('%s: %s', async (cause, _, answer) => {
  const { origin } = await serve((_, response) => answer(response));
  expect(await download(origin, LIMITS)).toMatchObject({ kind: 'failure', cause });
});

test('the time limit covers a body that never ends', async () => {
  const { origin } = await serve((_, response) => response.write('x'));
  expect(await download(origin, { ...LIMITS, timeoutMs: 200 })).toMatchObject({ cause: 'slow' });
});

test('names the error of a server that is down', async () => {
  const { origin, close } = await serve();
  close();
  expect((await download(origin, LIMITS)).reason).toBe('the server cannot be reached (ECONNREFUSED)');
});
