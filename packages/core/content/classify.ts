import { join, posix } from 'node:path';
import picomatch from 'picomatch';
import type { Collection } from '../config/options.ts';
import { resolveCollection } from '../config/parse-options.ts';
import type { Project } from '../config/project.ts';
import { toProjectFile } from '../files/names.ts';
import type { CollectionFacts } from '../lock/header.ts';
import { compose } from '../url/path.ts';
import type { ContentFile } from './entry.ts';

export type Membership = Pick<ContentFile, 'collection' | 'name' | 'isPage'>;

/** The folders that a pattern can match files in: `docs` and `blog` for `{docs,blog}/*.md`. */
function listRoots(pattern: string): string[] {
  const [group, choices] = /\{([^{}]*,[^{}]*)\}(?=.*\/)/.exec(pattern) ?? [];
  if (group && choices)
    return choices.split(',').flatMap((choice) => listRoots(pattern.replace(group, () => choice)));
  const { base, isGlob } = picomatch.scan(pattern, { unescape: true });
  return [isGlob ? base : posix.dirname(base)];
}

/** Knows which collection a file belongs to. Folders are relative to the root and end in `/`. */
export interface Classifier {
  /** Every folder that can hold content. None lies inside another. */
  folders: string[];
  pagesFolder: string;
  folderOf(collection: Collection): string;
  /** Undefined for a file that is not content. */
  classify(file: string): Membership | undefined;
}

/** `known` says where the last build found each collection, for those to which the options give no folder. */
export function createClassifier(
  { config, options, locales }: Project,
  known: CollectionFacts[] = [],
): Classifier {
  const toFolder = (path: string) =>
    toProjectFile(config.root, path.replaceAll('\\', '/')).replace(/(?<=.)$/, '/');
  const src = toFolder(config.srcDir);
  const pagesFolder = `${src}pages/`;
  const folderOf = ({ base, name }: Collection) => toFolder(base ?? join(config.srcDir, 'content', name));

  const collections = new Map(options.collections);
  const learnt = new Set<Collection>();
  for (const { name, base, patterns } of known) {
    const given = collections.get(name);
    const isDecided =
      given && (given.base || given.mode === 'rendered' || folderOf(given) === toFolder(base ?? ''));
    if (base === undefined || isDecided) continue;
    const collection = { ...(given ?? resolveCollection(name, {}, options)), base, pattern: patterns };
    collections.set(name, collection);
    learnt.add(collection);
  }

  const listed = [...collections.values()]
    .map((collection) => {
      const base = folderOf(collection);
      const patterns = collection.pattern.map((pattern) => compose(pattern).replace(/^(!?)\.\//, '$1'));
      const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
      const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
      const folders = wanted.flatMap(listRoots).map((root) => toFolder(posix.join(base, root)));
      return { collection, base, folders, isMatch: picomatch(wanted, { ignore }) };
    })
    .sort((a, b) => b.base.length - a.base.length);

  const observed = new Map<string, Collection>();
  function observe(name: string): Collection {
    const collection = observed.get(name) ?? resolveCollection(name, {}, options);
    observed.set(name, collection);
    return collection;
  }

  /** With no list to go by, a collection is the first folder in `src/content`, `src/data` or `src`. */
  function guessCollection(file: string): Membership {
    const parts = file.slice(src.length).split('/');
    const start = parts.length > 2 && (parts[0] === 'content' || parts[0] === 'data') ? 1 : 0;
    const [first = '', second = '', ...rest] = parts.slice(start);
    const isLocaleFirst = rest.length > 0 && locales.find(first);
    const name = isLocaleFirst ? [first, ...rest].join('/') : parts.slice(start + 1).join('/') || first;
    return {
      collection: observe(isLocaleFirst ? second : parts.length > 1 ? first : 'src'),
      name,
      isPage: false,
    };
  }

  const all = [...new Set([src, ...listed.flatMap(({ folders }) => folders)])];
  const isInside = (inner: string, outer: string) =>
    inner.startsWith(outer) && !inner.startsWith('../', outer.length);
  return {
    folders: all.filter((folder) => !all.some((other) => other !== folder && isInside(folder, other))),
    pagesFolder,
    folderOf,
    classify(file) {
      if (!MARKDOWN.test(file)) return undefined;
      if (file.startsWith(pagesFolder)) {
        return { collection: observe('src/pages'), name: file.slice(pagesFolder.length), isPage: true };
      }
      let skipped: Membership | undefined;
      for (const { collection, base, folders, isMatch } of listed) {
        if (!folders.some((folder) => isInside(file, folder))) continue;
        const name = file.slice(base.length);
        if (isMatch(name)) return { collection, name, isPage: false };
        // A file that Astro's loader leaves out may still reach a page by an import.
        if (!learnt.has(collection)) skipped ??= { collection: skip(collection), name, isPage: false };
      }
      const isHidden = file.includes('/.', src.length - 1);
      if (isHidden || skipped) return isHidden ? undefined : skipped;
      return isInside(file, src) ? guessCollection(file) : undefined;
    },
  };
}

/** The files that a collection's `pattern` leaves out are read too, but only to see whether they list old URLs. */
function skip(collection: Collection): Collection {
  return collection.mode === 'data' ? collection : { ...collection, permalink: undefined, mode: 'skipped' };
}

export const MARKDOWN = /\.(?:md|mdx|markdown|mdoc)$/;
