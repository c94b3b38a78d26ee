import { fixByHand } from '../../problems/fix.ts';
import { formatPlace, type Problem } from '../../problems/problem.ts';
import { typePath } from '../../problems/wording.ts';
import type { UrlKey } from '../../url/path.ts';
import { formatSource, formatTarget } from '../print.ts';
import type { ExactSource, Rule } from '../rule.ts';
import { describeRule } from './describe.ts';
import { hideTokens } from './sample.ts';
import type { Chain } from './trace.ts';

/** A loop through other hosts or through anchors. `locations` are the URLs that a browser is sent to in turn. */
export function describeUrlLoop(rule: Rule, locations: string[]): Problem {
  const from = formatSource(rule.source);
  const shown = locations.slice(0, 4).map(hideTokens);
  return describeRule('redirect-loop', rule, {
    message: `The redirect from ${from} never ends: ${shown.join(' → ')} → …`,
    fixes: [fixByHand('Remove the row, or point it at a page', rule.place)],
  });
}

/** `chain` is what becomes of a request for the source's path. */
export function describeLostFragment(rule: Rule<ExactSource>, { end, whole }: Chain): Problem {
  const path = typePath(rule.source.path);
  const causes: Partial<Record<Chain['end'], string>> = {
    external: 'is redirected to another site',
    gone: 'is retired (410)',
    live: whole?.to?.fragment ? 'is redirected to an anchor, which replaces this one' : 'is not an HTML page',
  };
  const page = formatTarget(rule).replace(/#.*/s, '');
  return describeRule('redirect-invalid', rule, {
    // Retiring or moving the page is a fair edit, and the link still gets the page's own answer.
    severity: end === 'dead' ? undefined : 'warn',
    message: `${formatSource(rule.source)} never applies: only a page can read a fragment, and ${path} ${causes[end] ?? 'leads to no page'}.`,
    fixes: [
      fixByHand('Remove the row', rule.place),
      fixByHand(
        `Or redirect ${path} to a page of this site${page.startsWith('/') && page !== path ? `, such as ${page}` : ''}, with no fragment`,
      ),
    ],
  });
}

export function describeFragmentClash(winner: Rule, loser: Rule, page: UrlKey): Problem {
  const [used, unused] = [formatSource(winner.source), formatSource(loser.source)];
  return describeRule('redirect-conflict', loser, {
    severity: 'warn',
    message: `${unused} never applies: it arrives at ${typePath(page)} with the same fragment as ${used} in ${formatPlace(winner.place)}.`,
    fixes: [fixByHand('Remove the row, or redirect the two pages to different pages', loser.place)],
    related: [{ ...winner.place, note: `goes to ${formatTarget(winner)}` }],
  });
}
