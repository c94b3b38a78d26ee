import { resolve } from 'node:path';
import type { Command } from 'commander';
import { readIfPresent } from '../../core/files/journal.ts';
import { applyChanges } from '../../core/files/write.ts';
import { summarizeProblems } from '../../core/problems/report.ts';
import { checkSite, loadSite, type RootFlag } from '../config/load.ts';
import { refuse } from '../edit/refuse.ts';
import { collectReport } from '../report/data.ts';
import { printReport } from '../report/page.ts';
import { printJson, printLines } from '../shell/output.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description(
      'Write one offline HTML page: URLs, redirects, translation coverage, host limits and problems.',
    )
    .option('--out <file>', "where to write it (default: permalock-report.html in the site's folder)")
    .option('--dry-run', 'write nothing')
    .option('--json', 'print { "files", "dryRun" }')
    .action(async (flags: RootFlag & { out?: string; dryRun?: boolean; json?: boolean }) => {
      const loaded = await loadSite(terminal, flags);
      const { root } = loaded.site.project.config;
      const checked = await checkSite(loaded, { needsUsage: true });
      const file = flags.out ? resolve(terminal.cwd, flags.out) : resolve(root, 'permalock-report.html');
      const old = readIfPresent(file);
      if (old?.length && !Buffer.from(old).includes('<title>Permalock report</title>')) {
        refuse('This file exists, and is not an earlier report.', 'Name another with `--out`.', { file });
      }
      const { dryRun = false } = flags;
      if (!dryRun)
        await applyChanges(root, [{ file, content: printReport(collectReport(loaded.site, checked)) }]);
      if (flags.json) printJson(terminal, { files: [file], dryRun });
      else
        printLines(terminal, [
          `${dryRun ? 'Would write' : 'Wrote'} ${file} (${summarizeProblems(checked.problems)}).`,
        ]);
    });
}
