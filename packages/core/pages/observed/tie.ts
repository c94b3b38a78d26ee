import type { Project } from '../../config/project.ts';
import type { Entry, Tie } from '../../content/entry.ts';
import { groupBy } from '../../group.ts';
import type { Lock } from '../../lock/lock.ts';
import type { Problem } from '../../problems/problem.ts';
import { type SitePath, toKey, toPath } from '../../url/path.ts';
import { describeUrlCollision } from '../collisions.ts';
import type { BuiltPage, Owner } from '../owner.ts';
import { ownEntry } from '../owners.ts';
import { type Evidence, findMatches, type Match } from './match.ts';
import { dropLanguage, familyOf, LANGUAGE_LIKE, looksUnpublished, readLanguageHint } from './tails.ts';

/** What is known of the observed entries' pages. */
export interface Observation {
  owners: Owner[];
  /** Entries that seem to have a page, though which one is not certain. */
  doubtful: Set<Entry>;
  problems: Problem[];
}

/** Ties entries to the pages of dynamic routes. Where two answers are equally good, it gives neither. */
export function tieEntries(project: Project, entries: Entry[], pages: BuiltPage[], lock: Lock): Observation {
  const evidence = gatherEvidence(project, entries, pages, lock);
  const byEntry = new Map<Entry, Match>();
  const byPage = new Map<BuiltPage, Match>();
  const doubtful = new Set<Entry>();
  const outbid: Match[] = [];
  const isOpen = ({ entry, page }: Match) => !byEntry.has(entry) && !doubtful.has(entry) && !byPage.has(page);
  const accept = (match: Match) => {
    byEntry.set(match.entry, match);
    byPage.set(match.page, match);
    const route = evidence.routes.get(match.page.route);
    if (route) route.tied++;
    evidence.housed.add(match.entry.source.collection.name);
  };

  // A file marked as unpublished only gets a page that no published one can claim, however loosely.
  const rounds = [false, true].flatMap((isMarked) => [0, 1, 2].map((tier) => ({ isMarked, tier })));
  for (const { isMarked, tier } of rounds) {
    const seekers = entries.filter((entry) => !byEntry.has(entry) && looksUnpublished(entry) === isMarked);
    if (seekers.length === 0) continue;
    const free = pages.filter((page) => !byPage.has(page));
    const matches = findMatches(seekers, free, tier, evidence);
    for (const equals of groupBy(matches, ({ score }) => score).values()) {
      const open = equals.filter(isOpen);
      const ofEntry = groupBy(open, ({ entry }) => entry);
      const ofPage = groupBy(open, ({ page }) => page);
      for (const match of open) {
        // Twins are a collision whichever of them has the page, and are reported below.
        const isAlone =
          ofEntry.get(match.entry)?.length === 1 && ofPage.get(match.page)?.every((m) => areTwins(m, match));
        if (!isAlone) doubtful.add(match.entry);
        else if (isOpen(match)) accept(match);
      }
    }
    if (tier > 0 || isMarked) continue;
    for (const match of matches) if (!byEntry.has(match.entry)) outbid.push(match);
    for (const match of breakTies(outbid, byPage)) if (!byPage.has(match.page)) accept(match);
  }
  for (const match of matchIndexPages(project, entries, pages, byEntry)) if (isOpen(match)) accept(match);

  const owners = [...byEntry.values()].map(({ entry, page, tie }) =>
    ownEntry(project, applyTie(project, entry, page.path, tie), page.path, page),
  );
  return { owners, doubtful, problems: findLostTwins(project, entries, outbid, byPage) };
}

/** Records where an observed entry is. Its page, not its file, has the last word on slug and locale. */
export function applyTie({ locales }: Project, entry: Entry, path: SitePath, tie: Tie): Entry {
  const first = path.split('/')[1] ?? '';
  const language =
    readLanguageHint(entry, locales) ?? (LANGUAGE_LIKE.test(first) ? first.toLowerCase() : undefined);
  const isIndex = entry.localId === '' && entry.slugOrigin === 'file';
  entry.path = path;
  entry.tie = tie;
  entry.slug = isIndex ? '' : dropLanguage(tie.tail, language);
  if (locales.stripPrefix(path) !== path) entry.locale = locales.ofPath(path);
  // With no tag, such a locale keeps translations' slugs apart and gives no alternates.
  else if (!entry.locale && language) entry.locale = { name: language, tag: undefined, prefix: '' };
  return entry;
}

