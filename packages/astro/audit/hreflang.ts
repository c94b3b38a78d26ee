import { addToGroup, groupBy } from '../../core/basics/group.ts';
import type { Owner } from '../../core/pages/owner.ts';
import { isIndexable } from '../../core/pages/page-facts.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey } from '../../core/url/path.ts';
import { findBaseUrl, parseUrl, toSitePath } from '../html/address.ts';
import type { FactsByOutput, PageFacts } from '../html/page.ts';
import { isValidHreflang, suggestHreflang } from './language-tag.ts';

/** Search engines ignore an `hreflang` link with an unknown code, and one whose target does not link back. */
export function checkHreflang(site: Site, facts: FactsByOutput, pages: Page[]): Problem[] {
  const translated = pages.filter(({ page }) => page.alternates.length > 0);
  return [...checkCodes(translated), ...checkReturnLinks(site, facts, translated)];
}

function checkCodes(pages: Page[]): Problem[] {
  const ownersByTag = new Map<string, Owner[]>();
  for (const { owner, page } of pages)
    for (const { hreflang } of page.alternates) addToGroup(ownersByTag, hreflang, owner);
  return [...ownersByTag].flatMap(([tag, [first, ...others]]) => {
    if (!first || isValidHreflang(tag)) return [];
    const meant = suggestHreflang(tag);
    const more = others.length > 0 ? ` and ${countOf(others.length, 'other page')}` : '';
    return createProblem('hreflang-invalid', {
      file: first.built?.route,
      message: `hreflang="${tag}" on ${first.path}${more} names no known language, or language and country.`,
      hint: meant
        ? `Did you mean \`${meant}\`?`
        : 'Write a language and an optional country, such as `pt` or `pt-BR`.',
    });
  });
}

function checkReturnLinks({ project, registry }: Site, facts: FactsByOutput, pages: Page[]): Problem[] {
  const known = new Map<string, Owner | undefined>();
  function findTarget(from: Owner, page: PageFacts, href: string): Owner | undefined {
    if (known.has(href)) return known.get(href);
    const url = parseUrl(href, findBaseUrl(project.urls, from.path, page.base));
    const path = url && toSitePath(project.urls, url);
    const target = path && registry.find(toKey(path));
    if (href.startsWith('http')) known.set(href, target);
    return target;
  }
  const linked = new Map<Owner, Set<Owner | undefined>>();
  function linksBack(target: Owner, owner: Owner): boolean {
    const page = facts.get(target.output ?? '');
    if (!page) return true;
    const targets =
      linked.get(target) ?? new Set(page.alternates.map(({ href }) => findTarget(target, page, href)));
    linked.set(target, targets);
    return targets.has(owner);
  }
  /** A page that only sends visitors to their language has the links of the translations, and is not among them. */
  function isLanguagePicker(owner: Owner, page: PageFacts): boolean {
    const targets = page.alternates.map(({ href }) => findTarget(owner, page, href));
    return (
      targets.length > 1 &&
      targets.every(
        (target) =>
          target && target !== owner && targets.every((other) => !other || linksBack(target, other)),
      )
    );
  }

  // A page that is not indexed, such as a copy of another, is owed no link.
  const oneWay = pages
    .filter(({ owner, page }) => isIndexable(project, owner) && !isLanguagePicker(owner, page))
    .flatMap(({ owner, page }) =>
      page.alternates.flatMap(({ hreflang, href }) => {
        const target = hreflang === 'x-default' ? undefined : findTarget(owner, page, href);
        return target && target !== owner && !linksBack(target, owner) ? { owner, target } : [];
      }),
    );
  return [...groupBy(oneWay, ({ target }) => target.built?.route)].flatMap(([file, [first, ...others]]) => {
    if (!first) return [];
    const more = others.length > 0 ? ` The same goes for ${countOf(others.length, 'other link')}.` : '';
    return createProblem('hreflang-no-return', {
      file,
      message: `${first.owner.path} names ${first.target.path} as a translation, but that page has no hreflang link back.${more}`,
      related: others.map(({ owner, target }) => ({
        file: target.file,
        note: `${target.path} lacks ${owner.path}`,
      })),
      hint: 'Give every translation the same hreflang links. `<PermalinkHead />` does that.',
    });
  });
}

type Page = { owner: Owner; page: PageFacts };
