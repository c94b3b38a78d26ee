import type { FileChange } from '../../core/files/change.ts';
import { formatPlace } from '../../core/problems/problem.ts';
import { keyOfSource, keyOfTarget } from '../../core/redirects/kinds.ts';
import { formatSource, formatTarget, toCells } from '../../core/redirects/print.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import type { FormatContext } from '../../hosts/formats/rows.ts';
import { createRowEdits } from '../edit/rows.ts';
import type { Account } from './account.ts';
import { expandRegexRule } from './expand-regex.ts';
import type { FormatName } from './formats.ts';
import type { Imported } from './read.ts';

export interface RuleImport {
  changes: FileChange[];
  /** In the order of the file's lines. */
  accounts: Account[];
  /** The rules, as they were read, that added a row. */
  imported: Set<Rule>;
}

/** Adds each new rule as a row. Loops, conflicts and dead targets come along, for the checks to report. */
export function planRuleImport(site: Site, { format, rows }: Imported, at: FormatContext): RuleImport {
  const { file } = at;
  const edits = createRowEdits(site);
  const own = site.rules.filter(({ origin }) => origin === 'csv' || origin === 'frontmatter');
  const known = new Map(own.map((rule) => [identify(rule), rule]));
  const patterns = new Map(
    own
      .filter(({ source }) => at.isExact && source.kind === 'pattern')
      .map((rule) => [spellRule(rule), rule]),
  );
  const imported = new Set<Rule>();

  function addRule(rule: Rule, line: number): Account {
    const cells = toCells(rule);
    const named = { file, line, from: cells.from, to: cells.to };
    const twin = known.get(identify(rule)) ?? findShortened(site, rule);
    if (twin) return { ...named, result: 'present', reason: `it repeats ${formatPlace(twin.place)}` };
    const reason = findIdleReason(site, rule, format);
    if (reason) return { ...named, result: 'skipped', reason };
    known.set(identify(rule), rule);
    // `--exact` corrects a row that an earlier import read as a pattern.
    const misread = patterns.get(spellRule(rule));
    if (misread) edits.update(misread, cells);
    else edits.add(cells);
    return { ...named, result: 'imported' };
  }

  const accounts = rows.flatMap((row): Account[] => {
    if ('skipped' in row) return [{ file, line: row.line, result: 'skipped', reason: row.skipped }];
    // A list in our own syntax already says what its author wants.
    const staysAsRead = format === 'csv' || known.has(identify(row.rule));
    const rules = staysAsRead ? [row.rule] : expandRegexRule(row.rule, at.urls);
    const results = rules.map((rule) => addRule(rule, row.line));
    if (results.some(({ result }) => result === 'imported')) imported.add(row.rule);
    return results;
  });
  return { changes: edits.list(), accounts: accounts.sort((a, b) => a.line - b.line), imported };
}

/** The same for a pattern and for the exact rule that is written with the same text. */
function spellRule(rule: Rule): string {
  return `${formatSource(rule.source)} ${formatTarget(rule)}`.replace(/\/(?= |$)/g, '');
}

/** The same for two rules that do the same. */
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
  const [source, target] = [formatSource(rule.source), formatTarget(rule)];
  if (rule.source.kind === 'pattern')
    return source.replace(/\*$/, ':splat') === target.replace(/\/$/, '') ? ONLY_RESPELLS : undefined;
  if (!key || key !== keyOfTarget(rule) || /[?#]/.test(target)) return undefined;
  // A row that sends a path to itself is a loop, which the checks report. In a crawl or on a server it changed the host.
  return source !== target || format === 'screaming-frog' || format === 'nginx' ? ONLY_RESPELLS : undefined;
}

const ONLY_RESPELLS = 'it only changes a trailing slash, the scheme or the host';
