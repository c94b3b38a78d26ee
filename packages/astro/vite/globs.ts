import { fileURLToPath } from 'node:url';
import { groupBy } from '../../core/basics/group.ts';
import type { Entry } from '../../core/content/entry.ts';
import { isListed } from '../../core/content/fields.ts';
import { toAstroId } from '../../core/content/id.ts';
import { toProjectFile } from '../../core/files/names.ts';
import { compose } from '../../core/url/path.ts';
import { type GlobOptions, wrapGlobLoader } from '../internals/glob-loader.ts';
import type { VitePlugin } from '../internals/vite-types.ts';
import { getSite } from '../session/analyze.ts';
import type { Session } from '../session/session.ts';

/**
 * Notes in the session how `glob()` loads each collection. Entries of a listed collection that share a slug also get
 * an id each, where the store would drop all but one.
 */
export function watchGlobs(session: Session): VitePlugin {
  const { root } = session.project.config;
  return wrapGlobLoader(async (options, { collection, store }) => {
    const folder =
      options.base instanceof URL ? options.base : new URL(options.base ?? '', session.config.root);
    const base = toProjectFile(root, fileURLToPath(folder)) || '.';
    const { generateId } = options;
    const ownIds = new Map<string, string>();
    session.globs.set(collection, { base, patterns: [options.pattern].flat(), ownIds, store });
    if (generateId) {
      const noteId: typeof generateId = (input) => {
        const id = generateId(input);
        ownIds.set(toProjectFile(root, `${base}/${input.entry}`), id);
        return id;
      };
      return { ...options, generateId: noteId };
    }
    if (!session.project.options.collections.get(collection)?.permalink) return options;
    const { entries } = await getSite(session);
    const listed = entries.filter(({ source }) => isListed(source) && source.collection.name === collection);
    return { ...options, generateId: separateIds(session, listed) };
  });
}

/** Whether Astro has a collection, and which files its store holds. Those must not be rendered a second time. */
export function describeStore(
  { globs, loaders }: Session,
  collection: string,
): { isDefined: boolean; files: Set<string> } {
  const stored = globs.get(collection)?.store.values() ?? [];
  return {
    isDefined: globs.has(collection) || loaders.has(collection),
    files: new Set(stored.map(({ filePath = '' }) => compose(filePath))),
  };
}

/** Undefined when Astro's own ids will do. Of entries that share one, the default locale's keeps it. */
function separateIds({ project }: Session, entries: Entry[]): GlobOptions['generateId'] {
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
