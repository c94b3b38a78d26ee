import type { UrlFormat } from '../config/url-format.ts';
import { LIMITS } from '../limits.ts';
import { once } from '../once.ts';
import type { Registry } from '../pages/owner.ts';
import type { Problem } from '../problems/problem.ts';
import type { UrlKey } from '../url/path.ts';
import { hasFragmentSource, isExact, isForeign, isOpenEnded, isOutside, isPattern } from './kinds.ts';
import { matchPath } from './match.ts';
import { planOutside } from './outside/plan.ts';
import { checkOpenTarget, checkReach, checkRivals, createTargetCheck } from './plan/check.ts';
import { composePatterns } from './plan/compose.ts';
import { deriveRules } from './plan/derive.ts';
import { describeTooMany } from './plan/describe.ts';
import { applyLeg, createNetwork, flatten, type Network } from './plan/flatten.ts';
import { planFragments } from './plan/fragments.ts';
import { compareExact, createLookup } from './plan/lookup.ts';
import { breakLoops } from './plan/loops.ts';
import { listProbes } from './plan/sample.ts';
import { selectRules } from './plan/select.ts';
import { findSpares, type Survey, surveyTargets } from './plan/survey.ts';
import { createResolver } from './resolve.ts';
import type { ExactSource, PlannedPattern, RedirectPlan, Rule } from './rule.ts';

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
  const isTooMany = input.rules.length > LIMITS.rules;
  const problems = isTooMany ? [describeTooMany(input.rules.length, input.rules[LIMITS.rules])] : [];
  const selection = selectRules(isTooMany ? [] : input.rules, registry, today, problems);
  const survey = surveyTargets(selection.rules.filter(isPattern), registry, urls);
  const context: Context = { survey, oldUrls: [...input.oldUrls], looped: new Set() };

  const selected = selection.rules.map((rule) => (isPattern(rule) && survey.styled.get(rule)) || rule);
  let rules = selected.filter((rule) => !isOutside(rule) && !hasFragmentSource(rule));
  let { plain } = selection;
  for (;;) {
    const network = createNetwork(createLookup(rules, registry, plain), registry, urls);
    const draft = draftPlan(network, rules, context);
    const conflicts = selection.rivals.flatMap((rivals) => checkRivals(network, rivals) ?? []);
    // Without the rules of a loop, others may take its URLs, so the rest is planned again.
    const removed = breakLoops(network, context.looped, problems);
    if (removed.size > 0) {
      rules = rules.filter((rule) => !removed.has(rule));
      plain = new Map();
      continue;
    }
    const checkTarget = createTargetCheck(network, context.oldUrls, context.looped);
    const { outside, inside, ...old } = planOutside(selected.filter(isOutside), {
      ...context,
      network,
      checkTarget,
    });
    const { fragments, ...anchors } = planFragments(selected.filter(hasFragmentSource), network, checkTarget);
    const { patterns } = draft;
    const exact = draft.exact.concat(inside);
    if (exact.length > LIMITS.rules) problems.push(describeTooMany(exact.length, exact.at(-1)));
    const getSorted = once(() => exact.toSorted(compareExact));
    const getLookup = once(() => {
      const foreign = rules.filter(isForeign);
      const served = [foreign.filter(isExact), exact, patterns, foreign.filter(isPattern)].flat();
      return createLookup(served, registry, plain);
    });
    return {
      get exact() {
        return getSorted();
      },
      patterns,
      foreign: input.rules.filter(isForeign),
      outside,
      fragments,
      resolve: createResolver(getLookup, urls),
      problems: [problems, conflicts, draft.problems, old.problems, anchors.problems].flat(),
    };
  }
}

/** Right as long as the network meets no loop on the way. */
function draftPlan(network: Network, rules: Rule[], { survey, oldUrls, looped }: Context): Draft {
  const problems: Problem[] = [];
  const report = (problem: Problem | undefined) => problem && problems.push(problem);
  const checkTarget = createTargetCheck(network, oldUrls, looped);
  const exact: Rule<ExactSource>[] = [];
  for (const rule of rules) {
    if (isOpenEnded(rule)) continue;
    const flattened = flatten(network, rule);
    report(checkTarget(rule, flattened));
    if (isExact(rule) && !isForeign(rule)) exact.push(applyLeg(rule, flattened.leg));
  }

  const patterns = rules.filter(isPattern);
  for (const rule of patterns) for (const captures of listProbes(rule)) flatten(network, rule, captures);
  const spares = findSpares(patterns, network.registry);
  const composition = composePatterns(network, patterns, spares);
  const derived = deriveRules({ network, patterns, composition, misfits: survey.misfits, oldUrls });

  const planned: PlannedPattern[] = [];
  for (const rule of patterns) {
    const isUnproven = isOpenEnded(rule) && !survey.alive.has(rule) && !derived.feeders.has(rule);
    report(checkReach(network, rule) ?? (isUnproven ? checkOpenTarget(network, rule) : undefined));
    const owners = spares.get(rule) ?? [];
    for (const piece of isForeign(rule) ? [] : (composition.pieces.get(rule) ?? [])) {
      planned.push({
        ...piece,
        protectedUrls: piece.isDerived ? owners.filter(({ key }) => matchPath(piece.source, key)) : owners,
        expansions: derived.expansions.get(piece)?.sort(compareExact) ?? [],
      });
    }
  }
  return { exact: exact.concat(derived.exact), patterns: planned, problems };
}

type Draft = Pick<RedirectPlan, 'exact' | 'patterns' | 'problems'>;

interface Context {
  survey: Survey;
  oldUrls: UrlKey[];
  /** The keys at which loops were found. */
  looped: Set<string>;
}
