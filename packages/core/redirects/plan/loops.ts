import type { Problem } from '../../problems/problem.ts';
import { type SitePath, toKey } from '../../url/path.ts';
import { isExact, isForeign, isPattern } from '../kinds.ts';
import type { Rule } from '../rule.ts';
import { describeLoop } from './describe.ts';
import type { Network } from './flatten.ts';
import { hasToken } from './sample.ts';
import type { Step } from './trace.ts';

/** Reports the loops that were met, and gives the rules to take out. Their paths are added to `looped`. */
export function breakLoops(
  { loops, registry }: Network,
  looped: Set<string>,
  problems: Problem[],
): Set<Rule> {
  const removed = new Set<Rule>();
  for (const cycle of loops) {
    for (const { path } of cycle) looped.add(toKey(path as SitePath));
    if (cycle.some(({ rule }) => removed.has(rule))) continue;
    // A pattern that loops only through one exact rule is right for every other URL.
    const exact = cycle.filter(({ rule }) => isExact(rule));
    const culprits = exact.length > 0 ? exact : cycle;
    for (const { rule } of culprits) removed.add(rule);
    // A pattern spares a page, so the loop is gone if the build makes one on the way.
    const mayBeSpared = ({ rule, path }: Step) =>
      isPattern(rule) && !hasToken(path) && registry.mayExist(toKey(path as SitePath));
    const first = culprits.reduce((best, step) => (compareBlame(step, best) < 0 ? step : best));
    problems.push(describeLoop(cycle, first, cycle.some(mayBeSpared)));
  }
  return removed;
}

/** The rule that the user can most easily change comes first, then the one higher in its file. */
function compareBlame({ rule: a }: Step, { rule: b }: Step): number {
  return rank(a) - rank(b) || (a.place.line ?? 0) - (b.place.line ?? 0);
}

function rank(rule: Rule): number {
  return rule.origin === 'history' ? 2 : isForeign(rule) ? 1 : 0;
}