/** Astro's store keeps one entry per id, so of two with the same id one vanishes without a word. */
export function describeTwins(project: Project, twins: Entry[], path: SitePath, isBuilt: boolean): Problem {
  const problem = describeUrlCollision(twins.map((entry) => ownEntry(project, entry, path)));
  return { ...problem, provisional: isBuilt ? undefined : true };
}

export function idOf({ source, id }: Entry): string {
  return `${source.collection.name}\n${id}`;
}

/**
 * Entries of several collections may fit one page equally. Those whose collection has its other pages right
 * there have the real claim; if that is more than one, the first gets the page and the rest are lost twins.
 */
function breakTies(outbid: Match[], byPage: Map<BuiltPage, Match>): Match[] {
  const places = new Set([...byPage.values()].map(placeOf));
  const claims = outbid.filter((match) => !byPage.has(match.page) && places.has(placeOf(match)));
  const sole = [...groupBy(claims, ({ entry }) => entry).values()].filter((own) => own.length === 1).flat();
  const rivalries = [...groupBy(sole, ({ page }) => page).values()];
  return rivalries.filter((rivals) => rivals.every(({ tie }) => tie.tail === rivals[0]?.tie.tail)).flat();
}

function placeOf({ entry, prefix }: Match): string {
  return `${entry.source.collection.name}\n${prefix}`;
}

function areTwins(a: Match, b: Match): boolean {
  return a.entry.source.collection === b.entry.source.collection && a.tie.tail === b.tie.tail;
}

function gatherEvidence({ locales }: Project, entries: Entry[], pages: BuiltPage[], lock: Lock): Evidence {
  const routes = [...groupBy(pages, ({ route }) => route)];
  const languages = entries.flatMap((entry) => readLanguageHint(entry, locales) ?? []);
  return {
    locales,
    lock,
    routes: new Map(routes.map(([route, group]) => [route, { built: group.length, tied: 0 }])),
    collections: [...new Set(entries.map(({ source }) => source.collection.name))],
    housed: new Set(),
    languages: new Set([...languages, ...locales.all.map(({ name }) => name.toLowerCase())]),
  };
}

/** An index page has no tail. It is the page at the prefix that its siblings have, from the same route. */
function matchIndexPages(
  { locales }: Project,
  entries: Entry[],
  pages: BuiltPage[],
  ties: Map<Entry, Match>,
): Match[] {
  const indexes = entries.filter((entry) => entry.localId === '' && !ties.has(entry));
  if (indexes.length === 0) return [];
  const siblings = new Map([...ties.values()].map((match) => [familyOf(match.entry, locales), match]));
  const relatives = new Map([...siblings.values()].map((match) => [match.entry.source.collection, match]));
  const byKey = new Map(pages.map((page) => [toKey(page.path), page]));
  return indexes.flatMap((entry) => {
    const own = siblings.get(familyOf(entry, locales));
    // With no sibling in its locale, one in another shows the prefix as well.
    const sibling = own ?? relatives.get(entry.source.collection);
    if (!sibling) return [];
    const prefix = own
      ? own.prefix
      : (entry.locale?.prefix ?? '') + locales.stripPrefix(toPath(sibling.prefix));
    const page = byKey.get(toKey(toPath(prefix)));
    if (!page || page.route !== sibling.page.route) return [];
    return [{ entry, page, tie: { by: 'local', tail: '' }, prefix, score: 0 }];
  });
}

/** Published entries that got no page because another took theirs. */
function findLostTwins(
  project: Project,
  entries: Entry[],
  outbid: Match[],
  byPage: Map<BuiltPage, Match>,
): Problem[] {
  const places = new Set([...byPage.values()].map(placeOf));
  const byId = new Map([...byPage.values()].map((match) => [idOf(match.entry), match]));
  const winners = new Map<Entry, Match | undefined>(entries.map((entry) => [entry, byId.get(idOf(entry))]));
  for (const match of outbid) {
    const winner = byPage.get(match.page);
    if (winner?.tie.tail === match.tie.tail && places.has(placeOf(match))) winners.set(match.entry, winner);
  }
  const lost = entries.filter((entry) => !entry.path && winners.get(entry) && !looksUnpublished(entry));
  return [...groupBy(lost, (entry) => winners.get(entry))].flatMap(([winner, twins]) =>
    winner ? describeTwins(project, [winner.entry, ...twins], winner.page.path, true) : [],
  );
}
