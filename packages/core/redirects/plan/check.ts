import { once } from '../../once.ts';
import type { Problem } from '../../problems/problem.ts';
import { typePath } from '../../problems/wording.ts';
import { foldCase, type SitePath, toKey, type UrlKey } from '../../url/path.ts';
import { isForeign, isOpenEnded, isPermanent } from '../kinds.ts';
import { fillTarget, matchPath } from '../match.ts';
import type { Rule } from '../rule.ts';
import {
  describeConflict,
  describeDeadTarget,
  describeLongChain,
  describeToHome,
  describeUnreachable,
} from './describe.ts';
import { type Flattened, flatten, type Network, nameEnd } from './flatten.ts';
import { narrowSource } from './narrow.ts';
import { listProbes, writePath } from './sample.ts';
import type { Selection } from './select.ts';
import { toLeg } from './trace.ts';
import { type PatternRule, stemOfTarget } from './tree.ts';

/** Checks rules whose target is one path. */
export function createTargetCheck(network: Network, oldUrls: UrlKey[], looped: ReadonlySet<string>) {
  const advise = createAdviser(network);
  let locked: Set<UrlKey> | undefined;
  return (rule: Rule, { trail, isTooLong }: Flattened): Problem | undefined => {
    if (isTooLong) return describeLongChain(rule);
    if (trail.end !== 'dead') return isSoft404(rule) ? describeToHome(rule) : undefined;
    const key = toKey(trail.path as SitePath);
    // Each fault is reported once: by the last rule of a chain, as the loop that it is, or by the lock.
    if (trail.hasFixedHop || looped.has(key) || network.registry.mayExist(key)) return undefined;
    if (rule.origin === 'history') {
      locked ??= new Set(oldUrls);
      if (locked.has(key)) return undefined;
    }
    // Hosts have error pages of their own, and `Astro.redirect('/404')` is a common way to have no page.
    if (isForeign(rule) && /\/404(?:\.html)?$/.test(key)) return undefined;
    return describeDeadTarget(rule, trail.path as SitePath, advise(key));
  };
}

export type TargetCheck = ReturnType<typeof createTargetCheck>;

/** For a pattern whose target depends on the request, and matches no live page or exact rule. */
export function checkOpenTarget(network: Network, rule: PatternRule): Problem | undefined {
  const { registry, lookup } = network;
  const mayArrive = listProbes(rule).some((captures) => {
    const { trail } = flatten(network, rule, captures);
    if (trail.end === 'dead') return trail.hasFixedHop || registry.mayExist(toKey(trail.path as SitePath));
    return trail.end !== 'endless';
  });
  const mayPassOn = lookup.patterns
    .around(stemOfTarget(rule))
    .some((next) => next !== rule && canPassOn(rule, next));
  return mayArrive || mayPassOn ? undefined : describeDeadTarget(rule, undefined);
}

/** Two rules for one source agree when they end at one URL, by whatever way. */
export function checkRivals(
  network: Network,
  { winner, loser }: Selection['rivals'][number],
): Problem | undefined {
  const [first, second] = [flatten(network, winner), flatten(network, loser)];
  if (first.trail.end === 'loop' || second.trail.end === 'loop') return undefined;
  if (nameEnd(network, first.whole) !== nameEnd(network, second.whole)) {
    // Astro builds a page for each of its own redirects, and a host file may differ on purpose from both.
    if (isForeign(winner) && (loser.origin === 'built' || winner.origin === 'built')) return undefined;
    return describeConflict(winner, loser, isForeign(winner) || loser.origin === 'built');
  }
  const isAlike = winner.status === loser.status && winner.keepsQuery === loser.keepsQuery;
  if (isAlike || isForeign(loser) || !first.whole.to) return undefined;
  return describeConflict(winner, loser, winner.origin !== loser.origin);
}

/** The first pattern that matches wins, so a wide one above a narrow one leaves it nothing. */
export function checkReach(network: Network, rule: PatternRule): Problem | undefined {
  const probes = listProbes(rule);
  const [captures] = probes;
  if (rule.source.kind === 'regex' || isForeign(rule) || !captures) return undefined;
  const paths = probes.map((each) => writePath(rule.source, each));
  const path = writePath(rule.source, captures);
  for (const earlier of network.lookup.patterns.along(path)) {
    if (earlier === rule) break;
    if (earlier.source.kind === 'regex' || earlier.source.query.length > 0 || earlier.expires) continue;
    if (!paths.every((each) => matchPath(earlier.source, each))) continue;
    const taken = toLeg(earlier, matchPath(earlier.source, path) ?? []);
    const isSame = nameEnd(network, taken) === nameEnd(network, toLeg(rule, captures));
    return isSame ? undefined : describeUnreachable(rule, earlier);
  }
  return undefined;
}

function canPassOn(rule: PatternRule, next: PatternRule): boolean {
  if (narrowSource(rule, next.source) === 'none') return false;
  if (next.source.kind === 'pattern') return true;
  // A regex is filed under little or nothing, so only a request can show that it is met.
  const results = listProbes(rule).map((captures) => fillTarget(rule, captures)?.path ?? '');
  const start = rule.target?.path[0];
  const isBelow = typeof start === 'string' && writePath(next.source, []).startsWith(start);
  return isBelow || results.some((path) => matchPath(next.source, path));
}

/** Other names for the home page itself, and language roots such as `/en-us`. */
const HOME_NAME =
  /^(?:\/[a-z]{2}(?:[-_][a-z]{2,4})?)?(?:\/(?:index|default|home|home-?page|main(?:[-_]page)?|start|welcome|front-?page)(?:\.\w+)?)?\/?$/i;

function isSoft404(rule: Rule): boolean {
  const { origin, source, target } = rule;
  if (origin !== 'csv' || !isPermanent(rule) || !target || target.path[0] !== '/' || isOpenEnded(rule))
    return false;
  if (target.origin || target.query.length > 0 || target.fragment.length > 0) return false;
  if (source.kind === 'regex') return !/index|default|home/i.test(source.regex);
  return source.kind === 'pattern' || !HOME_NAME.test(source.path);
}

/** Names the two slips that most often make a dead target: the base written out, and the wrong case. */
function createAdviser({ registry, urls }: Network): (key: UrlKey) => string {
  const withCapitals = once(() => {
    const owners = [...registry.owners.values()].filter(({ key }) => foldCase(key) !== key);
    return new Map(owners.map((owner) => [foldCase(owner.key), owner]));
  });
  return (key) => {
    const hasBase = urls.base !== '' && `${key}/`.startsWith(`${urls.base}/`);
    const bare = hasBase && registry.find((key.slice(urls.base.length) || '/') as UrlKey);
    if (bare) return `Did you mean ${typePath(bare.path)}? Paths are written without the base.`;
    const owner = registry.owners.get(foldCase(key) as UrlKey) ?? withCapitals().get(foldCase(key));
    return owner ? `Did you mean ${typePath(owner.path)}?` : '';
  };
}
