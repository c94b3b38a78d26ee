import Papa from 'papaparse';
import { LIMITS } from '../../basics/limits.ts';
import { countLineEnds } from '../../basics/lines.ts';
import { type DecodedText, decodeText } from '../../files/text.ts';
import type { ProblemCode } from '../../problems/codes.ts';
import { countOf } from '../../problems/wording.ts';
import { trimCell } from '../parse.ts';
import { findDelimiter, findEncodingError, SEP_LINE } from './dialect.ts';

/** A CSV file of any dialect as rows of trimmed cells. Comments, empty rows and a `sep=` line are left out. */
export function readTable(bytes: Uint8Array): Table {
  const decoded = decodeText(bytes);
  const lines = decoded.text.includes('\r') ? decoded.text.replace(/\r\n?/g, '\n') : decoded.text;
  const delimiter = findDelimiter(lines);
  const table: Table = { ...decoded, delimiter, rows: [], errors: [] };
  const error = findEncodingError({ ...decoded, text: lines });
  if (error) {
    const { index, message, hint } = error;
    table.errors.push({ code: 'file-unreadable', line: countLineEnds(lines, 0, index) + 1, message, hint });
  } else readRows(unpadQuotes(lines.replace(SEP_LINE, '\n'), delimiter), table);
  return table;
}

/** A quoted cell with the padding before it, from the start of a cell. */
export function matchQuotedCell(delimiter: string): string {
  return `[^\\S\\r\\n${delimiter}]*("[^"]*(?:""[^"]*)*")`;
}

function readRows(text: string, { delimiter, rows, errors }: Table): void {
  let position = 0;
  let linesBefore = 0;
  // The last line end is certain, so every row ends with one.
  const input = `${text}\n`;
  Papa.parse<string[]>(input, {
    delimiter,
    newline: '\n',
    step({ data, errors: quoteErrors, meta }, parser) {
      const line = linesBefore + 1;
      linesBefore += countLineEnds(input, position, meta.cursor);
      position = meta.cursor;
      if (quoteErrors.length > 0) {
        errors.push({
          code: 'csv-invalid',
          line,
          message: 'A quoted cell on this line is not closed, or has text after its closing quote.',
          hint: 'Put the whole cell in quotes, and write each quote inside it twice.',
        });
        return;
      }
      const cells = data.map((cell) => trimCell(cell));
      while (cells.at(-1) === '') cells.pop();
      // A spreadsheet puts a comment in quotes when it holds the separator.
      if (cells.length === 0 || (cells.length === 1 && cells[0]?.startsWith('#'))) return;
      if (rows.push({ line, lastLine: linesBefore, width: data.length, cells }) <= LIMITS.rules + 1) return;
      const message = `The file has more than ${countOf(LIMITS.rules, 'row')}.`;
      errors.push({ code: 'limit-exceeded', line, message, hint: 'Replace rows with patterns.' });
      rows.length = 0;
      parser.abort();
    },
  });
}

/** Empties comment lines, and closes the gap in `a, "b"`, which the parser would take as text with quotes in it. */
function unpadQuotes(text: string, delimiter: string): string {
  const needsWork = new RegExp(
    `(?:^|[\\n${delimiter}])[^\\S\\n${delimiter}]+"|(?:^|\\n)[^\\S\\n\\t]*#|\ufeff`,
  );
  if (!needsWork.test(text)) return text;
  const found = `(?<![^\\n])[^\\S\\n\\t]*#[^\\n]*|(?<![^\\n${delimiter}])${matchQuotedCell(delimiter)}`;
  return text.replace(new RegExp(found, 'g'), '$1').replace(/^\ufeff+/, '');
}

export interface Table extends DecodedText {
  delimiter: string;
  rows: Row[];
  /** Each is a problem once it is given its file. */
  errors: { code: ProblemCode; line: number; message: string; hint: string }[];
}

export interface Row {
  /** The file's own, from 1. */
  line: number;
  /** Later than `line` when a quoted cell holds a line break. */
  lastLine: number;
  /** How many cells were written, empty ones included. */
  width: number;
  /** Without the empty ones at the end. */
  cells: string[];
}
