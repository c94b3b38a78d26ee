import { groupBy } from '../../basics/group.ts';
import { LIMITS } from '../../basics/limits.ts';
import type { Owner } from '../../pages/owner.ts';
import type { ProblemCode } from '../../problems/codes.ts';
import { type Fix, fixByCommand, fixByHand } from '../../problems/fix.ts';
import { createProblem, formatPlace, type Problem, type ProblemDetails } from '../../problems/problem.ts';
import { countOf, typePath } from '../../problems/wording.ts';
import { type SitePath, toPath } from '../../url/path.ts';
import { isExact, isForeign, isPattern, keyOfSource } from '../kinds.ts';
import { formatSource, formatTarget } from '../print.ts';
import type { ExactSource, Rule } from '../rule.ts';
import { hideTokens } from './sample.ts';
import type { Step } from './trace.ts';

export function describeExpired(rule: Rule): Problem {
  return describeRule('redirect-expired', rule, {
    message: `The rule for ${from(rule)} expired on ${rule.expires}, and is no longer written.`,
    fixes: [fixByRemoving(rule), fixByHand('Or move or empty its `expires`', rule.place)],
  });
}

/** `isLocked`: the lock holds the URL, as it does when a page that was moved or retired has come back. */
export function describeShadow(
  rule: Rule<ExactSource>,
  owner: Owner,
  { isToItself, isLocked }: { isToItself: boolean; isLocked: boolean },
): Problem {
  const common = {
    severity: isForeign(rule) ? ('warn' as const) : undefined,
    ...(owner.presumed && { provisional: true }),
  };
  if (isToItself) {
    const what = rule.origin === 'frontmatter' ? "is this entry's own URL" : 'is redirected to itself';
    const message = `${from(rule)} ${what}. A URL is the same with and without its trailing slash.`;
    return describeRule('redirect-shadows-page', rule, { ...common, message, fixes: [fixByRemoving(rule)] });
  }
  const what = owner.kind === 'file' ? 'a file of the site' : 'a live page';
  const outcome = isForeign(rule) ? 'either the rule or the page goes unused' : 'it cannot be redirected';
  const keepPage =
    isLocked && rule.origin === 'csv'
      ? fixByCommand('To keep the page, drop the row and lock the URL afresh', 'forget', typePath(owner.key))
      : fixByRemoving(rule);
  return describeRule('redirect-shadows-page', rule, {
    ...common,
    message: `${from(rule)} is ${what}, so ${outcome}.`,
    fixes: [keepPage, fixByHand(`Or, to keep the rule, take down ${owner.file}`, { file: owner.file })],
    related: [{ file: owner.file, note: `is at ${typePath(owner.path)}` }],
  });
}

/** `isMild`: they end at the same URL, or the site works as it is. */
export function describeConflict(winner: Rule, loser: Rule, isMild: boolean): Problem {
  const useThis =
    winner.origin === 'history'
      ? fixByCommand('Or, to use this rule, take the other out of the lock', 'forget', from(winner))
      : fixByHand('Or remove the other one', winner.place);
  return describeRule('redirect-conflict', loser, {
    severity: isMild ? 'warn' : undefined,
    message: `${from(loser)} ${describeEffect(loser, winner)} here, but ${describeEffect(winner, loser)} in ${formatPlace(winner.place)}.`,
    fixes: [fixByRemoving(loser), useThis],
    related: [{ ...winner.place, note: describeEffect(winner, loser) }],
  });
}

export function describeUnreachable(rule: Rule, earlier: Rule): Problem {
  return describeRule('redirect-conflict', rule, {
    severity: 'warn',
    message: `${from(rule)} never applies, because ${from(earlier)} comes first and takes all of its URLs.`,
    fixes: [fixByHand('Move this row above the other', rule.place)],
    related: [{ ...earlier.place, note: from(earlier) }],
  });
}

/** `first` is the step whose rule is to blame. */
export function describeLoop(cycle: Step[], first: Step, isProvisional: boolean): Problem {
  const start = cycle.indexOf(first);
  const shown = [...cycle.slice(start), ...cycle.slice(0, start)].slice(0, MOST_SHOWN);
  const paths = [
    isExact(first.rule) ? first.rule.source.path : first.path,
    ...shown.map(({ hop }) => hop.to?.path ?? ''),
  ];
  const chain = paths.map((path) => typePath(toPath(hideTokens(path)))).join(' → ');
  const more = cycle.length > shown.length ? ` → … (${countOf(cycle.length, 'rule')})` : '';
  const hasPattern = cycle.some(({ rule }) => isPattern(rule));
  const isOthers = cycle.every(({ rule }) => rule.origin === 'host' || rule.origin === 'built');
  const { rule: blamed } = first;
  const fixes = [fixByRemoving(blamed)];
  if (blamed.keepsQuery && blamed.source.query.length > 0) {
    fixes.unshift(
      fixByHand('To leave the matched query behind, set the `query` column to `drop`', blamed.place),
    );
  }
  if (blamed.origin !== 'history') {
    const note = hasPattern
      ? ". A pattern's target must not match its source again, unless a page is there"
      : '';
    fixes.push(fixByHand(`Or point it at a page${note}`, blamed.place));
  }
  return describeRule('redirect-loop', first.rule, {
    severity: isOthers && hasPattern ? 'warn' : undefined,
    message: `The redirect from ${from(first.rule)} never ends: ${chain}${more}.`,
    fixes,
    related: shown
      .slice(1)
      .map(({ rule }) => ({ ...rule.place, note: `${from(rule)} → ${formatTarget(rule)}` })),
    ...(isProvisional ? { provisional: true } : {}),
  });
}

