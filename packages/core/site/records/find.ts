import type { Build } from '../../config/ci.ts';
import type { Project } from '../../config/project.ts';
import { runGit } from '../../files/git.ts';
import type { UrlSettings } from '../../lock/header.ts';
import type { DeployRecord } from '../../lock/record.ts';
import { fixByHand } from '../../problems/fix.ts';
import { createProblem, type Problem } from '../../problems/problem.ts';
import { readCachedRecord } from './cached.ts';
import { fetchLiveRecord } from './live.ts';

export interface FoundRecords {
  /** Newest first. */
  records: DeployRecord[];
  /** One sentence that says what was found. */
  summary: string;
  problems: Problem[];
}

/** What earlier deploys published, from the build cache and from the live site. */
export async function findRecords(
  project: Project,
  locked: UrlSettings | undefined,
  build?: Build,
): Promise<FoundRecords> {
  const cached = readCachedRecord(project, locked, build?.kind === 'production' ? build.branch : undefined);
  const live = await fetchLiveRecord(project, locked);
  const found: { name: string; record: DeployRecord }[] = [];
  const remarks: string[] = [];
  const problems: Problem[] = [];
  const warn = (what: string, reason: string, advice: string) => {
    const message = `${what} cannot be read, because ${reason}.`;
    problems.push(
      createProblem('deployed-unreadable', {
        file: project.config.configFile,
        message,
        fixes: [fixByHand(advice)],
      }),
    );
  };

  if (typeof cached === 'string')
    warn('The record in the build cache', cached, 'The next production build replaces it');
  else if (cached) found.push({ name: 'the record in the build cache', record: cached });
  if (live?.kind === 'record' || live?.kind === 'sitemap')
    found.push({ name: `the ${live.kind} at ${live.origin}`, record: live.record });
  else if (live?.kind === 'none') remarks.push(`${live.origin} has no record yet.`);
  else if (live?.kind === 'skipped') remarks.push(`The live site was not asked, because ${live.reason}.`);
  else if (live?.kind === 'unreadable')
    warn(live.url, live.reason, 'If the site is not just down, check the `deployed` option');

  // A branch that lacks the last deploy's commit lacks its new pages too, and has not lost them.
  const isBehind =
    build?.kind === 'preview' && found.some(({ record }) => isAheadOfCheckout(project, record));
  if (isBehind)
    return {
      records: [],
      summary: 'Held to the lock alone, since this branch is behind the last deploy.',
      problems,
    };
  const held =
    found.length > 0
      ? `Held to the lock and ${found.map(({ name }) => name).join(' and ')}.`
      : 'Held to the lock alone: no record of an earlier deploy was found.';
  return {
    records: found.map(({ record }) => record).sort((a, b) => b.time - a.time),
    summary: [held, ...remarks].join(' '),
    problems,
  };
}

/** A shallow clone cannot tell, and is held to the record. */
function isAheadOfCheckout({ config: { root } }: Project, { commit }: DeployRecord): boolean {
  if (!commit || runGit(root, ['merge-base', '--is-ancestor', commit, 'HEAD'])) return false;
  return runGit(root, ['rev-parse', '--is-shallow-repository'])?.toString().trim() === 'false';
}
