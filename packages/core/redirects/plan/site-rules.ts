import type { UrlFormat } from '../../config/url-format.ts';
import type { Registry } from '../../pages/owner.ts';
import type { Problem } from '../../problems/problem.ts';
import type { UrlKey } from '../../url/path.ts';
import { hasVariableTarget, isExact, isForeign, isPattern } from '../kinds.ts';
import { matchPath } from '../match.ts';
import type { ExactSource, PlannedPattern, RedirectPlan, Rule } from '../rule.ts';
import {
  checkDuplicate,
  checkReachable,
  checkVariableTarget,
  createTargetCheck,
  type TargetCheck,
} from './check.ts';
import { composePatterns } from './compose.ts';
import { deriveRules } from './derive.ts';
import { applyHop, createRuleGraph, flatten, type RuleGraph } from './flatten.ts';
import { compareExact, createLookup, indexByKey, type RulesByKey } from './lookup.ts';
import { breakLoops } from './loops.ts';
import { findProtectedUrls } from './protected.ts';
import { listSampleCaptures } from './sample.ts';
import type { Selection } from './select.ts';
import type { TargetSlashes } from './slashes.ts';

/** Plans the rules whose source is a path of this site. Those that form a loop are reported and left out. */
export function planSiteRules(written: Rule[], context: Context): SiteRules {
  const { registry, urls, oldUrls, selection } = context;
  const loopProblems: Problem[] = [];
  const loopedKeys = new Set<string>();
  let rules = written;
  let { byKey } = selection;
  for (;;) {
    const graph = createRuleGraph(createLookup(rules, registry, byKey), registry, urls);
    const checkTarget = createTargetCheck(graph, oldUrls, loopedKeys);
    const draft = draftPlan(graph, rules, checkTarget, context);
    const conflicts = selection.duplicates.flatMap((pair) => checkDuplicate(graph, pair) ?? []);
    const removed = breakLoops(graph, loopedKeys, loopProblems);
    if (removed.size === 0) {
      const problems = [loopProblems, conflicts, draft.problems].flat();
      return { ...draft, foreign: rules.filter(isForeign), graph, checkTarget, byKey, problems };
    }
    // Once a loop's rules are gone, other rules may take their URLs, so the rest is planned again.
    rules = rules.filter((rule) => !removed.has(rule));
    byKey = indexByKey(rules);
  }
}

/** Following the rules also records their loops in `graph.loops`. If there are any, the draft is thrown away. */
function draftPlan(
  graph: RuleGraph,
  rules: Rule[],
  checkTarget: TargetCheck,
  { slashes, oldUrls }: Context,
): Draft {
  const problems: Problem[] = [];
  const report = (problem: Problem | undefined) => problem && problems.push(problem);
  const exact: Rule<ExactSource>[] = [];
  for (const rule of rules) {
    if (hasVariableTarget(rule)) continue;
    const flattened = flatten(graph, rule);
    report(checkTarget(rule, flattened));
    if (isExact(rule) && !isForeign(rule)) exact.push(applyHop(rule, flattened.hop));
  }

  const patterns = rules.filter(isPattern);
  // Only to find loops: a pattern has no one target to follow, so a few sample requests stand in.
  for (const rule of patterns)
    for (const captures of listSampleCaptures(rule)) flatten(graph, rule, captures);
  const protectedUrls = findProtectedUrls(patterns, graph.registry);
  const composition = composePatterns(graph, patterns, protectedUrls);
  const { wrongSlashPages } = slashes;
  const derived = deriveRules({ graph, patterns, composition, wrongSlashPages, oldUrls });

  const planned: PlannedPattern[] = [];
  for (const rule of patterns) {
    const mayBeDead =
      hasVariableTarget(rule) && !slashes.leadToPage.has(rule) && !derived.leadToKnownUrl.has(rule);
    report(checkReachable(graph, rule) ?? (mayBeDead ? checkVariableTarget(graph, rule) : undefined));
    const owners = protectedUrls.get(rule) ?? [];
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

interface SiteRules extends Draft {
  /** The rules that others serve, less those in a loop. */
  foreign: Rule[];
  graph: RuleGraph;
  checkTarget: TargetCheck;
  /** The graph's own index, for `indexByKey` to fill again. */
  byKey: RulesByKey;
}

interface Context {
  registry: Registry;
  urls: UrlFormat;
  oldUrls: UrlKey[];
  slashes: TargetSlashes;
  selection: Selection;
}
