import type { Project } from '../../core/config/project.ts';
import { toContentFiles } from '../../core/content/loaded.ts';
import type { DeployRecord } from '../../core/lock/record.ts';
import { settleProblems } from '../../core/problems/problem.ts';
import { analyzeSite } from '../../core/site/analyze.ts';
import { readHistory } from '../../core/site/history.ts';
import { addDifference, recallDifference } from '../../core/site/last-build.ts';
import { readSources } from '../../core/site/read.ts';
import type { Site, Sources } from '../../core/site/site.ts';
import { planHosts, readHostSources } from '../../hosts/index.ts';
import type { Terminal } from '../shell/terminal.ts';
import { loadProject } from './project.ts';

export interface RootFlag {
  root?: string | undefined;
}

/** A site, with the user's own host rules counted in. */
export interface LoadedSite {
  site: Site;
  hostSources: Awaited<ReturnType<typeof readHostSources>>;
}

/** From `astro.config` to a site, understood. Throws a `ProblemError` when the config cannot be used. */
export async function loadSite(terminal: Terminal, flags: RootFlag): Promise<LoadedSite> {
  return readSite(await loadProject(terminal.cwd, flags.root), terminal.env);
}

export interface ReadOptions {
  /** Also goes by what the last build made. `check` does not: a CMS may have changed since, and it must never be wrong. */
  usesLastBuild?: boolean;
  /** Of earlier deploys, newest first. */
  records?: DeployRecord[];
}

export async function readSite(
  project: Project,
  env: NodeJS.ProcessEnv,
  { usesLastBuild, records }: ReadOptions = {},
): Promise<LoadedSite> {
  const hostSources = await readHostSources(project, env);
  const difference = usesLastBuild ? recallDifference(project) : undefined;
  const read = await readSources(project, { usesCache: true, collections: difference?.collections });
  const loaded = toContentFiles(difference?.loaded ?? [], project.options);
  const sources = readHistory(project, { ...read, loaded }, records);
  return reanalyze({ hostSources }, project, difference ? addDifference(sources, difference) : sources);
}

/** The same site with other options or files. */
export function reanalyze(
  { hostSources }: Pick<LoadedSite, 'hostSources'>,
  project: Project,
  sources: Sources,
): LoadedSite {
  const { rules: foreignRules, isServedByHost } = hostSources;
  return { site: analyzeSite(project, sources, { foreignRules, isServedByHost }), hostSources };
}

/** The hosts' plan, with every problem of the site and its hosts, settled. */
export async function checkSite(
  { site, hostSources }: LoadedSite,
  { isCi = false, needsUsage = false } = {},
) {
  const hosts = await planHosts(site, hostSources, { isCi, needsUsage });
  const all = [...site.problems, ...hostSources.problems, ...hosts.problems];
  return { ...hosts, problems: settleProblems(all, site.project.options.checks) };
}
