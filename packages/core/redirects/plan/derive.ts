import { addToGroup } from '../../group.ts';
import { LIMITS } from '../../limits.ts';
import type { Owner } from '../../pages/owner.ts';
import { findPathFault, type SitePath, toKey, type UrlKey } from '../../url/path.ts';
import { isExact, isForeign, isOpenEnded, isPattern } from '../kinds.ts';
import { fillTarget, findSplat, matchPath } from '../match.ts';
import type { ExactSource, QueryMatch, Rule } from '../rule.ts';
import { type Composition, isSelfFeeding } from './compose.ts';
import { applyLeg, flatten, type Network, nameEnd } from './flatten.ts';
import { type Hit, printQuery } from './lookup.ts';
import { invertTarget, writePath } from './sample.ts';
import { toLeg } from './trace.ts';
import { createTree, type PatternRule, stemOfTarget } from './tree.ts';

/** Adds an exact rule for each known URL that a pattern alone would not take to its end in one hop. */
export function deriveRules(input: DeriveInput): Derivation {
  const { network, patterns, composition, misfits, oldUrls } = input;
  const state: State = { ...input, exact: new Map(), expansions: new Map(), feeders: new Set() };
  const { plain } = network.lookup;

  traceBack(state, [...plain.keys(), ...composition.skipped.map(({ key }) => key)], false);
  traceBack(
    state,
    misfits.map(({ key }) => key),
    true,
  );
  for (const { rule, path } of composition.singles) tryPath(state, rule, path, false);
  for (const rule of patterns) {
    // `/a/*` to `/b/:splat` takes `/a` to `/b/`, with a slash that the page may not have.
    if (findSplat(rule.source) === 1) tryPath(state, rule, writePath(rule.source, ['']), true);
  }
  for (const key of patterns.length > 0 ? oldUrls : []) expandOldUrl(state, key);
  traceQueriesBack(state);
  return { exact: [...state.exact.values()], expansions: state.expansions, feeders: state.feeders };
}

/** From URLs that need care, to the requests that patterns send there, and on to those that lead to these. */
function traceBack(state: State, keys: string[], isSpellingWrong: boolean): void {
  const open = state.patterns.filter(isOpenEnded);
  if (open.length === 0) return;
  const tree = createTree(open, stemOfTarget);
  const selfFeeding = new Set(open.filter(isSelfFeeding));
  // Two patterns that feed themselves, such as `/en/*` and `/fr/*` to `/:splat`, combine without end.
  const clash = (a: PatternRule, b: PatternRule) => a === b || (selfFeeding.has(a) && selfFeeding.has(b));
  const queue = [...new Set(keys)].map((key): Visit => ({ key }));
  for (const visit of queue) {
    if (queue.length > 2 * LIMITS.rules) return;
    for (const rule of tree.along(visit.key)) {
      const captures = invertTarget(rule, visit.key) ?? invertTarget(rule, `${visit.key}/`);
      if (!captures) continue;
      state.feeders.add(rule);
      const path = writePath(rule.source, captures);
      if (hasUsed(visit, (used) => clash(used, rule))) continue;
      if (tryPath(state, rule, path, isSpellingWrong, visit.key) && rule.source.query.length === 0) {
        queue.push({ key: toKey(path as SitePath), rule, next: visit });
      }
    }
  }
}

function hasUsed(visit: Visit, test: (rule: PatternRule) => boolean): boolean {
  for (let each: Visit | undefined = visit; each?.rule; each = each.next) if (test(each.rule)) return true;
  return false;
}

/** True when the rule is the one that takes this path, and takes it to `via` if that is given. */
function tryPath(
  state: State,
  rule: PatternRule,
  path: string,
  isSpellingWrong: boolean,
  via?: string,
): boolean {
  if (path === '' || findPathFault(path as SitePath)) return false;
  const hit = findHit(state, path, printQuery(rule.source.query));
  if (hit?.rule !== rule) return false;
  if (via !== undefined && toKey((fillTarget(rule, hit.captures)?.path ?? '') as SitePath) !== via)
    return false;
  const found = judge(state, hit, path);
  const isWrong = found && (found.isElsewhere || (isSpellingWrong && found.isMisspelt));
  if (isWrong && (via !== undefined || !found.isLost)) add(state, found.exact);
  return true;
}

