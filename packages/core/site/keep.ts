import { explainBreaches } from '../lock/explain.ts';
import type { Lock } from '../lock/lock.ts';
import { type Breach, findPublished, type ReconcileInput, reconcileLock } from '../lock/reconcile.ts';
import { planRedirects } from '../redirects/plan.ts';
import type { Rule } from '../redirects/rule.ts';
import { toKey } from '../routes/path.ts';
import type { Project } from './project.ts';
import { toHistoryRule } from './rules.ts';
import type { Site } from './site.ts';

export interface KeepInput extends Omit<ReconcileInput, 'plan'> {
  /** Every rule but the lock's own. */
  rules: Rule[];
  today: string;
}

/** Plans the redirects and holds the result to the lock: every published URL must still lead somewhere. */
export function keepUrls(
  input: KeepInput,
): Pick<Site, 'rules' | 'plan' | 'problems'> & { getNextLock(): Lock } {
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

/** In UTC, so that a rule expires at the same moment on every machine. */
export function readToday(): string {
  return new Date().toISOString().slice(0, 10);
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
