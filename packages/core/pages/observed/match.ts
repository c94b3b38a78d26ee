import { addToGroup, groupBy } from '../../basics/group.ts';
import type { Locales } from '../../config/locales.ts';
import type { Entry, PathEnding } from '../../content/entry.ts';
import { findDraftMark } from '../../content/marks.ts';
import type { Lock } from '../../lock/lock.ts';
import { textToKey, toKey } from '../../url/path.ts';
import type { BuiltPage } from '../owner.ts';
import { isHiddenFromSearch, narrow } from './shown.ts';

/**
 * The fallback for pages that showed no entry while they rendered, because their route copies single fields or reads
 * the files itself. A page is matched by the longest exact ending of its path. Where two fit, there is no answer.
 */
export function matchByPath(
  entries: Entry[],
  pages: BuiltPage[],
  { lock, locales, endingsOf, idOf }: MatchContext,
): Map<Entry, BuiltPage> {
  const byEnding = new Map<string, Entry[]>();
  for (const entry of pages.length > 0 ? entries : []) {
    // An index page has no ending of its own, and is found at the root of its route.
    const texts = entry.localId === '' ? [`\n${entry.locale?.name}`] : [];
    for (const text of new Set([...texts, ...endingsOf(entry).map((ending) => ending.text)]))
      addToGroup(byEnding, text, entry);
  }
  const isLocked = (entry: Entry, { path }: BuiltPage) => lock.get(toKey(path))?.file === entry.source.file;

  const matches = pages.flatMap((page) => {
    const segments = toKey(page.path).split('/').slice(1);
    const endings = segments.map((_, start) => segments.slice(start).join('/'));
    const fitting = [
      ...(isRootOfRoute(page, locales) ? [`\n${locales.ofPath(page.path)?.name}`] : []),
      ...endings,
    ]
      .map((text) => byEnding.get(text))
      .find(Boolean);
    const [entry, ...rivals] = narrow(fitting ?? [], [
      (each) => isLocked(each, page),
      (each) => !findDraftMark(each),
    ]);
    // Entries with one id are a collision whichever of them has the page, and are reported as that.
    return entry && rivals.every((rival) => idOf(rival) === idOf(entry)) ? { entry, page } : [];
  });

  // A route of which only a page or two fit is about something else, and fits by chance.
  const [built, matched] = [groupBy(pages, ({ route }) => route), groupBy(matches, ({ page }) => page.route)];
  const isLikely = ({ route }: BuiltPage) =>
    (matched.get(route)?.length ?? 0) * 2 >= (built.get(route)?.length ?? 0);
  const likely = matches.filter(({ entry, page }) => isLikely(page) || isLocked(entry, page));

  const found = new Map<Entry, BuiltPage>();
  for (const [entry, own] of groupBy(likely, (match) => match.entry)) {
    const candidates = own.map(({ page }) => page);
    const [page, rival] = narrow(candidates, [
      (each) => isLocked(entry, each),
      (each) => !isHiddenFromSearch(each),
    ]);
    if (page && !rival) found.set(entry, page);
  }
  return found;
}

/** `/docs` and `/fr/docs` for `/docs/[...slug]`. */
function isRootOfRoute({ path, pattern }: BuiltPage, locales: Locales): boolean {
  return (
    locales.stripPrefix(toKey(path)) ===
    locales.stripPrefix(textToKey(pattern.replace(/\[\.\.\.[^\]]+\]$/, '')))
  );
}

interface MatchContext {
  lock: Lock;
  locales: Locales;
  endingsOf(entry: Entry): PathEnding[];
  idOf(entry: Entry): string;
}
