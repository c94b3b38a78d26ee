import type { FileChange } from '../core/files/change.ts';
import { fixByHand } from '../core/problems/fix.ts';
import { createProblem, type Problem } from '../core/problems/problem.ts';
import { countOf } from '../core/problems/wording.ts';
import type { Site } from '../core/site/site.ts';
import { printFormerFolderPages } from './refresh/former-folders.ts';
import type { Abilities, Host } from './rules/host.ts';

/**
 * For pages that went from `about/index.html` to `about.html`: the refresh pages that keep `/about/` answering on a
 * host without rules and, on the build that notices the change, a warning for each host where it may not answer.
 */
export function planFormerFolders(
  hosts: { host: Host; can: Abilities }[],
  site: Site,
  outDir: string | undefined,
): { changes: FileChange[]; problems: Problem[] } {
  const [first] = site.formerFolderPages;
  if (!first) return { changes: [], problems: [] };
  // Some of the other hosts send `/about` to a folder of that name, if there is one, and would then go round in a loop.
  const hasPages =
    hosts.some(({ can }) => can.isPagesOnly) &&
    hosts.every(({ can }) => can.isPagesOnly || can.formerFolders === 'served');
  const unserved = hosts.filter(({ can }) => (can.isPagesOnly ? !hasPages : !can.formerFolders));
  const file = site.project.config.configFile;
  const count = countOf(site.formerFolderPages.length, 'old address', 'old addresses');
  const problems = unserved.map(({ host }) =>
    createProblem('host-fallback', {
      file,
      message: `${host.label} may not answer ${count} with a slash at the end, such as ${first.key}/, now that pages are files.`,
      fixes: [
        fixByHand("Verify the deployed site. If they are not found, go back to `build.format: 'directory'`", {
          file,
        }),
      ],
    }),
  );
  return {
    changes: hasPages && outDir ? printFormerFolderPages(site, outDir) : [],
    problems: site.changedSettings.includes('format') ? problems : [],
  };
}
