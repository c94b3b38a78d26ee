import { groupBy } from '../../../core/basics/group.ts';
import { typePath } from '../../../core/problems/wording.ts';
import type { Cells } from '../../../core/redirects/parse.ts';
import type { Site } from '../../../core/site/site.ts';
import { matchUrlGlobs } from '../../../core/url/globs.ts';
import { compareText, lastSegment, type SitePath, toKey, type UrlKey } from '../../../core/url/path.ts';
import { createPageMatcher, toProposal } from '../proposals.ts';
import { type Departure, nameByTitle } from './departures.ts';

export interface Recovered {
  /** URLs that had a page once, and have none now. */
  formerUrls: number;
  /** A row for each of those that nothing answers. */
  proposals: Cells[];
}

/** Follows each lost URL through later commits to where its page is today. Only evidence fills in a target. */
export function proposeFromHistory(site: Site, departures: Departure[]): Recovered {
  const { project, registry, plan } = site;
  const byKey = groupBy(departures, ({ page }) => page.key);
  const isLeftAlone = matchUrlGlobs([...project.options.ignore, ...project.options.servedElsewhere]);
  const findSimilar = createPageMatcher(site);
  const findByTitle = createTitleFinder(site);

  /** The live page at a URL, or at the end of its redirect. */
  function findLive(key: UrlKey | undefined): SitePath | undefined {
    const answer = key && plan.resolve(key);
    const end = answer?.kind === 'redirect' ? answer.key : key;
    return end && registry.find(end)?.path;
  }

  /** The last thing that happened to the page. A URL may have been used again since, so only later commits count. */
  function findLastStep(first: Departure): Departure {
    for (let step = first; ; ) {
      const { to, order } = step;
      const next = to && byKey.get(to)?.find((later) => later.order > order);
      // A page that was taken down and put back is still the target.
      if (!next || (!next.to && findLive(to))) return step;
      step = next;
    }
  }

  function propose(departure: Departure): Cells {
    const last = findLastStep(departure);
    const from = project.urls.pagePath(departure.page.key);
    const followed = findLive(last.to);
    const target = followed ?? findByTitle(last);
    const events = [...new Set([departure, last])].map(
      ({ cause, commit }) => `${cause} in ${commit.id} on ${commit.date}`,
    );
    const paired = findLive(last.pairedWith);
    const isCandidate = (path: SitePath) =>
      path !== paired && project.locales.ofPath(path)?.name === last.page.locale;
    const similar = target ? [] : findSimilar(from).filter(isCandidate);
    const remarks = [
      target && !followed ? 'the target has the same title' : '',
      !target && paired ? `git pairs it with ${typePath(paired)} but title and name differ` : '',
      similar.length > 0 ? `similar: ${similar.map(typePath).join(' or ')}` : '',
    ];
    return toProposal(from, target, [events.join(' then '), ...remarks].filter(Boolean).join('; '));
  }

  const former = [...byKey].filter(([key]) => !registry.find(key)).sort(([a], [b]) => compareText(a, b));
  const proposals = former
    .filter(([key]) => !isLeftAlone(key) && plan.resolve(project.urls.pagePath(key)).kind === 'none')
    .flatMap(([, all]) => all.slice(-1).map(propose));
  return { formerUrls: former.length, proposals };
}

/** Finds a page that was deleted in one commit and added in another, by its title. */
function createTitleFinder({ entries, project }: Site): (departure: Departure) => SitePath | undefined {
  const live = entries.flatMap(({ path, title, isDraft }) => (path && !isDraft ? { path, title } : []));
  const byTitle = groupBy(live, ({ path, title }) =>
    nameByTitle({ title, locale: project.locales.ofPath(path)?.name }),
  );
  return ({ page }) => {
    const title = nameByTitle(page);
    const [only, another] = (title && byTitle.get(title)) || [];
    if (!only || another) return undefined;
    // A short title, such as "Overview", may belong to any page.
    const isTelling =
      (title ?? '').split(' ').length >= 3 || lastSegment(toKey(only.path)) === lastSegment(page.key);
    return isTelling ? only.path : undefined;
  };
}
