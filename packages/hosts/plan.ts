import type { HostName } from '../core/config/host-names.ts';
import type { FileChange } from '../core/files/change.ts';
import { toProjectFile } from '../core/files/names.ts';
import { fixByCommand } from '../core/problems/fix.ts';
import { createProblem, type Problem, ProblemError } from '../core/problems/problem.ts';
import { countOf } from '../core/problems/wording.ts';
import type { Site } from '../core/site/site.ts';
import { planFormerFolders } from './former-folders.ts';
import { HOSTS } from './list.ts';
import { createRefreshFiles, printRefreshFiles } from './refresh/files.ts';
import { fitRules } from './rules/fit.ts';
import type { Host, HostRules, PrintContext, Printed, Usage } from './rules/host.ts';
import { reportShortfalls, type Shortfall, summarizeShortfalls } from './rules/shortfall.ts';
import { fixByHost } from './rules/switch-host.ts';
import { type HostSources, toWarning } from './sources.ts';

export interface PlanOptions {
  /** Undefined without a build. */
  outDir?: string | undefined;
  /** Output that is not yet on disk, of which an old URL may need a copy. */
  planned?: FileChange[];
  isCi: boolean;
  /** Without a build, `usage` is complete only when asked for. */
  needsUsage?: boolean;
}

export interface HostPlan {
  /** Build output, safe to write plainly. Empty without `outDir`. */
  changes: FileChange[];
  /** Files in the repository that differ from what they should hold. */
  committed: FileChange[];
  /** Before the `checks` option is applied. */
  problems: Problem[];
  /** Each rule that a host does not get as it was written. `problems` and `notes` report them. */
  shortfalls: (Shortfall & { host: HostName })[];
  notes: string[];
  usage: HostUsage[];
}

export interface HostUsage extends Omit<Usage, 'fixes'> {
  host: HostName;
}

/** Turns the site's redirect plan into each host's files. Writes nothing. */
export async function planHosts(
  site: Site,
  sources: HostSources,
  { outDir, planned = [], isCi, needsUsage = false }: PlanOptions,
): Promise<HostPlan> {
  const { project } = site;
  const isGuess = sources.by === 'guess';
  const isChosen = !isGuess && sources.by !== 'file';
  const output = outDir === undefined ? undefined : { outDir, planned };
  const pages = createRefreshFiles(site, sources.hosts, output);
  const isCheck = outDir === undefined && !needsUsage;
  const fits = sources.hosts.map((name) => {
    const host = HOSTS[name];
    const can = host.describe(site, isGuess);
    const isPrinted = !(isCheck && host.isAlwaysPrintable);
    return {
      name,
      host,
      can,
      isPrinted,
      ...fitRules(can, site, { addRefreshPage: pages.add, isCi, isPrinted }),
    };
  });
  const folders = planFormerFolders(fits, site, outDir);

  const context: PrintContext = { site, outDir, refreshed: new Set(pages.added.keys()), isGuess };
  const results = await Promise.all(
    fits
      .filter(({ isPrinted }) => isPrinted)
      .map(async ({ name, host, rules }) => ({ name, ...(await print(host, rules, context)) })),
  );

  // Beside a host that has a config file, refresh pages are only a safety net, so their limits are no news.
  const reported = isChosen
    ? { problems: fits.flatMap((fit) => reportShortfalls(fit, project)), notes: [] }
    : summarizeShortfalls(isGuess ? fits : fits.slice(0, 1), project);
  const problems = [
    ...reported.problems,
    ...folders.problems,
    ...reportUnserved(sources, site),
    ...results.flatMap((result) => [
      ...(result.problems ?? []),
      ...(result.usage ?? []).flatMap((each) => checkLimit(HOSTS[result.name], each, site)),
      ...(isCi ? reportOutdated(result, site, sources) : []),
    ]),
  ];
  return {
    changes: output
      ? [
          ...results.flatMap(({ changes = [] }) => changes),
          ...printRefreshFiles(pages, project, output),
          ...folders.changes,
        ]
      : [],
    committed: results.flatMap(({ committed = [] }) => committed),
    problems: isChosen ? problems : problems.map(toWarning),
    shortfalls: fits.flatMap(({ name, shortfalls }) => shortfalls.map((each) => ({ ...each, host: name }))),
    notes: [...reported.notes, ...results.flatMap(({ notes = [] }) => notes)],
    usage: results.flatMap(({ name, usage = [] }) =>
      usage.map(({ what, used, limit }) => ({ host: name, what, used, limit })),
    ),
  };
}

async function print(host: Host, rules: HostRules, context: PrintContext): Promise<Printed> {
  try {
    return await host.print(rules, context);
  } catch (error) {
    if (error instanceof ProblemError) return { problems: error.problems };
    throw error;
  }
}

function checkLimit({ label }: Host, { what, used, limit, fixes }: Usage, site: Site): Problem[] {
  if (!fixes || limit === undefined || used <= limit) return [];
  const message = `${label} takes ${countOf(limit, what, what)}, and this site needs ${countOf(used, what, what)}.`;
  return [createProblem('host-limit', { file: site.project.config.configFile, message, fixes })];
}

function reportOutdated(
  { committed = [], isOnlyOlder }: Printed,
  { project }: Site,
  sources: HostSources,
): Problem[] {
  const [host] = sources.hosts;
  // Without the option or the file, a command outside the host's build would write for another host.
  const naming =
    sources.by === 'environment' && host
      ? [fixByHost('If that changes nothing, name the host first', project, host)]
      : [];
  return committed.map((change) => {
    const file = toProjectFile(project.config.root, change.file);
    return createProblem('host-file-outdated', {
      file,
      message: isOnlyOlder
        ? `${file} is as an earlier release of Permalock left it. This release can write more rules there.`
        : `${file} does not hold the site's current redirects, and the host goes by the committed file.`,
      fixes: [fixByCommand('Run this and commit the file', 'sync'), ...naming],
      severity: isOnlyOlder ? 'warn' : undefined,
    });
  });
}

function reportUnserved({ unserved, hosts }: HostSources, { project, plan }: Site): Problem[] {
  if (!unserved || plan.exact.length + plan.patterns.length + plan.outside.written.length === 0) return [];
  const { label, dialect } = HOSTS[unserved.host];
  const rival = hosts.find((name) => dialect && HOSTS[name].dialect);
  const named = hosts.map((name) => `\`${name}\``).join(' and ');
  return [
    createProblem('host-mismatch', {
      file: project.config.configFile,
      message: `This build runs on ${label}, as ${unserved.evidence} shows, but redirects are written only for ${named}.`,
      fixes: [fixByHost(`Write them for ${label}`, project, unserved.host, rival)],
    }),
  ];
}
