import type { Row, Table } from '../../../core/redirects/csv/table.ts';
import { toHeading } from './exports.ts';
import { isMostly, listLines } from './lines.ts';

/** An address as it stands in a sitemap, a list or a report. */
export type OldUrl = { file: string; line: number } & ({ text: string } | { skipped: string });

/** A column of a report that holds addresses. */
export interface UrlColumn {
  index: number;
  /** Its heading, or its number from 1 in a table that has no header. */
  name: string;
}

/** One URL a line, in which a comma separates nothing. */
export function isBareList(table: Table): boolean {
  return !isReport(table) && isMostly(listBareLines(table.text), ({ text }) => isOneAddress(text));
}

/** True for a table of several columns, as opposed to a list of URLs that happen to hold commas. */
export function isReport(table: Table): boolean {
  const { header, body } = splitHeader(table);
  const hasValue = ({ cells }: Row) =>
    cells.length > 1 &&
    (!isAddress(cells[0] ?? '') || /^\d[\d.,:/%TZ-]*$|\s|^text\//.test(cells.at(-1) ?? ''));
  return header !== undefined || (table.delimiter === '\t' && body.length > 0) || isMostly(body, hasValue);
}

/**
 * The columns that could hold the report's URLs, found by their cells so that the language does not matter. There is
 * more than one when the table could as well be a list of redirects, or of links from one page to another.
 */
export function findUrlColumns(table: Table): UrlColumn[] {
  const { body } = splitHeader(table);
  const columns = listColumns(table);
  const filled = columns.filter(({ index }) => isMostly(body, ({ cells }) => isAddress(cells[index] ?? '')));
  const named = URL_HEADINGS.flatMap((heading) => filled.filter(({ name }) => toHeading(name) === heading));
  const first = named[0] ?? filled[0];
  if (!first) return [];
  // A crawl's other addresses are where a page redirects or points to.
  if (hasCrawlStatuses(body)) return [first];
  const rivals = columns.filter(({ index, name }) => {
    // A crawl repeats the address as its canonical and in encoded form, which is no second address.
    const differs = ({ cells }: Row) => isPathLike(cells[index] ?? '') && cells[index] !== cells[first.index];
    if (index === first.index || /^refer+er/i.test(name)) return false;
    return columns.length <= NARROW_TABLE
      ? body.some(differs)
      : named.length === 0 && isMostly(body, differs);
  });
  return [first, ...rivals];
}

/** True when a column holds HTTP statuses, some of which no list of redirects has. */
export function hasCrawlStatuses(rows: Row[]): boolean {
  return (rows[0]?.cells ?? []).some(
    (_, index) =>
      rows.some(({ cells }) => /^(?:200|404)$/.test(cells[index] ?? '')) &&
      isMostly(rows, ({ cells }) => /^(?:200|30[1278]|40[34]|410|50[0-4])$/.test(cells[index] ?? '')),
  );
}

/** Every column of a report. */
export function listColumns(table: Table): UrlColumn[] {
  const { header, body } = splitHeader(table);
  const width = (header ?? body[0])?.cells.length ?? 0;
  return Array.from({ length: width }, (_, index) => ({
    index,
    name: header?.cells[index] || String(index + 1),
  }));
}

export function readUrlColumn(table: Table, { index }: UrlColumn, file: string): OldUrl[] {
  const rows = splitHeader(table).body.map(({ line, cells }): OldUrl => {
    const text = cells[index] ?? '';
    // A crawl lists whatever the pages load. Those files get new names on a new site, and nobody links to them.
    if (ASSET.test(text)) return { file, line, skipped: 'it is an image, a font, a script or a style sheet' };
    return isAddress(text) ? { file, line, text } : { file, line, skipped: NO_ADDRESS };
  });
  return [...rows, ...table.errors.map(({ line }) => ({ file, line, skipped: 'its quotes are not closed' }))];
}

export function readBareList(text: string, file: string): OldUrl[] {
  return listBareLines(text).map(({ line, text }) => {
    if (isOneAddress(text)) return { file, line, text };
    return { file, line, skipped: isAddress(text) ? 'it holds more than a URL' : NO_ADDRESS };
  });
}

const NO_ADDRESS = 'it is neither a path nor a URL';
const ASSET = /\.(?:css|m?js|png|jpe?g|gif|svg|webp|avif|ico|woff2?|[ot]tf|eot)(?:[?#]|$)/i;
/** A list of redirects has few columns, and may leave most of its targets empty. */
const NARROW_TABLE = 5;

/** Headings that settle which of several columns of addresses is meant, best first. */
const URL_HEADINGS =
  'url address uri loc page path pagepath pageurl toppages 404url notfoundurl brokenurl requesturl source'.split(
    ' ',
  );

/** The header is the last row of several cells above the first address. Titles may come before it. */
function splitHeader({ rows }: Table): { header: Row | undefined; body: Row[] } {
  const start = rows.findIndex(({ cells }) => cells.some(isAddress));
  if (start < 0) return { header: undefined, body: [] };
  const above = rows.slice(0, start);
  // Analytics tools put a row of totals under the header.
  const isHeader = ({ cells }: Row) => cells.length > 1 && !cells.some((cell) => /^[\d.,%]+$/.test(cell));
  const header = above.findLast(isHeader);
  return { header, body: rows.slice(header ? above.indexOf(header) + 1 : start) };
}

function isAddress(text: string): boolean {
  return /^(?:\/(?![/*])|https?:\/\/|(?:[a-z\d-]{1,63}\.){1,5}[a-z]{2,12}\/)/i.test(text);
}

function isPathLike(text: string): boolean {
  if (/^(?:text|image|application|font|video|HTTP)\/|^[\d/]{3,10}\b|^#|^n\/a$/i.test(text)) return false;
  return isAddress(text) || (!/\s/.test(text) && /\/|\.(?:html?|php)$/.test(text));
}

/** A path may hold a space or a comma, but not one that another address or a number at the end follows. */
function isOneAddress(text: string): boolean {
  return (
    isAddress(text) && !/\t|[,;| ] *["']?(?:\/|https?:|\^|[34]\d\d\b)| (?:[-=]>|\d+$|[{}])|;$/.test(text)
  );
}

/** A list of one column may have a heading, which is no row. */
function listBareLines(text: string): { line: number; text: string }[] {
  const lines = listLines(text).map(({ line, text }) => ({ line, text: text.replace(/^"(.*)"$/, '$1') }));
  const [first, second] = lines;
  return first && second && !first.text.includes('/') ? lines.slice(1) : lines;
}
