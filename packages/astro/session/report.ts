import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegrationLogger } from 'astro';
import { type Problem, ProblemError } from '../../core/problems/problem.ts';
import { formatAnnotations, formatProblems } from '../../core/problems/report.ts';
import { toSlashes } from '../internals/own-file.ts';

/** The one error that fails a build. It holds the report, which `--silent` would otherwise hide. */
export function createFailure(problems: Problem[], root: URL): Error {
  annotate(problems, root);
  const failure = new ProblemError([]);
  const message = `\n${formatProblems(problems)}\n`;
  // Astro prints the stack of any error that has one, and this one would only point into Permalock.
  return Object.assign(failure, { message, problems, stack: '' });
}

export function reportWarnings(problems: Problem[], root: URL, logger: AstroIntegrationLogger): void {
  if (problems.length === 0) return;
  annotate(problems, root);
  logger.warn(`\n\n${formatProblems(problems, { color: process.stderr.hasColors?.() })}\n`);
}

function annotate(problems: Problem[], root: URL): void {
  const { GITHUB_ACTIONS, GITHUB_WORKSPACE } = process.env;
  if (GITHUB_ACTIONS !== 'true') return;
  const folder = GITHUB_WORKSPACE ? relative(GITHUB_WORKSPACE, fileURLToPath(root)) : '';
  console.log(formatAnnotations(problems, toSlashes(folder)).join('\n'));
}