function expandOldUrl(state: State, key: UrlKey): void {
  const { network, exact, expansions } = state;
  if (exact.has(key) || network.registry.find(key)) return;
  const spellings = [...new Set([network.urls.guessPath(key), key])];
  const hits = spellings.map((path) => findHit(state, path, ''));
  // A regex may take only one slash form, and a published URL must work in both.
  const isPartial = hits.some((hit) => hit?.rule !== hits[0]?.rule) || hits[0] === undefined;
  const path = [...spellings, `${key}/`].find((each, index) => hits[index] ?? findHit(state, each, ''));
  const hit = path === undefined ? undefined : findHit(state, path, '');
  const found = path !== undefined && hit && judge(state, hit, path);
  if (!found || found.isLost) return;
  if (isPartial || found.isElsewhere) add(state, found.exact);
  else addToGroup(expansions, found.piece, found.exact);
}

/** `/a` to `/b` skips `/b` when that is redirected too, so `/a?x=1` would miss the rule for `/b?x=1`. */
function traceQueriesBack(state: State): void {
  const { lookup, registry } = state.network;
  const queue = lookup.queried.map(({ source }) => source).filter(({ path }) => !registry.find(toKey(path)));
  if (queue.length === 0) return;
  const byTarget = new Map<string, Rule<ExactSource>[]>();
  for (const rule of lookup.plain.values()) {
    const to = rule.keepsQuery && !isForeign(rule) ? fillTarget(rule, []) : undefined;
    if (to && !to.origin) addToGroup(byTarget, toKey(to.path as SitePath), rule);
  }
  for (const { path, query } of queue) {
    for (const rule of byTarget.get(toKey(path)) ?? []) {
      const derived = toExact(rule, rule.source.path, query);
      if (queue.length > LIMITS.rules || state.exact.has(identify(derived))) continue;
      if (findHit(state, rule.source.path, printQuery(query))?.rule !== rule) continue;
      const { leg, trail } = flatten(state.network, derived);
      if (trail.end === 'loop') continue;
      add(state, applyLeg(derived, leg));
      queue.push(derived.source);
    }
  }
}

/** Holds what the planned pattern does with a path to what the written rules do. */
function judge({ network, composition }: State, { rule, captures }: Hit, path: string) {
  if (!isPattern(rule)) return undefined;
  const { leg, trail } = flatten(network, rule, captures);
  const piece = composition.pieces.get(rule)?.find(({ source }) => matchPath(source, path));
  if (!piece || isForeign(rule)) return undefined;
  const planned = toLeg(piece, matchPath(piece.source, path) ?? []);
  const isDead = trail.end === 'dead' && !network.registry.mayExist(toKey(trail.path as SitePath));
  return {
    piece,
    exact: applyLeg(toExact(rule, toKey(path as SitePath), rule.source.query), leg),
    isElsewhere:
      nameEnd(network, planned) !== nameEnd(network, leg) ||
      Boolean(leg.to && planned.keepsQuery !== leg.keepsQuery),
    isMisspelt: trail.end === 'live' && planned.to?.path !== leg.to?.path,
    isLost: isDead && !trail.hasFixedHop,
  };
}

function findHit({ network }: State, path: string, query: string): Hit | undefined {
  const found = network.lookup.find(path, query);
  return found && 'rule' in found ? found : undefined;
}

function toExact(rule: Rule, path: SitePath, query: QueryMatch): Rule<ExactSource> {
  return { ...rule, source: { kind: 'exact', path, query }, isDerived: true };
}

function add({ exact }: State, rule: Rule): void {
  if (isExact(rule) && !exact.has(identify(rule))) exact.set(identify(rule), rule);
}

function identify({ source }: Rule<ExactSource>): string {
  return source.query.length === 0
    ? toKey(source.path)
    : `${toKey(source.path)}\n${printQuery(source.query)}`;
}

export interface DeriveInput {
  network: Network;
  patterns: PatternRule[];
  composition: Composition;
  misfits: Owner[];
  oldUrls: UrlKey[];
}

export interface Derivation {
  exact: Rule<ExactSource>[];
  /** For each piece of the composition, its rule for each old URL that needs none of its own. */
  expansions: Map<Rule, Rule<ExactSource>[]>;
  /** The patterns that can lead to an exact rule. */
  feeders: Set<Rule>;
}

type State = DeriveInput & Omit<Derivation, 'exact'> & { exact: Map<string, Rule<ExactSource>> };

/** A URL, with the pattern that takes it to the next. */
interface Visit {
  key: string;
  rule?: PatternRule;
  next?: Visit;
}
