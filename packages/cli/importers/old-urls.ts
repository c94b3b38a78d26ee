import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Parser } from 'htmlparser2';
import { findColumn } from '../../core/redirects/csv/columns.ts';
import type { Table } from '../../core/redirects/csv/table.ts';
import { trimCell } from '../../core/redirects/parse.ts';
import { createLineCounter } from '../../hosts/formats/rows.ts';
import { toHeading } from './exports.ts';
import { type Input, openInput } from './input.ts';

/** An address as it stands in a sitemap, a list or an export. */
export type OldUrl = { file: string; line: number } & ({ text: string } | { skipped: string });

/** Of an index, the sitemaps that lie beside it are read too. Nothing is downloaded. */
export function readSitemap(input: Input, seen = new Set([input.path])): OldUrl[] {
  const found: { parent: string | undefined; line: number; text: string }[] = [];
  const open: string[] = [];
  const lineAt = createLineCounter(input.text);
  // An image's or a video's address has a prefix, and another parent.
  const isInLocation = () => open.at(-1) === 'loc' && /^(?:url|sitemap)$/.test(open.at(-2) ?? '');
  const parser = new Parser(
    {
      onopentagname(name) {
        open.push(name.replace(/^.*:/, ''));
        if (isInLocation()) found.push({ parent: open.at(-2), line: lineAt(parser.startIndex), text: '' });
      },
      ontext(text) {
        const last = found.at(-1);
        if (last && isInLocation()) last.text += text;
      },
      onclosetag: () => void open.pop(),
    },
    { xmlMode: true },
  );
  parser.end(input.text);

  return found.flatMap(({ parent, line, text }): OldUrl[] => {
    const { file } = input;
    if (parent === 'url') return [{ file, line, text: text.trim() }];
    const name = basename(text.trim().replace(/[?#].*/s, ''));
    const path = join(dirname(input.path), name);
    if (seen.has(path)) return [{ file, line, skipped: 'that sitemap was read already' }];
    if (!/\w/.test(name) || !existsSync(path))
      return [{ file, line, skipped: `${name} is not beside the index: download it too` }];
    return readSitemap(openInput(path, join(dirname(file), name)), seen.add(path));
  });
}

/** The column of addresses in a table that has no column of targets, such as an export of 404s. */
export function findUrlColumn({ rows }: Table): { row: number; column: number } | undefined {
  for (const [row, { cells }] of rows.slice(0, 20).entries()) {
    const headings = cells.map(toHeading);
    const column = URL_HEADINGS.map((name) => headings.indexOf(name)).find((index) => index >= 0);
    if (column === undefined) continue;
    return cells.some((cell, index) => index !== column && findColumn(cell) === 'to')
      ? undefined
      : { row, column };
  }
  return undefined;
}

/** One URL a line, in which a comma separates nothing. */
export function isBareList(text: string): boolean {
  const lines = listLines(text).slice(0, 50);
  return (
    lines.length > 0 &&
    lines.every(({ text }) => !/[,;\t ] *"?(?:\/|https?:|\^|[34]\d\d\b)/.test(text)) &&
    lines.some(({ text }) => isAddress(text))
  );
}

export function readUrlList({ file, text }: Input, table: Table): OldUrl[] {
  const place = findUrlColumn(table);
  const cells = place
    ? table.rows.slice(place.row + 1).map(({ line, cells }) => ({ line, text: cells[place.column] ?? '' }))
    : listLines(text);
  const unread = place
    ? table.faults.map(({ line }) => ({ file, line, skipped: 'its quotes are not closed' }))
    : [];
  const urls = cells.map(({ line, text }) =>
    isAddress(text) ? { file, line, text } : { file, line, skipped: 'it is neither a path nor a URL' },
  );
  return [...urls, ...unread];
}

const URL_HEADINGS =
  'url address uri loc page path pagepath pageurl toppages 404url notfoundurl brokenurl requesturl source'.split(
    ' ',
  );

function isAddress(text: string): boolean {
  return /^(?:\/|https?:\/\/)/i.test(text);
}

function listLines(text: string): { line: number; text: string }[] {
  return text
    .split(/\r\n?|\n/)
    .map((content, index) => ({ line: index + 1, text: trimCell(content).replace(/^"(.*)"$/, '$1') }))
    .filter(({ text }) => text !== '' && !text.startsWith('#'));
}