/** `end` is undefined for a pattern that can lead to no page at all. `suggestion` names the page that may be meant. */
export function describeDeadTarget(rule: Rule, end: SitePath | undefined, suggestion?: string): Problem {
  const target = formatTarget(rule);
  const via = end === undefined || rule.target?.path[0] === end ? '' : ` and on to ${typePath(end)}`;
  const otherwise = rule.origin === 'csv' ? 'empty the target and set the type to 410' : 'remove it';
  const fixes =
    rule.origin === 'history'
      ? [fixByRemoving(rule), fixByHand(`Or restore the page, or redirect ${target} too`)]
      : [fixByHand(`Point it at a page, or ${otherwise}`, rule.place)];
  if (suggestion && rule.origin !== 'history') fixes.unshift(fixByHand(suggestion, rule.place));
  return describeRule('redirect-dead-target', rule, {
    // A host may proxy the target, and a page that redirects to nowhere was built that way on purpose.
    severity: rule.origin === 'host' || rule.origin === 'built' ? 'warn' : undefined,
    message: `${from(rule)} leads to ${target}${via}, ${end ? 'where there is no page' : 'which matches no page'}.`,
    fixes,
  });
}

export function describeToHome(rule: Rule): Problem {
  return describeRule('redirect-to-home', rule, {
    message: `${from(rule)} is sent to the home page, which search engines treat as a 404.`,
    hint: 'Point it at a related page, or empty the target and set the type to 410.',
  });
}

export function describeLongChain(rule: Rule): Problem {
  return describeRule('limit-exceeded', rule, {
    message: `The chain from ${from(rule)} gathers a query of more than ${LIMITS.urlBytes} bytes.`,
    hint: 'Point the rule straight at its page.',
  });
}

export function describeTooMany(count: number, last: Rule | undefined): Problem {
  return createProblem('limit-exceeded', {
    ...last?.place,
    message: `The site has ${countOf(count, 'redirect')}, and the limit is ${countOf(LIMITS.rules, 'redirect')}.`,
    subjects: ['redirects'],
    hint: 'Replace rows with patterns.',
  });
}

/** An import or a campaign's end can raise one warning for hundreds of rows. Past a few in a file, they become one. */
export function groupRepeatedWarnings(problems: Problem[]): Problem[] {
  const groups = groupBy(problems, (problem) =>
    problem.code in REPEATED ? `${problem.code} ${problem.file}` : problem,
  );
  return [...groups.values()].flatMap((group) => {
    const [first, ...others] = group;
    if (!first || group.length <= MOST_SEPARATE) return group;
    return {
      ...first,
      message: `${first.message} ${countOf(others.length, 'more rule')} ${REPEATED[first.code]}.`,
      subjects: group.flatMap(({ subjects = [] }) => subjects),
      related: others.map(({ file = '', line, subjects = [] }) => ({ file, line, note: subjects.join() })),
    };
  });
}

const REPEATED: Partial<Record<ProblemCode, string>> = {
  'redirect-expired': 'have expired',
  'redirect-to-home': 'do the same',
};
const MOST_SEPARATE = 3;
const MOST_SHOWN = 8;

/** A problem at a rule's place. Its subject is the rule's source, which stays the same when the row moves. */
export function describeRule(code: ProblemCode, rule: Rule, details: ProblemDetails): Problem {
  return createProblem(code, { ...rule.place, subjects: [keyOfSource(rule) ?? from(rule)], ...details });
}

function from({ source }: Rule): string {
  return formatSource(source);
}

function fixByRemoving(rule: Rule): Fix {
  const { origin, place } = rule;
  if (origin === 'history') return fixByCommand('Give the old URL up', 'forget', from(rule));
  if (origin === 'frontmatter') return fixByHand("Remove it from this entry's old URLs", place);
  return fixByHand(`Remove the ${origin === 'csv' ? 'row' : origin === 'built' ? 'page' : 'rule'}`, place);
}

/** What a rule does, with the details in which it differs from another. */
function describeEffect(rule: Rule, other: Rule): string {
  if (!rule.target) return 'is retired (410)';
  const status = other.target && rule.status !== other.status ? ` with a ${rule.status}` : '';
  const query = !rule.keepsQuery && other.keepsQuery && !isForeign(rule) ? ' without its query' : '';
  return `goes to ${formatTarget(rule)}${status}${query}`;
}
