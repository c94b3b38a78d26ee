import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { HOST_NAMES, type HostName } from '../../core/config/host-names.ts';
import type { FileChange } from '../../core/files/change.ts';
import { toProjectFile } from '../../core/files/names.ts';
import { applyChanges } from '../../core/files/write.ts';
import { fixByHand } from '../../core/problems/fix.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import { formatCommand } from '../../core/problems/wording.ts';
import { listRedirectFiles } from '../../core/site/read-tables.ts';
import { addIntegration, hasOption, type Obstacle } from '../config/edit.ts';
import { findSiteFolder, loadProject } from '../config/project.ts';
import { createTextEdits, toTextFile } from '../edit/files.ts';
import { type EditFlags, printOutcome } from '../edit/run.ts';
import { chooseDeployedOption, chooseHostsOption, type OptionChoice } from '../init/options.ts';
import { findWorkflowFile, printWorkflow } from '../init/workflow.ts';
import { addEditFlags } from '../shell/arguments.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description(
      'Add Permalock to astro.config, create an empty CSV, and offer a CI workflow. Keeps what is there.',
    )
    .addOption(new Option('--host <name...>', 'write redirects for these hosts').choices(HOST_NAMES))
    .addOption(new Option('--on-change <action>', 'what a changed URL does').choices(['fail', 'redirect']))
    .option('--workflow', 'add a GitHub Actions workflow without asking')
    .option('--no-workflow', 'add none, without asking');
  addEditFlags(command).action((flags: InitFlags) => init(terminal, flags));
}

async function init(terminal: Terminal, flags: InitFlags): Promise<void> {
  const { root, configFile } = findSiteFolder(terminal.cwd, flags.root);
  const { changes, notes } = await planConfig(root, configFile, flags);
  const create = (file: string, content: string) => {
    if (!existsSync(resolve(root, file))) changes.push({ file, content, expected: null });
  };
  for (const file of await listCsvFiles(root)) create(file, 'from,to,type,note\n');

  const workflowFile = findWorkflowFile(root);
  const hasWorkflow = existsSync(workflowFile);
  const question = 'Add a GitHub Actions workflow that checks the URLs on each push and pull request?';
  const isUndecided = flags.workflow === undefined && !hasWorkflow;
  const canAsk = isUndecided && !flags.json && !flags.dryRun;
  const answer = canAsk ? await terminal.confirm(question) : flags.workflow;
  if (answer && !hasWorkflow) create(workflowFile, printWorkflow(root));
  if (answer && hasWorkflow) {
    const file = toProjectFile(root, workflowFile);
    notes.push(`Kept ${file}. For a fresh workflow, delete it and run this again.`);
  }

  if (!flags.dryRun) await applyChanges(root, changes);
  const named = changes.map((change) => ({ ...change, file: toProjectFile(root, change.file) }));
  const summary = [
    ...notes,
    changes.length === 0 ? 'The site is set up already.' : 'Build the site next, and commit permalinks.lock.',
    `To find URLs that the site lost before today: ${formatCommand('import', '--git')}`,
    ...(isUndecided && answer === undefined
      ? [`To check each push and pull request on GitHub: ${formatCommand('init', '--workflow')}`]
      : []),
  ];
  printOutcome(terminal, flags, { changes: named, summary, data: { notes }, problems: [] });
}

async function planConfig(
  root: string,
  configFile: string | undefined,
  flags: InitFlags,
): Promise<{ changes: FileChange[]; notes: string[] }> {
  if (!configFile && !existsSync(join(root, 'src/pages'))) {
    const message = `There is no Astro site in ${root}.`;
    const hint = "Run this in the site's folder, or name that with `--root`.";
    throw new ProblemError([createProblem('edit-refused', { message, hint })]);
  }
  const texts = createTextEdits();
  const config = toTextFile(root, configFile ?? 'astro.config.mjs');
  const source = configFile ? texts.read(config) : NEW_CONFIG;
  const choices: OptionChoice[] = [
    chooseHostsOption(root, source, flags.host),
    await chooseDeployedOption(root, config.file, source),
  ];
  if (flags.onChange) {
    const reason = ', as `--on-change` says.';
    choices.push({ name: 'onChange', value: `'${flags.onChange}'`, isRequested: true, reason });
  }

  const { edited, notes } = applyChoices(config.file, source, choices);
  if (!configFile) return { changes: [{ file: config.file, content: edited, expected: null }], notes };
  texts.write(config, edited);
  return { changes: texts.list(), notes };
}

/** The config with the integration and its options, and a sentence about each option. */
function applyChoices(
  file: string,
  source: string,
  choices: OptionChoice[],
): { edited: string; notes: string[] } {
  let edited = addIntegration(source, {});
  if (typeof edited !== 'string') throw explainObstacle(file, edited, choices);
  const notes: string[] = [];
  for (const choice of choices) {
    const { name, value, isRequested, reason } = choice;
    if (hasOption(edited, name)) {
      if (isRequested) notes.push(`Kept \`${name}\` as ${file} sets it. Change it there.`);
      continue;
    }
    // Options that are not a plain object may set anything, so nothing is said about those that are unset.
    const next: string | Obstacle = addIntegration(edited, { [name]: value ?? 'undefined' });
    if (typeof next !== 'string') {
      if (isRequested) throw explainObstacle(file, next, choices);
      if (value) notes.push(`Add \`${name}: ${value}\` by hand, because ${next.obstacle}${reason}`);
    } else if (value === undefined) notes.push(`\`${name}\` is not set${reason}`);
    else {
      notes.push(`Set \`${name}: ${value}\`${reason}`);
      edited = next;
    }
  }
  return { edited, notes };
}

function explainObstacle(file: string, { obstacle }: Obstacle, choices: OptionChoice[]): ProblemError {
  const fields = choices.flatMap(({ name, value }) => (value ? `${name}: ${value}` : []));
  const call = `permalock(${fields.length > 0 ? `{ ${fields.join(', ')} }` : ''})`;
  const label = `Add these by hand, then run this again with no options:\n  import permalock from 'astro-permalock';\n  integrations: [${call}],`;
  const message = `The config cannot be edited safely, because ${obstacle}.`;
  return new ProblemError([
    createProblem('edit-refused', { file, message, fixes: [fixByHand(label, { file })] }),
  ]);
}

const NEW_CONFIG = "import { defineConfig } from 'astro/config';\n\nexport default defineConfig({});\n";

/** The files that the options name, if the site has options already. */
async function listCsvFiles(root: string): Promise<string[]> {
  try {
    return listRedirectFiles(await loadProject(root, root));
  } catch (error) {
    if (error instanceof ProblemError) return ['redirects.csv'];
    throw error;
  }
}

interface InitFlags extends EditFlags {
  host?: HostName[];
  onChange?: string;
  workflow?: boolean;
}
