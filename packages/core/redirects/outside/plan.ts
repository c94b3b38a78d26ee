import type { UrlFormat } from '../../config/url-format.ts';
import type { Problem } from '../../problems/problem.ts';
import { findPathError, textToKey, toKey, toPath, type UrlKey } from '../../url/path.ts';
import { findRoot } from '../cells/address.ts';
import { hasVariableTarget, isExact } from '../kinds.ts';
import { fillTarget, matchPath } from '../match.ts';
import { checkVariableTarget, type TargetCheck } from '../plan/check.ts';
import { applyHop, flatten, identifyEnd, type RuleGraph } from '../plan/flatten.ts';
import { compareExact } from '../plan/lookup.ts';
import { hasToken, invertTarget, listTokens, toTarget, writePath } from '../plan/sample.ts';
import { toHop } from '../plan/trace.ts';
import type { ExactSource, OutsidePlan, PatternSource, PlannedPattern, Rule } from '../rule.ts';
import { avoidBase, overlapsBase } from './avoid-base.ts';
import { checkOutsideLoops } from './loops.ts';
import { createOutsideResolver } from './resolve.ts';

/**
 * Plans the rules for addresses that the site used to have. `graph` holds the site's own rules, which these may
 * lead into. `inside` are rules for old addresses that now lie under the base, and belong with the site's own.
 */
export function planOutside(
  written: Rule[],
  context: Context,
): { outside: OutsidePlan; inside: Rule<ExactSource>[]; problems: Problem[] } {
  const { graph, checkTarget } = context;
  const draft: Draft = { exact: [], patterns: [], inside: new Map(), problems: [] };
  for (const rule of written) {
    if (hasVariableTarget(rule)) continue;
    const flattened = flatten(graph, rule);
    const problem = checkTarget(rule, flattened);
    if (problem) draft.problems.push(problem);
    if (isExact(rule)) draft.exact.push(applyHop(rule, flattened.hop));
  }
  for (const { source, ...rule } of written) {
    if (source.kind === 'pattern') addPattern({ ...rule, source }, draft, context);
  }

  const toAbsolute = <Each extends Rule>(rule: Each) => makeTargetAbsolute(rule, graph.urls);
  const exact = draft.exact.map(toAbsolute).sort(compareExact);
  const patterns = draft.patterns.map((rule) =>
    toAbsolute({ ...rule, expansions: rule.expansions.map(toAbsolute) }),
  );
  const outside = {
    exact,
    patterns,
    written,
    resolve: createOutsideResolver([...exact, ...patterns], graph.urls),
  };
  const problems = [...draft.problems, ...checkOutsideLoops(outside, graph)];
  return { outside, inside: [...draft.inside.values()], problems };
}

/** Adds the pattern, and an exact rule for each known URL that the pattern does not take to its end in one hop. */
function addPattern(rule: Rule<PatternSource>, draft: Draft, context: Context): void {
  const { graph } = context;
  const { source } = rule;
  const { base } = graph.urls;
  const { origin = '', host } = source.outside ?? {};
  const paths = listOldPaths(rule, context);
  const problem =
    hasVariableTarget(rule) && paths.length === 0 ? checkVariableTarget(graph, rule) : undefined;
  if (problem) draft.problems.push(problem);

  const isOwnHost = host === undefined || findRoot(origin, graph.urls) !== undefined;
  const isInBase = (path: string) => isOwnHost && `${path}/`.startsWith(`${base}/`);
  const outsidePaths = paths.filter((path) => !isInBase(path));
  const direct = hasVariableTarget(rule) ? rule : applyHop(rule, flatten(graph, rule).hop);
  const pieces = isOwnHost && overlapsBase(source, base) ? avoidBase(direct, outsidePaths, base) : [direct];
  const planned = pieces.map((piece): PlannedPattern => ({ ...piece, protectedUrls: [], expansions: [] }));
  const resolveEarlier = createOutsideResolver([...draft.exact, ...draft.patterns], graph.urls);
  draft.patterns.push(...planned);

  for (const path of source.query.length === 0 ? paths.filter((each) => !hasToken(each)) : []) {
    const { hop, chain } = flatten(graph, rule, matchPath(source, path));
    if (chain.end === 'loop' || (chain.end === 'dead' && !graph.registry.mayExist(textToKey(chain.path))))
      continue;
    const toExact = (start: ExactSource) =>
      applyHop({ ...rule, source: start, isDerived: true as const }, hop);
    if (isInBase(path)) {
      const key = textToKey(path.slice(base.length));
      const isFree = !graph.lookup.find(key) && !graph.registry.mayExist(key) && !draft.inside.has(key);
      if (isFree) draft.inside.set(key, toExact({ kind: 'exact', path: key, query: [] }));
    } else if (resolveEarlier(host, toPath(path)).kind === 'none') {
      const exact = toExact({ kind: 'exact', path: textToKey(path), query: [], outside: source.outside });
      const piece = planned.find((each) => matchPath(each.source, path));
      const reached = piece && toHop(piece, matchPath(piece.source, path) ?? []);
      const isEnough = reached && identifyEnd(graph, reached) === identifyEnd(graph, hop);
      (piece && isEnough ? piece.expansions : draft.exact).push(exact);
    }
  }
}

/** The paths on the old host that the pattern takes to something known: a page, a locked URL or another rule. */
function listOldPaths(rule: Rule<PatternSource>, { graph, oldUrls }: Context): string[] {
  const { registry, lookup } = graph;
  const sections = lookup.patterns
    .findOverlapping([])
    .flatMap(({ source }) => (source.kind === 'pattern' ? writePath(source, listTokens(source)) : []));
  const withQuery = lookup.withQuery.map(({ source }) => toKey(source.path));
  const known = new Set([
    ...registry.owners.keys(),
    ...oldUrls,
    ...lookup.byKey.keys(),
    ...withQuery,
    ...sections,
  ]);
  return [...known].flatMap((key) => {
    const captures = invertTarget(rule, key) ?? invertTarget(rule, `${key}/`);
    const path = hasVariableTarget(rule) ? captures && writePath(rule.source, captures) : key;
    return path && matchPath(rule.source, path) && !findPathError(toPath(path)) ? path : [];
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
  graph: RuleGraph;
  oldUrls: UrlKey[];
  checkTarget: TargetCheck;
}

interface Draft extends Pick<OutsidePlan, 'exact' | 'patterns'> {
  inside: Map<UrlKey, Rule<ExactSource>>;
  problems: Problem[];
}
