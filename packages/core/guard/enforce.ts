import type { Project } from '../config/project.ts';
import { LOCK_FILE } from '../files/names.ts';
import type { Lock, LockedUrl } from '../lock/lock.ts';
import type { Problem } from '../problems/problem.ts';
import { createExactRule } from '../redirects/parse.ts';
import { planRedirects } from '../redirects/plan.ts';
import type { RedirectPlan, Rule } from '../redirects/rule.ts';
import type { UrlKey } from '../url/path.ts';
import { toKey } from '../url/path.ts';
import { explainBreaches } from './explain.ts';
import { type Breach, findPublished, type ReconcileInput, reconcileLock } from './reconcile.ts';

export interface EnforceInput extends Omit<ReconcileInput, 'plan'> {
  /** Every rule but the lock's own. */
  rules: Rule[];
  today: string;
}

/** Plans the redirects and holds the result to the lock: every published URL must still lead somewhere. */
export function enforceLock(input: EnforceInput): {
  rules: Rule[];
  plan: RedirectPlan;
  problems: Problem[];
  getNextLock(): Lock;
} {
  const { project, registry, today } = input;
  let { lock } = input;
  for (;;) {
    const history: Rule[] = [];
    for (const url of lock.values()) {
      if (url.to && !findPublished(url, input)) history.push(toHistoryRule(url, url.to));
    }
    const rules = history.concat(input.rules);
    const plan = planRedirects({ rules, registry, urls: project.urls, oldUrls: lock.keys(), today });
    const state = { ...input, lock, plan };
    const { breaches, getNextLock } = reconcileLock(state);
    const moves = breaches.filter((breach) => isRedirectedByLock(breach, project));
    if (moves.length === 0) {
      return { rules, plan, getNextLock, problems: [...plan.problems, ...explainBreaches(breaches, state)] };
    }
    // Only now is it known which moves no rule covers. They enter the lock, and the second round is the last.
    const updated = new Map(lock);
    for (const { url, to } of moves)
      updated.set(url.key, { key: url.key, state: 'moved', file: url.file, to: toKey(to) });
    lock = updated;
  }
}

function isRedirectedByLock(
  breach: Breach,
  { options }: Project,
): breach is Extract<Breach, { kind: 'moved' }> {
  if (breach.kind !== 'moved') return false;
  const { entry, url } = breach;
  const followsFields =
    entry.source.collection.slug.onUpdate && entry.slugOrigin === 'fields' && entry.slug !== url.slug;
  return options.onChange === 'redirect' || followsFields;
}

function toHistoryRule({ key, line }: LockedUrl, to: UrlKey): Rule {
  return createExactRule(key, to, { origin: 'history', place: { file: LOCK_FILE, line } });
}
