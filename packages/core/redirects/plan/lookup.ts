import { addToGroup } from '../../basics/group.ts';
import type { Owner, Registry } from '../../pages/owner.ts';
import { compareText, textToKey, toKey, type UrlKey } from '../../url/path.ts';
import { readQuery } from '../cells/source.ts';
import { isExact, isForeign, isPattern } from '../kinds.ts';
import { matchPath } from '../match.ts';
import type { ExactSource, QueryMatch, Rule } from '../rule.ts';
import { createTree, getSourcePrefix, type PatternRule, type Tree } from './tree.ts';

/** Indexes rules by source. Patterns keep their order. Give `byKey` if the exact rules are indexed already. */
export function createLookup(
  rules: Rule[],
  registry: Pick<Registry, 'find'>,
  byKey = indexByKey(rules),
): Lookup {
  const withQuery: Rule<ExactSource>[] = [];
  const uses = new Map<string, number>();
  for (const rule of rules) {
    if (rule.source.query.length === 0) continue;
    for (const pair of rule.source.query) uses.set(printPair(pair), (uses.get(printPair(pair)) ?? 0) + 1);
    if (isExact(rule)) withQuery.push(rule);
  }
  // Thousands of rules may share a path and a pair, as in `/index.php?view=article&id=7`, so each rule is indexed
  // by the pair that the fewest rules use.
  const byRarestPair = new Map<string, Rule<ExactSource>[]>();
  for (const rule of withQuery) {
    const [rarest] = rule.source.query.map(printPair).sort((a, b) => (uses.get(a) ?? 0) - (uses.get(b) ?? 0));
    addToGroup(byRarestPair, `${toKey(rule.source.path)}?${rarest}`, rule);
  }
  const patterns = createTree(rules.filter(isPattern), getSourcePrefix);
  const listPairs = (query: string) =>
    query === '' || uses.size === 0
      ? NONE
      : [...new Set(readQuery(query).map(printPair))].filter((pair) => uses.has(pair));

  function find(path: string, query = ''): Owner | RuleMatch | undefined {
    const key = textToKey(path);
    const pairs = listPairs(query);
    if (pairs.length > 0) {
      const [rule] = pairs
        .flatMap((pair) => byRarestPair.get(`${key}?${pair}`) ?? [])
        .filter((each) => hasPairs(each, pairs))
        .sort((a, b) => Number(isForeign(a)) - Number(isForeign(b)) || compareExact(a, b));
      if (rule) return { rule, captures: NONE };
    }
    const owner = registry.find(key);
    if (owner) return owner;
    const exact = byKey.get(key);
    if (exact) return { rule: exact, captures: NONE };
    for (const rule of patterns.findForPath(path)) {
      const captures = hasPairs(rule, pairs) && matchPath(rule.source, path);
      if (captures) return { rule, captures };
    }
    return undefined;
  }

  return {
    find,
    findPage: (path) => registry.find(textToKey(path)),
    byKey,
    withQuery,
    patterns,
    reduceQuery: (query) => listPairs(query).toSorted().join('&'),
  };
}

/**
 * The exact rules without a query. Of two for one key the later wins. To save time, `byKey` may be an index that is no
 * longer used: overwriting its keys is ten times quicker than adding them.
 */
export function indexByKey(rules: Rule[], byKey: RulesByKey = new Map()): RulesByKey {
  for (const rule of rules)
    if (isExact(rule) && rule.source.query.length === 0) byKey.set(toKey(rule.source.path), rule);
  return byKey;
}

/** The order in which exact rules are tried: the more pairs a query has, the earlier. */
export function compareExact({ source: a }: Rule<ExactSource>, { source: b }: Rule<ExactSource>): number {
  return (
    b.query.length - a.query.length ||
    compareText(a.path, b.path) ||
    compareText(printQuery(a.query), printQuery(b.query))
  );
}

/** In wire form, and the same for the same pairs in any order. */
export function printQuery(query: QueryMatch): string {
  return query.length === 0 ? '' : [...new Set(query.map(printPair))].sort().join('&');
}

const NONE: string[] = [];

function printPair(pair: QueryMatch[number]): string {
  return pair.map((text) => encodeURIComponent(text.toWellFormed())).join('=');
}

function hasPairs({ source }: Rule, pairs: string[]): boolean {
  return source.query.every((pair) => pairs.includes(printPair(pair)));
}

export type RulesByKey = Map<UrlKey, Rule<ExactSource>>;

export interface RuleMatch {
  rule: Rule;
  captures: string[];
}

export interface Lookup {
  /** What answers a request. */
  find(path: string, query?: string): Owner | RuleMatch | undefined;
  findPage(path: string): Owner | undefined;
  /** A query with only the pairs that some rule asks for, sorted, so that requests which get one answer are equal. */
  reduceQuery(query: string): string;
  /** The exact rules without a query, and those with one. */
  byKey: ReadonlyMap<UrlKey, Rule<ExactSource>>;
  withQuery: Rule<ExactSource>[];
  patterns: Tree<PatternRule>;
}
