import type { Project } from '../../core/config/project.ts';
import type { BuiltPage } from '../../core/pages/owner.ts';
import { nameComponent } from '../../core/pages/owners.ts';
import { isErrorPage } from '../../core/pages/page-facts.ts';
import type { Rule, Target } from '../../core/redirects/rule.ts';
import { toKey } from '../../core/url/path.ts';
import { findBaseUrl, parseUrl, toSitePath, UNKNOWN_ORIGIN } from '../html/address.ts';
import type { PageFacts } from '../html/page.ts';

/** Astro waits this many seconds for a 302, and not at all for any other status. Slower pages are meant to be read. */
const TEMPORARY_DELAY = 2;

/** The redirect that a page is, if it is one: made by `Astro.redirect()`, by i18n routing or by hand. */
export function toRefreshRule(project: Project, page: BuiltPage, facts: PageFacts): Rule | undefined {
  const { refresh } = facts;
  const key = toKey(page.path);
  if (!refresh || refresh.delay > TEMPORARY_DELAY || isErrorPage(project, key)) return undefined;
  const url = parseUrl(refresh.url, findBaseUrl(project.urls, page.path, facts.base));
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  const path = toSitePath(project.urls, url);
  if (path === undefined && url.origin === UNKNOWN_ORIGIN) return undefined;
  const isSelf = path !== undefined && (toKey(path) === key || path === `/${page.output}`);
  // A page may reload itself. Astro's own redirect page can only do so by mistake, which the plan reports.
  if (isSelf && !facts.hasRedirectTitle) return undefined;
  const toParts = (text: string) => (text.length > 1 ? [text.slice(1)] : []);
  const target: Target = {
    origin: path === undefined ? url.origin : undefined,
    path: [path ?? url.pathname],
    query: toParts(url.search),
    fragment: toParts(url.hash),
  };
  return {
    source: { kind: 'exact', path: key, query: [] },
    target,
    status: refresh.delay === 0 ? 301 : 302,
    keepsQuery: false,
    origin: 'built',
    place: { file: nameComponent(page.route) },
  };
}
