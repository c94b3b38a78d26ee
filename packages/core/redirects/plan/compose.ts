import type { Owner } from '../../pages/owner.ts';
import { hasVariableTarget, isForeign, isLasting, isPermanent } from '../kinds.ts';
import { matchPath } from '../match.ts';
import type { PatternSource, Rule } from '../rule.ts';
import { applyHop, flatten, type RuleGraph } from './flatten.ts';
import { narrowSource } from './narrow.ts';
import { listTokens, writePath } from './sample.ts';
import { canLeadTo } from './slashes.ts';
import { joinHops, toHop } from './trace.ts';
import { getSourcePrefix, getTargetPrefix, type PatternRule } from './tree.ts';

/**
 * Flattens chains of patterns. With `/a/*` to `/b/:splat` and `/b/*` to `/c/:splat`, the first is pointed at `/c/:splat`.
 * If the second were only `/b/x/*`, a narrower `/a/x/*` would go in front of the first instead. Single URLs that this
 * gets wrong are left to `deriveRules`. A pattern is composed after those that it leads into, depth first.
 */
export function composePatterns(
  graph: RuleGraph,
  patterns: PatternRule[],
  protectedUrls: ProtectedUrls,
): Composition {
  const composition: Composition = { pieces: new Map(), skipped: [], singleUrls: [] };
  const { pieces } = composition;
  const started = new Set<Rule>();
  const pending = patterns.toReversed();
  for (let rule = pending.at(-1); rule; rule = pending.at(-1)) {
    const laterPatterns = pieces.has(rule) ? [] : listLaterPatterns(graph, rule);
    if (!started.has(rule)) {
      started.add(rule);
      for (const next of laterPatterns) if (!started.has(next)) pending.push(next);
      continue;
    }
    pending.pop();
    if (!pieces.has(rule))
      pieces.set(rule, composeRule(rule, laterPatterns, { ...composition, graph, protectedUrls }));
  }
  return composition;
}

/** Whether a pattern's result can match its own source, as with `/en/*` to `/:splat`. */
export function matchesOwnResult(rule: PatternRule): boolean {
  if (!hasVariableTarget(rule)) return false;
  const overlap = narrowSource(rule, rule.source);
  if (overlap !== 'unknown') return overlap !== 'none';
  const target = getTargetPrefix(rule);
  return getSourcePrefix(rule).every(
    (segment, index) => !segment || !target[index] || segment === target[index],
  );
}

/** A chain that would need more patterns, or more exact rules for pages, than these keeps its second hop. */
const MOST_PIECES = 20;
const MOST_SKIPPED_PAGES = 20;

/** The patterns that may match a URL that this one leads to, in order of priority. */
function listLaterPatterns({ lookup }: RuleGraph, rule: PatternRule): PatternRule[] {
  if (isForeign(rule) || !hasVariableTarget(rule) || rule.source.kind === 'regex') return [];
  const hasQuery = rule.source.query.length > 0 || (rule.target?.query.length ?? 0) > 0;
  return lookup.patterns
    .findOverlapping(getTargetPrefix(rule))
    .filter(({ source }) => (hasQuery || source.query.length === 0) && narrowSource(rule, source) !== 'none');
}

function composeRule(rule: PatternRule, laterPatterns: PatternRule[], state: State): PatternRule[] {
  if (isForeign(rule)) return [rule];
  if (!hasVariableTarget(rule)) return [applyHop(rule, flatten(state.graph, rule).hop)];
  const own: PatternRule[] = [];
  for (const next of laterPatterns) {
    const pieces = state.pieces.get(next);
    const pages = (state.protectedUrls.get(next) ?? []).filter(({ key }) => canLeadTo(rule, key));
    // A fallback such as `/*` to `/` is only for missing pages, so it is never joined past a page that exists.
    const hidesPages = pages.length > (hasVariableTarget(next) ? MOST_SKIPPED_PAGES : 0);
    // The first pattern that matches wins. Joining a later one would take URLs from this one, so the search ends here.
    if (!pieces || hidesPages || own.length + pieces.length > MOST_PIECES || !canSkip(rule, next)) break;
    state.skipped.push(...pages);
    for (const piece of pieces) {
      const source = narrowSource(rule, piece.source);
      if (typeof source === 'string') continue;
      if (listTokens(source).length === 0) state.singleUrls.push({ rule, path: writePath(source, []) });
      else own.push(joinRules(rule, source, piece, state.graph));
      if (source === rule.source) return own;
    }
  }
  return [...own, rule];
}

/** Whether `rule` may lead straight to where `next` does. A permanent rule never skips a hop that may change. */
function canSkip(rule: PatternRule, next: PatternRule): boolean {
  return (
    (isLasting(next) || !isPermanent(rule)) &&
    next.source.query.length === 0 &&
    narrowSource(rule, next.source) !== 'unknown' &&
    !matchesOwnResult(next)
  );
}

function joinRules(
  rule: PatternRule,
  source: PatternSource,
  next: PatternRule,
  graph: RuleGraph,
): PatternRule {
  const first = toHop(rule, matchPath(rule.source, writePath(source, listTokens(source))) ?? []);
  const second = toHop(next, matchPath(next.source, first.to?.path ?? '') ?? []);
  const narrowed = source === rule.source ? rule : { ...rule, source, isDerived: true as const };
  const joined = applyHop(narrowed, joinHops(first, second));
  return hasVariableTarget(joined) ? joined : applyHop(joined, flatten(graph, joined).hop);
}

type ProtectedUrls = ReadonlyMap<Rule, Owner[]>;

type State = Composition & { graph: RuleGraph; protectedUrls: ProtectedUrls };

export interface Composition {
  /** What to write for each pattern, in order. The last has the pattern's own source. */
  pieces: Map<Rule, PatternRule[]>;
  /** Live pages that a pattern led to before it was joined to the next. Each needs an exact rule. */
  skipped: Owner[];
  /** Where only one URL passes from a pattern into the next. */
  singleUrls: { rule: PatternRule; path: string }[];
}
