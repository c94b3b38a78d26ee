import { addToGroup } from '../../basics/group.ts';
import { LIMITS } from '../../basics/limits.ts';
import type { Owner } from '../../pages/owner.ts';
import { findPathError, type SitePath, textToKey, toKey, toPath, type UrlKey } from '../../url/path.ts';
import { hasVariableTarget, isExact, isForeign, isPattern } from '../kinds.ts';
import { fillTarget, findSplat, matchPath } from '../match.ts';
import type { ExactSource, QueryMatch, Rule } from '../rule.ts';
import { type Composition, matchesOwnResult } from './compose.ts';
import { applyHop, flatten, identifyEnd, type RuleGraph } from './flatten.ts';
import { printQuery, type RuleMatch } from './lookup.ts';
import { invertTarget, writePath } from './sample.ts';
import { toHop } from './trace.ts';
import { createTree, getTargetPrefix, type PatternRule } from './tree.ts';

/** Adds an exact rule for each known URL that a pattern alone would not take to its end in one hop. */
export function deriveRules(input: DeriveInput): Derivation {
  const { graph, patterns, composition, wrongSlashPages, oldUrls } = input;
  const state: State = { ...input, exact: new Map(), expansions: new Map(), leadToKnownUrl: new Set() };
  const { byKey } = graph.lookup;

  traceBack(state, [...byKey.keys(), ...composition.skipped.map(({ key }) => key)], false);
  traceBack(
    state,
    wrongSlashPages.map(({ key }) => key),
    true,
  );
  for (const { rule, path } of composition.singleUrls) tryPath(state, rule, path, false);
  for (const rule of patterns) {
    // `/a/*` to `/b/:splat` takes `/a` to `/b/`, with a slash that the page may not have.
    if (findSplat(rule.source) === 1) tryPath(state, rule, writePath(rule.source, ['']), true);
  }
  for (const key of patterns.length > 0 ? oldUrls : []) expandOldUrl(state, key);
  traceQueriesBack(state);
  return {
    exact: [...state.exact.values()],
    expansions: state.expansions,
    leadToKnownUrl: state.leadToKnownUrl,
  };
}

/**
 * Works backwards from `keys`: finds each request that a pattern sends to one of them, gives it an exact rule if it
 * needs one, and repeats from that request. With `correctsSlash`, a wrong trailing slash is reason enough for a rule.
 */
function traceBack(state: State, keys: string[], correctsSlash: boolean): void {
  const open = state.patterns.filter(hasVariableTarget);
  if (open.length === 0) return;
  const tree = createTree(open, getTargetPrefix);
  const selfMatching = new Set(open.filter(matchesOwnResult));
  // Each pattern is undone once on a path. Those that match their own results, such as `/en/*` and `/fr/*` to
  // `/:splat`, count as one, or the search would try `/en/fr/a`, `/fr/en/a` and every other order.
  const clash = (a: PatternRule, b: PatternRule) => a === b || (selfMatching.has(a) && selfMatching.has(b));
  const queue = [...new Set(keys)].map((key): Visit => ({ key }));
  for (const visit of queue) {
    if (queue.length > 2 * LIMITS.rules) return;
    for (const rule of tree.findForPath(visit.key)) {
      const captures = invertTarget(rule, visit.key) ?? invertTarget(rule, `${visit.key}/`);
      if (!captures) continue;
      state.leadToKnownUrl.add(rule);
      const path = writePath(rule.source, captures);
      if (hasUsed(visit, (used) => clash(used, rule))) continue;
      if (tryPath(state, rule, path, correctsSlash, visit.key) && rule.source.query.length === 0) {
        queue.push({ key: textToKey(path), rule, next: visit });
      }
    }
  }
}

function hasUsed(visit: Visit, test: (rule: PatternRule) => boolean): boolean {
  for (let each: Visit | undefined = visit; each?.rule; each = each.next) if (test(each.rule)) return true;
  return false;
}

/**
 * Adds an exact rule for a path if the pattern gets it wrong. Returns whether this pattern is the rule that answers
 * the path and, when `via` is given, sends it to that key.
 */
function tryPath(
  state: State,
  rule: PatternRule,
  path: string,
  correctsSlash: boolean,
  via?: string,
): boolean {
  if (path === '' || findPathError(toPath(path))) return false;
  const match = findMatch(state, path, printQuery(rule.source.query));
  if (match?.rule !== rule) return false;
  if (via !== undefined && textToKey(fillTarget(rule, match.captures)?.path ?? '') !== via) return false;
  const found = compareWithChain(state, match, path);
  const isWrong = found && (found.endsElsewhere || (correctsSlash && found.hasWrongSlash));
  if (isWrong && (via !== undefined || !found.endsNowhere)) add(state, found.exact);
  return true;
}

