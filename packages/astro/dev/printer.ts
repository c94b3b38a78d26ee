import type { AstroIntegrationLogger } from 'astro';
import { hasErrors, type Problem, ProblemError } from '../../core/problems/problem.ts';
import { formatProblems } from '../../core/problems/report.ts';
import { escapeControls } from '../../core/problems/wording.ts';

/** Prints to the terminal of `astro dev`, and never the same thing twice in a row. */
export function createPrinter(logger: Pick<AstroIntegrationLogger, 'info' | 'warn'>): Printer {
  let shown = '';
  function print(text: string): void {
    if (text === shown) return;
    shown = text;
    if (text) logger.warn(text);
    else logger.info('No problems left.');
  }

  function printProblems(problems: Problem[]): void {
    const report = formatProblems(problems, { color: process.stderr.hasColors?.() });
    const outlook = hasErrors(problems) ? ' Errors will fail `astro build`.' : '';
    print(problems.length > 0 ? `\n\n${report}.${outlook}\n` : '');
  }

  return {
    printProblems,
    printFailure(error) {
      if (error instanceof ProblemError) return printProblems(error.problems);
      const cause = error instanceof Error ? error.message : String(error);
      print(`The site's URLs could not be checked: ${escapeControls(cause)}`);
    },
  };
}

interface Printer {
  printProblems(problems: Problem[]): void;
  printFailure(error: unknown): void;
}
