import { encodeText } from '../../files/text.ts';
import { fixByHand } from '../../problems/fix.ts';
import { createProblem, ProblemError } from '../../problems/problem.ts';
import { readLayout, toRowCells } from './columns.ts';
import { type Conflict, findConflict, toSideFile } from './conflict.ts';
import { editRedirects } from './edit.ts';
import { type Row, readTable } from './table.ts';

/**
 * Resolves a git conflict in a redirects file: the rows of both sides stay, in order, and a row that both have stays
 * once. Undefined when there is no conflict. Throws a ProblemError where a cell would be lost.
 */
export function mergeConflict(bytes: Uint8Array, file: string): Uint8Array | undefined {
  const conflict = findConflict(bytes);
  if (!conflict) return undefined;
  const ours = readLayout(readTable(toSideFile(conflict, 'ours')));
  const theirs = readLayout(readTable(toSideFile(conflict, 'theirs')));
  const isTheirs = ({ line }: Row) => conflict.lines[line - 1]?.side === 'theirs';

  if (ours.header?.cells.join() === theirs.header?.cells.join()) {
    const known = new Set(ours.rows.map(({ cells }) => JSON.stringify(cells)));
    const repeats = theirs.rows.filter(({ cells }) => known.has(JSON.stringify(cells)));
    return joinSides(conflict, [theirs.header ?? [], repeats].flat().filter(isTheirs), theirs.rows);
  }

  // Each side changed the header in its own way, so their rows are written again under ours.
  const known = new Set(ours.rows.map((row) => identify(toRowCells(row, ours))));
  const added = theirs.rows.filter((row) => isTheirs(row) && !known.has(identify(toRowCells(row, theirs))));
  const hasOwnColumn = ({ cells }: Row) =>
    cells.some((cell, index) => cell !== '' && (theirs.columns[index] ?? 'ignored') === 'ignored');
  const isMisread = (row: Row) => !isTheirs(row) && !known.has(identify(toRowCells(row, theirs)));
  if (added.some(hasOwnColumn) || theirs.rows.some(isMisread)) throw refuseHeaders(file, conflict.line);
  const merged = joinSides(conflict, [theirs.header ?? [], theirs.rows].flat().filter(isTheirs), theirs.rows);
  return editRedirects(merged, { add: added.map((row) => toRowCells(row, theirs)) });
}

/** Both sides, less the `dropped` rows and those of their comments that ours has too. `rows` are all of theirs. */
function joinSides({ lines, encoding }: Conflict, dropped: Row[], rows: Row[]): Uint8Array {
  const listLines = ({ line, lastLine }: Row) =>
    Array.from({ length: lastLine - line + 1 }, (_, index) => line + index);
  const [droppedLines, rowLines] = [new Set(dropped.flatMap(listLines)), new Set(rows.flatMap(listLines))];
  const ownTexts = new Set(lines.flatMap(({ text, side }) => (side === 'ours' ? text : [])));
  const kept = lines.filter(({ text, side }, index) => {
    if (side !== 'theirs') return side !== 'none';
    return !droppedLines.has(index + 1) && (rowLines.has(index + 1) || !ownTexts.has(text));
  });
  return encodeText(kept.map(({ text }) => text).join(''), encoding);
}

function identify(cells: object): string {
  return JSON.stringify(
    Object.entries(cells)
      .filter(([, value]) => value)
      .sort(),
  );
}

function refuseHeaders(file: string, line: number): ProblemError {
  const problem = createProblem('csv-conflict', {
    file,
    line,
    subjects: [file],
    message:
      'The two sides of the git conflict have different columns, and their rows cannot be joined for certain.',
    fixes: [fixByHand('Resolve the conflict in an editor, under one header', { file, line })],
  });
  return new ProblemError([problem]);
}
