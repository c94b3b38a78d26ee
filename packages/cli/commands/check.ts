import type { Command } from 'commander';
import { isCi } from '../../core/config/ci.ts';
import { findRootInRepo } from '../../core/files/git.ts';
import { checkLockIsCurrent } from '../../core/guard/save.ts';
import { hasErrors, type Problem, ProblemError, settleProblems } from '../../core/problems/problem.ts';
import { formatAnnotations } from '../../core/problems/report.ts';
import { countOf } from '../../core/problems/wording.ts';
import { checkSite, loadSite, type RootFlag } from '../config/load.ts';
import { findSiteFolder } from '../config/project.ts';
import { printLines, printProblems } from '../shell/output.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description('Run every check that needs no build. Changes no file of the site.')
    .option('--against <ref>', 'also hold the site to the lock at a git ref')
    .option('--strict', 'fail on warnings too')
    .option('--json', 'print { "problems": [...] }')
    .action(async (flags: CheckFlags) => {
      const { problems, notes } = await check(terminal, flags).catch((error) => {
        if (error instanceof ProblemError) return { problems: error.problems, notes: [] };
        throw error;
      });
      if (!flags.json) printLines(terminal, problems.length > 0 && notes.length > 0 ? [...notes, ''] : notes);
      printProblems(terminal, problems, flags);
      if (flags.strict && problems.length > 0) terminal.exitCode = 1;
      if (terminal.env.GITHUB_ACTIONS === 'true' && problems.length > 0) annotate(terminal, flags, problems);
    });
}

async function check(
  terminal: Terminal,
  flags: CheckFlags,
): Promise<{ problems: Problem[]; notes: string[] }> {
  const loaded = await loadSite(terminal, flags);
  const { site } = loaded;
  const found = await checkSite(loaded, { isCi: isCi(terminal.env) });
  const past =
    flags.against === undefined
      ? undefined
      : (await import('../history/against.ts')).checkAgainst(
          site,
          flags.against,
          loaded.hostSources.isServedByHost,
        );
  // While there are errors, `sync` would refuse to bring the lock up to date.
  const outdated = isCi(terminal.env) && !hasErrors(found.problems) ? checkLockIsCurrent(site) : [];
  const problems = settleProblems(
    [...found.problems, ...(past?.problems ?? []), ...outdated],
    site.project.options.checks,
  );

  const pages = [...site.registry.owners.values()].filter(({ kind }) => kind !== 'file').length;
  const verdict = `No problems in ${countOf(pages, 'page')} and ${countOf(site.rules.length, 'redirect')}.`;
  const unlocked =
    site.sources.lock.text === undefined ? ['There is no lock yet: build the site to write it.'] : [];
  const undecided =
    site.undecided > 0
      ? [`Left to the build: ${countOf(site.undecided, 'published URL')} that the site's own routes decide.`]
      : [];
  return {
    problems,
    notes: [
      ...site.notes,
      ...unlocked,
      ...undecided,
      ...(past?.notes ?? []),
      ...(problems.length === 0 ? [verdict] : []),
    ],
  };
}

/** The runner reads both streams, so annotations can stay out of the JSON. */
function annotate(terminal: Terminal, flags: CheckFlags, problems: Problem[]): void {
  const { root } = findSiteFolder(terminal.cwd, flags.root);
  const lines = formatAnnotations(problems, findRootInRepo(root)).join('\n');
  if (flags.json) terminal.warn(lines);
  else terminal.print(lines);
}

interface CheckFlags extends RootFlag {
  against?: string;
  strict?: boolean;
  json?: boolean;
}
