import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { readLayout } from '../../core/redirects/csv/columns.ts';
import { readRedirects } from '../../core/redirects/csv/read.ts';
import type { Row, Table } from '../../core/redirects/csv/table.ts';
import {
  type FormatContext,
  type FormatResult,
  type FormatRow,
  skipUnreadable,
  toRow,
} from '../../hosts/formats/rows.ts';
import { EXPORT_FORMATS, type ExportFormat, type ExportName, toHeading } from './exports.ts';

/** Which tool's export a table is, if it is one. */
export function recognizeExport({ rows }: Table): ExportName | undefined {
  const names = Object.keys(EXPORT_FORMATS) as ExportName[];
  const named = names.find((name) => findHeader(rows, EXPORT_FORMATS[name]) >= 0);
  const isBulkRow = ({ cells: [source = '', target = '', , flag] }: Row) =>
    /^https?:\/\//.test(target) &&
    (!flag
      ? /^[\w-]+(?:\.[\w-]+)*\.(?!html?$|php$|aspx?$)[a-z]{2,}(?:\/|$)/i.test(source)
      : /^(?:true|false)$/i.test(flag));
  const first = rows.slice(0, 20);
  return (
    named ??
    (first.length > 0 && first.filter(isBulkRow).length * 2 >= first.length ? 'cloudflare-bulk' : undefined)
  );
}

export function readExport(name: ExportName, table: Table, at: FormatContext): FormatResult {
  const format: ExportFormat = EXPORT_FORMATS[name];
  // A format that was named outright may lack the headings that would have given it away.
  const headerAt = name === 'cloudflare-bulk' ? -1 : Math.max(0, findHeader(table.rows, format));
  const headings = table.rows[headerAt]?.cells.map(toHeading) ?? format.headings;
  const rows = table.rows.slice(headerAt + 1).map(({ line, cells }): FormatRow => {
    const read = format.read((heading) => cells[headings.indexOf(heading)] ?? '');
    return typeof read === 'string' ? { line, skipped: read } : toRow(line, read, at);
  });
  return { rows: addUnread(rows, table.faults), problems: [] };
}

/** A list in any spelling that `redirects.csv` itself may have. Its paths leave out the base. */
export function readPlainList(bytes: Uint8Array, table: Table, at: FormatContext): FormatResult {
  const { faults } = readLayout(table);
  // An unknown column could be one that disables a rule, so nothing is guessed.
  if (faults.length > 0)
    return {
      rows: [],
      problems: faults.map(({ code, ...fault }) => createProblem(code, { file: at.file, ...fault })),
    };
  const { rules, problems } = readRedirects(bytes, at.file, at.urls);
  const rows = rules.map((rule): FormatRow => ({ line: rule.place.line ?? 1, rule }));
  return { rows: addUnread(rows, problems), problems: [] };
}

function addUnread(rows: FormatRow[], faults: Pick<Problem, 'line' | 'message'>[]): FormatRow[] {
  const messages = new Map(faults.toReversed().map(({ line = 1, message }) => [line, message]));
  return [...rows, ...[...messages].map(([line, message]) => skipUnreadable(line, message))].sort(
    (a, b) => a.line - b.line,
  );
}

function findHeader(rows: Row[], { headings }: ExportFormat): number {
  return rows.slice(0, 20).findIndex(({ cells }) => {
    const found = cells.map(toHeading);
    return headings.every((choices) => [choices].flat().some((heading) => found.includes(heading)));
  });
}
