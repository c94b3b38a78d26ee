import { basename } from 'node:path';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import { readTable, type Table } from '../../core/redirects/csv/table.ts';
import { readHtaccess } from '../../hosts/formats/htaccess.ts';
import { readNetlifyToml } from '../../hosts/formats/netlify-toml.ts';
import { readRedirectsFile } from '../../hosts/formats/redirects-file.ts';
import type { FormatContext, FormatResult, FormatRow } from '../../hosts/formats/rows.ts';
import { readVercelJson } from '../../hosts/formats/vercel-json.ts';
import { EXPORT_FORMATS, type ExportName } from './exports.ts';
import type { Input } from './input.ts';
import { findUrlColumn, isBareList, type OldUrl, readSitemap, readUrlList } from './old-urls.ts';
import { readExport, readPlainList, recognizeExport } from './table.ts';

export type Imported = { format: FormatName } & ({ rows: FormatRow[] } | { urls: OldUrl[] });

const CONFIG_READERS = {
  netlify: (text, at) => readRedirectsFile(text, at),
  cloudflare: (text, at) => readRedirectsFile(text, at, 302),
  'netlify-toml': readNetlifyToml,
  vercel: readVercelJson,
  apache: readHtaccess,
} satisfies Record<string, (text: string, at: FormatContext) => FormatResult>;

type ConfigName = keyof typeof CONFIG_READERS;
export type FormatName = ConfigName | ExportName | 'csv' | 'sitemap' | 'urls';

export const FORMAT_NAMES = [
  ...Object.keys(CONFIG_READERS),
  ...Object.keys(EXPORT_FORMATS),
  'csv',
  'sitemap',
  'urls',
];

/** Reads a file in the given format, or in the one its name and content show. Throws if it cannot be read at all. */
export function readImport(input: Input, at: FormatContext, named?: FormatName): Imported {
  const config = named ?? recognizeConfig(input);
  if (config === 'sitemap') return { format: config, urls: readSitemap(input) };
  if (config && isConfig(config)) return accept(config, CONFIG_READERS[config](input.text, at));

  const table = readTable(input.bytes);
  const fatal = table.faults.filter(({ code }) => code !== 'csv-invalid');
  if (fatal.length > 0)
    throw new ProblemError(
      fatal.map(({ code, ...fault }) => createProblem(code, { file: at.file, ...fault })),
    );
  const format = config ?? recognizeTable(input, table);
  if (format === 'urls') return { format, urls: readUrlList(input, table) };
  return accept(
    format,
    format === 'csv' ? readPlainList(input.bytes, table, at) : readExport(format, table, at),
  );
}

function accept(format: FormatName, { rows, problems }: FormatResult): Imported {
  if (problems.length > 0) throw new ProblemError(problems);
  return { format, rows };
}

function isConfig(name: string): name is ConfigName {
  return name in CONFIG_READERS;
}

function recognizeConfig({ path, text }: Input): ConfigName | 'sitemap' | undefined {
  const name = basename(path).toLowerCase();
  if (/\.[ct]sv$/.test(name)) return undefined;
  if (/^\s*<(?:\?xml|!--|(?:\w+:)?(?:urlset|sitemapindex))/.test(text)) return 'sitemap';
  if (name.endsWith('.json') || /^\s*\{/.test(text)) return 'vercel';
  if (name.endsWith('.toml') || text.includes('[[redirects]]')) return 'netlify-toml';
  if (name.includes('htaccess') || /^[ \t]*(?:Redirect\w*|RewriteRule)[ \t]+\S+[ \t]+\S/m.test(text))
    return 'apache';
  return name.includes('_redirects') || /^[ \t]*\/[^\s,;]* +(?:\/|https?:)/m.test(text)
    ? 'netlify'
    : undefined;
}

function recognizeTable({ text }: Input, table: Table): ExportName | 'csv' | 'urls' {
  const hasHeader = table.rows
    .slice(0, 20)
    .some(({ cells }) => cells.length > 1 && !cells.some((cell) => cell.includes('/')));
  return (
    recognizeExport(table) ?? (findUrlColumn(table) || (!hasHeader && isBareList(text)) ? 'urls' : 'csv')
  );
}
