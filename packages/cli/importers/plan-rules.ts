import { formatPlace } from '../../core/problems/problem.ts';
import { keyOfSource, keyOfTarget } from '../../core/redirects/kinds.ts';
import { formatSource, formatTarget, toCells } from '../../core/redirects/print.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import type { FormatRow } from '../../hosts/formats/rows.ts';
import { createRowEdits } from '../edit/rows.ts';
import type { Edit } from '../edit/run.ts';
import { type Account, summarize } from './account.ts';
import type { FormatName } from './read.ts';

/** Adds each new rule as a row. Loops, conflicts and dead targets come along, for the checks to report. */
export function planRuleImport(site: Site, file: string, format: FormatName, rows: FormatRow[]): Edit {
  const edits = createRowEdits(site);
  const own = site.rules.filter(({ origin }) => origin === 'csv' || origin === 'frontmatter');
  const known = new Map(own.map((rule) => [identify(rule), rule]));
  const accounts = rows.map((row): Account => {
    const { line } = row;
    if ('skipped' in row) return { file, line, result: 'skipped', reason: row.skipped };
    const { rule } = row;
    const cells = toCells(rule);
    const named = { file, line, from: cells.from, to: cells.to };
    const twin = known.get(identify(rule)) ?? findShortened(site, rule);
    if (twin) return { ...named, result: 'present', reason: `it repeats ${formatPlace(twin.place)}` };
    const reason = findIdleReason(site, rule, format);
    if (reason) return { ...named, result: 'skipped', reason };
    known.set(identify(rule), rule);
    edits.add(cells);
    return { ...named, result: 'imported' };
  });
  return { changes: edits.list(), ...summarize(format, accounts, 'rule') };
}

function identify(rule: Rule): string {
  const dropSlash = (text: string) =>
    rule.source.kind === 'exact' ? text.replace(/\/(?=[?#]|$)/, '') : text;
  const target = rule.target?.origin ? formatTarget(rule) : dropSlash(formatTarget(rule));
  return [rule.source.kind, keyOfSource(rule) ?? formatSource(rule.source), target, rule.status].join('\n');
}

/** The rule that this one became when `move` or `fix` collapsed its chain. */
function findShortened({ plan }: Site, rule: Rule): Rule | undefined {
  const [from, to] = [keyOfSource(rule), keyOfTarget(rule)].map((key) => key && plan.resolve(key));
  const endsAlike = from?.kind === 'redirect' && to?.kind === 'redirect' && from.location === to.location;
  return endsAlike && from.rule.origin === 'csv' && from.rule.source.kind === 'exact' ? from.rule : undefined;
}

/** Rules that did nothing, or only what a host does by itself, would be errors here for no gain. */
function findIdleReason({ registry }: Site, rule: Rule, format: FormatName): string | undefined {
  const key = keyOfSource(rule);
  if (key && format === 'shopify' && registry.find(key))
    return 'its source is a live page, where Shopify does not redirect';
  if (!key || key !== keyOfTarget(rule) || /[?#]/.test(formatTarget(rule))) return undefined;
  const isRespelling = formatSource(rule.source) !== formatTarget(rule) || format === 'screaming-frog';
  return isRespelling ? 'it only changes a trailing slash, the scheme or the host' : undefined;
}
