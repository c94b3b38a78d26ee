import { findNearestName } from '../../problems/nearest.ts';
import { quoteCell } from '../cells/fault.ts';
import type { Cells } from '../parse.ts';
import type { Row, Table } from './table.ts';

/** Finds the header, under any title, and what each column holds. */
export function readLayout({ rows }: Pick<Table, 'rows'>): Layout {
  const firstRule = rows.findIndex(isRuleLike);
  const above = rows.slice(0, firstRule < 0 ? 20 : Math.min(firstRule, 20));
  const known = above.map(({ cells }) => new Set(cells.flatMap((cell) => findColumn(cell) ?? [])).size);
  const most = Math.max(0, ...known);
  // Unknown words in several cells, over rows of paths, are a header too, and must not become a rule.
  const guessed = firstRule < 0 ? -1 : above.findLastIndex(({ cells }) => cells.length > 1);
  const isNamed = most > 1 || (most === 1 && firstRule >= 0);
  const index = isNamed ? known.lastIndexOf(most) : guessed;
  const header = rows[index];
  if (!header) {
    const start = firstRule < 0 ? 0 : above.length;
    return { header, columns: ['from', 'to', 'type'], rows: rows.slice(start), faults: [] };
  }

  const columns = header.cells.map((cell) => (cell.startsWith('#') ? 'ignored' : findColumn(cell)));
  const faults = checkHeader(header, columns).map((fault) => ({
    code: 'csv-invalid' as const,
    line: header.line,
    ...fault,
  }));
  // Files that were joined end to end repeat their header.
  const isRepeat = ({ cells }: Row) => cells[0] === header.cells[0] && cells.join() === header.cells.join();
  return { header, columns, rows: rows.slice(index + 1).filter((row) => !isRepeat(row)), faults };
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
  note: 'note notes comment comments reason description'.split(' '),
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

/** `Redirects 12/2030` is a title and `From / old` a heading, but a slash with no space around it is a path's. */
function isRuleLike({ cells }: Row): boolean {
  if (cells.some((cell) => /^(?:\/|\^|https?:)/i.test(cell))) return true;
  const isPathLike = (cell: string) =>
    /^[^\s/]*[^\s/\d][^\s/]*(?:\/|\.(?:html?|php|aspx?)$)/.test(cell.slice(0, 300));
  return cells.length > 1 && cells.some((cell) => isPathLike(cell) || /^(?:30\d|410)(?:\.0)?$/.test(cell));
}

function checkHeader({ cells }: Row, columns: Layout['columns']): { message: string; hint: string }[] {
  const faults = cells.slice(0, 100).flatMap((cell, index) => {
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
  const missing = (['from', 'to'] as const).find((column) => !columns.includes(column));
  if (faults.length > 0 || !missing) return faults;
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
  faults: Table['faults'];
}
