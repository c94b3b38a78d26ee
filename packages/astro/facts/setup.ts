import type { HookParameters } from 'astro';
import { watchContentModule } from '../internals/content-module.ts';
import { ownFile } from '../internals/own-file.ts';
import type { VitePlugin } from '../internals/vite-types.ts';

/** Has each page of a build say what it was made from. `onBundle` is called before any page is rendered. */
export function watchPages(
  { addMiddleware, updateConfig }: HookParameters<'astro:config:setup'>,
  onBundle: () => void,
): void {
  const middleware = ownFile('astro/facts/middleware.js');
  let hasOwnPrerenderBundle = false;
  // From Astro 6 on, the server is bundled apart from the prerendered pages, and gets none of this.
  const isWatched = (environment: string) => environment === (hasOwnPrerenderBundle ? 'prerender' : 'ssr');
  const plugin: VitePlugin = {
    name: 'astro-permalock:watch-pages',
    apply: 'build',
    enforce: 'pre',
    configResolved({ environments }) {
      hasOwnPrerenderBundle ||= 'prerender' in environments;
    },
    buildStart: onBundle,
    load: {
      filter: { id: /\/facts\/middleware\.js/ },
      handler(id) {
        return id === middleware && !isWatched(this.environment.name)
          ? 'export const onRequest = undefined;'
          : undefined;
      },
    },
  };
  addMiddleware({ entrypoint: middleware, order: 'pre' });
  updateConfig({
    vite: { plugins: [plugin, watchContentModule(ownFile('astro/facts/watch.js'), isWatched)] },
  });
}
