import { groupBy } from '../../../core/basics/group.ts';
import { lastSegment, type UrlKey } from '../../../core/url/path.ts';
import type { PastPage } from './locate.ts';
import type { Commit, FileVersion } from './log.ts';

type Page = Extract<PastPage, { kind: 'page' }>;

/** A commit after which a URL had no page. */
export interface Departure {
  page: Page;
  file: string;
  commit: Commit;
  /** The commit's place in the history, from 0 for the oldest. */
  order: number;
  /** `unpublished`: the file stayed, as a draft or in a place where it is no page. */
  cause: 'slug changed' | 'renamed' | 'deleted' | 'unpublished';
  /** Where the page went, if there is evidence. */
  to?: UrlKey | undefined;
  /** Where git says that it went, with nothing to back that. */
  pairedWith?: UrlKey | undefined;
}

export interface History {
  /** Oldest first. */
  departures: Departure[];
  /** The files that were renamed or deleted and whose URL is not known, with their collection. */
  unknown: Map<string, string>;
}

/** Replays the commits, and lists each time that a URL lost its page. */
export function listDepartures(commits: Commit[], locate: (version: FileVersion) => PastPage): History {
  const history: History = { departures: [], unknown: new Map() };
  for (const [order, commit] of commits.entries()) {
    const changes = commit.changes.map(({ before, after }) => ({
      file: before?.file ?? '',
      isSameFile: before?.file === after?.file,
      before: before && locate(before),
      after: after && locate(after),
    }));
    const keysBefore = new Set(changes.flatMap(({ before }) => toPage(before)?.key ?? []));
    const pagesAfter = changes.flatMap(({ after }) => toPage(after) ?? []);
    const keysAfter = new Set(pagesAfter.map(({ key }) => key));
    const left = changes
      .flatMap(({ before }) => toPage(before) ?? [])
      .filter(({ key }) => !keysAfter.has(key));
    const leftByTitle = groupBy(left, nameByTitle);
    const arrivedByTitle = groupBy(
      pagesAfter.filter(({ key }) => !keysBefore.has(key)),
      nameByTitle,
    );

    for (const { file, isSameFile, before, after } of changes) {
      if (before?.kind === 'unknown' && !isSameFile) history.unknown.set(file, before.collection);
      if (before?.kind !== 'page' || keysAfter.has(before.key)) continue;
      const departure = { page: before, file, commit, order };
      const paired = toPage(after);
      // Git misses a rename when most of the text changed with it, and pairs the wrong files among look-alikes.
      const title = nameByTitle(before);
      const [namesake, rival] =
        title && leftByTitle.get(title)?.length === 1 ? (arrivedByTitle.get(title) ?? []) : [];
      if (paired && isSameFile)
        history.departures.push({ ...departure, cause: 'slug changed', to: paired.key });
      else if (namesake && !rival)
        history.departures.push({ ...departure, cause: 'renamed', to: namesake.key });
      else if (paired && isSamePage(before, paired))
        history.departures.push({ ...departure, cause: 'renamed', to: paired.key });
      else {
        const cause = after && !paired ? 'unpublished' : 'deleted';
        history.departures.push({ ...departure, cause, pairedWith: paired?.key });
      }
    }
  }
  return history;
}

/** The same for two pages with one title in one language, whatever its case and spacing. Undefined with no title. */
export function nameByTitle({ title, locale }: Pick<Page, 'title' | 'locale'>): string | undefined {
  const words = title?.toLowerCase().replace(/\s+/g, ' ').trim();
  return words ? `${locale}\n${words}` : undefined;
}

/** Git pairs any two files that are half alike, as boilerplate pages are, so the title or the name must agree too. */
function isSamePage(before: Page, after: Page): boolean {
  if (before.locale !== after.locale) return false;
  const title = nameByTitle(before);
  return (title !== undefined && title === nameByTitle(after)) || readName(before) === readName(after);
}

/** The last segment, without a leading date or number and without punctuation. */
function readName({ key }: Page): string {
  return lastSegment(key)
    .toLowerCase()
    .replace(/^\d+(?:-\d\d-\d\d)?[-_](?=\p{L})/u, '')
    .replace(/[-_]/g, '');
}

function toPage(page: PastPage | undefined): Page | undefined {
  return page?.kind === 'page' ? page : undefined;
}
