import type { Locales } from '../../config/locales.ts';
import type { Entry, Tie } from '../../content/entry.ts';
import { addToGroup, groupBy } from '../../group.ts';
import type { Lock } from '../../lock/lock.ts';
import { decodePath, foldCase, toKey } from '../../url/path.ts';
import type { BuiltPage } from '../owner.ts';
import { listTieTiers, readLanguageHint, readTail } from './tails.ts';

/** A page whose path ends in something that an entry has. */
export interface Match {
  entry: Entry;
  page: BuiltPage;
  tie: Tie;
  /** The path before the tail, with both slashes. */
  prefix: string;
  /** How much speaks for it. Only meaningful beside another match. */
  score: number;
}

export interface Evidence {
  locales: Locales;
  lock: Lock;
  /** How many pages each route built, and how many of them are tied already. */
  routes: Map<string, { built: number; tied: number }>;
  collections: string[];
  /** The collections that have a tied page already. */
  housed: Set<string>;
  languages: Set<string>;
}

/** The plausible matches of one tier, best first. */
export function findMatches(entries: Entry[], pages: BuiltPage[], tier: number, evidence: Evidence): Match[] {
  const matches = matchTails(entries, pages, tier, evidence.locales);
  const countPages = (group: Match[]) => new Set(group.map(({ page }) => page)).size;
  const routes = [...groupBy(matches, ({ page }) => page.route)].map(([route, onRoute]) => {
    const { built = 1, tied = 0 } = evidence.routes.get(route) ?? {};
    const byCollection = groupBy(onRoute, ({ entry }) => entry.source.collection.name);
    return { built, byCollection, isContentRoute: (countPages(onRoute) + tied) * 2 >= built };
  });
  const plausible: Match[] = [];
  // Routes that mostly serve content go first: a collection that has one has no stray pages on the others.
  for (const isContentRoute of [true, false]) {
    const housed = new Set([
      ...evidence.housed,
      ...plausible.map(({ entry }) => entry.source.collection.name),
    ]);
    for (const { built, byCollection } of routes.filter((route) => route.isContentRoute === isContentRoute)) {
      for (const [name, group] of byCollection) {
        const share = countPages(group) / built;
        const standing = isContentRoute ? 'home' : housed.has(name) ? 'foreign' : 'shared';
        for (const match of group) {
          const score = weigh(match, standing, evidence);
          if (score !== undefined) plausible.push({ ...match, score: score + share * 2 });
        }
      }
    }
  }
  return plausible.sort((a, b) => b.score - a.score);
}

/** So many entries with one ending cannot be told apart, and pairing them all would take quadratic time. */
const MOST_RIVALS = 200;
const LISTING = /\/(?:tags?|categor(?:y|ies)|topics?|authors?|series|archives?|page)\/$/i;

function matchTails(entries: Entry[], pages: BuiltPage[], tier: number, locales: Locales): Match[] {
  const byTail = new Map<string, { entry: Entry; tie: Tie }[]>();
  for (const members of groupBy(entries, ({ source }) => source.collection).values()) {
    const ways = (members[0] && listTieTiers(members[0])[tier]) ?? [];
    for (const entry of members) {
      const seen: string[] = [];
      for (const by of ways) {
        const tail = readTail(entry, by, locales);
        if (!tail || seen.includes(tail)) continue;
        seen.push(tail);
        addToGroup(byTail, foldCase(tail), { entry, tie: { by, tail } });
      }
    }
  }
  const matches: Match[] = [];
  for (const page of pages) {
    const key = toKey(page.path);
    for (let slash = 0; slash >= 0; slash = key.indexOf('/', slash + 1)) {
      const rivals = byTail.get(foldCase(key.slice(slash + 1))) ?? [];
      if (rivals.length > MOST_RIVALS) continue;
      for (const { entry, tie } of rivals)
        matches.push({ entry, page, tie, prefix: key.slice(0, slash + 1), score: 0 });
    }
  }
  return matches;
}

/** Undefined when the match is more likely chance, as with the post `astro` and the page `/tags/astro`. */
function weigh(
  { entry, page, tie, prefix }: Match,
  standing: 'home' | 'shared' | 'foreign',
  evidence: Evidence,
): number | undefined {
  const { source, title } = entry;
  const key = toKey(page.path);
  const language = readLanguageHint(entry, evidence.locales);
  const pageLanguage = foldCase(key)
    .split('/', 3)
    .find((segment) => evidence.languages.has(segment));
  if (language && pageLanguage && language !== pageLanguage) return undefined;
  const usual = evidence.locales.default?.name.toLowerCase();

  const locked = evidence.lock.get(key);
  const isLocked = locked?.state === 'entry' && locked.file === source.file && (locked.by ?? 'id') === tie.by;
  const isTitled = title !== undefined && title !== '' && page.heading.includes(title);
  const isNamed = names(prefix, source.collection.name);
  if (!isLocked && !isNamed) {
    if (standing === 'foreign' || LISTING.test(prefix)) return undefined;
    if (!isTitled && (standing !== 'home' || evidence.collections.some((name) => names(prefix, name))))
      return undefined;
  }
  const clues: [boolean, number][] = [
    [isLocked, 16],
    [isTitled, 6],
    [isNamed, 4],
    [key.endsWith(tie.tail), 0.5],
    [(language ?? usual) !== (pageLanguage ?? usual), -7],
    [isSecondCopy(page), -5],
    [echoesFileName(prefix, source.name), 1],
  ];
  const depth = (text: string) => text.split('/').length;
  return clues.reduce(
    (sum, [holds, weight]) => (holds ? sum + weight : sum),
    depth(tie.tail) - depth(prefix) / 10,
  );
}

/** A print or AMP version, say, of a page that is elsewhere. */
function isSecondCopy({ path, canonical, isNoindex }: BuiltPage): boolean {
  const own = toKey(path);
  return isNoindex || (!!canonical && !toKey(decodePath(canonical.replace(/\.html$/, ''))).endsWith(own));
}

/** As `/blog/2024/` does `2024-12-31-recap.md`, or `/fr/` does `recap.fr.md`. */
function echoesFileName(prefix: string, name: string): boolean {
  const words = foldCase(name).split(/[/._-]/);
  return prefix.split('/').some((segment) => segment !== '' && words.includes(foldCase(segment)));
}

/** Whether a path has the collection's name as a segment, in the singular or the plural. */
function names(prefix: string, collection: string): boolean {
  const stem = foldCase(collection).replace(/s$/, '');
  return foldCase(prefix).includes(`/${stem}/`) || foldCase(prefix).includes(`/${stem}s/`);
}
