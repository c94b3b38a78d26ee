import { resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { FormatContext } from '../../hosts/formats/rows.ts';
import { type EditFlags, printOutcome, runEdit, writePlanned } from '../edit/run.ts';
import { FORMAT_NAMES } from '../importers/formats.ts';
import { planGitImport } from '../importers/git/plan.ts';
import { downloadInput, openInput } from '../importers/input.ts';
import { adoptHost } from '../importers/old-site.ts';
import { planImport } from '../importers/plan.ts';
import { type ReadFlags, readImport } from '../importers/read.ts';
import { addEditFlags } from '../shell/arguments.ts';
import type { Terminal } from '../shell/terminal.ts';

interface ImportFlags extends EditFlags, ReadFlags {
  git?: boolean;
  oldSite?: string;
  exact?: boolean;
}

export function define(command: Command, terminal: Terminal): void {
  command
    .description(
      "Add another tool's redirects to the CSV, or lock an old site's URLs and propose their targets.",
    )
    .argument(
      '[file]',
      "a host's or a CMS's redirects, a crawl, a list of URLs, a sitemap or a sitemap's URL",
    )
    .addOption(
      new Option('--git', 'propose redirects for the URLs that the site lost in its git history').conflicts([
        'format',
        'oldSite',
        'exact',
        'column',
      ]),
    )
    .addOption(new Option('--format <name>', 'the format, if it is not recognised').choices(FORMAT_NAMES))
    .option('--old-site <origin>', "take URLs on this origin as the site's own", readHost)
    .option('--exact', 'read `:name` and `*` in a source as plain characters')
    .option('--column <name>', 'lock the URLs in the column with this heading or number');
  addEditFlags(command).action((file: string | undefined, flags: ImportFlags) => {
    if (file !== undefined && !flags.git) return importFile(terminal, file, flags);
    if (file === undefined && flags.git) return importHistory(terminal, flags);
    command.error('error: give either a file or --git');
  });
}

async function importHistory(terminal: Terminal, flags: ImportFlags): Promise<void> {
  const outcome = await writePlanned(terminal, flags, ({ site }) =>
    planGitImport(site, terminal.showProgress),
  );
  printOutcome(terminal, flags, outcome);
}

async function importFile(terminal: Terminal, file: string, flags: ImportFlags): Promise<void> {
  const url = /^https?:\/\//i.test(file) && URL.canParse(file) ? new URL(file) : undefined;
  const input = url ? await downloadInput(url) : openInput(resolve(terminal.cwd, file), file);
  const { format, oldSite, root } = flags;
  const options = Object.entries({ '--format': format, '--old-site': oldSite, '--root': root });
  const args = [file, ...options.flatMap(([name, value]) => (value ? [name, value] : []))];
  await runEdit(terminal, flags, async (loaded) => {
    const urls = adoptHost(loaded.site.project.urls, oldSite);
    const at: FormatContext = { file, urls, origin: 'csv', isExact: flags.exact };
    return planImport(loaded, await readImport(input, at, flags), at, args);
  });
}

function readHost(typed: string): string {
  const address = typed.includes('://') ? typed : `https://${typed}`;
  if (!URL.canParse(address)) throw new InvalidArgumentError('Write it like https://old.example.');
  return new URL(address).host;
}
