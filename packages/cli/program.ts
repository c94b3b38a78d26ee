import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { createProblem, type Problem, ProblemError } from '../core/problems/problem.ts';
import { escapeControls } from '../core/problems/wording.ts';
import { printProblems } from './shell/output.ts';
import type { Terminal } from './shell/terminal.ts';

/**
 * What each file in `commands/` exports. `define` adds the arguments, the flags other than `--root`, and the
 * action. An action throws a `ProblemError` when it cannot go on, and calls `command.error()` for wrong usage.
 */
export interface CommandModule {
  define(command: Command, terminal: Terminal): void;
}

/** Runs one command line. Gives 0 when all is well, 1 for problems and 2 for wrong usage. */
export async function runProgram(args: string[], terminal: Terminal): Promise<number> {
  const program = new Command('permalock')
    .description("A lockfile for your Astro site's URLs.")
    .version(readVersion())
    .option('--root <folder>', "the site's folder (default: the nearest with an astro.config)")
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.print(text.trimEnd()),
      writeErr: (text) => terminal.warn(text.trimEnd()),
      outputError: (text, write) => write(text.split('\n').map(escapeControls).join('\n')),
    });
  let running: Command | undefined;
  for (const [name, summary, load] of COMMANDS) {
    const command = program.command(name).summary(summary).description(summary);
    if (args.includes(name)) (await load()).define(command, terminal);
    command.option('--root <folder>', "the site's folder (default: the nearest with an astro.config)");
    command.showHelpAfterError(`Run \`permalock ${name} --help\` for its usage.`);
  }
  program.hook('preSubcommand', (_, command) => {
    running = command;
    command.setOptionValue('root', program.opts().root);
  });

  try {
    await program.parseAsync(args, { from: 'user' });
    return terminal.exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    printProblems(terminal, explainFailure(error), { json: running?.opts().json });
    return 1;
  }
}

const COMMANDS: [name: string, summary: string, load: () => Promise<CommandModule>][] = [
  ['check', 'Run every check that needs no build', () => import('./commands/check.ts')],
  ['sync', 'Update the lock and committed host files without a build', () => import('./commands/sync.ts')],
  ['init', 'Set a site up: options, an empty CSV, a CI workflow', () => import('./commands/init.ts')],
  ['freeze', "Write each entry's current slug into its front matter", () => import('./commands/freeze.ts')],
  ['move', 'Change a URL: slug, redirect and links', () => import('./commands/move.ts')],
  ['retire', 'Take a page down with a redirect or a 410', () => import('./commands/retire.ts')],
  ['forget', 'Drop URLs from the lock', () => import('./commands/forget.ts')],
  ['fix', 'Collapse chains, drop duplicate rows, update links', () => import('./commands/fix.ts')],
  ['slug', 'Make a slug that is free', () => import('./commands/slug.ts')],
  ['resolve', 'Say what a URL does, and why', () => import('./commands/resolve.ts')],
  ['list', 'List every URL and redirect', () => import('./commands/list.ts')],
  [
    'import',
    "Bring in another tool's redirects, or an old site's URLs",
    () => import('./commands/import.ts'),
  ],
  ['diff', 'Show the URLs added, moved and retired since a git ref', () => import('./commands/diff.ts')],
  [
    'verify',
    'Request every locked URL and redirect on a deployed site',
    () => import('./commands/verify.ts'),
  ],
  [
    'report',
    "Write one HTML page of the site's URLs, redirects and problems",
    () => import('./commands/report.ts'),
  ],
];

/** Anything but a problem or a file that cannot be opened is a bug, and its stack is wanted. */
function explainFailure(error: unknown): Problem[] {
  if (error instanceof ProblemError) return error.problems;
  const { code, path, syscall } = error as NodeJS.ErrnoException;
  if (!syscall || !path) throw error;
  const message = `${path} cannot be opened (${code}).`;
  return [createProblem('file-unreadable', { message, hint: 'Check what it is, and its permissions.' })];
}

function readVersion(): string {
  return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
}
