import { type Command, InvalidArgumentError } from 'commander';
import { fixByCommand } from '../../core/problems/fix.ts';
import { createProblem, type Problem, ProblemError, settleProblems } from '../../core/problems/problem.ts';
import { toProblemJson } from '../../core/problems/report.ts';
import { countOf } from '../../core/problems/wording.ts';
import { loadSite, type RootFlag } from '../config/load.ts';
import { printJson, printProblems } from '../shell/output.ts';
import type { Terminal } from '../shell/terminal.ts';
import { checkAccess } from '../verify/access.ts';
import { createClient } from '../verify/client.ts';
import { type Deployment, judge } from '../verify/judge.ts';
import { listProbes, type Probe } from '../verify/probes.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description('Request every locked URL and redirect on a deployed site. No other origin is contacted.')
    .argument('<origin>', 'such as https://preview.example.com', readOrigin)
    .option('--concurrency <number>', 'requests at a time', readNumber(1, 100), 8)
    .option('--timeout <seconds>', 'for one request', readNumber(0.01, 600), 15)
    .option(
      '--header <header>',
      'send `Name: value` with each request, for a protected deployment; repeatable',
      (typed: string, earlier: string[] = []) => [...earlier, typed],
    )
    .option('--json', 'print { "checked", "problems" }')
    .action(async (origin: string, flags: VerifyFlags) => {
      const headers = (flags.header ?? []).map((typed) => readHeader(typed, command));
      const { site, hostSources } = await loadSite(terminal, flags);
      const { config, options, urls } = site.project;
      const probes = listProbes(site, origin, hostSources.hosts.includes('html'));
      const client = createClient(origin, flags.timeout * 1000, headers);
      if (!site.sources.lock.isWritable) throw new ProblemError(site.sources.lock.problems);
      if (probes.length === 0) {
        const message = 'There is no locked URL or redirect to request.';
        const fixes = [fixByCommand('Build the site, or run', 'sync')];
        throw new ProblemError([createProblem('verify-failed', { message, fixes })]);
      }
      const blocked = await checkAccess(client, probes, {
        origin,
        home: `${urls.base}/`,
        hasHeaders: headers.length > 0,
      });
      if (blocked) throw new ProblemError([blocked]);

      const deployment = { client, origin, siteOrigin: config.site && new URL(config.site).origin };
      const problems = settleProblems(
        await runProbes(probes, deployment, flags.concurrency, terminal),
        options.checks,
      );
      if (problems.some(({ severity }) => severity === 'error')) terminal.exitCode = 1;
      if (flags.json)
        return printJson(terminal, { checked: probes.length, problems: problems.map(toProblemJson) });
      printProblems(terminal, problems);
      terminal.print(
        `Requested ${countOf(probes.length, 'URL')} on ${origin}: ${problems.length || 'none'} wrong.`,
      );
    });
}

async function runProbes(
  probes: Probe[],
  deployment: Deployment,
  concurrency: number,
  terminal: Terminal,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  const queue = probes.values();
  let done = 0;
  async function work(): Promise<void> {
    for (const probe of queue) {
      const wrong = await judge(probe, deployment);
      const hint = "Deploy this version of the site, and look for rules of the host's own that come first.";
      if (wrong)
        problems.push(
          createProblem('verify-failed', { ...probe.place, message: `${probe.href} ${wrong}.`, hint }),
        );
      const bar = '█'.repeat(Math.floor((++done / probes.length) * 24)).padEnd(24, '░');
      terminal.showProgress(`${bar} ${done}/${probes.length}, ${problems.length} wrong`);
    }
  }
  await Promise.all(Array.from({ length: concurrency }, work));
  terminal.showProgress('');
  return problems;
}

/** Not an argument parser of commander's, whose error would print the value, and that is often a secret. */
function readHeader(typed: string, command: Command): [name: string, value: string] {
  const [, name, value = ''] = /^([\w!#$%&'*+.^`|~-]+):[ \t]*([\t -~]*)$/.exec(typed) ?? [];
  return name
    ? [name, value]
    : command.error('error: write each --header as `Name: value`, on one line and in ASCII.');
}

function readOrigin(typed: string): string {
  if (/^https?:\/\//i.test(typed) && URL.canParse(typed)) return new URL(typed).origin;
  throw new InvalidArgumentError('Start it with https:// or http://.');
}

function readNumber(least: number, most: number): (typed: string) => number {
  return (typed) => {
    if (Number(typed) >= least && Number(typed) <= most) return Number(typed);
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

interface VerifyFlags extends RootFlag {
  concurrency: number;
  timeout: number;
  header?: string[];
  json?: boolean;
}
