// The planner turns the rules that people wrote into the rules that hosts get. Take a site whose pages are
// /blog/launch/, /blog/tips/ and /news/archive/, and these rows:
//
//   1  /press/*     /news/:splat
//   2  /news/*      /blog/:splat
//   3  /blog/hello  /blog/launch
//   4  /start       /news/hello
//
// - select.ts keeps one rule for each source, and drops those that have expired or start at a live page.
// - flatten.ts follows each rule with a fixed target to its end. Row 4 passes through rows 2 and 3, so it becomes
//   `/start` to `/blog/launch/`. Loops and dead targets show up on the way.
// - protected.ts finds that row 2 matches the page /news/archive/, which hosts must keep it away from.
// - compose.ts joins patterns. Row 2 takes every result of row 1, so row 1 becomes `/press/*` to `/blog/:splat`.
// - derive.ts adds an exact rule wherever a pattern is now wrong, or one hop short, for a URL that is known:
//   `/news/hello` and `/press/hello` go to `/blog/launch/`, and `/press/archive` goes to `/news/archive/`.
//
// Rules for an old host or base (outside/) and for anchors (fragments.ts) lead into those, and are planned last.

import { LIMITS } from '../basics/limits.ts';
import { once } from '../basics/once.ts';
import type { UrlFormat } from '../config/url-format.ts';
import type { Registry } from '../pages/owner.ts';
import { textToKey, type UrlKey } from '../url/path.ts';
import { hasFragmentSource, isExact, isForeign, isOutside, isPattern } from './kinds.ts';
import { planOutside } from './outside/plan.ts';
import { describeTooMany, groupRepeatedWarnings } from './plan/describe.ts';
import { planFragments } from './plan/fragments.ts';
import { compareExact, createLookup, indexByKey } from './plan/lookup.ts';
import { selectRules } from './plan/select.ts';
import { planSiteRules } from './plan/site-rules.ts';
import { chooseTargetSlashes } from './plan/slashes.ts';
import { createResolver } from './resolve.ts';
import type { RedirectPlan, Rule } from './rule.ts';

export interface PlanInput {
  /** From every origin, in any order. Among patterns of one origin, the first that matches wins. */
  rules: Rule[];
  registry: Registry;
  urls: UrlFormat;
  /** Every URL that was ever published. */
  oldUrls: Iterable<UrlKey>;
  /** `YYYY-MM-DD`. */
  today: string;
}

/** Checks a site's rules against its pages and each other, and takes each to its end in one hop. */
export function planRedirects(input: PlanInput): RedirectPlan {
  const { registry, urls, today } = input;
  const oldUrls = [...input.oldUrls];
  const isTooMany = input.rules.length > LIMITS.rules;
  const selection = selectRules(isTooMany ? [] : input.rules, { registry, today, oldUrls });
  const slashes = chooseTargetSlashes(selection.rules.filter(isPattern), registry, urls);
  const rules = selection.rules.map((rule) => (isPattern(rule) && slashes.corrected.get(rule)) || rule);

  const ordinary = rules.filter((rule) => !isOutside(rule) && !hasFragmentSource(rule));
  const own = planSiteRules(ordinary, { registry, urls, oldUrls, slashes, selection });
  const { graph, checkTarget, patterns } = own;
  const old = planOutside(rules.filter(isOutside), { graph, oldUrls, checkTarget });
  const anchors = planFragments(rules.filter(hasFragmentSource), graph, checkTarget);
  const exact = own.exact.concat(old.inside);

  const problems = [selection, own, old, anchors].flatMap((step) => step.problems);
  const counted = isTooMany ? input.rules : exact;
  if (counted.length > LIMITS.rules) problems.push(describeTooMany(counted.length, counted[LIMITS.rules]));
  // `check` asks for neither of these on most sites, and both are slow for a million rules.
  const getSorted = once(() => exact.toSorted(compareExact));
  const getLookup = once(() => {
    const served = [own.foreign.filter(isExact), exact, patterns, own.foreign.filter(isPattern)].flat();
    return createLookup(served, registry, indexByKey(served, own.byKey));
  });
  const resolveByRules = createResolver(getLookup, urls);
  return {
    get exact() {
      return getSorted();
    },
    filterExact: (test) => exact.filter(test).sort(compareExact),
    patterns,
    foreign: input.rules.filter(isForeign),
    outside: old.outside,
    fragments: anchors.fragments,
    resolve(path, query) {
      // Only a rule with a query beats a page, so a site whose links are sound never has to index its rules.
      const owner = !query && registry.find(textToKey(path));
      return owner ? { kind: 'live', owner } : resolveByRules(path, query);
    },
    findExact: (key) => own.byKey.get(key),
    problems: groupRepeatedWarnings(problems),
  };
}
