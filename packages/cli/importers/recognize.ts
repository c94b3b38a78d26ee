import { basename } from 'node:path';
import { isRecord } from '../../core/content/records.ts';
import { findColumn } from '../../core/redirects/csv/columns.ts';
import type { Table } from '../../core/redirects/csv/table.ts';
import { parseJsonTree, readNodeValue } from '../../hosts/formats/json-tree.ts';
import type { ConfigName, TableName } from './formats.ts';
import type { Input } from './input.ts';
import { isMostly, listLines } from './readers/lines.ts';
import { BARE_STAR } from './readers/mintlify.ts';
import { isPlainList } from './readers/plain-list.ts';
import { recognizeExport } from './readers/table.ts';
import { findUrlColumns, isBareList, isReport } from './readers/url-list.ts';

/**
 * The format of a file that is no table, from something that only that format has. `unknown` is a file that is
 * certainly no table either, such as XML that is no sitemap. Undefined leaves it to `recognizeTable`.
 */
export function recognizeConfig({ location, text }: Input): ConfigName | 'sitemap' | 'unknown' | undefined {
  const name = basename(typeof location === 'string' ? location : location.pathname).toLowerCase();
  const lines = listLines(text).map(({ text }) => text);
  const hasLine = (evidence: RegExp) => lines.some((line) => evidence.test(line));
  const isMadeOf = (evidence: RegExp) => isMostly(lines, (line) => evidence.test(line));

  if (hasLine(/^\[\[\s*["']?redirects["']?\s*\]\]/) || name.endsWith('netlify.toml')) return 'netlify-toml';
  if (name.endsWith('.toml')) return hasLine(/^redirects\s*=/) ? 'netlify-toml' : 'unknown';
  if (name.endsWith('.json') || /^\s*(?:\{|\[\s*[{\]])/.test(text))
    return recognizeJson(text, name) ?? 'unknown';
  if (hasLine(APACHE_RULE) || name.includes('htaccess')) return 'apache';
  if (/^\s*</.test(text)) return /<(?:\w+:)?(?:urlset|sitemapindex)\b/.test(text) ? 'sitemap' : 'unknown';
  if (hasLine(NGINX_DIRECTIVE) || isMadeOf(NGINX_MAP_ENTRY)) return 'nginx';
  if (hasLine(/^["']?30[12]["']?:(?:\s+#.*)?$/)) return 'ghost';
  if (isMadeOf(/^\/\S*?\s*->\s*(?:\/|https?:)/)) return 'squarespace';
  if (/\.[ct]sv$/.test(name)) return undefined;
  return /(?:^|\.)_redirects(?:\.|$)/.test(name) || isMadeOf(NETLIFY_RULE) ? 'netlify' : undefined;
}

/** The format of a table, from its header or else from what its cells hold. */
export function recognizeTable(table: Table): TableName | undefined {
  const exportName = recognizeExport(table);
  if (exportName) return exportName;
  if (isPlainList(table)) return 'csv';
  return (isReport(table) ? findUrlColumns(table).length > 0 : isBareList(table)) ? 'urls' : undefined;
}

const APACHE_RULE =
  /^(?:RewriteRule\s+\S+\s+\S|Redirect(?:Match|Permanent|Temp)?\s+(?:(?:\d{3}|permanent|temp|seeother|gone)\s+)?["(^/])/i;
const NGINX_DIRECTIVE =
  /^(?:rewrite\s+\S+\s+\S.*;|return\s+(?:\d{3}|https?:).*;|map\s+"?\$\S+\s+\$\w+|(?:server|location\s[^{]*)\s*\{)/;
const NGINX_MAP_ENTRY = /^["']?[/~][^\s;]*\s+["']?(?:\/|https?:|\$)[^\s;]*\s*;(?:\s*#.*)?$/;
// A source that ends in `:`, `,` or `;` is a line of YAML or CSV.
const NETLIFY_RULE = /^(?:\/|https?:\/\/)\S*(?<![:,;|]) [ \t]*(?:\w+=\S+\s+)*(?:\/|https?:\/\/)/;

function recognizeJson(text: string, name: string): ConfigName | undefined {
  const { tree, error } = parseJsonTree(text);
  // Any reader of JSON reports the syntax error, with its line.
  if (error || !tree) return 'json';
  const value: unknown = readNodeValue(tree);
  if (Array.isArray(value) && value.length === 0) return 'json';
  const root = isRecord(value) ? value : {};
  const list = Array.isArray(value) ? value : (root.redirects ?? root);
  const items = Array.isArray(list) ? list.filter(isRecord) : [];
  const haveKeys = (...keys: string[]) => isMostly(items, (item) => keys.every((key) => key in item));
  const haveOnly = (keys: RegExp) => items.every((item) => Object.keys(item).every((key) => keys.test(key)));

  if ('hosting' in root) return 'firebase';
  if (haveKeys('url', 'action_code') || ('plugin' in root && 'groups' in root)) return 'redirection-json';
  if (String(root.$schema).includes('mintlify') || ('navigation' in root && 'redirects' in root))
    return 'mintlify';
  if (/(?:^|\.)(?:vercel|now)\./.test(name) || String(root.$schema).includes('vercel')) return 'vercel';
  if (haveKeys('source', 'destination')) {
    if (items.some(({ type }) => typeof type === 'number') && !Array.isArray(value)) return 'firebase';
    if (haveOnly(/^(?!type$|status$|code$|enabled$|active$)/)) {
      const hasBareStar = items.some(({ source }) => String(source).search(BARE_STAR) >= 0);
      return hasBareStar || /^(?:docs|mint)\.json$/.test(name) ? 'mintlify' : 'vercel';
    }
  }
  if (Array.isArray(value) && haveKeys('from', 'to') && haveOnly(/^(?:from|to|permanent)$/)) {
    if (items.some(({ from, permanent }) => permanent !== undefined || /^\^/.test(String(from))))
      return 'ghost';
  }
  const isRule = (item: object) =>
    ['from', 'to'].every((column) => Object.keys(item).some((key) => findColumn(key) === column));
  const isMapOfPaths = isRecord(list) && isMostly(Object.keys(list), (key) => key.startsWith('/'));
  return isMapOfPaths || isMostly(items, isRule) ? 'json' : undefined;
}
