import type { Project } from '../config/project.ts';
import { guardAnchors } from '../guard/anchors.ts';
import { enforceLock } from '../guard/enforce.ts';
import { explainVerdicts } from '../guard/explain/verdicts.ts';
import type { Verdict } from '../guard/reconcile.ts';
import {
  describeSettingsChange,
  readSettings,
  reviewSettings,
  type SettingsReview,
} from '../guard/settings.ts';
import { isLive, type Lock, withLines } from '../lock/lock.ts';
import type { Owner, Registry, Route } from '../pages/owner.ts';
import { hasErrors, settleProblems } from '../problems/problem.ts';
import type { Rule } from '../redirects/rule.ts';
import type { UrlKey } from '../url/path.ts';
import type { Placement } from './entries.ts';
import { listRedirectFiles } from './read-tables.ts';
import type { Site, SiteContext, Sources } from './site.ts';

interface GuardInput {
  registry: Registry;
  routes: Route[];
  seen: Lock;
  /** Every rule but the lock's own. */
  rules: Rule[];
  isRedirected(key: UrlKey): boolean;
  placed: Placement;
}

type Guarded = Pick<
  Site,
  | 'rules'
  | 'plan'
  | 'header'
  | 'losses'
  | 'replaced'
  | 'undecided'
  | 'changedSettings'
  | 'formerFolderPages'
  | 'problems'
> & { getNextLock(): Lock };

/** Holds the site to what was published: its URLs, its settings and its anchors. */
export function guardSite(
  project: Project,
  sources: Sources,
  context: SiteContext,
  { placed, ...given }: GuardInput,
): Guarded {
  const { registry } = given;
  const { committed, today, lookalikes = new Map() } = sources;
  const isBuilt = context.built !== undefined;
  const redirectsFile = listRedirectFiles(project)[0] ?? 'redirects.csv';

  const { urls, header } = sources.lock;
  const locked = header.settings;
  const settings: SettingsReview = context.noticesSettings
    ? reviewSettings(locked, sources.deployedSettings ?? locked, { project, registry, lock: urls, committed })
    : { old: undefined, now: locked ?? readSettings(project, undefined), changed: [], fileNames: [] };
  const lock = settings.fileNames.length > 0 ? withLines(urls, settings.fileNames) : urls;

  const input = {
    ...given,
    project,
    lock,
    committed,
    today,
    isBuilt,
    findEntry: placed.findEntry,
    hasUnreadRules: sources.redirects.some(({ problems }) =>
      hasErrors(settleProblems(problems, project.options.checks)),
    ),
    hasUnplacedEntries: placed.hasUnplacedEntries,
    isServedByHost: (key: UrlKey) =>
      context.isServedByHost?.(key, (target) => !!registry.find(target)) === true,
  };
  const enforced = enforceLock(input);
  const { rules, plan, verdicts } = enforced;
  const { losses, problems } = explainVerdicts(verdicts, { ...input, lock: enforced.lock, plan, lookalikes });
  const anchors = isBuilt
    ? guardAnchors(enforced.getNextLock(), { project, registry, plan, committed, redirectsFile })
    : undefined;
  return {
    rules,
    plan,
    header: { settings: settings.now, collections: placed.collections },
    losses,
    replaced: verdicts.filter(isUnpublishedPage).map(({ url }) => url.key),
    undecided: verdicts.filter((verdict) => isUndecided(verdict, registry)).length,
    changedSettings: settings.changed,
    formerFolderPages: listFormerFolderPages(lock, registry),
    problems: [
      ...plan.problems,
      ...problems,
      ...(anchors?.problems ?? []),
      ...describeSettingsChange(settings, { project, plan, redirectsFile }),
    ],
    getNextLock: anchors ? () => anchors.lock : enforced.getNextLock,
  };
}

/** A copy or a twin is left out, since it only follows its page. */
function isUnpublishedPage(verdict: Verdict): boolean {
  return verdict.kind === 'dropped' && verdict.reason === 'local' && isLive(verdict.url) && !verdict.url.of;
}

/** An entry's line is only `kept` at its own URL when that URL is a guess, which takes a build to confirm. */
function isUndecided({ kind, url }: Verdict, registry: Registry): boolean {
  return (
    kind === 'undecided' ||
    (kind === 'kept' && url.state === 'entry' && registry.find(url.key)?.file === url.file)
  );
}

function listFormerFolderPages(lock: Lock, registry: Registry): Owner[] {
  const marked = [...lock.values()].filter(({ wasFolder }) => wasFolder);
  return marked
    .flatMap(({ key }) => registry.owners.get(key) ?? [])
    .filter(({ key, output }) => `/${output}` === `${key}.html`);
}
