import { isLasting, keyOfSource, keyOfTarget } from '../../core/redirects/kinds.ts';
import type { Cells } from '../../core/redirects/parse.ts';
import { toCells } from '../../core/redirects/print.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { type SitePath, toKey, toPath, type UrlKey } from '../../core/url/path.ts';
import { indexOrphanedUrls, showKey } from '../edit/old-urls.ts';
import { toExactCells, toTargetCell } from '../edit/rows.ts';
import type { Workspace } from '../edit/workspace.ts';
import { isInSection } from '../shell/arguments.ts';
import { type MoveRequest, type Moves, mapKey, type Section, toPrefix, typePrefix } from './request.ts';

export interface MoveJob {
  site: Site;
  /** With the pages moved, and the rules not yet. */
  next: Site;
  /** Undefined for moves that have nothing in common, which get a row each. */
  request?: MoveRequest | undefined;
  moves: Moves;
  work: Workspace;
}

/** Gives every old URL its 301, with no chain and no loop. Returns the rules, as `from → to`. */
export function writeRedirects(job: MoveJob): string[] {
  const { site, request, moves, work } = job;
  const note = request?.note;
  const sections = choosePatterns(job);
  const written: string[] = [];
  const add = (key: UrlKey | undefined, cells: Cells) => {
    if (key) work.setRule(key, { ...cells, ...(note && { note }) });
    else work.rows.add({ ...cells, ...(note && { note }) });
    written.push(`${cells.from} → ${cells.to || 'gone'}`);
  };

  dropRulesAtNewUrls(job);
  collapseChains(job);
  const reversed = sections.filter((section) => turnPatterns(job, section));
  for (const section of sections) add(undefined, toPatternCells(section));
  for (const [key, path] of moves) {
    const rules = work.rulesAt(key);
    const byPattern = sections.some((section) => isTakenBy(section, key, path));
    const isKept = (rule: Rule) =>
      rule.origin !== 'history' && keyOfTarget(rule) === toKey(path) && isLasting(rule);
    if (byPattern) for (const rule of rules) work.dropRule(rule);
    else if (note || !rules.some(isKept)) add(key, toExactCells(showKey(site, key), path));
    // An old URL that no build has locked is published as far as its owner knows.
    if (!work.lock.has(key))
      work.lock.set(key, { key, state: 'former', file: job.next.registry.find(toKey(path))?.file });
  }
  const findOrphans = indexOrphanedUrls(job.next);
  for (const [key, path] of moves) {
    for (const old of findOrphans(key))
      if (
        old !== toKey(path) &&
        !moves.has(old) &&
        !sections.some((section) => isTakenBy(section, old, path))
      )
        add(old, toExactCells(showKey(site, old), path));
  }
  for (const [key, cells] of reversed.flatMap((section) => listStranded(job, section))) add(key, cells);
  return written;
}

/** A page and a few children get a row each. */
const MOST_ROWS_FOR_A_FAMILY = 10;

/** The section in each locale, where one row can stand for its moves. */
function choosePatterns({ next, request, moves }: MoveJob): Section[] {
  if (!request) return [];
  const { locales } = next.project;
  const inLocale = (prefix: string, key: UrlKey) => toKey(toPath(prefix + toPrefix(key)));
  const prefixes = new Set(['', ...locales.all.map(({ prefix }) => prefix)]);
  return [...prefixes]
    .map((prefix) => ({ from: inLocale(prefix, request.from), to: inLocale(prefix, request.to) }))
    .filter((section) => {
      // A pattern whose target lies under its own source would loop.
      if (isInSection(section.to, section.from)) return false;
      const taken = [...moves].filter(([key, path]) => isTakenBy(section, key, path));
      const below = taken.filter(([key]) => key !== section.from);
      if (request.isSection || below.length === 0) return below.length > 0;
      const isFamily = below.every(([, path]) => next.registry.find(toKey(path))?.entry?.parent);
      return (!isFamily || below.length > MOST_ROWS_FOR_A_FAMILY) && !hasPagesIn(next, section.from);
    });
}

function isTakenBy(section: Section, key: UrlKey, path: SitePath): boolean {
  return isInSection(key, section.from) && mapKey(key, section) === toKey(path);
}

function toPatternCells({ from, to }: Section) {
  return { from: `${typePrefix(from)}/*`, to: `${typePrefix(to)}/:splat`, type: '301' };
}

