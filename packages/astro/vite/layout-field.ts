import { findFences } from '../../core/content/front-matter.ts';
import { toProjectFile } from '../../core/files/names.ts';
import type { Site } from '../../core/site/site.ts';
import type { VitePlugin } from '../internals/vite-types.ts';
import { getSite } from '../session/analyze.ts';
import type { Session } from '../session/session.ts';

/**
 * Hides the `layout` field of a rendered MDX entry from the MDX compiler, which would put a second page
 * inside the collection's layout, or fail to import Jekyll's `layout: post`.
 */
export function ignoreLayoutFields(session: Session): VitePlugin {
  const filesBySite = new WeakMap<Site, Set<string>>();
  return {
    name: 'astro-permalock:layout-field',
    enforce: 'pre',
    transform: {
      order: 'pre',
      filter: { id: /\.mdx(?:\?|$)/ },
      async handler(code, id) {
        const [path = ''] = id.split('?');
        const close = path.endsWith('.mdx') ? findFences(code.replace(/^\uFEFF/, ''))?.close : undefined;
        if (close === undefined || !FIELD.test(code.slice(0, close))) return undefined;
        const site = await getSite(session);
        const files = filesBySite.get(site) ?? listRenderedFiles(site);
        filesBySite.set(site, files);
        if (!files.has(toProjectFile(site.project.config.root, path))) return undefined;
        return { code: code.replace(FIELD, '$1_layout'), map: null };
      },
    },
  };
}

const FIELD = /^(['"]?)layout(?=\1\s*[:=])/m;

function listRenderedFiles({ sources }: Site): Set<string> {
  return new Set(
    sources.content.filter(({ collection }) => collection.mode === 'rendered').map(({ file }) => file),
  );
}
