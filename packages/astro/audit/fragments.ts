import type { Owner } from '../../core/pages/owner.ts';
import { suggestName } from '../../core/problems/nearest.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { keyOfTarget } from '../../core/redirects/kinds.ts';
import { findLastFragment, followLink } from '../../core/site/follow-link.ts';
import type { Site } from '../../core/site/site.ts';
import { compose, decodePart } from '../../core/url/path.ts';
import type { FactsByOutput, PageFacts } from '../html/page.ts';

/** Makes a function that says whether a `#fragment` lands on a page, or is redirected by a rule. It says yes where that cannot be known. */
export function createFragmentTest({ plan }: Site, facts: FactsByOutput): FragmentTest {
  const idsByPage = new Map<PageFacts, Set<string>>();
  return (owner, hash) => {
    // After `:~:` comes text to highlight. Routes and parameters after the `#` are for scripts.
    const fragment = hash.slice(1).split(':~:')[0] ?? '';
    const page = facts.get(owner.output ?? '');
    if (!page || page.hasLateContent || /^(?:top)?$|^[/!?]|=/i.test(fragment)) return true;
    const ids = idsByPage.get(page) ?? new Set(page.ids.map(compose));
    idsByPage.set(page, ids);
    const id = decodePart(fragment);
    return ids.has(fragment) || ids.has(id) || plan.fragments.find(owner.key, id)?.location !== undefined;
  };
}

/** Redirects whose target names a fragment that the page at the end lacks. */
export function checkRuleFragments(site: Site, facts: FactsByOutput, hasFragment: FragmentTest): Problem[] {
  return site.rules.flatMap((rule) => {
    const parts = rule.target?.fragment ?? [];
    const key = parts.length > 0 && parts.every((part) => typeof part === 'string') && keyOfTarget(rule);
    if (!key || (rule.expires !== undefined && rule.expires < site.sources.today)) return [];
    const hash = `#${parts.join('')}`;
    const { hops, end } = followLink(site, key, '');
    if (end.kind !== 'live' || findLastFragment(hops) || hasFragment(end.owner, hash)) return [];
    return createProblem('broken-fragment', {
      ...rule.place,
      message: `This redirect leads to ${hash}, a fragment that ${end.owner.path} lacks.`,
      hint: suggestFragment(facts, end.owner, hash),
    });
  });
}

export function suggestFragment(facts: FactsByOutput, owner: Owner, hash: string): string {
  const known = (facts.get(owner.output ?? '')?.ids ?? []).map((id) => `#${id}`);
  return suggestName(decodePart(hash), known) ?? 'Correct it, or restore the heading.';
}

export type FragmentTest = (owner: Owner, hash: string) => boolean;
