import type { HostName } from '../../core/config/host-names.ts';
import { groupBy } from '../../core/group.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import { formatSource } from '../../core/redirects/print.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import { HOSTS } from '../list.ts';

/** One problem for each host and cause, however many rules share it. */
export function reportShortfalls(fits: HostShortfalls[], isGuess: boolean): Problem[] {
  const unserved = fits.map(
    ({ shortfalls }) => new Set(shortfalls.filter(({ fallback }) => !fallback).map(({ rule }) => rule)),
  );
  // Of guessed hosts, only one is the real one: it is enough that a rule works on either.
  const isMild = ({ rule, fallback }: Shortfall) =>
    isGuess && !fallback && unserved.some((rules) => !rules.has(rule));

  return fits.flatMap(({ name, shortfalls }) => {
    const groups = groupBy(shortfalls, (each) => `${each.cause}\n${each.fallback}\n${isMild(each)}`);
    return [...groups.values()].flatMap((group) =>
      group[0] ? [describe(name, group[0], new Set(group.map(({ rule }) => rule)), isMild(group[0]))] : [],
    );
  });
}

function describe(name: HostName, first: Shortfall, rules: Set<Rule>, isMild: boolean): Problem {
  const { rule, cause, fallback } = first;
  const others = [...rules].slice(1);
  const more = others.length > 0 ? ` and ${countOf(others.length, 'more rule')}` : '';
  const subject = `${formatSource(rule.source)}${more}`;
  const able = ABLE_HOSTS.get(name.replace(/-bulk$/, '')) ?? 'a host that has the feature';
  const message = isMild
    ? `${subject} will not work on every host. ${HOSTS[name].label} ${cause}.`
    : `${HOSTS[name].label} ${cause}. For ${subject}, ${fallback ?? 'nothing can stand in'}.`;
  const remedy = isMild
    ? "Name your host, as in `permalock({ hosts: ['netlify'] })`, and only its limits apply."
    : `Rewrite the rule, or switch to ${able}.`;
  return createProblem(fallback ? 'host-fallback' : 'host-unsupported', {
    ...rule.place,
    message,
    hint: fallback ? `If that is not good enough, rewrite the rule or switch to ${able}.` : remedy,
    severity: isMild ? 'warn' : undefined,
    ...(others.length > 0 && {
      related: others.map(({ place, source }) => ({ ...place, note: formatSource(source) })),
    }),
  });
}

const ABLE_HOSTS = new Map([['cloudflare', "`hosts: ['cloudflare-worker']`"]]);

/** A rule that a host does not get as it was written. */
export interface Shortfall {
  rule: Rule;
  /** Worded to follow the host's label. */
  cause: string;
  /** What it gets instead, as a clause. Undefined when nothing works. */
  fallback: string | undefined;
}

interface HostShortfalls {
  name: HostName;
  shortfalls: Shortfall[];
}
