import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { HOST_NAMES, type HostName } from '../../core/config/host-names.ts';
import type { FileChange } from '../../core/files/change.ts';
import { toProjectFile } from '../../core/files/names.ts';
import { applyChanges } from '../../core/files/write.ts';
import { ProblemError } from '../../core/problems/problem.ts';
import { formatCommand } from '../../core/problems/wording.ts';
import { listRedirectFiles } from '../../core/site/read-tables.ts';
import { addIntegration } from '../config/edit.ts';
import { findSiteFolder, loadProject } from '../config/project.ts';
import { createTextEdits, toTextFile } from '../edit/files.ts';
import { type EditFlags, printOutcome, refuse } from '../edit/run.ts';
import { planWorkflow } from '../init/workflow.ts';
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
  const changes = planConfig(root, configFile, flags);
  const create = (file: string, content: string) => {
    if (!existsSync(resolve(root, file))) changes.push({ file, content, expected: null });
  };
  for (const file of await listCsvFiles(root)) create(file, 'from,to,type,note\n');

  const workflow = planWorkflow(root);
  const question = 'Add a GitHub Actions workflow that checks the URLs in each pull request?';
  const isOpen = flags.workflow === undefined && !existsSync(workflow.file);
  const answer = isOpen && !flags.json && !flags.dryRun ? await terminal.confirm(question) : flags.workflow;
  if (answer) create(workflow.file, workflow.content);

  if (!flags.dryRun) await applyChanges(root, changes);
  const named = changes.map((change) => ({ ...change, file: toProjectFile(root, change.file) }));
  const summary = [
    changes.length === 0 ? 'The site is set up already.' : 'Build the site next, and commit permalinks.lock.',
    ...(isOpen && answer === undefined
      ? [`To check each pull request on GitHub: ${formatCommand('init', '--workflow')}`]
      : []),
  ];
  printOutcome(terminal, flags, { changes: named, summary, problems: [] });
}

function planConfig(root: string, configFile: string | undefined, flags: InitFlags): FileChange[] {
  if (!configFile && !existsSync(join(root, 'src/pages'))) {
    refuse(
      `There is no Astro site in ${root}.`,
      "Run this in the site's folder, or name that with `--root`.",
    );
  }
  const texts = createTextEdits();
  const config = toTextFile(root, configFile ?? 'astro.config.mjs');
  const source = configFile ? texts.read(config) : NEW_CONFIG;
  // An adapter knows the host better than a file name does, and a site that is set up has made its choice.
  const hosts = flags.host ?? (/\badapter\b|astro-permalock/.test(source) ? undefined : detectHost(root));
  const edited = addIntegration(source, {
    ...(hosts && { hosts: `[${hosts.map((name) => `'${name}'`).join(', ')}]` }),
    ...(flags.onChange && { onChange: `'${flags.onChange}'` }),
  });
  if (typeof edited !== 'string') {
    const hint =
      "Add these by hand, then run this again with no options:\n  import permalock from 'astro-permalock';\n  integrations: [permalock()],";
    refuse(`The config cannot be edited safely, because ${edited.obstacle}.`, hint, { file: config.file });
  }
  if (!configFile) return [{ file: config.file, content: edited, expected: null }];
  texts.write(config, edited);
  return texts.list();
}

const NEW_CONFIG = "import { defineConfig } from 'astro/config';\n\nexport default defineConfig({});\n";
const HOST_FILES: [file: string, host: HostName][] = [
  ['netlify.toml', 'netlify'],
  ['vercel.json', 'vercel'],
  ['firebase.json', 'firebase'],
  ['wrangler.toml', 'cloudflare'],
  ['wrangler.json', 'cloudflare'],
  ['wrangler.jsonc', 'cloudflare'],
];

function detectHost(root: string): HostName[] | undefined {
  const hosts = new Set(HOST_FILES.filter(([file]) => existsSync(join(root, file))).map(([, host]) => host));
  return hosts.size === 1 ? [...hosts] : undefined;
}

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
