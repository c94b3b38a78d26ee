import type { Project } from '../core/config/project.ts';
import type { Rule } from '../core/redirects/rule.ts';
import { chooseHosts, type Environment, type HostChoice } from './choose.ts';
import { HOSTS } from './list.ts';
import { createServedTest, type ServedTest } from './served/match.ts';
import type { ServedPaths } from './served/patterns.ts';
import { readServedPaths } from './served/read.ts';

/** Chooses the hosts and reads the redirects that the user wrote for them. */
export async function readHostSources(project: Project, env: Environment): Promise<HostSources> {
  const choice = chooseHosts(project, env);
  const found = await Promise.all(choice.hosts.map((name) => HOSTS[name].read?.(project)));
  const served = await readServedPaths(project.config, choice);
  return {
    ...choice,
    served,
    isServedByHost: createServedTest(served, project.urls),
    rules: found.flatMap((each) => each?.rules ?? []),
    problems: [...choice.problems, ...found.flatMap((each) => each?.problems ?? [])],
  };
}

export interface HostSources extends HostChoice {
  /** The user's own, without those that Permalock wrote into the same files. */
  rules: Rule[];
  /** The site's rewrites and functions. */
  served: ServedPaths[];
  isServedByHost: ServedTest;
}
