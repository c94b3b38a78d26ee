import type { Build } from '../../config/ci.ts';
import type { Project } from '../../config/project.ts';
import { runGit } from '../../files/git.ts';
import type { UrlSettings } from '../../lock/header.ts';
import type { DeployRecord } from '../../lock/record.ts';
import { fixByHand } from '../../problems/fix.ts';
import { createProblem, type Problem } from '../../problems/problem.ts';
import { readCachedRecord } from './cached.ts';
import { fetchLiveRecord, type LiveRecord } from './live.ts';

export interface FoundRecords {
  /** Newest first. */
  records: DeployRecord[];
  /** Says in one line what was found. */
  summary: string;
  /** There are records, but this preview's branch is not held to them. */
  isBehind?: boolean;
  problems: Problem[];
}

/** What earlier deploys published, from the build cache and from the live site. */
export async function findRecords(
  project: Project,
  locked: UrlSettings | undefined,
  build?: Build,
): Promise<FoundRecords> {
  const isPreview = build?.kind === 'preview';
  const cached = readCachedRecord(project, locked, build?.kind === 'production' ? build.branch : undefined);
  const live = await fetchLiveRecord(project, locked, { isPreview });
  const problems = reportUnreadable(project, cached, live);
  const found = [
    ...(typeof cached === 'object' ? [{ name: 'the record in the build cache', record: cached }] : []),
    ...(live && 'record' in live
      ? [{ name: `the ${live.kind} at ${live.origin}`, record: live.record }]
      : []),
  ];
  const records = found.map(({ record }) => record).sort((a, b) => b.time - a.time);

  // A branch that lacks the last deploy's commit lacks its new pages too, and has not lost them.
  if (isPreview && records[0]?.commit && !mayHaveCommit(project, records[0].commit)) {
    const summary = "Held to the lock alone: the last deploy's commit is not in this checkout's history.";
    return { records: [], summary, isBehind: true, problems };
  }
  const sentences = [
    found.length > 0
      ? `Held to the lock and ${found.map(({ name }) => name).join(' and ')}.`
      : 'Held to the lock alone: no record of an earlier deploy was found.',
    ...(live?.kind === 'none' ? [`${live.origin} has no record yet.`] : []),
    ...(live?.kind === 'skipped' ? [`The live site was not asked, because ${live.reason}.`] : []),
  ];
  return { records, summary: sentences.join(' '), problems };
}

function reportUnreadable(
  { config }: Project,
  cached: DeployRecord | string | undefined,
  live: LiveRecord | undefined,
): Problem[] {
  const warn = (what: string, reason: string, advice: string) =>
    createProblem('deployed-unreadable', {
      file: config.configFile,
      message: `${what} cannot be read, because ${reason}.`,
      fixes: [fixByHand(advice)],
    });
  return [
    ...(typeof cached === 'string'
      ? [warn('The record in the build cache', cached, 'The next production build replaces it')]
      : []),
    ...(live?.kind === 'unreadable'
      ? [warn(live.url, live.reason, 'If the site is not just down, check the `deployed` option')]
      : []),
  ];
}

/** Whether `HEAD` descends from a commit. True without git. */
function mayHaveCommit({ config: { root } }: Project, commit: string): boolean {
  if (runGit(root, ['merge-base', '--is-ancestor', commit, 'HEAD'])) return true;
  // A shallow clone lacks the parents of its oldest commits, but the raw format still names them.
  const log = runGit(root, ['log', '--pretty=raw', '--no-show-signature', '--max-parents=0']);
  return !log || log.includes(`\nparent ${commit}\n`);
}
