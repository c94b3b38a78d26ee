import type { AstroIntegration } from 'astro';
import type { PermalockOptions as CoreOptions } from '../core/config/options.ts';
import { OPTIONS_KEY } from '../core/config/project.ts';
import { announceFailures } from './internals/hook-errors.ts';
import { runLast } from './internals/run-last.ts';
import { createSession, type Session } from './session/session.ts';
import type { SitemapOptions } from './sitemap/types.ts';

export type {
  CollectionOptions,
  SlugContext,
} from '../core/config/options.ts';
export { sitemap } from './sitemap/stand-in.ts';

/** Keeps every published URL working: as a page, a redirect or a deliberate 410. */
export default function permalock(options: PermalockOptions = {}): AstroIntegration {
  let session: Session;

  // The command line loads `astro.config` too, so each step is imported only when it runs.
  const hooks = announceFailures({
    async 'astro:config:setup'(context) {
      session = createSession(context, options);
      await (await import('./setup.ts')).setUp(session, context);
    },
    'astro:routes:resolved'({ routes }) {
      session.routes = routes;
    },
    async 'astro:config:done'({ config, injectTypes }) {
      session.config = config;
      injectTypes((await import('./runtime/generate-types.ts')).generateTypes(session.project));
      if (session.command === 'build') await (await import('./build/check.ts')).checkBeforeBuild(session);
    },
    async 'astro:server:setup'(context) {
      if (session.command === 'dev') await (await import('./serve.ts')).serve(session, context);
    },
    async 'astro:build:done'(context) {
      await (await import('./build/finish.ts')).finishBuild(session, context);
    },
  });
  const integration = runLast(hooks);
  // `astro preview` runs none of the hooks above, so it has no session.
  integration.hooks['astro:config:done'] = async (context) => {
    if (!session) (await import('./server/preview.ts')).servePreviewRedirects(context);
  };
  return Object.assign(integration, { [OPTIONS_KEY]: options });
}

export interface PermalockOptions extends Omit<CoreOptions, 'sitemap'> {
  /** The options of @astrojs/sitemap and `file`, or `false` for no sitemap. */
  sitemap?: SitemapOptions | false;
}
