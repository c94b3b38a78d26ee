import { LIMITS } from '../../limits.ts';
import type { Owner } from '../../pages/owner.ts';
import type { ProblemCode } from '../../problems/codes.ts';
import { createProblem, formatPlace, type Problem, type ProblemDetails } from '../../problems/problem.ts';
import { countOf, formatCommand, typePath } from '../../problems/wording.ts';
import type { SitePath } from '../../url/path.ts';
import { isExact, isForeign, isPattern, keyOfSource } from '../kinds.ts';
import { formatSource, formatTarget } from '../print.ts';
import type { ExactSource, Rule } from '../rule.ts';
import { hideTokens } from './sample.ts';
import type { Step } from './trace.ts';

export function describeExpired(rule: Rule): Problem {
  return describeRule('redirect-expired', rule, {
    message: `The rule for ${from(rule)} expired on ${rule.expires}, and is no longer written.`,
    hint: 'Remove the row, or move or empty its `expires`.',
  });
}

export function describeShadow(rule: Rule<ExactSource>, owner: Owner, isToItself: boolean): Problem {
  const what = owner.kind === 'file' ? 'a file of the site' : 'a live page';
  const outcome = isForeign(rule) ? 'either the rule or the page goes unused' : 'it cannot be redirected';
  const own = rule.origin === 'frontmatter' ? "is this entry's own URL" : 'is redirected to itself';
  return describeRule('redirect-shadows-page', rule, {
    severity: isForeign(rule) ? 'warn' : undefined,
    message: isToItself ? `${from(rule)} ${own}.` : `${from(rule)} is ${what}, so ${outcome}.`,
    hint: isToItself
      ? `${removal(rule)}. A URL is the same with and without its trailing slash.`
      : `${removal(rule)}, or take down ${owner.file}.`,
    ...(isToItself ? {} : { related: [{ file: owner.file, note: `is at ${typePath(owner.path)}` }] }),
    ...(owner.presumed ? { provisional: true } : {}),
  });
}

/** `isMild`: they end at the same URL, or the site works as it is. */
export function describeConflict(winner: Rule, loser: Rule, isMild: boolean): Problem {
  const forget = `To use this rule, take the other out of the lock:\n${formatCommand('forget', from(winner))}`;
  const hints = { history: `${removal(loser)}. ${forget}`, built: 'Remove the other rule, or this page.' };
  return describeRule('redirect-conflict', loser, {
    severity: isMild ? 'warn' : undefined,
    message: `${from(loser)} ${effect(loser, winner)} here, but ${effect(winner, loser)} in ${formatPlace(winner.place)}.`,
    hint:
      winner.origin === 'history'
        ? hints.history
        : loser.origin === 'built'
          ? hints.built
          : 'Keep one of the two.',
    related: [{ ...winner.place, note: effect(winner, loser) }],
  });
}

export function describeUnreachable(rule: Rule, earlier: Rule): Problem {
  return describeRule('redirect-conflict', rule, {
    severity: 'warn',
    message: `${from(rule)} never applies, because ${from(earlier)} comes first and takes all of its URLs.`,
    hint: 'Move this row above the other.',
    related: [{ ...earlier.place, note: from(earlier) }],
  });
}

/** `first` is the step whose rule is to blame. */
export function describeLoop(cycle: Step[], first: Step, isProvisional: boolean): Problem {
  const start = cycle.indexOf(first);
  const shown = [...cycle.slice(start), ...cycle.slice(0, start)].slice(0, MOST_SHOWN);
  const paths = [
    isExact(first.rule) ? first.rule.source.path : first.path,
    ...shown.map(({ leg }) => leg.to?.path ?? ''),
  ];
  const trail = paths.map((path) => typePath(hideTokens(path) as SitePath)).join(' → ');
  const more = cycle.length > shown.length ? ` → … (${countOf(cycle.length, 'rule')})` : '';
  const hasPattern = cycle.some(({ rule }) => isPattern(rule));
  const isOthers = cycle.every(({ rule }) => rule.origin === 'host' || rule.origin === 'built');
  const hints = [`${removal(first.rule)}, or point it at a page.`];
  if (hasPattern) hints.push("A pattern's target must not match its source again, unless a page is there.");
  if (first.rule.keepsQuery && first.rule.source.query.length > 0) {
    hints.push('To leave the matched query behind, set the `query` column to `drop`.');
  }
  if (first.rule.origin === 'history') hints.push(`\n${formatCommand('forget', from(first.rule))}`);
  return describeRule('redirect-loop', first.rule, {
    severity: isOthers && hasPattern ? 'warn' : undefined,
    message: `The redirect from ${from(first.rule)} never ends: ${trail}${more}.`,
    hint: hints.join(' ').replace(' \n', '\n'),
    related: shown
      .slice(1)
      .map(({ rule }) => ({ ...rule.place, note: `${from(rule)} → ${formatTarget(rule)}` })),
    ...(isProvisional ? { provisional: true } : {}),
  });
}

/** `end` is undefined for a pattern that can lead to no page at all. */
export function describeDeadTarget(rule: Rule, end: SitePath | undefined, advice = ''): Problem {
  const target = formatTarget(rule);
  const via = end === undefined || rule.target?.path[0] === end ? '' : ` and on to ${typePath(end)}`;
  const remedies: Partial<Record<Rule['origin'], string>> = {
    history: `Restore the page, redirect ${target} too, or give the old URL up:\n${formatCommand('forget', from(rule))}`,
    csv: 'Point it at a page, or empty the target and set the type to 410.',
  };
  return describeRule('redirect-dead-target', rule, {
    // A host may proxy the target, and a page that redirects to nowhere was built that way on purpose.
    severity: rule.origin === 'host' || rule.origin === 'built' ? 'warn' : undefined,
    message: `${from(rule)} leads to ${target}${via}, ${end ? 'where there is no page' : 'which matches no page'}.`,
    hint: `${advice} ${remedies[rule.origin] ?? 'Point it at a page, or remove it.'}`.trim(),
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
    hint: 'Replace rows with patterns.',
  });
}

const MOST_SHOWN = 8;

/** A problem at a rule's place. Its subject is the rule's source, which stays the same when the row moves. */
export function describeRule(code: ProblemCode, rule: Rule, details: ProblemDetails): Problem {
  return createProblem(code, { ...rule.place, subjects: [keyOfSource(rule) ?? from(rule)], ...details });
}

function from({ source }: Rule): string {
  return formatSource(source);
}

function removal({ origin }: Rule): string {
  if (origin === 'frontmatter') return "Remove it from this entry's old URLs";
  return origin === 'csv' ? 'Remove the row' : 'Remove the rule';
}

/** What a rule does, with the details in which it differs from another. */
function effect(rule: Rule, other: Rule): string {
  if (!rule.target) return 'is retired (410)';
  const status = other.target && rule.status !== other.status ? ` with a ${rule.status}` : '';
  const query = !rule.keepsQuery && other.keepsQuery && !isForeign(rule) ? ' without its query' : '';
  return `goes to ${formatTarget(rule)}${status}${query}`;
}
