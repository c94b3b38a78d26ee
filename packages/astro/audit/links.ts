import { groupBy } from '../../core/group.ts';
import type { Owner } from '../../core/pages/owner.ts';
import { isErrorPage } from '../../core/pages/page-facts.ts';
import type { ProblemCode } from '../../core/problems/codes.ts';
import { createProblem, formatPlace, type Place, type Problem } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { findBaseUrl } from '../html/address.ts';
import type { PageFacts } from '../html/page.ts';
import { createDescriber, type Role, toProblemCode } from './describe.ts';
import { createJudge, type Fault, type Judge } from './judge.ts';

/** Checks every link, canonical and hreflang of a build against the site. The problems are unsettled. */
export async function auditLinks(site: Site, facts: ReadonlyMap<string, PageFacts>): Promise<Problem[]> {
  const judge = createJudge(site, facts);
  const pages = [...site.registry.owners.values()].flatMap((owner) => {
    const page = owner.built && !owner.built.isFallback && facts.get(owner.built.output);
    const findings = page ? checkPage(site, owner, page, judge) : [];
    return findings.length > 0 ? { owner, findings } : [];
  });
  if (pages.length === 0) return [];

  // Tracing needs a Markdown parser, which a site with sound links never loads.
  const trace = (await import('./trace.ts')).createTracer(site.project);
  for (const { owner, findings } of pages) {
    const places = await trace(
      owner,
      findings.map(({ href }) => href),
    );
    for (const [index, finding] of findings.entries()) finding.places = places[index] ?? [];
  }
  return report(
    site,
    facts,
    pages.flatMap(({ findings }) => findings),
  );
}

function checkPage(site: Site, owner: Owner, page: PageFacts, judge: Judge): Finding[] {
  const { project } = site;
  const base = findBaseUrl(project.urls, owner.path, page.base);
  const findings: Finding[] = [];
  const check = (role: Role, href: string) => {
    const fault = judge(href, base);
    const code = fault && toProblemCode(site, role, fault);
    if (!code || project.options.checks[code] === 'off') return;
    findings.push({ code, role, href, fault, owner, places: [] });
  };
  for (const href of page.links) check('link', href);
  // Search engines read nothing from the head of an error page.
  if (isErrorPage(project, owner.key)) return findings;
  if (page.canonical) check('canonical', page.canonical);
  // `x-default` is meant for a home page that redirects each visitor to a language.
  const alternates = page.alternates.filter(
    ({ hreflang, href }) => hreflang !== 'x-default' || judge(href, base)?.kind !== 'redirect',
  );
  for (const href of new Set(alternates.map((link) => link.href))) check('hreflang', href);
  return findings;
}

/** One problem for each place where a link was written, however many pages show it. */
function report(site: Site, facts: ReadonlyMap<string, PageFacts>, findings: Finding[]): Problem[] {
  const describe = createDescriber(site, facts);
  const problems: Problem[] = [];
  for (const same of groupBy(findings, ({ code, href }) => `${code} ${href}`).values()) {
    const traced = same.filter(({ places }) => places.length > 0);
    // Where a link has a source, the pages that do not lead to it show an excerpt or a copy of one that does.
    const byPlace = groupBy(traced.length > 0 ? traced : same, ({ places }) => formatPlace(places[0] ?? {}));
    for (const [first, ...others] of byPlace.values()) {
      if (!first) continue;
      const { code, role, href, fault, owner, places } = first;
      const [place = { file: owner.file }, ...elsewhere] = places;
      const { what, hint } = describe(
        fault,
        places[0]?.file === owner.entry?.source.file && places.length > 0,
      );
      const more = others.length > 0 ? ` and ${countOf(others.length, 'other page')}` : '';
      const message = `The ${role === 'link' ? '' : `${role} `}link to ${href} on ${owner.path}${more} ${what}.`;
      const related = elsewhere.map((other) => ({ ...other, note: 'also written here' }));
      problems.push(createProblem(code, { ...place, message, hint, related }));
    }
  }
  return problems;
}

interface Finding {
  code: ProblemCode;
  role: Role;
  href: string;
  fault: Fault;
  /** The page that holds it. */
  owner: Owner;
  /** Where it may have been written, likeliest first. */
  places: Place[];
}
