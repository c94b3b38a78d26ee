import { hasErrors, type Problem } from '../../core/problems/problem.ts';
import { formatProblems, toProblemJson } from '../../core/problems/report.ts';
import { countOf, escapeControls } from '../../core/problems/wording.ts';
import type { Terminal } from './terminal.ts';

export function printJson(terminal: Terminal, value: unknown): void {
  terminal.print(JSON.stringify(value, null, 2));
}

/** For lines that hold users' text. */
export function printLines(terminal: Terminal, lines: string[]): void {
  if (lines.length > 0) terminal.print(lines.map(escapeControls).join('\n'));
}

/** Prints settled problems, and makes the command fail if one is an error. */
export function printProblems(terminal: Terminal, problems: Problem[], { json = false } = {}): void {
  if (json) printJson(terminal, { problems: problems.map(toProblemJson) });
  else if (problems.length > 0) terminal.print(formatProblems(problems, { color: terminal.hasColor }));
  if (hasErrors(problems)) terminal.exitCode = 1;
}

/** The first few items, indented, and a count of the rest. */
export function listSome(items: string[], most = 20): string[] {
  const rest = items.length > most ? [`… and ${countOf(items.length - most, 'more', 'more')}`] : [];
  return [...items.slice(0, most), ...rest].map((item) => `  ${item}`);
}
