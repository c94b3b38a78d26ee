import { isCi } from '../../core/config/ci.ts';
import { excusePartialBuild } from '../../core/guard/partial.ts';
import { type Problem, settleProblems } from '../../core/problems/problem.ts';
import { readLockHeader } from '../../core/site/read-tables.ts';
import { findRecords } from '../../core/site/records/find.ts';
import { planHosts } from '../../hosts/index.ts';
import { getInputs, getSite } from '../session/analyze.ts';
import { createFailure } from '../session/report.ts';
import type { Session } from '../session/session.ts';

/** Fails before any page is rendered, if that is already certain. Everything else waits for the one report. */
export async function checkBeforeBuild(session: Session): Promise<void> {
  const { project, config, build } = session;
  if (build.kind === 'production' || build.kind === 'preview') {
    session.records = await findRecords(project, readLockHeader(project).settings, build);
  }
  const site = await getSite(session);
  const { hosts: hostSources } = await getInputs(session);
  const problems = settleForBuild(session, [...site.problems, ...hostSources.problems]);
  if (!problems.some(({ severity, provisional }) => severity === 'error' && !provisional)) return;
  const hosts = await planHosts(site, hostSources, { isCi: isCi(process.env) });
  throw createFailure(settleForBuild(session, [...problems, ...hosts.problems]), config.root);
}

export function settleForBuild({ project, build }: Session, problems: Problem[]): Problem[] {
  const settled = settleProblems(problems, project.options.checks);
  return build.kind === 'partial' ? excusePartialBuild(settled) : settled;
}
