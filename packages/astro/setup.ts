import type { HookParameters } from 'astro';
import { watchPages } from './facts/setup.ts';
import { setUpFragments } from './fragments/setup.ts';
import { injectPages } from './pages/inject.ts';
import { setUpServer } from './server/index.ts';
import type { Session } from './session/session.ts';
import { createVitePlugins } from './vite/plugins.ts';

export async function setUp(session: Session, context: HookParameters<'astro:config:setup'>): Promise<void> {
  injectPages(session.project, context);
  context.updateConfig({
    vite: {
      plugins: createVitePlugins(session),
      // The runtime imports virtual modules, which only Vite can load.
      ssr: { noExternal: ['astro-permalock'], optimizeDeps: { exclude: ['astro-permalock'] } },
      resolve: { noExternal: ['astro-permalock'] },
      optimizeDeps: { exclude: ['astro-permalock'] },
    },
  });
  if (session.command === 'build') watchPages(session, context);
  await setUpServer(session, context);
  setUpFragments(session, context);
  if (session.command !== 'dev') return;
  context.addDevToolbarApp({
    id: 'permalock',
    name: 'Permalock',
    icon: LINK_ICON,
    entrypoint: new URL('./toolbar/app.js', import.meta.url),
  });
}

const LINK_ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round"><rect x="4" y="11" width="16" height="10" rx="2"/><path d="M8 11V7a4 4 0 0 1 8 0v4M13 14l-2 4"/></svg>';
