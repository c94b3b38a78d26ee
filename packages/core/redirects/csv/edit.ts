import { canEncode, encodeText } from '../../files/text.ts';
import { createProblem, ProblemError } from '../../problems/problem.ts';
import { type Cells, trimCell } from '../parse.ts';
import { COLUMNS, type Column, type Layout, readLayout } from './columns.ts';
import { describeConflictMarkers, findConflict } from './conflict.ts';
import { escapeFormula, unescapeFormula } from './formula.ts';
import { matchQuotedCell, type Row, readTable, type Table } from './table.ts';

/**
 * Changes rows and keeps every other byte: encoding, separator, quoting, comments and line ends. Rows are named
 * by the line they start on. Throws a ProblemError for a file whose rows or columns cannot be told for certain.
 */
export function editRedirects(bytes: Uint8Array | undefined, edits: RedirectEdits): Uint8Array {
  const { add = [], update = new Map<number, Partial<Cells>>(), remove = new Set<number>() } = edits;
  const conflict = bytes && findConflict(bytes);
  if (conflict) throw new ProblemError([describeConflictMarkers(conflict)]);
  const table = readTable(bytes ?? new Uint8Array());
  const layout = readLayout(table);
  const errors = [...table.errors, ...layout.errors];
  if (errors.length > 0)
    throw new ProblemError(errors.map(({ code, ...error }) => createProblem(code, error)));

  const file = openFile(table, layout);
  addColumns(file, layout, [...add, ...update.values()]);
  for (const row of layout.rows) {
    const changes = update.get(row.line);
    if (remove.has(row.line)) file.lines.fill('', row.line - 1, row.lastLine);
    else if (changes) setCells(file, row, changes);
  }
  const [first] = layout.rows;
  if (!layout.header && first && file.columns.length > layout.columns.length) {
    file.lines.splice(first.line - 1, 0, printHeader(file) + file.lineEnd);
  }
  let text = file.lines.join('');
  const isNew = !layout.header && !first;
  const added = add.map((cells) => printRow(file, cells));
  if (isNew) added.unshift(printHeader(file));
  if (added.length > 0 && text !== '' && !/[\r\n]$/.test(text)) text += file.lineEnd;
  return encodeText(text + added.map((row) => row + file.lineEnd).join(''), table.encoding);
}

function openFile(table: Table, layout: Layout): OpenFile {
  const lines = table.text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
  const lineEnd = /\r\n?|\n/.exec(table.text)?.[0] ?? '\n';
  const file = { table, lines, lineEnd, columns: [...layout.columns], quotesAll: false, width: 0 };
  const model = layout.header ?? layout.rows[0];
  if (!model) return file;
  const quotesAll = splitRow(file, model).cells.every((cell) => cell === '' || cell.startsWith('"'));
  return { ...file, quotesAll, width: model.width };
}

/** Older rows are left short, which every reader takes as empty cells. */
function addColumns(file: OpenFile, { header, rows }: Layout, changes: Partial<Cells>[]): void {
  const isNeeded = (column: Column) =>
    changes.some((cells) => cells[column] && cells[column] !== DEFAULTS[column]);
  const missing = COLUMNS.filter((column) => !file.columns.includes(column) && isNeeded(column));
  if (missing.length === 0) return;
  // A cell with no heading is an error to report, and must not turn into a value of the new column.
  for (const { cells } of rows) while (file.columns.length < cells.length) file.columns.push(undefined);
  const start = file.columns.length;
  file.columns.push(...missing);
  if (!header) return;
  const { cells, end } = splitRow(file, header);
  while (cells.length < start) cells.push('');
  cells.splice(start, missing.length, ...missing.map((column) => printCell(file, column)));
  replaceRow(file, header, cells, end);
}

const DEFAULTS: Partial<Cells> = { type: '301', query: 'keep' };

function setCells(file: OpenFile, row: Row, changes: Partial<Cells>): void {
  const { cells, end } = splitRow(file, row);
  file.columns.forEach((column, index) => {
    if (!column || column === 'ignored' || !(column in changes)) return;
    const value = changes[column] ?? '';
    if (trimCell(value) === unescapeFormula(row.cells[index] ?? '')) return;
    while (cells.length <= index) cells.push('');
    const old = cells[index] ?? '';
    const padding = old.slice(0, old.length - old.trimStart().length);
    const wasQuoted = old.trimStart().startsWith('"');
    const after = old.trim() === '' ? '' : old.slice(old.trimEnd().length);
    cells[index] = padding + printCell(file, fitEncoding(file, column, changes), wasQuoted) + after;
  });
  replaceRow(file, row, cells, end);
}

/** The row's cells exactly as written, and its line end. */
function splitRow({ lines, table }: OpenFile, { line, lastLine }: Row): { cells: string[]; end: string } {
  const raw = lines.slice(line - 1, lastLine).join('');
  const end = /(?:\r\n?|\n)$/.exec(raw)?.[0] ?? '';
  const { delimiter } = table;
  const cell = new RegExp(`((?:${matchQuotedCell(delimiter)})?[^${delimiter}]*)[${delimiter}]`, 'gy');
  const cells = [...(raw.slice(0, raw.length - end.length) + delimiter).matchAll(cell)];
  return { cells: cells.map((found) => found[1] ?? ''), end };
}

function replaceRow({ lines, table }: OpenFile, { line, lastLine }: Row, cells: string[], end: string): void {
  lines.fill('', line, lastLine);
  lines[line - 1] = cells.join(table.delimiter) + end;
}

function printHeader(file: OpenFile): string {
  return file.columns.map((column) => printCell(file, column ?? '')).join(file.table.delimiter);
}

function printRow(file: OpenFile, cells: Cells): string {
  const printed = file.columns.map((column) =>
    printCell(file, column && column !== 'ignored' ? fitEncoding(file, column, cells) : ''),
  );
  while (printed.length < file.width) printed.push('');
  return printed.join(file.table.delimiter);
}

/** A path that the file's encoding cannot hold is percent-encoded, which means the same. */
function fitEncoding({ table }: OpenFile, column: Column, cells: Partial<Cells>): string {
  const value = trimCell(cells[column]);
  const isUrl = column === 'to' || (column === 'from' && cells.match !== 'regex');
  if (!isUrl || (canEncode(value, table.encoding) && !value.includes('\ufffd'))) return value;
  return value.replace(/[^ -~]+/g, (run) => encodeURI(run.toWellFormed()));
}

function printCell({ table, lineEnd, quotesAll }: OpenFile, value: string, isQuoted = quotesAll): string {
  const text = escapeFormula(value.replace(/[\0\ufffd]/g, '?')).replace(/\r\n?|\n/g, lineEnd);
  // Every separator is quoted, so that the file's own stays easy to tell, here and in a spreadsheet.
  const needsQuotes = /^#|[",;\t\r\n]/.test(text) || text.includes(table.delimiter);
  return isQuoted || needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}

export interface RedirectEdits {
  add?: Cells[] | undefined;
  update?: ReadonlyMap<number, Partial<Cells>> | undefined;
  remove?: ReadonlySet<number> | undefined;
}

interface OpenFile {
  table: Table;
  /** With their line ends. An edit keeps each at its index. */
  lines: string[];
  lineEnd: string;
  columns: Layout['columns'];
  quotesAll: boolean;
  /** How many cells the first row has. */
  width: number;
}
