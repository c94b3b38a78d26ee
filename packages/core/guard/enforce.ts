import { once } from '../basics/once.ts';
import { LOCK_FILE } from '../files/names.ts';
import { isLive, type Lock, type LockedUrl, withLines } from '../lock/lock.ts';
import { planRedirects } from '../redirects/plan.ts';
import { createExactRule, type RedirectPlan, type Rule } from '../redirects/rule.ts';
import { matchUrlGlobs } from '../url/globs.ts';
import type { UrlKey } from '../url/path.ts';
import { aimMoves, dropOrphans, listAutomaticMoves } from './follow.ts';
import { listLiveLines, listSourceLines } from './lines.ts';
import { findPublished, isBreach, type ReconcileInput, reconcileLock, type Verdict } from './reconcile.ts';

export interface EnforceInput extends Omit<ReconcileInput, 'plan'> {
  /** Whether one of `rules` starts exactly there. */
  isRedirected(key: UrlKey): boolean;
  today: string;
}

export interface Enforcement {
  /** The given rules, and the lock's own. */
  rules: Rule[];
  plan: RedirectPlan;
  /** The lock that the verdicts are about: with its automatic moves, and without the lines that were dropped. */
  lock: Lock;
  verdicts: Verdict[];
  getNextLock(): Lock;
}

/**
 * Plans the redirects and holds the result to the lock: every published URL must still lead somewhere.
 *
 * Say `/a` became `/b` under `onChange: 'redirect'`, and `/fr/a` was a copy of it. The first round finds `/a` moved,
 * and gives it a `moved` line. The second sees that the original of `/fr/a` is redirected, and gives that one too.
 * The third finds nothing new. A line that is dropped calls for another round too, since others may lead to it. An
 * unchanged site takes one round.
 */
export function enforceLock(input: EnforceInput): Enforcement {
  const { project, registry, today } = input;
  const dropped: Dropped[] = [];
  for (let { lock } = input; ; ) {
    lock = aimMoves(dropOrphans(lock, registry), input);
    const rules = listLockRules(lock, input).concat(input.rules);
    const plan = planRedirects({ rules, registry, urls: project.urls, oldUrls: lock.keys(), today });
    const state = { ...input, lock, plan };
    const verdicts = reconcileLock(state);
    const ended = verdicts.filter((verdict) => verdict.kind === 'dropped' || isBreach(verdict));
    const moves = listAutomaticMoves(ended, state);
    const moved = new Set(moves.map(({ key }) => key));
    const leaving = ended
      .filter((verdict) => verdict.kind === 'dropped')
      .filter(({ url }) => !moved.has(url.key));
    if (moves.length + leaving.length === 0) {
      const getNextLock = once(() => createNextLock(state, verdicts));
      return { rules, plan, lock, verdicts: verdicts.concat(dropped), getNextLock };
    }
    lock = withLines(
      lock,
      moves,
      leaving.map(({ url }) => url),
    );
    for (const verdict of leaving) dropped.push(verdict);
  }
}

type Dropped = Extract<Verdict, { kind: 'dropped' }>;

/** A rule that someone wrote comes before what the lock remembers, so that a commit can overrule any record. */
function listLockRules(lock: Lock, { registry, isRedirected, isBuilt, findEntry }: EnforceInput): Rule[] {
  const rules: Rule[] = [];
  for (const { key, state, to, line } of lock.values()) {
    if (!to || findPublished(key, registry) || isRedirected(key)) continue;
    // Any other line with a target stands for a loader's `redirect_from`, for as long as the entry cannot be seen.
    if (state !== 'moved' && (isBuilt || findEntry(lock.get(to)?.file))) continue;
    rules.push(createExactRule(key, to, { origin: 'history', place: { file: LOCK_FILE, line } }));
  }
  return rules;
}

/** The live URLs and the rules' sources, and the old lines that neither replaces. */
function createNextLock(input: ReconcileInput, verdicts: Verdict[]): Lock {
  const { project, registry, lock: old, findEntry } = input;
  const isIgnored = matchUrlGlobs(project.options.ignore);
  const lock = new Map<UrlKey, LockedUrl>();
  const renames = new Map<string | undefined, string | undefined>();
  for (const line of listLiveLines(project, registry)) {
    if (isIgnored(line.key)) continue;
    const before = old.get(line.key);
    const wasFolder = before?.wasFolder && !registry.owners.get(line.key)?.output?.endsWith('/index.html');
    const hasHistory = before && (before.isPinned || wasFolder || before.anchors);
    lock.set(
      line.key,
      hasHistory ? { ...line, isPinned: before.isPinned, wasFolder, anchors: before.anchors } : line,
    );
    if (before?.state === 'entry' && before.file !== line.file && !findEntry(before.file))
      renames.set(before.file, line.file);
  }
  // A broken URL keeps its line, so that it is reported until it is fixed.
  for (const verdict of verdicts) {
    const line = verdict.kind === 'answered' ? verdict.next : verdict.url;
    // History follows a renamed file, so that the entry may still go back to a slug that it had.
    const file = isLive(line) ? undefined : renames.get(line.file);
    lock.set(line.key, file ? { ...line, file } : line);
  }
  for (const line of listSourceLines(input.rules, findEntry)) {
    if (!lock.has(line.key) && !isIgnored(line.key) && !registry.find(line.key)) lock.set(line.key, line);
  }
  return lock;
}
