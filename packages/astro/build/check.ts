import { isCi } from '../../core/config/ci.ts';
import { type Problem, settleProblems } from '../../core/problems/problem.ts';
import { planHosts, readHostSources } from '../../hosts/index.ts';
import { getSite } from '../session/analyze.ts';
import { createFailure } from '../session/report.ts';
import type { Session } from '../session/session.ts';

/** Fails before any page is rendered, if that is already certain. Everything else waits for the one report. */
export async function checkBeforeBuild(session: Session): Promise<void> {
  const { project, config } = session;
  const hostSources = await readHostSources(project, process.env);
  const site = await getSite(session, { foreignRules: hostSources.rules });
  const settle = (problems: Problem[]) => settleProblems(problems, project.options.checks);
  const problems = settle([...site.problems, ...hostSources.problems]);
  if (!problems.some(({ severity, provisional }) => severity === 'error' && !provisional)) return;
  const hosts = await planHosts(site, hostSources, { isCi: isCi(process.env) });
  throw createFailure(settle([...problems, ...hosts.problems]), config.root);
}
