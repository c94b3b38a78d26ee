import type { Owner } from '../../core/pages/owner.ts';
import { isErrorPage } from '../../core/pages/page-facts.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Site } from '../../core/site/site.ts';
import { findBaseUrl } from '../html/address.ts';
import type { FactsByOutput, PageFacts } from '../html/page.ts';
import { checkCanonicals } from './canonicals.ts';
import { createUrlCheck, type UrlCheck } from './check-url.ts';
import { readFeeds } from './feeds.ts';
import { createFindings, type Findings, type Role } from './findings.ts';
import { checkRuleFragments, createFragmentTest } from './fragments.ts';
import { checkHreflang } from './hreflang.ts';

/** Checks every URL in the pages and feeds of a build against the site. The problems are unsettled. */
export async function auditLinks(
  site: Site,
  facts: FactsByOutput,
  outDir = site.project.config.outDir,
): Promise<Problem[]> {
  const hasFragment = createFragmentTest(site, facts);
  const checkAt = createUrlCheck(site, hasFragment);
  const findings = createFindings(site);
  const pages = [...site.registry.owners.values()].flatMap((owner) => {
    const page = owner.built && !owner.built.fallbackOf && facts.get(owner.built.output);
    return page ? { owner, page } : [];
  });
  for (const each of pages) checkPage(site, each, checkAt, findings);
  for (const { owner, links } of readFeeds(site, outDir)) {
    const check = checkAt(findBaseUrl(site.project.urls, owner.path, undefined));
    for (const href of links) for (const error of check(href)) findings.add(owner, 'item', href, error);
  }

  const found = findings.list();
  // Tracing a link to its line needs a Markdown parser, which a site with sound links never loads.
  const problems = found.length > 0 ? (await import('./report.ts')).reportFindings(site, facts, found) : [];
  // Search engines read nothing from the head of an error page.
  const indexed = pages.filter(({ owner }) => !isErrorPage(site.project, owner.key));
  return problems.concat(
    checkRuleFragments(site, facts, hasFragment),
    checkHreflang(site, facts, indexed),
    checkCanonicals(site, indexed),
  );
}

function checkPage(
  { project }: Site,
  { owner, page }: { owner: Owner; page: PageFacts },
  checkAt: UrlCheck,
  findings: Findings,
): void {
  const check = checkAt(findBaseUrl(project.urls, owner.path, page.base));
  function checkAll(role: Role, hrefs: Iterable<string>): void {
    for (const href of hrefs) {
      for (const error of check(href)) {
        // "Open http://localhost:4321/" is an instruction, unless it names a page of this very site.
        const isInstruction =
          error.kind === 'localhost' &&
          page.shownLocalLinks.includes(href) &&
          (error.owner?.key ?? '/') === '/';
        if (!isInstruction) findings.add(owner, role, href, error);
      }
    }
  }
  // A table of contents links to ids on its own page, which takes no URL to see.
  const ownIds = new Set(page.base === undefined ? page.ids : []);
  checkAll(
    'link',
    page.links.filter((href) => href[0] !== '#' || !ownIds.has(href.slice(1))),
  );
  checkAll('asset', page.assets);
  checkAll('feed', page.feeds);
  if (isErrorPage(project, owner.key)) return;
  checkAll('canonical', page.canonical ? [page.canonical] : []);
  // `x-default` is meant for a home page that redirects each visitor to a language.
  const alternates = page.alternates.filter(
    ({ hreflang, href }) => hreflang !== 'x-default' || check(href)[0]?.kind !== 'redirect',
  );
  checkAll('hreflang', new Set(alternates.map(({ href }) => href)));
}
