import type { Owner } from '../../pages/owner.ts';
import { isForeign, isLasting, isOpenEnded, isPermanent } from '../kinds.ts';
import { matchPath } from '../match.ts';
import type { PatternSource, Rule } from '../rule.ts';
import { applyLeg, flatten, type Network } from './flatten.ts';
import { narrowSource } from './narrow.ts';
import { listTokens, writePath } from './sample.ts';
import { canLeadTo } from './survey.ts';
import { joinLegs, toLeg } from './trace.ts';
import { type PatternRule, stemOfSource, stemOfTarget } from './tree.ts';

/**
 * Flattens chains of patterns. A pattern whose results another takes is pointed at that one's target; where it
 * takes only some, a narrower pattern goes in front. Single URLs that this gets wrong are left to `deriveRules`.
 */
export function composePatterns(network: Network, patterns: PatternRule[], spares: Spares): Composition {
  const composition: Composition = { pieces: new Map(), skipped: [], singles: [] };
  const { pieces } = composition;
  const started = new Set<Rule>();
  const pending = patterns.toReversed();
  for (let rule = pending.at(-1); rule; rule = pending.at(-1)) {
    const nexts = pieces.has(rule) ? [] : listNexts(network, rule);
    if (!started.has(rule)) {
      started.add(rule);
      for (const next of nexts) if (!started.has(next)) pending.push(next);
      continue;
    }
    pending.pop();
    if (!pieces.has(rule)) pieces.set(rule, composeRule(rule, nexts, { ...composition, network, spares }));
  }
  return composition;
}

/** Whether a pattern's result can match its own source, as with `/en/*` to `/:splat`. */
export function isSelfFeeding(rule: PatternRule): boolean {
  if (!isOpenEnded(rule)) return false;
  const overlap = narrowSource(rule, rule.source);
  if (overlap !== 'unknown') return overlap !== 'none';
  const target = stemOfTarget(rule);
  return stemOfSource(rule).every(
    (segment, index) => !segment || !target[index] || segment === target[index],
  );
}

/** Past these, the extra hop costs less than the rules that would save it. */
const MOST_PIECES = 20;
const MOST_SKIPPED_PAGES = 20;

/** The patterns that may take this one's results, in order. */
function listNexts({ lookup }: Network, rule: PatternRule): PatternRule[] {
  if (isForeign(rule) || !isOpenEnded(rule) || rule.source.kind === 'regex') return [];
  const hasQuery = rule.source.query.length > 0 || (rule.target?.query.length ?? 0) > 0;
  return lookup.patterns
    .around(stemOfTarget(rule))
    .filter(({ source }) => (hasQuery || source.query.length === 0) && narrowSource(rule, source) !== 'none');
}

function composeRule(rule: PatternRule, nexts: PatternRule[], state: State): PatternRule[] {
  if (isForeign(rule)) return [rule];
  if (!isOpenEnded(rule)) return [applyLeg(rule, flatten(state.network, rule).leg)];
  const own: PatternRule[] = [];
  for (const next of nexts) {
    const pieces = state.pieces.get(next);
    const pages = (state.spares.get(next) ?? []).filter(({ key }) => canLeadTo(rule, key));
    // A fallback such as `/*` to `/` is meant for what is missing, and more pages will come.
    const hidesPages = pages.length > (isOpenEnded(next) ? MOST_SKIPPED_PAGES : 0);
    // Any later pattern would take what belongs to this one, so one that cannot be skipped ends the search.
    if (!pieces || hidesPages || own.length + pieces.length > MOST_PIECES || !canSkip(rule, next)) break;
    state.skipped.push(...pages);
    for (const piece of pieces) {
      const source = narrowSource(rule, piece.source);
      if (typeof source === 'string') continue;
      if (listTokens(source).length === 0) state.singles.push({ rule, path: writePath(source, []) });
      else own.push(joinRules(rule, source, piece, state.network));
      if (source === rule.source) return own;
    }
  }
  return [...own, rule];
}

function canSkip(rule: PatternRule, next: PatternRule): boolean {
  return (
    (isLasting(next) || !isPermanent(rule)) &&
    next.source.query.length === 0 &&
    narrowSource(rule, next.source) !== 'unknown' &&
    !isSelfFeeding(next)
  );
}

function joinRules(
  rule: PatternRule,
  source: PatternSource,
  next: PatternRule,
  network: Network,
): PatternRule {
  const first = toLeg(rule, matchPath(rule.source, writePath(source, listTokens(source))) ?? []);
  const second = toLeg(next, matchPath(next.source, first.to?.path ?? '') ?? []);
  const narrowed = source === rule.source ? rule : { ...rule, source, isDerived: true as const };
  const joined = applyLeg(narrowed, joinLegs(first, second));
  return isOpenEnded(joined) ? joined : applyLeg(joined, flatten(network, joined).leg);
}

type Spares = ReadonlyMap<Rule, Owner[]>;

type State = Composition & { network: Network; spares: Spares };

export interface Composition {
  /** What to write for each pattern, in order. The last has the pattern's own source. */
  pieces: Map<Rule, PatternRule[]>;
  /** Live pages that a composed pattern now passes by. */
  skipped: Owner[];
  /** Overlaps that are a single URL. */
  singles: { rule: PatternRule; path: string }[];
}
