import { LIMITS } from '../../basics/limits.ts';
import type { UrlFormat } from '../../config/url-format.ts';
import type { Owner } from '../../pages/owner.ts';
import { toPath } from '../../url/path.ts';
import { hasVariableTarget, isExact, isForeign, isLasting } from '../kinds.ts';
import { type Destination, fillTarget, joinQueries } from '../match.ts';
import type { Rule } from '../rule.ts';
import type { Lookup, RuleMatch } from './lookup.ts';

/** Follows requests as a browser would. Each URL is followed once, so all chains together take linear time. */
export function createTracer(lookup: Lookup, urls: UrlFormat): Tracer {
  const chains = new Map<string, Chain>();
  const loops: Step[][] = [];

  function find(path: string, query: string): Owner | RuleMatch | undefined {
    const found = lookup.find(path, query);
    // The planner will give this target the site's slash form, and a regex may match only that one.
    const canonical = found ? path : urls.guessPath(toPath(path));
    return canonical === path ? found : lookup.find(canonical, query);
  }

  function follow(start: string, startQuery: string): Chain {
    const page = startQuery === '' ? lookup.findPage(start) : undefined;
    if (page) return { end: 'live', path: start, owner: page };
    const steps: Step[] = [];
    const open = new Map<string, number>();
    const repeats = new Map<Rule, number>();
    let [path, query] = [start, lookup.reduceQuery(startQuery)];
    let chain: Chain | undefined;
    while (!chain) {
      const id = query === '' ? path : `${path}\n${query}`;
      chain = chains.get(id) ?? closeLoop(steps, open.get(id), false);
      if (chain) break;
      const found = find(path, query);
      if (!found || !('rule' in found)) {
        chain = { end: found ? 'live' : 'dead', path, owner: found };
        break;
      }
      const { rule, captures } = found;
      const hop = toHop(rule, captures);
      open.set(id, steps.push({ id, path, rule, hop }) - 1);
      if (!hop.to || hop.to.origin) chain = { end: hop.to ? 'external' : 'gone', path };
      else {
        path = hop.to.path;
        query = lookup.reduceQuery(joinQueries(hop.to.query, hop.keepsQuery ? query : ''));
        if (!isExact(rule)) chain = checkGrowth(steps, repeats, path);
        else if (repeats.size > 0) repeats.clear();
      }
    }
    for (const step of steps.reverse()) {
      chain = prepend(step, chain);
      chains.set(step.id, chain);
    }
    return chain;
  }

  /** `/a/*` to `/a/b/:splat` loops without ever repeating a URL, so a pattern that is used too often counts as a loop. */
  function checkGrowth(steps: Step[], repeats: Map<Rule, number>, path: string): Chain | undefined {
    const { rule } = steps.at(-1) as Step;
    const count = (repeats.get(rule) ?? 0) + 1;
    repeats.set(rule, count);
    const isTooLong = path.length > LIMITS.urlBytes;
    if (count <= (isTooLong ? 1 : MOST_REPEATS)) return isTooLong ? { end: 'dead', path } : undefined;
    return closeLoop(steps, steps.slice(0, -1).findLastIndex((step) => step.rule === rule) + 1, true);
  }

  function closeLoop(steps: Step[], from: number | undefined, isGrowing: boolean): Chain | undefined {
    if (from === undefined) return undefined;
    const cycle = steps.slice(from);
    const path = steps[0]?.path ?? '';
    // `/*` to `/en/:splat` works in Astro and on Netlify, where it is only tried for URLs that have no page.
    if (isGrowing && cycle.every(({ rule }) => isForeign(rule))) return { end: 'endless', path };
    const first = (rule: Rule) => steps.find((step) => step.rule === rule) as Step;
    loops.push(isGrowing ? cycle.map(({ rule }) => first(rule)) : cycle);
    return { end: 'loop', path };
  }

  return { follow, loops };
}

export function toHop(rule: Rule, captures: string[]): Hop {
  // A refresh page that Astro built cannot pass the query on, but that is no reason for a rule that skips it to drop it.
  return { to: fillTarget(rule, captures), keepsQuery: rule.keepsQuery || rule.origin === 'built' };
}

/** One hop that ends where the two would. */
export function joinHops(first: Hop, second: Hop | undefined): Hop {
  if (!second || !first.to) return first;
  if (!second.to) return second;
  const { origin, path, query, fragment } = second.to;
  return {
    to: {
      origin,
      path,
      query: joinQueries(query, second.keepsQuery ? first.to.query : ''),
      fragment: fragment || first.to.fragment,
    },
    keepsQuery: first.keepsQuery && second.keepsQuery,
  };
}

/** Browsers give up after about twenty hops in all. */
const MOST_REPEATS = 8;

function prepend({ rule, hop }: Step, rest: Chain): Chain {
  if (rest.end === 'loop' || rest.end === 'endless') return rest;
  const whole = joinHops(hop, rest.whole);
  const permanent = rest.permanent === rest.whole ? whole : joinHops(hop, rest.permanent);
  return {
    end: rest.end,
    path: rest.path,
    owner: rest.owner,
    whole,
    permanent: isLasting(rule) ? permanent : undefined,
    hasFixedHop: rest.hasFixedHop || !hasVariableTarget(rule),
  };
}

export interface Tracer {
  /** What becomes of a request, to the end. */
  follow(path: string, query: string): Chain;
  /** Every cycle met so far. */
  loops: Step[][];
}

export interface Hop {
  /** Undefined for a 410. */
  to: Destination | undefined;
  keepsQuery: boolean;
}

export interface Chain {
  /** `endless` is a growing chain of rules that others serve, which they stop at the first page. It is no error. */
  end: 'live' | 'external' | 'gone' | 'dead' | 'loop' | 'endless';
  /** The last path on this site, and its page. */
  path: string;
  owner?: Owner | undefined;
  /** All hops as one. Undefined when there is none. */
  whole?: Hop | undefined;
  /** The same, up to the first hop that is temporary or expires. */
  permanent?: Hop | undefined;
  /** It passes a rule with a fixed target. A dead end is then reported at that rule, and not at each one before it. */
  hasFixedHop?: boolean;
}

export interface Step {
  id: string;
  path: string;
  rule: Rule;
  hop: Hop;
}
