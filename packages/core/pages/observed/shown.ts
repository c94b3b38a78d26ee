import type { Locales } from '../../config/locales.ts';
import type { Entry } from '../../content/entry.ts';
import { addToGroup, groupBy } from '../../group.ts';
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
  const users = new Map<string, BuiltPage[]>();
  for (const page of pages) {
    for (const file of new Set([...(page.use?.props ?? []), ...(page.use?.bodies ?? [])]))
      addToGroup(users, file, page);
  }
  const routeCounts = new Map([...users].map(([file, own]) => [file, groupBy(own, ({ route }) => route)]));

  const shown = new Map<BuiltPage, Entry>();
  for (const page of pages) {
    if (!page.use || (page.use.pageNumber && page.use.hasList)) continue;
    const { props, bodies, lookups } = page.use;
    const fits = (entry: Entry) => fitsPath(entry, page);
    const isProp = ({ source }: Entry) => props.includes(source.file);
    const isPropAndBody = (entry: Entry) => isProp(entry) && bodies.includes(entry.source.file);
    const isUnshared = (entry: Entry) => {
      const { file } = entry.source;
      return (isProp(entry) ? routeCounts.get(file)?.get(page.route) : users.get(file))?.length === 1;
    };
    const candidates = [...new Set([...props, ...bodies, ...lookups])]
      .flatMap((file) => findEntry(file) ?? [])
      .filter((entry) => fits(entry) || isPropAndBody(entry) || isUnshared(entry))
      // A tag with one post may show that post in full.
      .filter(
        (entry) =>
          !isListPath(toKey(page.path), page.pattern) || isProp(entry) || (fits(entry) && isUnshared(entry)),
      );
    const [entry, rival] = narrow(candidates, [fits, isPropAndBody, isUnshared, isProp]);
    if (entry && !rival) shown.set(page, entry);
  }
  return shown;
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
    ({ isFallback }) => !isFallback,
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
