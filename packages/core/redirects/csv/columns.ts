import { findNearestName } from '../../problems/nearest.ts';
import { quoteCell } from '../cells/error.ts';
import type { Cells } from '../parse.ts';
import { unescapeFormula } from './formula.ts';
import type { Row, Table } from './table.ts';

/** Finds the header, under any title, and what each column holds. */
export function readLayout({ rows }: Pick<Table, 'rows'>): Layout {
  const firstRule = rows.findIndex(isRuleLike);
  const index = findHeader(rows.slice(0, MOST_TITLE_ROWS), firstRule);
  const header = rows[index];
  if (!header) {
    const start = firstRule < 0 || firstRule > MOST_TITLE_ROWS ? 0 : firstRule;
    return { header, columns: ['from', 'to', 'type'], rows: rows.slice(start), errors: [] };
  }

  const columns = header.cells.map((cell) => (cell.startsWith('#') ? 'ignored' : findColumn(cell)));
  const early = rows.slice(0, index).filter(({ cells }) => cells.filter(isRuleCell).length > 1);
  const errors = [
    ...early.map(({ line }) => ({ line, message: 'This row is above the header.', hint: 'Move it below.' })),
    ...checkHeader(header, columns).map((error) => ({ line: header.line, ...error })),
  ].map((error) => ({ code: 'csv-invalid' as const, ...error }));
  // Files that were joined end to end repeat their header.
  const isRepeat = ({ cells }: Row) => cells[0] === header.cells[0] && cells.join() === header.cells.join();
  return { header, columns, rows: rows.slice(index + 1).filter((row) => !isRepeat(row)), errors };
}

/** A row's cells by column. Those in a column that has no meaning are left out. */
export function toRowCells(row: Row, { columns }: Layout): Cells {
  const cells: Cells = { from: '' };
  row.cells.forEach((cell, index) => {
    const column = columns[index];
    if (column && column !== 'ignored') cells[column] ||= unescapeFormula(cell);
  });
  return cells;
}

/** The column that a heading names, in any case and common spelling. */
export function findColumn(heading: string): Column | undefined {
  return COLUMN_BY_NAME.get(simplify(heading));
}

const SPELLINGS: Record<Column, string[]> = {
  from: withSuffixes('from source src old origin original request redirectfrom'),
  to: withSuffixes('to target destination dest new final redirectto redirectsto redirect'),
  type: 'type status statuscode code httpcode httpstatus httpstatuscode redirecttype redirectcode'.split(' '),
  match: 'match matchtype matching'.split(' '),
  query: 'query querystring'.split(' '),
  expires: 'expires expiry expiration expireson expiresat expirydate expirationdate until validuntil'.split(
    ' ',
  ),
  note: 'note notes comment comments remark remarks reason description'.split(' '),
};

export const COLUMNS = Object.keys(SPELLINGS) as Column[];

const COLUMN_BY_NAME = new Map(COLUMNS.flatMap((column) => SPELLINGS[column].map((name) => [name, column])));

function withSuffixes(names: string): string[] {
  return names
    .split(' ')
    .flatMap((name) => ['', 'url', 'uri', 'path', 'page', 'link', 'address'].map((suffix) => name + suffix));
}

function simplify(heading: string): string {
  return heading
    .slice(0, 60)
    .toLowerCase()
    .replace(/[\s_.:-]/g, '');
}

const MOST_TITLE_ROWS = 20;

function findHeader(top: Row[], firstRule: number): number {
  const columns = top.map((row) => new Set(isRuleLike(row) ? [] : row.cells.map(findColumn)));
  const complete = columns.findIndex((named) => named.has('from') && named.has('to'));
  if (complete >= 0) return complete;
  // Words in several cells, over rows of paths, are a header that is not understood, and must not become a rule.
  if (firstRule >= 0) return top.slice(0, firstRule).findLastIndex(({ cells }) => cells.length > 1);
  return columns.findIndex((named) => named.has('from') || named.has('type'));
}

function isRuleLike({ cells }: Row): boolean {
  return cells.length > 1 ? cells.some(isRuleCell) : /^(?:\/|\^|https?:)/i.test(cells[0] ?? '');
}

/** A path, a URL or a status. `Redirects 12/2030` and `From / old` are none of them. */
function isRuleCell(cell: string): boolean {
  const start = cell.slice(0, 300);
  return /^(?:\/|\^|https?:|(?:30\d|410)(?:\.0)?$|\d*[^\s/\d][^\s/]*(?:\/|\.(?:html?|php|aspx?)$))/i.test(
    start,
  );
}

function checkHeader({ cells }: Row, columns: Layout['columns']): { message: string; hint: string }[] {
  const errors = cells.slice(0, 100).flatMap((cell, index) => {
    const column = columns[index];
    if (cell === '' || column === 'ignored') return [];
    if (column) {
      const first = columns.indexOf(column);
      const message = `${quoteCell(cells[first] ?? '')} and ${quoteCell(cell)} both name the column \`${column}\`.`;
      return first === index ? [] : { message, hint: `Remove one. ${IGNORE}` };
    }
    const nearest = COLUMN_BY_NAME.get(findNearestName(simplify(cell), COLUMN_BY_NAME.keys()) ?? '');
    const advice = nearest ? `Did you mean \`${nearest}\`?` : `The columns are \`${COLUMNS.join('`, `')}\`.`;
    return { message: `The column ${quoteCell(cell)} is not known.`, hint: `${advice} ${IGNORE}` };
  });
  if (columns.every((column) => !column)) {
    const message = `${quoteCell(cells.join(', '))} is neither a known header nor a rule.`;
    return [{ message, hint: 'Start the file with the header `from,to,type`, and paths with `/`.' }];
  }
  const missing = (['from', 'to'] as const).find((column) => !columns.includes(column));
  if (errors.length > 0 || !missing) return errors;
  return [
    { message: `The header has no \`${missing}\` column.`, hint: 'Start the file with `from,to,type`.' },
  ];
}

const IGNORE = 'To keep a column of your own, put it after `from` and start its name with `#`.';

export type Column = keyof Cells;

export interface Layout {
  header: Row | undefined;
  /** Undefined for a column with no name, or one that is not known. */
  columns: (Column | 'ignored' | undefined)[];
  /** The rows that hold rules. */
  rows: Row[];
  errors: Table['errors'];
}
