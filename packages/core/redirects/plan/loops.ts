import type { Problem } from '../../problems/problem.ts';
import { textToKey } from '../../url/path.ts';
import { isExact, isForeign, isPattern } from '../kinds.ts';
import type { Rule } from '../rule.ts';
import { describeLoop } from './describe.ts';
import type { RuleGraph } from './flatten.ts';
import { hasToken } from './sample.ts';
import type { Step } from './trace.ts';

/** Reports the loops that were found while following rules, and returns the rules to leave out. Fills `loopedKeys`. */
export function breakLoops(
  { loops, registry }: RuleGraph,
  loopedKeys: Set<string>,
  problems: Problem[],
): Set<Rule> {
  const removed = new Set<Rule>();
  for (const cycle of loops) {
    for (const { path } of cycle) loopedKeys.add(textToKey(path));
    if (cycle.some(({ rule }) => removed.has(rule))) continue;
    // A pattern that loops only through one exact rule is right for every other URL.
    const exact = cycle.filter(({ rule }) => isExact(rule));
    const culprits = exact.length > 0 ? exact : cycle;
    for (const { rule } of culprits) removed.add(rule);
    // A pattern never matches a live page, so the loop goes away if the build makes a page on its path.
    const mayHavePage = ({ rule, path }: Step) =>
      isPattern(rule) && !hasToken(path) && registry.mayExist(textToKey(path));
    const first = culprits.reduce((best, step) => (compareBlame(step, best) < 0 ? step : best));
    problems.push(describeLoop(cycle, first, cycle.some(mayHavePage)));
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
