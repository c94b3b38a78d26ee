import type { HookParameters } from 'astro';
import { hasFragmentSource } from '../../core/redirects/kinds.ts';
import { listRedirectFiles, readRedirectsSource } from '../../core/site/read-tables.ts';
import { textToKey } from '../../core/url/path.ts';
import type { VitePlugin } from '../internals/vite-types.ts';
import { getSite } from '../session/analyze.ts';
import type { Session } from '../session/session.ts';
import { printFragmentTag } from './tag.ts';

/** An on-demand page has no file to add the script to. A site that may have one, and has such rules, gets middleware. */
export function setUpFragments(session: Session, context: HookParameters<'astro:config:setup'>): void {
  const { project, command } = session;
  if (command !== 'build' || !project.config.adapter) return;
  const hasRules = (file: string) => readRedirectsSource(project, file).rules.some(hasFragmentSource);
  if (!listRedirectFiles(project).some(hasRules)) return;
  context.addMiddleware({ entrypoint: new URL('./middleware.js', import.meta.url), order: 'post' });
  context.updateConfig({ vite: { plugins: [serveTags(session)] } });
}

const MODULE_ID = 'virtual:permalock-fragments';

function serveTags(session: Session): VitePlugin {
  return {
    name: 'astro-permalock:fragments',
    resolveId: (id) => (id === MODULE_ID ? `\0${id}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE_ID}`) return undefined;
      const site = await getSite(session);
      const tags = [...site.plan.fragments.byPage.keys()].flatMap((page) => {
        const tag = printFragmentTag(site, page);
        return tag ? [[textToKey(site.project.urls.base + page), tag]] : [];
      });
      return `export default new Map(${JSON.stringify(tags)});`;
    },
  };
}
