import type { UrlFormat } from '../../config/url-format.ts';
import { LIMITS } from '../../limits.ts';
import type { Registry } from '../../pages/owner.ts';
import { type SitePath, toKey } from '../../url/path.ts';
import { isPermanent } from '../kinds.ts';
import { type Destination, joinQueries } from '../match.ts';
import type { Rule, Target } from '../rule.ts';
import { type Lookup, printQuery } from './lookup.ts';
import { listTokens, toTarget } from './sample.ts';
import { createTracer, joinLegs, type Leg, type Tracer, type Trail, toLeg } from './trace.ts';

export function createNetwork(lookup: Lookup, registry: Registry, urls: UrlFormat): Network {
  return { ...createTracer(lookup, urls), lookup, registry, urls };
}

/** Takes one use of a rule as far as it may go in one hop. Without `captures`, any use. */
export function flatten(network: Network, rule: Rule, captures = listTokens(rule.source)): Flattened {
  const first = toLeg(rule, captures);
  const { to } = first;
  if (!to || to.origin)
    return { leg: first, whole: first, trail: { end: to ? 'external' : 'gone', path: '' } };

  const carried = rule.keepsQuery ? printQuery(rule.source.query) : '';
  const trail = network.follow(to.path, joinQueries(to.query, carried));
  const whole = joinLegs(first, trail.whole);
  const rest = isPermanent(rule) ? trail.lasting : trail.whole;
  const joined = rest === trail.whole ? whole : joinLegs(first, rest);
  const isTooLong = (joined.to?.query.length ?? 0) > LIMITS.urlBytes;
  const leg = isTooLong ? first : joined;
  if (!leg.to || leg.to.origin) return { leg, whole, trail };
  const path = (leg === whole && trail.owner?.path) || spellPath(network, leg.to.path as SitePath);
  return { leg: path === leg.to.path ? leg : { ...leg, to: { ...leg.to, path } }, whole, trail, isTooLong };
}

/** The rule, leading where the leg does. */
export function applyLeg<Each extends Rule>(rule: Each, { to, keepsQuery }: Leg): Each {
  if (!to) return { ...rule, target: undefined, status: 410 };
  // Most rules lead straight to a page, and a copy of each would double the plan's memory.
  if (keepsQuery === rule.keepsQuery && isBarePath(rule.target, to)) return rule;
  return { ...rule, target: toTarget(to, rule.source), keepsQuery };
}

/** Whether both are the same path, and no more than that. */
function isBarePath(target: Target | undefined, { origin, path, query, fragment }: Destination): boolean {
  if (!target || target.origin !== origin || query !== '' || fragment !== '') return false;
  return target.path[0] === path && target.path.length + target.query.length + target.fragment.length === 1;
}

/** The same for two legs that end at one URL, however it is spelt. */
export function nameEnd({ registry }: Network, { to }: Leg): string {
  if (!to) return '';
  const key = toKey(to.path as SitePath);
  const path = to.origin ? to.origin + to.path : (registry.find(key)?.key ?? key);
  // A chain may add to the query at every hop, and reading it all each time would take quadratic time.
  return `${path}\n${to.query.length > LIMITS.urlBytes ? to.query.length : to.query}\n${to.fragment}`;
}

function spellPath({ registry, urls, lookup }: Network, path: SitePath): SitePath {
  const owner = registry.find(toKey(path));
  if (owner) return owner.path;
  const found = lookup.find(path);
  // A regex that answers there may take no other spelling.
  return found && 'rule' in found && found.rule.source.kind === 'regex' ? path : urls.guessPath(path);
}

/** The rules as they were written, ready to be followed. */
export interface Network extends Tracer {
  lookup: Lookup;
  registry: Registry;
  urls: UrlFormat;
}

export interface Flattened {
  /** What the rule should do. */
  leg: Leg;
  /** Where a request ends today, temporary hops included. */
  whole: Leg;
  /** What happens after the rule's own hop. */
  trail: Trail;
  /** The chain gathers a longer query than a URL may have, so it was left as it is. */
  isTooLong?: boolean;
}
