import type { Command } from 'commander';
import { groupBy } from '../../core/group.ts';
import { formatPlace } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import { keyOfSource, keyOfTarget } from '../../core/redirects/kinds.ts';
import { formatSource, toCells } from '../../core/redirects/print.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { createTextEdits } from '../edit/files.ts';
import { fixLinks } from '../edit/links.ts';
import { createRowEdits, type RowEdits } from '../edit/rows.ts';
import { type Edit, type EditFlags, runEdit } from '../edit/run.ts';
import { addEditFlags } from '../shell/arguments.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command.description('Collapse chains, drop duplicate rows, and point internal links at their final URL.');
  addEditFlags(command).action((flags: EditFlags) => runEdit(terminal, flags, ({ site }) => planFixes(site)));
}

function planFixes(site: Site): Edit {
  const rows = createRowEdits(site);
  const texts = createTextEdits();
  const written = site.rules.filter(({ origin }) => origin === 'csv');
  const duplicates = dropDuplicates(written, rows);
  const chains = findChains(site, written).filter(([rule]) => !rows.isRemoved(rule));
  for (const [rule, final] of chains) {
    const { to = '', type } = toCells(final);
    rows.update(rule, {
      to,
      ...(final.status !== rule.status && { type }),
      ...(final.keepsQuery !== rule.keepsQuery && to && { query: 'drop' }),
    });
  }
  const links = fixLinks(site, texts);
  const summary = [
    ...(chains.length > 0 ? [`Collapsed ${countOf(chains.length, 'chain')}.`] : []),
    ...(duplicates > 0 ? [`Dropped ${countOf(duplicates, 'duplicate row')}.`] : []),
    ...links.summary,
  ];
  return {
    changes: [...rows.list(), ...texts.list()],
    summary: summary.length > 0 ? summary : ['Nothing to fix.'],
    data: { chains: chains.length, duplicates, ...links.data },
  };
}

/** Each row that leads to another rule, with the row as the hosts get it. */
function findChains({ plan }: Site, written: Rule[]): [Rule, Rule][] {
  const identify = (rule: Rule) => `${formatPlace(rule.place)} ${nameStart(rule)}`;
  const planned = new Map<string, Rule>(
    [...plan.exact, ...plan.patterns].map((rule) => [identify(rule), rule]),
  );
  return written.flatMap((rule): [Rule, Rule][] => {
    const target = keyOfTarget(rule);
    const final = target && plan.resolve(target).kind !== 'live' ? planned.get(identify(rule)) : undefined;
    return final && nameEnd(final) !== nameEnd(rule) ? [[rule, final]] : [];
  });
}

/** Keeps the first of each set of equal rows, and gives it the notes of all. */
function dropDuplicates(written: Rule[], rows: RowEdits): number {
  let dropped = 0;
  const sets = groupBy(written, (rule) => `${nameStart(rule)}\n${nameEnd(rule)}\n${rule.expires}`);
  for (const [first, ...copies] of sets.values()) {
    if (!first || copies.length === 0) continue;
    const note = [...new Set([first, ...copies].flatMap((rule) => rule.note || []))].join('; ');
    if (note !== (first.note ?? '')) rows.update(first, { note });
    for (const copy of copies) rows.remove(copy);
    dropped += copies.length;
  }
  return dropped;
}

function nameStart(rule: Rule): string {
  return `${rule.source.kind} ${keyOfSource(rule) ?? formatSource(rule.source)}`;
}

/** The same for targets that differ only in a trailing slash. */
function nameEnd(rule: Rule): string {
  const { target, status, keepsQuery } = rule;
  return JSON.stringify([
    keyOfTarget(rule) ?? target?.path,
    target?.origin,
    target?.query,
    target?.fragment,
    status,
    keepsQuery,
  ]);
}
