import type { Row, Table } from '../../../core/redirects/csv/table.ts';
import { type FormatContext, type FormatResult, type FormatRow, toRow } from '../../../hosts/formats/rows.ts';
import { EXPORT_FORMATS, type ExportFormat, type ExportName, toHeading } from './exports.ts';
import { isMostly } from './lines.ts';

export function isExportName(name: string): name is ExportName {
  return Object.hasOwn(EXPORT_FORMATS, name);
}

/** Which tool's export a table is, if it is one. */
export function recognizeExport({ rows }: Table): ExportName | undefined {
  const named = Object.keys(EXPORT_FORMATS)
    .filter(isExportName)
    .find((name) => findHeader(rows, EXPORT_FORMATS[name]) >= 0);
  if (named === 'webflow') return isWebflowList(rows) ? named : undefined;
  return named ?? (isMostly(rows.slice(0, 20), isCloudflareBulkRow) ? 'cloudflare-bulk' : undefined);
}

export function readExport(name: ExportName, table: Table, at: FormatContext): FormatResult {
  const format: ExportFormat = EXPORT_FORMATS[name];
  // A format that was named with `--format` may lack some of the headings by which it is recognised.
  const headerAt = name === 'cloudflare-bulk' ? -1 : Math.max(0, findHeader(table.rows, format));
  const headings = table.rows[headerAt]?.cells.map(toHeading) ?? format.headings;
  const rows = table.rows.slice(headerAt + 1).map(({ line, cells }): FormatRow => {
    const read = format.read((heading) => cells[headings.indexOf(heading)] ?? '');
    return typeof read === 'string' ? { line, skipped: read } : toRow(line, read, at);
  });
  return { rows, problems: [] };
}

/** Screaming Frog's reports of redirects name the linking page or the end of the chain. A crawl lists every URL. */
export function isCrawl({ rows }: Table): boolean {
  const header = rows[findHeader(rows, EXPORT_FORMATS['screaming-frog'])];
  return !header?.cells.some((cell) => /^(?:source|finaladdress)$/.test(toHeading(cell)));
}

/** Any list may have Webflow's headings, so it takes Webflow's own `path` or its wildcard, and no other column. */
function isWebflowList(rows: Row[]): boolean {
  const { cells = [] } = rows[findHeader(rows, EXPORT_FORMATS.webflow)] ?? {};
  const hasWildcard = rows.some((row) => row.cells.some((cell) => /\(\.\*\)|%-/.test(cell)));
  return cells.length === 2 && (hasWildcard || cells.map(toHeading).join() === 'path,targetpath');
}

/** The file has no header. Its sources start with a host name, and its fourth column is a flag. */
function isCloudflareBulkRow({ cells: [source = '', target = '', , flag] }: Row): boolean {
  if (!/^https?:\/\//.test(target)) return false;
  if (flag) return /^(?:true|false)$/i.test(flag);
  return /^[\w-]+(?:\.[\w-]+)*\.(?!html?$|php$|aspx?$)[a-z]{2,}(?:\/|$)/i.test(source);
}

function findHeader(rows: Row[], { headings }: ExportFormat): number {
  return rows.slice(0, 20).findIndex(({ cells }) => {
    const found = cells.map(toHeading);
    return headings.every((choices) => [choices].flat().some((heading) => found.includes(heading)));
  });
}
