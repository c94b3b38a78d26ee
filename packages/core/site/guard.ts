import type { Project } from '../config/project.ts';
import { guardAnchors } from '../guard/anchors.ts';
import { enforceLock } from '../guard/enforce.ts';
import { explainVerdicts } from '../guard/explain/verdicts.ts';
import {
  describeSettingsChange,
  listChangedSettings,
  listFormerFileNames,
  readSettings,
} from '../guard/settings.ts';
import { isLive, type Lock, withLines } from '../lock/lock.ts';
import type { Registry, Route } from '../pages/owner.ts';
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

  const locked = sources.lock.header.settings;
  const old = context.noticesSettings ? (sources.deployedSettings ?? locked) : undefined;
  const settings = (context.noticesSettings ? undefined : locked) ?? readSettings(project, old);
  // Whoever committed a new setting to the lock has had the warning.
  const changed = listChangedSettings(old, settings).filter((name) => locked?.[name] !== settings[name]);
  const { urls } = sources.lock;
  const fileNames =
    old && old.format !== settings.format
      ? listFormerFileNames(old, { project, registry, lock: urls, committed })
      : [];
  const lock = fileNames.length > 0 ? withLines(urls, fileNames) : urls;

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

  const formerFolderPages = [];
  for (const { key, wasFolder } of lock.values()) {
    const owner = wasFolder && registry.owners.get(key);
    if (owner && owner.output === `${key.slice(1)}.html`) formerFolderPages.push(owner);
  }
  return {
    rules,
    plan,
    header: { settings, collections: placed.collections },
    losses,
    replaced: verdicts.flatMap((verdict) =>
      verdict.kind === 'dropped' && verdict.reason === 'local' && isLive(verdict.url) && !verdict.url.of
        ? verdict.url.key
        : [],
    ),
    undecided: verdicts.filter(
      ({ kind, url }) =>
        kind === 'undecided' ||
        (kind === 'kept' && url.state === 'entry' && registry.find(url.key)?.file === url.file),
    ).length,
    changedSettings: changed,
    formerFolderPages,
    problems: [
      ...plan.problems,
      ...problems,
      ...(anchors?.problems ?? []),
      ...(old
        ? describeSettingsChange({ old, now: settings, changed, fileNames }, { project, plan, redirectsFile })
        : []),
    ],
    getNextLock: anchors ? () => anchors.lock : enforced.getNextLock,
  };
}
