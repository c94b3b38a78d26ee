import type { glob as astroGlob, LoaderContext } from 'astro/loaders';
import type { Entry } from '../../core/content/entry.ts';
import { isListed } from '../../core/content/fields.ts';
import { toAstroId } from '../../core/content/id.ts';
import { groupBy } from '../../core/group.ts';
import type { Site } from '../../core/site/site.ts';
import { compose } from '../../core/url/path.ts';
import { getSite } from '../session/analyze.ts';
import type { Session } from '../session/session.ts';
import type { VitePlugin } from './types.ts';

/**
 * Sees Astro's `glob()` load each listed collection. That tells which files its store holds, so that none is
 * rendered twice, and lets entries that share a slug get an id each, where the store would drop all but one.
 */
export function watchStore(session: Session): StoreWatch {
  const stores = new Map<string, LoaderContext['store']>();

  const wrapGlob = (glob: Glob, options: Parameters<Glob>[0]): ReturnType<Glob> => ({
    ...glob(options),
    async load(context) {
      const listed = (await getSite(session)).entries.filter(
        ({ source }) => isListed(source) && source.collection.name === context.collection,
      );
      stores.set(context.collection, context.store);
      return glob({ generateId: separateIds(session, listed), ...options }).load(context);
    },
  });

  return {
    plugin: {
      name: 'astro-permalock:store',
      enforce: 'pre',
      resolveId: {
        filter: { id: /^astro\/loaders$/ },
        handler: (id, importer) => (id === 'astro/loaders' && importer !== WRAPPER ? WRAPPER : undefined),
      },
      load: {
        filter: { id: /astro-permalock:loaders$/ },
        handler(id) {
          if (id !== WRAPPER) return undefined;
          // The content config runs in this process, but in Vite's module graph, which cannot import a closure.
          Object.assign(globalThis, { [Symbol.for(WRAP_GLOB)]: wrapGlob });
          return WRAPPER_CODE;
        },
      },
    },
    describe(site, collection) {
      const files = stores.get(collection)?.values() ?? [];
      return {
        isDefined: stores.has(collection) || isNamedInConfig(site, collection),
        files: new Set(files.map(({ filePath = '' }) => compose(filePath))),
      };
    },
  };
}

const WRAPPER = '\0astro-permalock:loaders';
const WRAP_GLOB = 'astro-permalock.wrapGlob';
const WRAPPER_CODE = `import { glob as own } from 'astro/loaders';
export * from 'astro/loaders';
export const glob = (options) => globalThis[Symbol.for('${WRAP_GLOB}')]?.(own, options) ?? own(options);`;

/** Undefined when Astro's own ids will do. Of entries that share one, the default locale's keeps it. */
function separateIds({ project }: Session, entries: Entry[]): Parameters<Glob>[0]['generateId'] {
  const renamed = new Set<string>();
  for (const [id, group] of groupBy(entries, (entry) => entry.id)) {
    const keeper =
      group.find(({ source }) => toAstroId(source.name) === id) ??
      group.find(({ locale }) => locale === project.locales.default) ??
      group[0];
    for (const entry of group) if (entry !== keeper) renamed.add(entry.source.name);
  }
  if (renamed.size === 0) return undefined;
  return ({ entry, data }) => {
    if (renamed.has(compose(entry))) return entry;
    return data.slug ? String(data.slug) : toAstroId(entry);
  };
}

/** For a collection that another loader fills, or a legacy one. A wrong guess costs one warning from Astro. */
function isNamedInConfig({ sources }: Site, collection: string): boolean {
  const exported = sources.contentConfig.slice(sources.contentConfig.lastIndexOf('const collections'));
  return exported.split(/[{,]\s*['"]?/).some((part) => /^[\w$-]+/.exec(part)?.[0] === collection);
}

type Glob = typeof astroGlob;

export interface StoreWatch {
  plugin: VitePlugin;
  describe(site: Site, collection: string): { isDefined: boolean; files: Set<string> };
}
