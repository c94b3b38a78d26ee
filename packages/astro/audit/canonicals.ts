import { groupBy } from '../../core/basics/group.ts';
import type { Owner } from '../../core/pages/owner.ts';
import { isIndexable } from '../../core/pages/page-facts.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { formatCount } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey } from '../../core/url/path.ts';
import { findBaseUrl, isLocalAddress, parseUrl, toSitePath } from '../html/address.ts';
import type { PageFacts } from '../html/page.ts';

/**
 * A page that names another as canonical is left out of the sitemap and of search results. That is rarely meant when
 * at least half of the site names one page, or one other host. A `canonical` in front matter is taken as meant.
 */
export function checkCanonicals({ project }: Site, pages: { owner: Owner; page: PageFacts }[]): Problem[] {
  const { urls, config } = project;
  if (!config.site) return [];
  const candidates = pages.filter(({ owner }) =>
    isIndexable(project, { ...owner, built: owner.built && { ...owner.built, canonical: undefined } }),
  );
  const hidden = candidates.flatMap(({ owner, page }) => {
    if (!page.canonical || isIndexable(project, owner)) return [];
    const url = parseUrl(page.canonical, findBaseUrl(urls, owner.path, page.base));
    // A link to localhost has a warning of its own.
    if (!url || isLocalAddress(url.href)) return [];
    const path = toSitePath(urls, url);
    return {
      owner,
      url,
      isOnSite: path !== undefined,
      target: path === undefined ? url.origin : toKey(path),
    };
  });
  const [largest = []] = [...groupBy(hidden, ({ target }) => target).values()].sort(
    (a, b) => b.length - a.length,
  );
  const [first] = largest;
  if (!first || largest.length * 2 < candidates.length) return [];
  // One page may well be a copy of another, though not of the home page.
  if (largest.length === 1 && first.target !== '/') return [];

  const where = first.isOnSite ? first.url.href : `a URL outside this site, such as ${first.url.href},`;
  const share = `${formatCount(largest.length)} of ${formatCount(candidates.length)}`;
  const problem = createProblem('canonical-hides-pages', {
    file: first.owner.built?.route,
    message: `Pages that name ${where} as canonical are left out of the sitemap and of search results: ${share}, among them ${first.owner.path}.`,
    hint: first.isOnSite
      ? 'Give each page its own URL as canonical, with `<PermalinkHead />` or `new URL(Astro.url.pathname, Astro.site)`.'
      : `Make the canonical links agree with \`site\` and \`base\` in ${config.configFile}.`,
  });
  return [problem];
}
