import { createProblem } from '../../../core/problems/problem.ts';
import { findColumn, type Layout, readLayout } from '../../../core/redirects/csv/columns.ts';
import { unescapeFormula } from '../../../core/redirects/csv/formula.ts';
import type { Row, Table } from '../../../core/redirects/csv/table.ts';
import { isOutside } from '../../../core/redirects/kinds.ts';
import { type Cells, parseRule } from '../../../core/redirects/parse.ts';
import {
  type FormatContext,
  type FormatResult,
  type FormatRow,
  OTHER_SITE,
  skipUnreadable,
} from '../../../hosts/formats/rows.ts';
import { readWebflowRule } from './exports.ts';
import { isMostly } from './lines.ts';
import { hasCrawlStatuses } from './url-list.ts';

/** True when the header names a source and a target, or when there is none and the rows are pairs of addresses. */
export function isPlainList(table: Table): boolean {
  const { header, columns, rows } = readImportLayout(table);
  if (header) return columns.includes('from') && columns.includes('to');
  return isMostly(rows, isPair);
}

/** A list in any spelling that `redirects.csv` itself may have. Its paths leave out the base. */
export function readPlainList(table: Table, at: FormatContext): FormatResult {
  const layout = readImportLayout(table);
  // An unknown column could be one that disables a rule, so nothing is guessed.
  const problems = layout.errors.map(({ code, ...details }) =>
    createProblem(code, { file: at.file, ...details }),
  );
  if (problems.length > 0) return { rows: [], problems };
  return { rows: layout.rows.map((row) => readRow(row, layout, at)), problems };
}

/** True for the columns that tools add to an export, and that say nothing about what a rule does. */
export function isStatisticsHeading(heading: string): boolean {
  return STATISTICS.test(heading.toLowerCase().replace(/[\s_.()-]/g, ''));
}

const STATISTICS = new RegExp(
  `^(?:${[
    '(?:total|unique|numberof)?(?:hit|click|visit|visitor|view|pageview|session|impression|request|use|backlink)s?(?:count)?',
    '(?:date)?(?:created|added|updated|modified|changed)(?:at|on|by|date)?',
    '(?:date)?last(?:access|accessed|hit|used|visit|visited|seen|count|modified|updated|crawled)(?:at|on|date)?',
    'id|uuid|count|traffic|ctr|date|author|group|category|tags?|title|name',
  ].join('|')})$`,
);

/** The layout as `redirects.csv` would have it, but with statistics ignored, and `path` or `url` as the source. */
function readImportLayout({ rows }: Table): Layout {
  const index = rows.slice(0, 20).findIndex(({ cells }) => cells.some((cell) => findColumn(cell) === 'to'));
  const header = rows[index];
  if (!header) return readLayout({ rows });
  const needsSource =
    !header.cells.some((cell) => findColumn(cell) === 'from') && !hasCrawlStatuses(rows.slice(index + 1));
  const cells = header.cells.map((cell) => {
    if (needsSource && /^(?:path|url|uri|page|address|slug)$/i.test(cell)) return 'from';
    return isStatisticsHeading(cell) ? `#${cell}` : cell;
  });
  const isHeader = (row: Row) => row.cells.join() === header.cells.join();
  return readLayout({ rows: rows.map((row) => (isHeader(row) ? { ...row, cells } : row)) });
}

function readRow(row: Row, { header, columns }: Layout, at: FormatContext): FormatRow {
  const { file, urls, origin } = at;
  const { line } = row;
  const cells: Cells = { from: '' };
  for (const [index, cell] of row.cells.entries()) {
    const column = columns[index];
    if (column && column !== 'ignored') cells[column] ||= unescapeFormula(cell);
    else if (cell !== '' && !header?.cells[index])
      return { line, skipped: 'it has a cell in a column with no name' };
  }
  if (isOtherSyntax(cells.from)) return { line, skipped: 'its source is more than one path' };
  if (at.isExact) cells.match ||= 'exact';
  // Webflow's wildcard gives its rows away under any header.
  if (!cells.match && /^\/.*\(\.\*\)/.test(cells.from) && /%1/.test(cells.to ?? ''))
    Object.assign(cells, readWebflowRule(cells.from, cells.to ?? ''));
  const { rule, problems } = parseRule(cells, {
    urls,
    origin,
    place: { file, line },
    acceptsAnySource: true,
  });
  if (!rule) return skipUnreadable(line, problems[0]?.message ?? '');
  return isOutside(rule) ? { line, skipped: OTHER_SITE } : { line, rule };
}

function isPair({ cells: [from = '', to = '', type = ''] }: Row): boolean {
  // A path may lack its first slash, but then it has another, or the extension of a page.
  const isAddress = (cell: string) =>
    /^(?:\/|\^|https?:\/\/|[\p{L}\p{N}._~%-]+(?:\/\S*|\.(?:html?|php|aspx?))$)/iu.test(cell) &&
    !isOtherSyntax(cell);
  const isGone = to === '' && /^(?:410|gone)/i.test(type);
  // `/page,text/html` and `/page,12/31/2030` are rows of a report, not redirects.
  const isReportCell = /^(?:text|image|application)\/|^\d+\/\d+\/\d+$/.test(to);
  return isAddress(from) && (isGone || (isAddress(to) && !isReportCell));
}

/** A path may hold a space, but not one that another address, an arrow or a brace follows. */
function isOtherSyntax(cell: string): boolean {
  return /\s(?:\/|https?:|[-=]>|[{}])/.test(cell);
}
