// Internal: the request listener of the Vite server behind `astro preview` is replaced.
// Reason: Astro runs no hook for that server and leaves the site's Vite plugins out of it. Node's diagnostics
// channel hands over the server just before its first request is dispatched.
// Source: astro/dist/core/preview/static-preview-server.js. Test: test/build/server.test.ts.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';

/** Runs `handle` before anything else on the preview server. It returns whether it has answered. */
export function interceptPreview(
  handle: (request: IncomingMessage, response: ServerResponse) => boolean,
): void {
  function onRequest(message: unknown): void {
    const { server } = message as { server: Server };
    const [app] = server.listeners('request');
    if (!app || !isViteServer(app)) return;
    unsubscribe(CHANNEL, onRequest);
    server.removeAllListeners('request');
    server.on('request', (request, response) => handle(request, response) || app(request, response));
  }
  subscribe(CHANNEL, onRequest);
}

const CHANNEL = 'http.server.request.start';

/** A script that calls Astro's `preview()` may run other servers too. Vite's dev server has a transform step. */
function isViteServer(app: object): boolean {
  const layers: { handle?: { name?: string } }[] = Reflect.get(app, 'stack') ?? [];
  const names = layers.map(({ handle }) => handle?.name);
  return names.includes('viteHtmlFallbackMiddleware') && !names.includes('viteTransformMiddleware');
}
