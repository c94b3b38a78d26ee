import { groupBy } from '../../../core/basics/group.ts';
import type { ParsedFrontMatter } from '../../../core/content/front-matter.ts';
import { findRootInRepo, resolveRef, runGit } from '../../../core/files/git.ts';
import { type Fix, fixByHand } from '../../../core/problems/fix.ts';
import { createProblem, type Problem } from '../../../core/problems/problem.ts';
import { countOf, formatCount } from '../../../core/problems/wording.ts';
import type { Site } from '../../../core/site/site.ts';
import type { Outcome } from '../../edit/run.ts';
import { PROPOSALS_FILE, planProposalsFile, REVIEW_ADVICE } from '../proposals.ts';
import { readBlobFrontMatter } from './blobs.ts';
import { type History, listDepartures } from './departures.ts';
import { createLocator, type PastPage } from './locate.ts';
import { type FileVersion, readLog } from './log.ts';
import { proposeFromHistory } from './propose.ts';

/**
 * Finds the URLs that the site lost in its git history, and proposes a row for each. It changes nothing else.
 *
 * Say `old.md` was renamed to `new.md` in one commit, and given `slug: newer` in a later one. The log gives both
 * changes, and the locator gives each version's URL. That makes two departures, `/old` to `/new` and `/new` to
 * `/newer`, which become one row each, both to `/newer`.
 */
export async function planGitImport(site: Site, showProgress: (text: string) => void): Promise<Outcome> {
  const { root } = site.project.config;
  // This explains a folder that is in no repository, or one with no commit.
  resolveRef(root, 'HEAD');
  const history = await readHistory(site, showProgress).finally(() => showProgress(''));
  const commits = Number(runGit(root, ['rev-list', '--first-parent', '--count', 'HEAD', '--']));
  const isShallow = String(runGit(root, ['rev-parse', '--is-shallow-repository'])).trim() === 'true';
  const { formerUrls, proposals } = proposeFromHistory(site, history.departures);
  const answered = formerUrls - proposals.length;
  const withTarget = proposals.filter(({ to }) => to).length;
  const advice = [
    `${PROPOSALS_FILE} lists the other ${formatCount(proposals.length)}, with a target for ${formatCount(withTarget)}. Nothing is locked or redirected yet.`,
    REVIEW_ADVICE,
  ];
  return {
    changes: planProposalsFile(site, proposals),
    summary: [
      `Read ${countOf(commits, 'commit')}: ${countOf(formerUrls, 'former URL')}, ${formatCount(answered)} answered today.`,
      ...(proposals.length > 0 ? advice : []),
    ],
    data: { format: 'git', commits, isShallow, formerUrls, answered, proposals },
    problems: [...(isShallow ? [reportShallow()] : []), ...reportUnknown(site, history)],
  };
}

async function readHistory(site: Site, showProgress: (text: string) => void): Promise<History> {
  const { root } = site.project.config;
  const locator = createLocator(site);
  const commits = await readLog(root, findRootInRepo(root) ?? '', (count) =>
    showProgress(`Reading the history: ${countOf(count, 'commit')}`),
  );
  const versions = commits.flatMap(({ changes }) =>
    changes.flatMap(({ before, after }) => [before ?? [], after ?? []].flat()),
  );
  const blobs = new Set(
    versions.filter(({ file }) => locator.needsFrontMatter(file)).map(({ blob }) => blob),
  );
  const frontMatter = await readBlobFrontMatter(root, blobs, (count) =>
    showProgress(`Reading front matter: ${formatCount(count)} of ${countOf(blobs.size, 'version')}`),
  );
  const latest = new Map<string, { head: ParsedFrontMatter | undefined; page: PastPage }>();
  return listDepartures(commits, ({ file, blob }: FileVersion) => {
    const head = frontMatter.get(blob);
    const known = latest.get(file);
    const page = known && known.head === head ? known.page : locator.locate(file, head);
    latest.set(file, { head, page });
    return page;
  });
}

function reportShallow(): Problem {
  return createProblem('import-incomplete', {
    message: 'This is a shallow clone, so URLs that were lost before its first commit cannot be found.',
    fixes: [{ label: 'Fetch the whole history, and run this again', command: 'git fetch --unshallow' }],
  });
}

function reportUnknown({ sources }: Site, { unknown }: History): Problem[] {
  if (unknown.size === 0) return [];
  const build: Fix = {
    label: 'Build the site so that its URLs are known, and run this again',
    command: 'npx astro build',
  };
  const byHand = fixByHand('If these were pages, import an old sitemap or add their rows by hand');
  const related = [...groupBy(unknown, ([, collection]) => collection)].map(([collection, files]) => ({
    file: files[0]?.[0] ?? '',
    note: `${countOf(files.length, 'file')} of \`${collection}\``,
  }));
  return [
    createProblem('import-incomplete', {
      message: `${countOf(unknown.size, 'file was', 'files were')} renamed or deleted, but no page of today shows which URLs they had:`,
      related,
      fixes: sources.lock.text === undefined ? [build, byHand] : [byHand],
    }),
  ];
}
