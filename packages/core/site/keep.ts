import type { Entry } from '../content/entry.ts';
import { explainBreaches } from '../lock/explain.ts';
import { type Breach, reconcileLock } from '../lock/reconcile.ts';
import { planRedirects } from '../redirects/plan.ts';
import type { Rule } from '../redirects/rule.ts';
import type { Registry, Route } from '../routes/owner.ts';
import { isDevOnly } from '../routes/page-facts.ts';
import { toKey } from '../routes/path.ts';
import type { Project } from './project.ts';
import { toHistoryRule } from './rules.ts';
import type { Site, SiteContext, Sources } from './site.ts';

export interface KeepInput {
  project: Project;
  sources: Sources;
  registry: Registry;
  routes: Route[];
  entries: ReadonlyMap<string | undefined, Entry>;
  /** Every rule but the lock's own. */
  rules: Rule[];
  context: SiteContext;
}

/** Plans the redirects and holds the result to the lock: every published URL must still lead somewhere. */
export function keepUrls(input: KeepInput): Pick<Site, 'rules' | 'plan' | 'lock' | 'problems'> {
  const { project, sources, registry, routes, entries, context } = input;
  const today = context.today ?? readToday();
  let lock = sources.lock.urls;
  for (;;) {
    const history = [...lock.values()].flatMap((url) => {
      const owner = url.to && registry.find(url.key);
      return url.to && (!owner || isDevOnly(owner)) ? toHistoryRule(url, url.to) : [];
    });
    const rules = history.length > 0 ? [...history, ...input.rules] : input.rules;
    const plan = planRedirects({ rules, registry, urls: project.urls, oldUrls: [...lock.keys()], today });
    const state = { project, lock, registry, plan, routes, entries, isBuilt: context.built !== undefined };
    const { lock: next, breaches } = reconcileLock(state);
    const moves = breaches.filter((breach) => isRedirectedByLock(breach, project));
    if (moves.length === 0) {
      return { rules, plan, lock: next, problems: [...plan.problems, ...explainBreaches(breaches, state)] };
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
