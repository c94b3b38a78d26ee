import { type Fix, fixByCommand, fixByHand } from '../../core/problems/fix.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import { readTable, type Table } from '../../core/redirects/csv/table.ts';
import {
  type FormatContext,
  type FormatResult,
  type FormatRow,
  skipUnreadable,
} from '../../hosts/formats/rows.ts';
import { CONFIG_READERS, type FormatName, isConfigName, type TableName } from './formats.ts';
import type { Input } from './input.ts';
import { adoptHost, findMainHost } from './old-site.ts';
import { NO_REDIRECT, toHeading } from './readers/exports.ts';
import { readPlainList } from './readers/plain-list.ts';
import { readSitemap } from './readers/sitemap.ts';
import { isCrawl, readExport } from './readers/table.ts';
import {
  findUrlColumns,
  isReport,
  listColumns,
  type OldUrl,
  readBareList,
  readUrlColumn,
} from './readers/url-list.ts';
import { recognizeConfig, recognizeTable } from './recognize.ts';

/** What a file holds: redirects, an old site's URLs or, in a crawl, both. */
export interface Imported {
  format: FormatName;
  rows: FormatRow[];
  urls: OldUrl[];
}

export interface ReadFlags {
  format?: FormatName | undefined;
  /** The heading or number of the column that holds the URLs. */
  column?: string | undefined;
}

/** Reads a file in the given format, or in the one that it shows evidence of. Throws if it cannot be read at all. */
export async function readImport(input: Input, at: FormatContext, flags: ReadFlags = {}): Promise<Imported> {
  const { file, text } = input;
  if (text.trim() === '')
    refuseImport(file, 'The file holds no rule or URL.', [fixByHand('Export it again')]);
  const named = flags.column === undefined ? flags.format : 'urls';
  const format =
    named === 'redirection' && /^\s*\{/.test(text) ? 'redirection-json' : (named ?? recognizeConfig(input));
  if (format === 'unknown') refuseUnknown(file);
  if (format === 'sitemap') return { format, rows: [], urls: await readSitemap(input) };
  if (format && isConfigName(format))
    return { format, rows: acceptRows(CONFIG_READERS[format](text, at)), urls: [] };

  const table = readTable(input.bytes);
  const fatal = table.errors.filter(({ code }) => code !== 'csv-invalid');
  if (fatal.length > 0)
    throw new ProblemError(fatal.map(({ code, ...details }) => createProblem(code, { file, ...details })));
  return readTableAs(format ?? recognizeTable(table) ?? refuseUnknown(file), table, at, flags);
}

export function refuseImport(file: string, message: string, fixes: Fix[]): never {
  throw new ProblemError([createProblem('edit-refused', { file, message, fixes })]);
}

function readTableAs(format: TableName, table: Table, at: FormatContext, flags: ReadFlags): Imported {
  if (format === 'urls') return { format, rows: [], urls: readUrls(table, at.file, flags) };
  if (format === 'screaming-frog' && !flags.format && isCrawl(table)) return readCrawl(table, at);
  const rows = acceptRows(format === 'csv' ? readPlainList(table, at) : readExport(format, table, at));
  const unread = table.errors.map(({ line, message }) => skipUnreadable(line, message));
  return { format, rows: [...rows, ...unread], urls: [] };
}

/** What redirected becomes a rule, and the other addresses were the old site's URLs. */
function readCrawl(table: Table, at: FormatContext): Imported {
  const urls = readUrls(table, at.file, { column: 'address' });
  const onOldSite = { ...at, urls: adoptHost(at.urls, findMainHost(urls)) };
  const rows = readExport('screaming-frog', table, onOldSite).rows.filter(
    (row) => 'rule' in row || row.skipped !== NO_REDIRECT,
  );
  const redirected = new Set(rows.map(({ line }) => line));
  const format = rows.length > 0 ? 'screaming-frog' : 'urls';
  return { format, rows, urls: urls.filter(({ line }) => !redirected.has(line)) };
}

function readUrls(table: Table, file: string, { format, column }: ReadFlags): OldUrl[] {
  if (column === undefined && !isReport(table)) return readBareList(table.text, file);
  const candidates = findUrlColumns(table);
  const fixes = candidates
    .slice(0, 5)
    .map(({ name }) =>
      fixByCommand(`Lock the URLs in the column \`${name}\``, 'import', file, '--column', name),
    );
  if (column !== undefined) {
    const chosen = listColumns(table).find(
      ({ name, index }) => toHeading(name) === toHeading(column) || String(index + 1) === column,
    );
    return readUrlColumn(
      table,
      chosen ?? refuseImport(file, `The file has no column \`${column}\`.`, fixes),
      file,
    );
  }
  const [first, second] = candidates;
  if (!first) refuseImport(file, 'No column holds paths or URLs.', [fixByHand('Export the report by page')]);
  if (second && format !== 'urls') {
    const message = `Both \`${first.name}\` and \`${second.name}\` hold addresses, so this may be a list of redirects or of URLs.`;
    const rename = fixByHand('If these are redirects, name their columns `from`, `to` and `type`', {
      file,
      line: 1,
    });
    refuseImport(file, message, [rename, ...fixes]);
  }
  return readUrlColumn(table, first, file);
}

function acceptRows({ rows, problems }: FormatResult): FormatRow[] {
  if (problems.length > 0) throw new ProblemError(problems);
  return rows;
}

function refuseUnknown(file: string): never {
  refuseImport(file, 'This file is in no format that Permalock recognises, so nothing was written.', [
    fixByHand('Convert it to a CSV file with the header `from,to,type`, or to a list with one URL a line', {
      file,
    }),
    fixByCommand(
      'If it is in one of the formats that this lists, name it with `--format`',
      'import',
      '--help',
    ),
  ]);
}
