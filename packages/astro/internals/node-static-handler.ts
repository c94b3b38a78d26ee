// Internal: `createStaticHandler` of @astrojs/node is wrapped, in the server bundle.
// Reason: the standalone server answers from disk, and adds trailing slashes, before Astro sees a request. That
// would hide `/?p=1` and every page of an old host, and add a hop to each old URL under `trailingSlash: 'always'`.
// Source: @astrojs/node/dist/serve-static.js and standalone.js. Test: test/build/server.test.ts.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { hasFileExtension } from '../../core/url/path.ts';
import { getAnswerer } from '../server-table/embedded.ts';

/** Passes a request that a rule takes straight on to Astro's `App`, which answers it. */
export function skipFilesForRedirects(create: CreateHandler): CreateHandler {
  return (...settings) => {
    const serveFile = create(...settings);
    return (request, response, next) => {
      const answer = getAnswerer()(request.url ?? '', request.headers.host);
      // A file may have been added after the build, and a pattern must not hide it.
      const mayBeFile = answer?.unlessLive && hasFileExtension(answer.unlessLive.path);
      return answer && !mayBeFile ? next() : serveFile(request, response, next);
    };
  };
}

/** Tells whether a module is the adapter's static handler, and if so gives the code to add at its end. */
export function printStaticHandlerHook(code: string, id: string, runtimeFile: string): string | undefined {
  if (!/\/serve-static\.js$/.test(id) || !/\bfunction createStaticHandler\(/.test(code)) return undefined;
  return `import { skipFilesForRedirects as __permalockSkip } from ${JSON.stringify(runtimeFile)};
createStaticHandler = __permalockSkip(createStaticHandler);`;
}

type CreateHandler = (
  ...settings: unknown[]
) => (request: IncomingMessage, response: ServerResponse, next: () => unknown) => unknown;
