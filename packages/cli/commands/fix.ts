import type { Command } from 'commander';
import { groupBy } from '../../core/basics/group.ts';
import type { Project } from '../../core/config/project.ts';
import { showPath } from '../../core/guard/explain/places.ts';
import type { Loss } from '../../core/guard/homes.ts';
import { formatPlace } from '../../core/problems/problem.ts';
import { countOf, formatCommand } from '../../core/problems/wording.ts';
import { keyOfSource, keyOfTarget } from '../../core/redirects/kinds.ts';
import { formatSource, toCells } from '../../core/redirects/print.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { createTextEdits } from '../edit/files.ts';
import { fixLinks } from '../edit/links.ts';
import { createRowEdits, type RowEdits } from '../edit/rows.ts';
import { type Edit, type EditFlags, runEdit } from '../edit/run.ts';
import { askAboutLosses } from '../losses/ask.ts';
import { type Decision, listEvidentMoves, planDecisions } from '../losses/decisions.ts';
import { addEditFlags } from '../shell/arguments.ts';
import { listSome } from '../shell/output.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description(
      'Go through the lost URLs on a terminal. Collapse chains, drop duplicate rows, and point internal links at their final URL.',
    )
    .option(
      '--accept',
      'ask nothing: redirect each lost URL whose new home rests on evidence, and list the rest',
    );
  addEditFlags(command).action(async (flags: EditFlags & { accept?: boolean }) => {
    const prompts = flags.accept || flags.json ? undefined : await terminal.openPrompts?.();
    // The plan is made again when another command writes meanwhile, and the questions are not.
    let decisions: Decision[] | undefined;
    await runEdit(terminal, flags, async (loaded) => {
      const { site } = loaded;
      if (flags.accept) decisions = listEvidentMoves(site);
      else if (prompts && site.losses.length > 0) decisions ??= await askAboutLosses(site, prompts);
      const edit = decisions?.length ? planDecisions(loaded, decisions) : planFixes(site);
      const decided = new Set(decisions?.map(({ key }) => key));
      return addOpenLosses(
        edit,
        site.project,
        site.losses.filter(({ url }) => !decided.has(url.key)),
      );
    });
  });
}

function addOpenLosses(edit: Edit, project: Project, losses: Loss[]): Edit {
  const lost = losses.map(({ url, home }) => ({ url: showPath(url, project), home: home ?? null }));
  const advice = losses.some(({ home }) => home)
    ? `\`${formatCommand('fix', '--accept')}\` takes the new homes that are shown`
    : 'Use `move` or `retire`, or choose on a terminal with `fix`';
  const lines = [
    `Still lost: ${countOf(lost.length, 'URL')}. ${advice}:`,
    ...listSome(lost.map(({ url, home }) => (home ? `${url} → ${home}` : url))),
  ];
  const summary = [...edit.summary, ...(lost.length > 0 ? lines : [])];
  return {
    ...edit,
    summary: summary.length > 0 ? summary : ['Nothing to fix.'],
    data: { chains: 0, duplicates: 0, moves: [], ...edit.data, lost },
  };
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
    summary,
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
