import { once } from '../../basics/once.ts';
import type { Problem } from '../../problems/problem.ts';
import { typePath } from '../../problems/wording.ts';
import { foldCase, textToKey, toPath, type UrlKey } from '../../url/path.ts';
import { hasVariableTarget, isForeign, isPermanent } from '../kinds.ts';
import { fillTarget, matchPath } from '../match.ts';
import type { Rule } from '../rule.ts';
import {
  describeConflict,
  describeDeadTarget,
  describeLongChain,
  describeToHome,
  describeUnreachable,
} from './describe.ts';
import { type Flattened, flatten, identifyEnd, type RuleGraph } from './flatten.ts';
import { narrowSource } from './narrow.ts';
import { listSampleCaptures, writePath } from './sample.ts';
import type { Selection } from './select.ts';
import { toHop } from './trace.ts';
import { getTargetPrefix, type PatternRule } from './tree.ts';

/** Checks rules whose target is one path. */
export function createTargetCheck(graph: RuleGraph, oldUrls: UrlKey[], loopedKeys: ReadonlySet<string>) {
  const suggest = createSuggester(graph);
  let locked: Set<UrlKey> | undefined;
  return (rule: Rule, { chain, isTooLong }: Flattened): Problem | undefined => {
    if (isTooLong) return describeLongChain(rule);
    if (chain.end !== 'dead') return isSoft404(rule) ? describeToHome(rule) : undefined;
    const key = textToKey(chain.path);
    // A dead end is reported once: at the last rule of its chain, as the loop that it is, or as a URL lost from the lock.
    if (chain.hasFixedHop || loopedKeys.has(key) || graph.registry.mayExist(key)) return undefined;
    locked ??= new Set(oldUrls);
    if (rule.origin === 'history' && locked.has(key)) return undefined;
    // Hosts have error pages of their own, and `Astro.redirect('/404')` is a common way to have no page.
    if (isForeign(rule) && /\/404(?:\.html)?$/.test(key)) return undefined;
    const advice = locked.has(key)
      ? 'That URL was published. Restore, move or retire it first, and this rule follows'
      : suggest(key);
    return describeDeadTarget(rule, toPath(chain.path), advice);
  };
}

export type TargetCheck = ReturnType<typeof createTargetCheck>;

/** For a pattern whose target depends on the request, and matches no live page or exact rule. */
export function checkVariableTarget(graph: RuleGraph, rule: PatternRule): Problem | undefined {
  const { registry, lookup } = graph;
  const mayArrive = listSampleCaptures(rule).some((captures) => {
    const { chain } = flatten(graph, rule, captures);
    if (chain.end === 'dead') return chain.hasFixedHop || registry.mayExist(textToKey(chain.path));
    return chain.end !== 'endless';
  });
  const mayPassOn = lookup.patterns
    .findOverlapping(getTargetPrefix(rule))
    .some((next) => next !== rule && canPassOn(rule, next));
  return mayArrive || mayPassOn ? undefined : describeDeadTarget(rule, undefined);
}

/** Two rules for one source agree when they end at one URL, by whatever way. */
export function checkDuplicate(
  graph: RuleGraph,
  { winner, loser }: Selection['duplicates'][number],
): Problem | undefined {
  const [first, second] = [flatten(graph, winner), flatten(graph, loser)];
  if (first.chain.end === 'loop' || second.chain.end === 'loop') return undefined;
  if (identifyEnd(graph, first.whole) !== identifyEnd(graph, second.whole)) {
    // Astro builds a page for each of its own redirects, so that page is no second rule. A host file may override it.
    if (isForeign(winner) && (loser.origin === 'built' || winner.origin === 'built')) return undefined;
    return describeConflict(winner, loser, isForeign(winner) || loser.origin === 'built');
  }
  const isAlike = winner.status === loser.status && winner.keepsQuery === loser.keepsQuery;
  if (isAlike || isForeign(loser) || !first.whole.to) return undefined;
  return describeConflict(winner, loser, winner.origin !== loser.origin);
}

/** The first pattern that matches wins, so a wide one above a narrow one leaves it nothing. */
export function checkReachable(graph: RuleGraph, rule: PatternRule): Problem | undefined {
  const samples = listSampleCaptures(rule);
  const [captures] = samples;
  if (rule.source.kind === 'regex' || isForeign(rule) || !captures) return undefined;
  const paths = samples.map((each) => writePath(rule.source, each));
  const path = writePath(rule.source, captures);
  for (const earlier of graph.lookup.patterns.findForPath(path)) {
    if (earlier === rule) break;
    if (earlier.source.kind === 'regex' || earlier.source.query.length > 0 || earlier.expires) continue;
    if (!paths.every((each) => matchPath(earlier.source, each))) continue;
    const taken = toHop(earlier, matchPath(earlier.source, path) ?? []);
    const isSame = identifyEnd(graph, taken) === identifyEnd(graph, toHop(rule, captures));
    return isSame ? undefined : describeUnreachable(rule, earlier);
  }
  return undefined;
}

/** Whether `next` may match one of the URLs that `rule` leads to. */
function canPassOn(rule: PatternRule, next: PatternRule): boolean {
  if (narrowSource(rule, next.source) === 'none') return false;
  if (next.source.kind === 'pattern') return true;
  // Whether a regex overlaps a pattern cannot be worked out, so sample requests are tried.
  const results = listSampleCaptures(rule).map((captures) => fillTarget(rule, captures)?.path ?? '');
  const start = rule.target?.path[0];
  const isBelow = typeof start === 'string' && writePath(next.source, []).startsWith(start);
  return isBelow || results.some((path) => matchPath(next.source, path));
}

/** Other names for the home page itself, and language roots such as `/en-us`. */
const HOME_NAME =
  /^(?:\/[a-z]{2}(?:[-_][a-z]{2,4})?)?(?:\/(?:index|default|home|home-?page|main(?:[-_]page)?|start|welcome|front-?page)(?:\.\w+)?)?\/?$/i;

function isSoft404(rule: Rule): boolean {
  const { origin, source, target } = rule;
  if (origin !== 'csv' || !isPermanent(rule) || !target || target.path[0] !== '/' || hasVariableTarget(rule))
    return false;
  if (target.origin || target.query.length > 0 || target.fragment.length > 0) return false;
  if (source.kind === 'regex') return !/index|default|home/i.test(source.regex);
  return source.kind === 'pattern' || !HOME_NAME.test(source.path);
}

/** Finds the page that a dead target means, after the two common mistakes: the base written out, or the wrong case. */
function createSuggester({ registry, urls }: RuleGraph): (key: UrlKey) => string | undefined {
  const withCapitals = once(() => {
    const owners = [...registry.owners.values()].filter(({ key }) => foldCase(key) !== key);
    return new Map(owners.map((owner) => [foldCase(owner.key), owner]));
  });
  return (key) => {
    const hasBase = urls.base !== '' && `${key}/`.startsWith(`${urls.base}/`);
    const bare = hasBase && registry.find(textToKey(key.slice(urls.base.length)));
    if (bare) return `Did you mean ${typePath(bare.path)}? Paths are written without the base`;
    const owner = registry.owners.get(textToKey(foldCase(key))) ?? withCapitals().get(foldCase(key));
    return owner && `Did you mean ${typePath(owner.path)}?`;
  };
}
