import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Project } from '../../core/config/project.ts';
import type { Route } from '../../core/pages/owner.ts';
import { settleProblems } from '../../core/problems/problem.ts';
import { analyzeSite } from '../../core/site/analyze.ts';
import type { Memory } from '../../core/site/memory.ts';
import { readSources } from '../../core/site/read.ts';
import { refreshSources } from '../../core/site/reread.ts';
import type { Site, Sources } from '../../core/site/site.ts';
import { type HostSources, readHostSources } from '../../hosts/index.ts';
import { isInFunctionsFolder } from '../../hosts/served/read.ts';

/** An editor's save is a burst of renames and writes. The files are read once it has been quiet this long. */
const QUIET_MS = 60;
/** A tool that never stops writing must not hold up every request. */
const MOST_WAITS = 20;

/** The analysis of a site whose files change. */
export function createLiveSite(project: Project, { getRoutes, onSite, onFailure }: LiveHooks): LiveSite {
  const changed = new Set<string>();
  const memory: Memory = {};
  let changeCount = 0;
  let inputs: Inputs | undefined;
  let site: Site | undefined;
  let queue = Promise.resolve();
  let isQueued = false;

  async function update(): Promise<void> {
    for (let waits = 0, seen = -1; changed.size > 0 && seen !== changeCount && waits < MOST_WAITS; waits++) {
      seen = changeCount;
      await sleep(QUIET_MS);
    }
    isQueued = false;
    const paths = [...changed];
    changed.clear();
    const before = inputs;
    // If reading fails, these changes are lost, so the next update starts from nothing.
    inputs = undefined;
    const routes = getRoutes();
    const next = await readInputs(project, before, paths, JSON.stringify(routes));
    inputs = next;
    const { sources, hosts } = next;
    if (sources === before?.sources && hosts === before.hosts && next.routes === before.routes) return;
    const { rules: foreignRules, isServedByHost } = hosts;
    site = analyzeSite(project, sources, { routes, foreignRules, isServedByHost, isDev: true, memory });
    site.problems = settleProblems([...site.problems, ...hosts.problems], project.options.checks);
    onSite(site);
  }

  function enqueue(): void {
    if (!isQueued) queue = queue.then(update).catch(onFailure);
    isQueued = true;
  }

  return {
    noteChange(path) {
      changed.add(path);
      changeCount++;
      enqueue();
    },
    async read() {
      // Astro finds new routes in its own time, which may be after the change was dealt with here.
      if (inputs?.routes !== JSON.stringify(getRoutes())) enqueue();
      await queue;
      return site;
    },
  };
}

async function readInputs(
  project: Project,
  before: Inputs | undefined,
  paths: string[],
  routes: string,
): Promise<Inputs> {
  const { root, publicDir } = project.config;
  const sources = await (before ? refreshSources(project, before.sources, paths) : readSources(project));
  // `vercel.json`, `netlify.toml` and `_redirects` all lie at the top of one of these.
  const mayBeHostFile = (path: string) =>
    [root, publicDir].includes(dirname(resolve(path))) || isInFunctionsFolder(project.config, path);
  if (before && !paths.some(mayBeHostFile)) return { sources, hosts: before.hosts, routes };
  const hosts = await readHostSources(project, process.env);
  const isSame = before && JSON.stringify(hosts) === JSON.stringify(before.hosts);
  return { sources, hosts: isSame ? before.hosts : hosts, routes };
}

export interface LiveSite {
  /** Takes the absolute path of a file that was added, changed or deleted. */
  noteChange(path: string): void;
  /** Waits for the changes noted so far. Undefined only when no analysis has succeeded yet. */
  read(): Promise<Site | undefined>;
}

interface LiveHooks {
  getRoutes: () => Route[];
  onSite: (site: Site) => void;
  onFailure: (error: unknown) => void;
}

interface Inputs {
  sources: Sources;
  hosts: HostSources;
  /** As JSON, to be compared. */
  routes: string;
}
