import type { UrlFormat } from '../../config/url-format.ts';
import { LIMITS } from '../../limits.ts';
import type { Owner } from '../../pages/owner.ts';
import type { SitePath } from '../../url/path.ts';
import { isExact, isForeign, isLasting, isOpenEnded } from '../kinds.ts';
import { type Destination, fillTarget, joinQueries } from '../match.ts';
import type { Rule } from '../rule.ts';
import type { Hit, Lookup } from './lookup.ts';

/** Follows requests as a browser would. Each URL is followed once, so all chains together take linear time. */
export function createTracer(lookup: Lookup, urls: UrlFormat): Tracer {
  const trails = new Map<string, Trail>();
  const loops: Step[][] = [];

  function find(path: string, query: string): Owner | Hit | undefined {
    const found = lookup.find(path, query);
    // A regex may know only the spelling that the target is about to be given.
    const styled = found ? path : urls.guessPath(path as SitePath);
    return styled === path ? found : lookup.find(styled, query);
  }

  function follow(start: string, startQuery: string): Trail {
    const page = startQuery === '' ? lookup.findPage(start) : undefined;
    if (page) return { end: 'live', path: start, owner: page };
    const steps: Step[] = [];
    const open = new Map<string, number>();
    const repeats = new Map<Rule, number>();
    let [path, query] = [start, lookup.reduceQuery(startQuery)];
    let trail: Trail | undefined;
    while (!trail) {
      const id = query === '' ? path : `${path}\n${query}`;
      trail = trails.get(id) ?? closeLoop(steps, open.get(id), false);
      if (trail) break;
      const found = find(path, query);
      if (!found || !('rule' in found)) {
        trail = { end: found ? 'live' : 'dead', path, owner: found };
        break;
      }
      const { rule, captures } = found;
      const leg = toLeg(rule, captures);
      open.set(id, steps.push({ id, path, rule, leg }) - 1);
      if (!leg.to || leg.to.origin) trail = { end: leg.to ? 'external' : 'gone', path };
      else {
        path = leg.to.path;
        query = lookup.reduceQuery(joinQueries(leg.to.query, leg.keepsQuery ? query : ''));
        if (!isExact(rule)) trail = checkGrowth(steps, repeats, path);
        else if (repeats.size > 0) repeats.clear();
      }
    }
    for (const step of steps.reverse()) {
      trail = prepend(step, trail);
      trails.set(step.id, trail);
    }
    return trail;
  }

  /** A pattern that keeps taking its own result, as `/a/*` to `/a/b/:splat` does, never sees a URL twice. */
  function checkGrowth(steps: Step[], repeats: Map<Rule, number>, path: string): Trail | undefined {
    const { rule } = steps.at(-1) as Step;
    const count = (repeats.get(rule) ?? 0) + 1;
    repeats.set(rule, count);
    const isTooLong = path.length > LIMITS.urlBytes;
    if (count <= (isTooLong ? 1 : MOST_REPEATS)) return isTooLong ? { end: 'dead', path } : undefined;
    return closeLoop(steps, steps.slice(0, -1).findLastIndex((step) => step.rule === rule) + 1, true);
  }

  function closeLoop(steps: Step[], from: number | undefined, isGrowing: boolean): Trail | undefined {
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

export function toLeg(rule: Rule, captures: string[]): Leg {
  // A refresh page loses the query only because it cannot do better.
  return { to: fillTarget(rule, captures), keepsQuery: rule.keepsQuery || rule.origin === 'built' };
}

/** One hop that ends where the two would. */
export function joinLegs(first: Leg, second: Leg | undefined): Leg {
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

function prepend({ rule, leg }: Step, rest: Trail): Trail {
  if (rest.end === 'loop' || rest.end === 'endless') return rest;
  const whole = joinLegs(leg, rest.whole);
  const lasting = rest.lasting === rest.whole ? whole : joinLegs(leg, rest.lasting);
  return {
    end: rest.end,
    path: rest.path,
    owner: rest.owner,
    whole,
    lasting: isLasting(rule) ? lasting : undefined,
    hasFixedHop: rest.hasFixedHop || !isOpenEnded(rule),
  };
}

export interface Tracer {
  /** What becomes of a request, to the end. */
  follow(path: string, query: string): Trail;
  /** Every cycle met so far. */
  loops: Step[][];
}

export interface Leg {
  /** Undefined for a 410. */
  to: Destination | undefined;
  keepsQuery: boolean;
}

export interface Trail {
  /** `endless` is a loop that is not ours to report. */
  end: 'live' | 'external' | 'gone' | 'dead' | 'loop' | 'endless';
  /** The last path on this site, and its page. */
  path: string;
  owner?: Owner | undefined;
  /** All hops as one. Undefined when there is none. */
  whole?: Leg | undefined;
  /** The same, up to the first hop that is temporary or expires. */
  lasting?: Leg | undefined;
  /** It passes a rule with a fixed target, which answers for how it ends. */
  hasFixedHop?: boolean;
}

export interface Step {
  id: string;
  path: string;
  rule: Rule;
  leg: Leg;
}
