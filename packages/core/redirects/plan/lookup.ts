import { addToGroup } from '../../group.ts';
import type { Owner, Registry } from '../../pages/owner.ts';
import { compareText, type SitePath, toKey, type UrlKey } from '../../url/path.ts';
import { readQuery } from '../cells/source.ts';
import { isExact, isForeign, isPattern } from '../kinds.ts';
import { matchPath } from '../match.ts';
import type { ExactSource, QueryMatch, Rule } from '../rule.ts';
import { createTree, type PatternRule, stemOfSource, type Tree } from './tree.ts';

/**
 * Indexes rules that have no source in common. Patterns keep their order. `plain` may be an earlier index that
 * is done with and has no other keys: filling that again is ten times quicker than growing a new one.
 */
export function createLookup(
  rules: Rule[],
  registry: Pick<Registry, 'find'>,
  plain: PlainRules = new Map(),
): Lookup {
  const queried: Rule<ExactSource>[] = [];
  const uses = new Map<string, number>();
  for (const rule of rules) {
    for (const pair of rule.source.query) uses.set(namePair(pair), (uses.get(namePair(pair)) ?? 0) + 1);
    if (!isExact(rule)) continue;
    if (rule.source.query.length > 0) queried.push(rule);
    else plain.set(toKey(rule.source.path), rule);
  }
  // Thousands of rules may share a path and a pair, as in `/index.php?view=article&id=7`.
  const byRarestPair = new Map<string, Rule<ExactSource>[]>();
  for (const rule of queried) {
    const [rarest] = rule.source.query.map(namePair).sort((a, b) => (uses.get(a) ?? 0) - (uses.get(b) ?? 0));
    addToGroup(byRarestPair, `${toKey(rule.source.path)}?${rarest}`, rule);
  }
  const patterns = createTree(rules.filter(isPattern), stemOfSource);
  const listPairs = (query: string) =>
    query === '' || uses.size === 0
      ? NONE
      : [...new Set(readQuery(query).map(namePair))].filter((pair) => uses.has(pair));

  function find(path: string, query = ''): Owner | Hit | undefined {
    const key = toKey(path as SitePath);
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
    const exact = plain.get(key);
    if (exact) return { rule: exact, captures: NONE };
    for (const rule of patterns.along(path)) {
      const captures = hasPairs(rule, pairs) && matchPath(rule.source, path);
      if (captures) return { rule, captures };
    }
    return undefined;
  }

  return {
    find,
    findPage: (path) => registry.find(toKey(path as SitePath)),
    plain,
    queried,
    patterns,
    reduceQuery: (query) => listPairs(query).toSorted().join('&'),
  };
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
  return query.length === 0 ? '' : [...new Set(query.map(namePair))].sort().join('&');
}

const NONE: string[] = [];

function namePair(pair: QueryMatch[number]): string {
  return pair.map((text) => encodeURIComponent(text.toWellFormed())).join('=');
}

function hasPairs({ source }: Rule, pairs: string[]): boolean {
  return source.query.every((pair) => pairs.includes(namePair(pair)));
}

export type PlainRules = Map<UrlKey, Rule<ExactSource>>;

export interface Hit {
  rule: Rule;
  captures: string[];
}

export interface Lookup {
  /** What answers a request. */
  find(path: string, query?: string): Owner | Hit | undefined;
  findPage(path: string): Owner | undefined;
  /** Only the pairs that some rule asks for, in a fixed order. */
  reduceQuery(query: string): string;
  /** The exact rules without a query, and those with one. */
  plain: ReadonlyMap<UrlKey, Rule<ExactSource>>;
  queried: Rule<ExactSource>[];
  patterns: Tree<PatternRule>;
}
