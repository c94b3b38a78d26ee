import { join } from 'node:path';
import type { HostName } from '../core/config/host-names.ts';
import type { FileChange } from '../core/files/change.ts';
import { toProjectFile } from '../core/files/names.ts';
import { createProblem, type Problem, ProblemError } from '../core/problems/problem.ts';
import { countOf, formatCommand } from '../core/problems/wording.ts';
import type { Site } from '../core/site/site.ts';
import { HOSTS } from './list.ts';
import { createRefreshFiles } from './refresh/files.ts';
import { printRefreshPage } from './refresh/page.ts';
import { fitRules } from './rules/fit.ts';
import type { Host, HostRules, PrintContext, Printed, Usage } from './rules/host.ts';
import { reportShortfalls } from './rules/shortfall.ts';
import type { HostSources } from './sources.ts';

/** Turns the site's redirect plan into each host's files. Writes nothing. */
export async function planHosts(
  site: Site,
  sources: HostSources,
  { outDir, isCi, needsUsage = false }: PlanOptions,
): Promise<HostPlan> {
  const pages = createRefreshFiles(site, sources.hosts);
  const fits = sources.hosts.map((name) => ({ name, ...fitRules(HOSTS[name], site, pages.add) }));
  const context: PrintContext = { site, outDir, refreshed: new Set(pages.added.keys()) };
  const isCheck = outDir === undefined && !needsUsage;
  const results = await Promise.all(
    fits
      .filter(({ name }) => !(isCheck && HOSTS[name].isAlwaysPrintable))
      .map(async ({ name, rules }) => ({ name, ...(await print(HOSTS[name], rules, context)) })),
  );

  const committed = results.flatMap((result) => result.committed ?? []);
  const changes = outDir === undefined ? [] : results.flatMap((result) => result.changes ?? []);
  if (outDir !== undefined) {
    for (const { file, rule } of pages.added.values())
      changes.push({ file: join(outDir, file), content: printRefreshPage(rule, site.project) });
  }
  return {
    changes,
    committed,
    problems: [
      ...reportShortfalls(fits, sources.by === 'guess'),
      ...results.flatMap(({ problems = [] }) => problems),
      ...results.flatMap(({ name, usage = [] }) => usage.flatMap((each) => checkLimit(name, each, site))),
      ...(isCi ? committed.map((change) => reportOutdated(change, site, sources)) : []),
    ],
    notes: results.flatMap(({ notes = [] }) => notes),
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

function checkLimit(name: HostName, { what, used, limit, wayOut }: Usage, site: Site): Problem[] {
  if (!wayOut || limit === undefined || used <= limit) return [];
  return [
    createProblem('host-limit', {
      file: site.project.config.configFile,
      message: `${HOSTS[name].label} takes ${countOf(limit, what, what)}, and this site needs ${countOf(used, what, what)}.`,
      hint: wayOut,
    }),
  ];
}

function reportOutdated({ file }: FileChange, site: Site, { by, hosts }: HostSources): Problem {
  const name = toProjectFile(site.project.config.root, file);
  const first =
    by === 'environment' ? `Set \`hosts: ['${hosts[0]}']\`, so that it is also updated locally. ` : '';
  return createProblem('host-file-outdated', {
    file: name,
    message: `${name} does not hold the site's current redirects, and the host goes by the committed file.`,
    hint: `${first}Run this and commit the file:\n${formatCommand('sync')}`,
  });
}

export interface PlanOptions {
  /** Undefined without a build. */
  outDir?: string | undefined;
  isCi: boolean;
  /** Without a build, `usage` is complete only when asked for. */
  needsUsage?: boolean;
}

export interface HostPlan {
  /** Build output, safe to write plainly. Empty without `outDir`. */
  changes: FileChange[];
  /** Files in the repository that differ from what they should hold. */
  committed: FileChange[];
  /** Unsettled. */
  problems: Problem[];
  notes: string[];
  usage: HostUsage[];
}

export interface HostUsage extends Omit<Usage, 'wayOut'> {
  host: HostName;
}
