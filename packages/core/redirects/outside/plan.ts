import type { UrlFormat } from '../../config/url-format.ts';
import type { Problem } from '../../problems/problem.ts';
import { findPathFault, textToKey, toKey, toPath, type UrlKey } from '../../url/path.ts';
import { findRoot } from '../cells/address.ts';
import { isExact, isOpenEnded } from '../kinds.ts';
import { fillTarget, matchPath } from '../match.ts';
import { checkOpenTarget, type TargetCheck } from '../plan/check.ts';
import { applyLeg, flatten, type Network, nameEnd } from '../plan/flatten.ts';
import { compareExact } from '../plan/lookup.ts';
import { hasToken, invertTarget, listTokens, toTarget, writePath } from '../plan/sample.ts';
import { toLeg } from '../plan/trace.ts';
import type { ExactSource, OutsidePlan, PatternSource, PlannedPattern, Rule } from '../rule.ts';
import { avoidBase, overlapsBase } from './avoid-base.ts';
import { checkOutsideLoops } from './loops.ts';
import { createOutsideResolver } from './resolve.ts';

/**
 * Plans the rules for addresses that the site used to have. `network` holds the site's own rules, which these may
 * lead into. `inside` are rules for old addresses that now lie under the base, and belong with the site's own.
 */
export function planOutside(
  written: Rule[],
  context: Context,
): { outside: OutsidePlan; inside: Rule<ExactSource>[]; problems: Problem[] } {
  const { network, checkTarget } = context;
  const draft: Draft = { exact: [], patterns: [], inside: new Map(), problems: [] };
  for (const rule of written) {
    if (isOpenEnded(rule)) continue;
    const flattened = flatten(network, rule);
    const problem = checkTarget(rule, flattened);
    if (problem) draft.problems.push(problem);
    if (isExact(rule)) draft.exact.push(applyLeg(rule, flattened.leg));
  }
  for (const { source, ...rule } of written) {
    if (source.kind === 'pattern') addPattern({ ...rule, source }, draft, context);
  }

  const toAbsolute = <Each extends Rule>(rule: Each) => makeTargetAbsolute(rule, network.urls);
  const exact = draft.exact.map(toAbsolute).sort(compareExact);
  const patterns = draft.patterns.map((rule) =>
    toAbsolute({ ...rule, expansions: rule.expansions.map(toAbsolute) }),
  );
  const outside = {
    exact,
    patterns,
    written,
    resolve: createOutsideResolver([...exact, ...patterns], network.urls),
  };
  const problems = [...draft.problems, ...checkOutsideLoops(outside, network)];
  return { outside, inside: [...draft.inside.values()], problems };
}

/** Adds the pattern, and an exact rule for each known URL that the pattern does not take to its end in one hop. */
function addPattern(rule: Rule<PatternSource>, draft: Draft, context: Context): void {
  const { network } = context;
  const { source } = rule;
  const { base } = network.urls;
  const { origin = '', host } = source.outside ?? {};
  const paths = listOldPaths(rule, context);
  const problem = isOpenEnded(rule) && paths.length === 0 ? checkOpenTarget(network, rule) : undefined;
  if (problem) draft.problems.push(problem);

  const isOwnHost = host === undefined || findRoot(origin, network.urls) !== undefined;
  const isInBase = (path: string) => isOwnHost && `${path}/`.startsWith(`${base}/`);
  const outsidePaths = paths.filter((path) => !isInBase(path));
  const direct = isOpenEnded(rule) ? rule : applyLeg(rule, flatten(network, rule).leg);
  const pieces = isOwnHost && overlapsBase(source, base) ? avoidBase(direct, outsidePaths, base) : [direct];
  const planned = pieces.map((piece): PlannedPattern => ({ ...piece, protectedUrls: [], expansions: [] }));
  const resolveEarlier = createOutsideResolver([...draft.exact, ...draft.patterns], network.urls);
  draft.patterns.push(...planned);

  for (const path of source.query.length === 0 ? paths.filter((each) => !hasToken(each)) : []) {
    const { leg, trail } = flatten(network, rule, matchPath(source, path));
    if (trail.end === 'loop' || (trail.end === 'dead' && !network.registry.mayExist(textToKey(trail.path))))
      continue;
    const toExact = (start: ExactSource) =>
      applyLeg({ ...rule, source: start, isDerived: true as const }, leg);
    if (isInBase(path)) {
      const key = textToKey(path.slice(base.length));
      const isFree = !network.lookup.find(key) && !network.registry.mayExist(key) && !draft.inside.has(key);
      if (isFree) draft.inside.set(key, toExact({ kind: 'exact', path: key, query: [] }));
    } else if (resolveEarlier(host, toPath(path)).kind === 'none') {
      const exact = toExact({ kind: 'exact', path: textToKey(path), query: [], outside: source.outside });
      const piece = planned.find((each) => matchPath(each.source, path));
      const reached = piece && toLeg(piece, matchPath(piece.source, path) ?? []);
      const isEnough = reached && nameEnd(network, reached) === nameEnd(network, leg);
      (piece && isEnough ? piece.expansions : draft.exact).push(exact);
    }
  }
}

/** The paths on the old host that the pattern takes to something known: a page, a locked URL or another rule. */
function listOldPaths(rule: Rule<PatternSource>, { network, oldUrls }: Context): string[] {
  const { registry, lookup } = network;
  const sections = lookup.patterns
    .around([])
    .flatMap(({ source }) => (source.kind === 'pattern' ? writePath(source, listTokens(source)) : []));
  const queried = lookup.queried.map(({ source }) => toKey(source.path));
  const known = new Set([
    ...registry.owners.keys(),
    ...oldUrls,
    ...lookup.plain.keys(),
    ...queried,
    ...sections,
  ]);
  return [...known].flatMap((key) => {
    const captures = invertTarget(rule, key) ?? invertTarget(rule, `${key}/`);
    const path = isOpenEnded(rule) ? captures && writePath(rule.source, captures) : key;
    return path && matchPath(rule.source, path) && !findPathFault(toPath(path)) ? path : [];
  });
}

/** A relative Location would keep the browser on the old host. */
function makeTargetAbsolute<Each extends Rule>(rule: Each, urls: UrlFormat): Each {
  const to = rule.source.outside?.host ? fillTarget(rule, listTokens(rule.source)) : undefined;
  const url = to && !to.origin ? urls.absolute(toPath(to.path)) : undefined;
  if (!to || !url) return rule;
  const { origin } = new URL(url);
  return { ...rule, target: toTarget({ ...to, origin, path: url.slice(origin.length) }, rule.source) };
}

interface Context {
  network: Network;
  oldUrls: UrlKey[];
  checkTarget: TargetCheck;
}

interface Draft extends Pick<OutsidePlan, 'exact' | 'patterns'> {
  inside: Map<UrlKey, Rule<ExactSource>>;
  problems: Problem[];
}