/** Going back to an earlier URL: its redirect to the page would now hide the page. */
function dropRulesAtNewUrls({ site, next, moves, work }: MoveJob): void {
  for (const path of moves.values()) {
    const key = toKey(path);
    const answer = site.plan.resolve(key);
    const leadsHere = (target: UrlKey | undefined) => target !== undefined && moves.get(target) === path;
    const rules = work.rulesAt(key);
    const own = rules.filter(
      (rule) =>
        leadsHere(keyOfTarget(rule)) ||
        keyOfTarget(rule) === key ||
        (answer.kind === 'redirect' && leadsHere(answer.key)) ||
        leadsHere(followChain(rule, work)),
    );
    for (const rule of own) work.dropRule(rule);
    const line = work.lock.get(key);
    if (!line || own.length < rules.length || (line.state !== 'former' && line.state !== 'moved')) continue;
    const owner = next.registry.find(key);
    // The URL is this page's own past, also when its file had another name then.
    if (owner) work.lock.set(key, { key, state: 'former', file: owner.file });
    else work.lock.delete(key);
  }
}

/** Where a rule's chain of exact rules ends. */
function followChain(rule: Rule, work: Workspace): UrlKey | undefined {
  const seen = new Set<Rule>();
  let last = rule;
  for (let hop: Rule | undefined = rule; hop && !seen.has(hop); ) {
    seen.add(hop);
    last = hop;
    const target = keyOfTarget(hop);
    hop = target && work.rulesAt(target)[0];
  }
  return keyOfTarget(last);
}

function collapseChains({ site, moves, work }: MoveJob): void {
  for (const rule of site.rules) {
    const target = keyOfTarget(rule);
    const path = target && moves.get(target);
    if (path && rule.origin === 'csv' && !work.rows.isRemoved(rule))
      work.rows.update(rule, toTargetCell(rule, path));
  }
  for (const url of work.lock.values()) {
    const path = url.to && moves.get(url.to);
    if (path && toKey(path) !== url.key) work.lock.set(url.key, { ...url, to: toKey(path) });
  }
}

/** Points earlier patterns at the section's new place, and drops one that came from there. True if it did that. */
function turnPatterns({ site, next, moves, work }: MoveJob, section: Section): boolean {
  const back = toPatternCells({ from: section.to, to: section.from });
  const hasExceptions =
    hasPagesIn(next, section.from) ||
    site.rules.some((rule) => isInSection(keyOfSource(rule) ?? '', section.from)) ||
    [...moves].some(([key, path]) => isInSection(key, section.from) && !isTakenBy(section, key, path));
  const oldPrefix = `${typePrefix(section.from)}/`;
  const newPrefix = `${typePrefix(section.to)}/`;
  let isReversal = false;
  for (const rule of site.rules) {
    if (rule.origin !== 'csv' || rule.source.kind === 'exact' || keyOfTarget(rule)) continue;
    const { from, to = '' } = toCells(rule);
    if (!to.startsWith(oldPrefix)) continue;
    if (from === back.from) {
      work.rows.remove(rule);
      isReversal = true;
    } else if (!hasExceptions) work.rows.update(rule, { to: newPrefix + to.slice(oldPrefix.length) });
  }
  return isReversal;
}

/** Rows for the old URLs that only a dropped pattern answered, and that get no page back. */
function listStranded({ site, next, moves, work }: MoveJob, { to }: Section): [UrlKey, Cells][] {
  const keys = [...site.lock.keys()].filter(
    (key) =>
      isInSection(key, to) && !next.registry.find(key) && !moves.has(key) && work.rulesAt(key).length === 0,
  );
  return keys.flatMap((key): [UrlKey, Cells][] => {
    const answer = site.plan.resolve(key);
    const from = showKey(site, key);
    if (answer.kind === 'gone') return [[key, toExactCells(from, undefined)]];
    if (answer.kind !== 'redirect') return [];
    if (!answer.key) return [[key, { ...toExactCells(from, from), to: answer.location }]];
    return [[key, toExactCells(from, moves.get(answer.key) ?? showKey(site, answer.key))]];
  });
}

function hasPagesIn({ registry }: Site, section: UrlKey): boolean {
  return [...registry.owners.keys()].some((key) => isInSection(key, section));
}
