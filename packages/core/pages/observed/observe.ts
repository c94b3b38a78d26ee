import { addToGroup, groupBy } from '../../basics/group.ts';
import type { Project } from '../../config/project.ts';
import type { Entry, PathEnding } from '../../content/entry.ts';
import { isListed } from '../../content/fields.ts';
import type { Lock } from '../../lock/lock.ts';
import { lastSegment, toKey, type UrlKey } from '../../url/path.ts';
import { isList } from '../lists.ts';
import type { BuildOutput, BuiltPage, Owner } from '../owner.ts';
import { ownEntry } from '../owners.ts';
import { isDynamic } from '../routes.ts';
import { findFieldEnding, isEndingOf, listEndings, placeAt, placeOnFixedPage } from './endings.ts';
import { matchByPath } from './match.ts';
import { chooseOwnPage, findShownEntries } from './shown.ts';

/** What a build showed of the entries whose URLs the site's own routes decide. */
export interface Observation {
  /** The pages that dynamic routes made for entries. */
  owners: Owner[];
  /** The entries whose only page has a fixed path, by that page's key. */
  onFixedPages: Map<UrlKey, Entry>;
  /** The file of the entry that each page shows, whether or not the page is that entry's own. */
  shown: Map<BuiltPage, string>;
  /** The pages of dynamic routes that show no entry and are no list. */
  unmatched: BuiltPage[];
}

/**
 * Finds each observed entry's page in a finished build. Say `/blog/[id]` builds `/blog/hello` with the entry
 * `blog/hello.md` as a prop, and `/print/[id]` does the same. Both pages show that entry (`shown.ts`), and the one
 * for search engines is its own. That path ends in the entry's id (`endings.ts`), which the lock remembers, so that
 * commands can tell without a build where a new slug would put it (`predict.ts`).
 */
export function observePages(
  project: Project,
  entries: Entry[],
  built: BuildOutput,
  lock: Lock,
): Observation {
  const { locales } = project;
  const byFile = new Map(entries.map((entry) => [entry.source.file, entry]));
  const endings = new Map<Entry, PathEnding[]>();
  const endingsOf = (entry: Entry) => {
    const own =
      endings.get(entry) ?? listEndings(entry, locales, built.ownIds?.has(entry.source.file) === true);
    endings.set(entry, own);
    return own;
  };
  const fitsPath = (entry: Entry, { path }: BuiltPage) =>
    endingsOf(entry).some(({ text }) => isEndingOf(toKey(path), text));

  const decided = new Set(entries.flatMap(({ path }) => (path ? toKey(path) : [])));
  const pages = built.pages.filter(({ path }) => !decided.has(toKey(path)));
  const shown = findShownEntries({ pages, findEntry: (file) => byFile.get(file), fitsPath });
  const pagesOf = new Map<Entry, BuiltPage[]>();
  for (const [page, entry] of shown)
    if (isObserved(entry) && !page.fallbackOf) addToGroup(pagesOf, entry, page);

  const own = new Map<Entry, BuiltPage>();
  const onFixedPages = new Map<UrlKey, Entry>();
  for (const [entry, candidates] of pagesOf) {
    const page = chooseOwnPage(entry, candidates, { lock, locales, fitsPath });
    if (page && isDynamic(page.pattern)) own.set(entry, page);
    else if (page) onFixedPages.set(toKey(page.path), placeOnFixedPage(entry, page.path, locales));
  }

  // A route that passes its entries as props has left out those that it did not pass.
  const passed = new Set([...own.keys()].map(({ source }) => source.collection.name));
  const rest = entries.filter(
    (entry) => isObserved(entry) && !pagesOf.has(entry) && !passed.has(entry.source.collection.name),
  );
  const open = pages.filter(
    (page) =>
      isDynamic(page.pattern) && !page.fallbackOf && !shown.has(page) && !isList(toKey(page.path), page),
  );
  for (const [entry, page] of matchByPath(rest, open, {
    lock,
    locales,
    endingsOf,
    idOf: (entry) => readStoreId(entry, built),
  })) {
    own.set(entry, page);
    shown.set(page, entry);
  }

  const owners = [...groupBy(own, ([{ source }]) => source.collection.name).values()].flatMap((members) =>
    explainPaths(project, members, endingsOf),
  );
  return {
    owners,
    onFixedPages,
    shown: new Map([...shown].map(([page, { source }]) => [page, source.file])),
    unmatched: open.filter((page) => !shown.has(page) && !page.use?.hasList && !page.use?.pageNumber),
  };
}

/** Astro's store keeps one entry for each of these. */
export function readStoreId({ source, id }: Entry, { ownIds }: BuildOutput): string {
  return `${source.collection.name}\n${ownIds?.get(source.file) ?? id}`;
}

export function isObserved({ source }: Entry): boolean {
  return !isListed(source) && !source.isPage;
}

/** Several ways may fit one path. The one that fits most of the collection is how its route works. */
function explainPaths(
  project: Project,
  members: [Entry, BuiltPage][],
  endingsOf: (entry: Entry) => PathEnding[],
): Owner[] {
  const fitting = members.map(([entry, { path }]) =>
    endingsOf(entry).filter(({ text }) => isEndingOf(toKey(path), text)),
  );
  const counts = groupBy(fitting.flat(), ({ by }) => by);
  // An entry has a field such as `permalink` only for the sake of its URL.
  const rank = ({ by }: PathEnding) =>
    by.startsWith('field:') ? members.length + 1 : (counts.get(by)?.length ?? 0);
  return members.map(([entry, page], index) => {
    const key = toKey(page.path);
    const ending = fitting[index]?.toSorted((a, b) => rank(b) - rank(a))[0] ??
      (entry.localId === '' ? { by: 'local', text: '' } : findFieldEnding(entry, key, project.locales)) ?? {
        by: 'route',
        text: lastSegment(key),
      };
    return ownEntry(project, placeAt(entry, page.path, ending, project.locales), page.path, page);
  });
}
