import type { Loader } from 'astro/loaders';
import { attempt } from '../../core/basics/attempt.ts';
import { resolveCollection } from '../../core/config/parse-options.ts';
import { MARKDOWN } from '../../core/content/classify.ts';
import { isRecord } from '../../core/content/records.ts';
import { watchContentConfig } from '../internals/content-config.ts';
import type { VitePlugin } from '../internals/vite-types.ts';
import type { Session, WatchedLoader } from '../session/session.ts';

/** The fields that a site has no use for itself, and so may leave out of its schema, which then strips them. */
const OWN_FIELDS = ['redirect_from', 'aliases', 'lastmod', 'translationKey', 'sitemap'] as const;
const META_KEY = 'permalock:fields';

/** Notes in the session which collections the site defines, their stores, and those fields as each loader had them. */
export function watchLoaders(session: Session): VitePlugin {
  const { config, options } = session.project;
  return watchContentConfig(config.srcDir, (collections) => {
    session.loaders.clear();
    for (const [name, collection] of Object.entries(collections)) {
      const { fields } = options.collections.get(name) ?? resolveCollection(name, {}, options);
      const names = OWN_FIELDS.flatMap((field) => fields[field]);
      const given = collection?.loader;
      const kind = !given ? 'legacy' : typeof given === 'function' ? 'function' : 'object';
      const watched: WatchedLoader = { kind, fields: new Map() };
      session.loaders.set(name, watched);
      if (!given) continue;
      const loader =
        typeof given === 'function'
          ? watchFunction(given, names, watched)
          : watchObject(given, names, watched, () => session.globs.has(name));
      // Several collections may share one definition, so it is copied.
      Reflect.set(collections, name, { ...collection, loader });
    }
  });
}

/** Such a loader returns all of its entries: a list of them, or an object with their ids as keys. */
function watchFunction(
  load: () => unknown,
  names: string[],
  { fields: found }: WatchedLoader,
): () => unknown {
  return async () => {
    const result = await load();
    found.clear();
    for (const [key, data] of Object.entries(result ?? {})) {
      const fields = pickFields(data, names);
      if (fields) found.set(Array.isArray(result) ? String(Object(data).id) : key, fields);
    }
    return result;
  };
}

/** Such a loader may pass over the entries that have not changed, so their fields are kept with Astro's cache. */
function watchObject(loader: Loader, names: string[], watched: WatchedLoader, isGlob: () => boolean): Loader {
  const found = watched.fields;
  return {
    ...loader,
    name: loader.name,
    async load(context) {
      const { meta, store } = context;
      watched.store = store;
      for (const [id, fields] of attempt(() => JSON.parse(meta.get(META_KEY) ?? '')) ?? [])
        found.set(id, fields);
      await loader.load({
        ...context,
        async parseData(entry) {
          const parsed = await context.parseData(entry);
          // The front matter of Markdown files is read from the files themselves.
          if (isGlob() && MARKDOWN.test(entry.filePath ?? '')) return parsed;
          const fields = pickFields(
            entry.data,
            names.filter((name) => parsed?.[name] === undefined),
          );
          if (fields) found.set(String(entry.id), fields);
          else found.delete(String(entry.id));
          return parsed;
        },
      });
      for (const id of found.keys()) if (!store.has(id)) found.delete(id);
      if (found.size > 0) meta.set(META_KEY, JSON.stringify([...found]));
      else if (meta.has(META_KEY)) meta.delete(META_KEY);
    },
  };
}

function pickFields(data: unknown, names: string[]): Record<string, unknown> | undefined {
  if (!isRecord(data)) return undefined;
  const present = names.filter((name) => data[name] !== undefined);
  return present.length > 0 ? Object.fromEntries(present.map((name) => [name, data[name]])) : undefined;
}
