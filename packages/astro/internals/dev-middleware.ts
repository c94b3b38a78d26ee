import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ViteServer } from './vite-types.ts';

/**
 * `first` goes before Astro's own middleware, which strips the base and refuses the slash form that
 * `trailingSlash` rules out. `guarded` goes behind Vite's check of the Host header, since it tells of drafts.
 *
 * Why: `server.middlewares.use()` can only add at the end, and Astro puts its own middleware in front afterwards.
 * Source: `vite-plugin-astro-server/plugin.js` in the astro package, and the name of Vite's `hostValidationMiddleware`
 * (`hostCheckMiddleware` in Vite 6). If either changes, test/dev/observed.test.ts fails on a redirect or on the request
 * from another host.
 */
export function mount(server: ViteServer, handlers: { first: Handler[]; guarded: Handler }): void {
  const { stack } = server.middlewares;
  const toLayer = (handler: Handler) => ({
    route: '',
    handle(request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) {
      handler(request, response).then((isAnswered) => isAnswered || next(), next);
    },
  });
  const insert = () => {
    const names = stack.map(({ handle }) => (typeof handle === 'function' ? handle.name : ''));
    const hostCheck = names.findIndex((name) => /host(?:check|validation)/i.test(name));
    stack.splice(hostCheck + 1, 0, toLayer(handlers.guarded));
    stack.unshift(...handlers.first.map(toLayer));
  };
  // Astro and Vite add theirs after every integration has had its turn.
  if (server.httpServer) server.httpServer.once('listening', insert);
  else insert();
}

/** Resolves to whether it has answered. */
export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<boolean>;