/** Gives a published URL that a pattern answers its own rule: a real one if needed, or else one of `expansions`. */
function expandOldUrl(state: State, key: UrlKey): void {
  const { graph, exact, expansions } = state;
  if (exact.has(key) || graph.registry.find(key)) return;
  const spellings = [...new Set([graph.urls.guessPath(key), key])];
  const matches = spellings.map((path) => findMatch(state, path, ''));
  // A regex may take only one slash form, and a published URL must work in both.
  const isPartial = matches.some((match) => match?.rule !== matches[0]?.rule) || matches[0] === undefined;
  const path = [...spellings, `${key}/`].find((each, index) => matches[index] ?? findMatch(state, each, ''));
  const match = path === undefined ? undefined : findMatch(state, path, '');
  const found = path !== undefined && match && compareWithChain(state, match, path);
  if (!found || found.endsNowhere) return;
  if (isPartial || found.endsElsewhere) add(state, found.exact);
  else addToGroup(expansions, found.piece, found.exact);
}

/**
 * With `/a` to `/b` and `/b` to `/c`, the flattened rule for `/a` skips `/b`. If `/b?x=1` has a rule of its own,
 * `/a?x=1` would miss it, so it gets one too.
 */
function traceQueriesBack(state: State): void {
  const { lookup, registry } = state.graph;
  const queue = lookup.withQuery
    .map(({ source }) => source)
    .filter(({ path }) => !registry.find(toKey(path)));
  if (queue.length === 0) return;
  const byTarget = new Map<string, Rule<ExactSource>[]>();
  for (const rule of lookup.byKey.values()) {
    const to = rule.keepsQuery && !isForeign(rule) ? fillTarget(rule, []) : undefined;
    if (to && !to.origin) addToGroup(byTarget, textToKey(to.path), rule);
  }
  for (const { path, query } of queue) {
    for (const rule of byTarget.get(toKey(path)) ?? []) {
      const derived = toExact(rule, rule.source.path, query);
      if (queue.length > LIMITS.rules || state.exact.has(identify(derived))) continue;
      if (findMatch(state, rule.source.path, printQuery(query))?.rule !== rule) continue;
      const { hop, chain } = flatten(state.graph, derived);
      if (chain.end === 'loop') continue;
      add(state, applyHop(derived, hop));
      queue.push(derived.source);
    }
  }
}

/** Compares where the composed pattern sends a path with where the rules, followed as written, end up. */
function compareWithChain({ graph, composition }: State, { rule, captures }: RuleMatch, path: string) {
  if (!isPattern(rule)) return undefined;
  const { hop, chain } = flatten(graph, rule, captures);
  const piece = composition.pieces.get(rule)?.find(({ source }) => matchPath(source, path));
  if (!piece || isForeign(rule)) return undefined;
  const planned = toHop(piece, matchPath(piece.source, path) ?? []);
  const isDead = chain.end === 'dead' && !graph.registry.mayExist(textToKey(chain.path));
  return {
    piece,
    exact: applyHop(toExact(rule, textToKey(path), rule.source.query), hop),
    endsElsewhere:
      identifyEnd(graph, planned) !== identifyEnd(graph, hop) ||
      Boolean(hop.to && planned.keepsQuery !== hop.keepsQuery),
    hasWrongSlash: chain.end === 'live' && planned.to?.path !== hop.to?.path,
    endsNowhere: isDead && !chain.hasFixedHop,
  };
}

function findMatch({ graph }: State, path: string, query: string): RuleMatch | undefined {
  const found = graph.lookup.find(path, query);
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
  graph: RuleGraph;
  patterns: PatternRule[];
  composition: Composition;
  wrongSlashPages: Owner[];
  oldUrls: UrlKey[];
}

export interface Derivation {
  exact: Rule<ExactSource>[];
  /** For each composed pattern, an exact rule for each published URL that it answers correctly by itself. */
  expansions: Map<Rule, Rule<ExactSource>[]>;
  /** The patterns that can lead to an exact rule. */
  leadToKnownUrl: Set<Rule>;
}

type State = DeriveInput & Omit<Derivation, 'exact'> & { exact: Map<string, Rule<ExactSource>> };

/** A step of the backward search: a URL, the pattern that redirects it, and the URL that it is sent to. */
interface Visit {
  key: string;
  rule?: PatternRule;
  next?: Visit;
}
