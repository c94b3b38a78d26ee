import type { Locales } from '../../config/locales.ts';
import type { Entry } from '../../content/entry.ts';
import type { Lock } from '../../lock/lock.ts';
import { compareText, decodePath, toKey } from '../../url/path.ts';
import { isListPath } from '../lists.ts';
import type { BuiltPage } from '../owner.ts';
import { isDynamic } from '../routes.ts';
import { readLanguage } from './endings.ts';

export interface ShownInput {
  pages: BuiltPage[];
  findEntry(file: string): Entry | undefined;
  /** Whether the page's path ends in something that the entry has. */
  fitsPath(entry: Entry, page: BuiltPage): boolean;
}

/**
 * The one entry that each page is about, from what the page did while it rendered. A post's page may also get the
 * next post as a prop, and render an author's bio and a banner. Those are told apart by being on other pages too.
 */
export function findShownEntries({ pages, findEntry, fitsPath }: ShownInput): Map<BuiltPage, Entry> {
  const countUsers = indexUsers(pages);
  const shown = new Map<BuiltPage, Entry>();
  for (const page of pages) {
    if (!page.use || (page.use.pageNumber && page.use.hasList)) continue;
    const { props, bodies, lookups, hasList } = page.use;
    const fits = (entry: Entry) => fitsPath(entry, page);
    const isProp = ({ source }: Entry) => props.includes(source.file);
    const isPropAndBody = (entry: Entry) => isProp(entry) && bodies.includes(entry.source.file);
    const isOnlyHere = ({ source }: Entry) => countUsers(source.file) === 1;
    const isOnlyHereInRoute = ({ source }: Entry) => countUsers(source.file, page.route) === 1;
    // The home page, or a tag with one post, may show in full a post that has its own page.
    const isUnshared = (entry: Entry) =>
      isProp(entry) || (isDynamic(page.pattern) && !hasList) ? isOnlyHereInRoute(entry) : isOnlyHere(entry);
    const isSubject = isListPath(toKey(page.path), page.pattern)
      ? (entry: Entry) =>
          isProp(entry)
            ? fits(entry) || isPropAndBody(entry) || isUnshared(entry)
            : fits(entry) && isOnlyHere(entry)
      : (entry: Entry) => fits(entry) || isPropAndBody(entry) || isUnshared(entry);

    const used = [...new Set([...props, ...bodies, ...lookups])].flatMap((file) => findEntry(file) ?? []);
    const [entry, rival] = narrow(used.filter(isSubject), [
      fits,
      isPropAndBody,
      isUnshared,
      isProp,
      isOnlyHere,
    ]);
    if (entry && !rival) shown.set(page, entry);
  }
  return shown;
}

/** Counts the pages that were passed an entry or rendered its body: those of one route, or all of them. */
function indexUsers(pages: BuiltPage[]): (file: string, route?: string) => number {
  const counts = new Map<string, number>();
  for (const { use, route } of pages) {
    for (const file of new Set([...(use?.props ?? []), ...(use?.bodies ?? [])]))
      for (const key of [`${file}\n`, `${file}\n${route}`]) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return (file, route = '') => counts.get(`${file}\n${route}`) ?? 0;
}

/** Of the pages that show one entry, its own. The others are copies: for print, say, or for another locale. */
export function chooseOwnPage(
  entry: Entry,
  pages: BuiltPage[],
  { lock, locales, fitsPath }: Pick<ShownInput, 'fitsPath'> & { lock: Lock; locales: Locales },
): BuiltPage | undefined {
  if (pages.length < 2) return pages[0];
  const language = readLanguage(entry, locales);
  const best = narrow(pages, [
    ({ pattern }) => isDynamic(pattern),
    ({ fallbackOf }) => !fallbackOf,
    ({ path }) => lock.get(toKey(path))?.file === entry.source.file,
    ({ path }) => locales.ofPath(path) === entry.locale,
    ({ path }) => path.toLowerCase().startsWith(`/${language}/`),
    (page) => !isHiddenFromSearch(page),
    (page) => fitsPath(entry, page),
    ({ use }) => use?.bodies.includes(entry.source.file) === true,
  ]);
  return best.toSorted((a, b) => a.path.length - b.path.length || compareText(a.path, b.path))[0];
}

/** It says `noindex`, or names another page as the canonical one. */
export function isHiddenFromSearch({ path, canonical, isNoindex }: BuiltPage): boolean {
  return (
    isNoindex || (!!canonical && !toKey(decodePath(canonical.replace(/\.html$/, ''))).endsWith(toKey(path)))
  );
}

/** Applies each test in turn, passing over one that would leave nothing. */
export function narrow<Item>(items: Item[], tests: ((item: Item) => boolean)[]): Item[] {
  return tests.reduce((left, test) => {
    const passed = left.length > 1 ? left.filter(test) : left;
    return passed.length > 0 ? passed : left;
  }, items);
}
