import type { Project } from '../core/config/project.ts';
import type { Problem } from '../core/problems/problem.ts';
import type { Rule } from '../core/redirects/rule.ts';
import { chooseHosts, type HostChoice } from './choose.ts';
import type { Environment } from './detect.ts';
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
    problems: [
      ...choice.problems,
      // The file that was found may be a leftover, which must not fail a build.
      ...found
        .flatMap((each) => each?.problems ?? [])
        .map((each) => (choice.by === 'file' ? toWarning(each) : each)),
    ],
  };
}

export interface HostSources extends HostChoice {
  /** The user's own, without those that Permalock wrote into the same files. */
  rules: Rule[];
  /** The site's rewrites and functions. */
  served: ServedPaths[];
  isServedByHost: ServedTest;
}

export function toWarning(problem: Problem): Problem {
  return { ...problem, severity: 'warn' };
}
