import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration, HookParameters } from 'astro';
import { watchContentModule } from '../internals/content-module.ts';
import { ownFile } from '../internals/own-file.ts';
import { limitToPrerendering } from '../internals/prerender-middleware.ts';
import { runFirst } from '../internals/run-first.ts';
import type { VitePlugin } from '../internals/vite-types.ts';
import { collectMarks, type Marks } from './collect.ts';

/** Has each page of a build say what it was made from, and leaves the answers in `session.marks`. */
export function watchPages(
  session: { config: AstroConfig; marks?: Marks | undefined },
  { addMiddleware, updateConfig }: HookParameters<'astro:config:setup'>,
): void {
  const collect: AstroIntegration['hooks'] = {
    'astro:build:generated'({ dir }) {
      session.marks = collectMarks(fileURLToPath(dir));
    },
  };
  let hasOwnPrerenderBundle = false;
  // From Astro 6 on, the server is bundled apart from the prerendered pages, and gets none of this.
  const isWatched = (environment: string) => environment === (hasOwnPrerenderBundle ? 'prerender' : 'ssr');
  const plugin: VitePlugin = {
    name: 'astro-permalock:watch-pages',
    apply: 'build',
    configResolved({ environments }) {
      hasOwnPrerenderBundle ||= 'prerender' in environments;
    },
    buildStart: () => runFirst(session.config, collect),
  };

  const middleware = ownFile('astro/facts/middleware.js');
  addMiddleware({ entrypoint: middleware, order: 'pre' });
  updateConfig({
    vite: {
      plugins: [
        plugin,
        limitToPrerendering(middleware, isWatched, () => session.config),
        watchContentModule(ownFile('astro/facts/watch.js'), isWatched),
      ],
      // Nothing reads this. It is part of the key of an incremental build's cache, whose pages have marks, so that a
      // build without Permalock does not publish them. Change the number with their format.
      define: { __PERMALOCK_MARKS__: '2' },
    },
  });
}
