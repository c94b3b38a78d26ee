import { LIMITS } from '../../basics/limits.ts';
import type { UrlFormat } from '../../config/url-format.ts';
import type { Registry } from '../../pages/owner.ts';
import { type SitePath, textToKey, toKey, toPath } from '../../url/path.ts';
import { findBarePath, isPermanent } from '../kinds.ts';
import { type Destination, joinQueries } from '../match.ts';
import type { Rule, Target } from '../rule.ts';
import { type Lookup, printQuery } from './lookup.ts';
import { listTokens, toTarget } from './sample.ts';
import { type Chain, createTracer, type Hop, joinHops, type Tracer, toHop } from './trace.ts';

export function createRuleGraph(lookup: Lookup, registry: Registry, urls: UrlFormat): RuleGraph {
  return { ...createTracer(lookup, urls), lookup, registry, urls };
}

/**
 * Follows the rules from this one's target, and joins as many hops as it may skip. `captures` are those of one request;
 * without them, tokens stand in and the result holds for every request.
 */
export function flatten(graph: RuleGraph, rule: Rule, captures = listTokens(rule.source)): Flattened {
  const first = toHop(rule, captures);
  const { to } = first;
  if (!to || to.origin)
    return { hop: first, whole: first, chain: { end: to ? 'external' : 'gone', path: '' } };

  const carried = rule.keepsQuery ? printQuery(rule.source.query) : '';
  const chain = graph.follow(to.path, joinQueries(to.query, carried));
  const whole = joinHops(first, chain.whole);
  const rest = isPermanent(rule) ? chain.permanent : chain.whole;
  const joined = rest === chain.whole ? whole : joinHops(first, rest);
  const isTooLong = (joined.to?.query.length ?? 0) > LIMITS.urlBytes;
  const hop = isTooLong ? first : joined;
  if (!hop.to || hop.to.origin) return { hop, whole, chain };
  const path = (hop === whole && chain.owner?.path) || spellPath(graph, toPath(hop.to.path));
  return { hop: path === hop.to.path ? hop : { ...hop, to: { ...hop.to, path } }, whole, chain, isTooLong };
}

/** The rule with the hop's destination as its target. */
export function applyHop<Each extends Rule>(rule: Each, { to, keepsQuery }: Hop): Each {
  if (!to) return { ...rule, target: undefined, status: 410 };
  // Most rules lead straight to a page, and a copy of each would double the plan's memory.
  if (keepsQuery === rule.keepsQuery && isBarePath(rule.target, to)) return rule;
  return { ...rule, target: toTarget(to, rule.source), keepsQuery };
}

/** Whether a target and a destination are the same path, with no query or fragment. */
function isBarePath(target: Target | undefined, { origin, path, query, fragment }: Destination): boolean {
  return target?.origin === origin && query === '' && fragment === '' && findBarePath(target) === path;
}

/** The same for two hops that end at one URL, however it is spelt. */
export function identifyEnd({ registry }: RuleGraph, { to }: Hop): string {
  if (!to) return '';
  const key = textToKey(to.path);
  const path = to.origin ? to.origin + to.path : (registry.find(key)?.key ?? key);
  // A chain may add to the query at every hop, and reading it all each time would take quadratic time.
  return `${path}\n${to.query.length > LIMITS.urlBytes ? to.query.length : to.query}\n${to.fragment}`;
}

/** A path with the trailing slash that its page has, or would have. */
function spellPath({ registry, urls, lookup }: RuleGraph, path: SitePath): SitePath {
  const owner = registry.find(toKey(path));
  if (owner) return owner.path;
  const found = lookup.find(path);
  // If a regex redirects this path next, it may not match another slash form, so the path stays as it is.
  return found && 'rule' in found && found.rule.source.kind === 'regex' ? path : urls.guessPath(path);
}

/** The rules as they were written, ready to be followed. */
export interface RuleGraph extends Tracer {
  lookup: Lookup;
  registry: Registry;
  urls: UrlFormat;
}

export interface Flattened {
  /** The one hop that hosts get. For a permanent rule it stops before a temporary one. */
  hop: Hop;
  /** Where a request ends today, temporary hops included. */
  whole: Hop;
  /** What happens after the rule's own hop. */
  chain: Chain;
  /** The chain gathers a longer query than a URL may have, so it was left as it is. */
  isTooLong?: boolean;
}
