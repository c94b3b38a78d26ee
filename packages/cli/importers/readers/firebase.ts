import { isRecord } from '../../../core/content/records.ts';
import { decodePart } from '../../../core/url/path.ts';
import { type FormatContext, type FormatResult, type FormatRow, toRow } from '../../../hosts/formats/rows.ts';
import { simplifyRegex } from '../../../hosts/formats/simplify.ts';
import { escapeRegex } from '../../../hosts/rules/spellings.ts';
import { type JsonItem, listRedirects, readJson } from './json.ts';
import { normalizeRegex } from './regex.ts';

/** The `redirects` of `firebase.json`. Rewrites come after them there, so they change nothing and have no row. */
export function readFirebase(text: string, at: FormatContext): FormatResult {
  return readJson(text, at, (file) => {
    const hosting = isRecord(file.value) ? file.value.hosting : undefined;
    const sites = Array.isArray(hosting)
      ? hosting.map((_, index) => file.listItems('hosting', index, 'redirects'))
      : [hosting ? file.listItems('hosting', 'redirects') : listRedirects(file)];
    if (sites.filter((items) => items.length > 0).length <= 1)
      return sites.flat().map((item) => readRule(item, at));
    const skipped = 'the file has redirects for several sites: import a copy that has only this one';
    return sites.flat().map(({ line }) => ({ line, skipped }));
  });
}

function readRule({ line, fields }: JsonItem, at: FormatContext): FormatRow {
  const { source = fields.glob, regex, destination, type = 301 } = fields;
  if (typeof destination !== 'string' || typeof (source ?? regex) !== 'string')
    return { line, skipped: 'it lacks a `source` or a `destination`' };
  if (typeof source === 'string' && at.isExact)
    return toRow(line, { from: source, to: destination, type: String(type) }, at);
  const read = typeof source === 'string' ? translateGlob(source) : anchorRegex(String(regex));
  if (!read) return { line, skipped: 'its glob has a negation or a repeat, which no rule here can express' };
  // A destination takes a capture by its name or its number: `:post`, `:post*` or `:1`.
  const to = destination.replace(/(?<!^https?:\/\/[^/]*):(\w+)[*+]?/g, (text, name: string) => {
    const group = /^\d+$/.test(name) ? Number(name) : read.names.indexOf(name) + 1;
    return group >= 1 && group <= read.names.length ? `$${group}` : text;
  });
  return toRow(line, { ...simplifyRegex(read.regex, to), type: String(type) }, at);
}

function anchorRegex(written: string): ReturnType<typeof normalizeRegex> {
  const { regex, names } = normalizeRegex(written);
  const body = regex.replace(/^\^|(?<!\\)\$$/g, '');
  return { regex: body.includes('|') ? `^(?:${body})$` : `^${body}$`, names };
}

/** A glob, with Firebase's `:name` and `:name*`, as a regular expression. Undefined when it cannot be one. */
function translateGlob(glob: string): ReturnType<typeof normalizeRegex> | undefined {
  if (/^!|[!*+?]\(|\{\w+\.\.\w+\}/.test(glob)) return undefined;
  const names: string[] = [];
  const open: string[] = [];
  const path = /^(?:\/|\{[,/])/.test(glob) ? glob : `/${glob}`;
  const tokens = /\\.|(?<=\/):\w+[*+]?|\*\*\/|\*\*|@\(|\[[^\]]+\]|(?:%[\da-f]{2})+|./gis;
  const regex = path.replace(tokens, (token, offset: number) => {
    if (/^:\w/.test(token)) {
      names.push(token.replace(/\W/g, ''));
      return token.endsWith('*') ? '(.*)' : token.endsWith('+') ? '(.+)' : '([^/]+)';
    }
    if (token === '**/') return '(?:.*/)?';
    if (token === '**') return '.*';
    if (token === '*') return /^\/\*\/?$/.test(path.slice(offset - 1, offset + 2)) ? '[^/]+' : '[^/]*';
    if (token === '?') return '[^/]';
    if (/^\[./.test(token)) return token.replace(/^\[!/, '[^');
    if (token === '{' || token === '@(') {
      open.push(token);
      return '(?:';
    }
    const [separator, end] = open.at(-1) === '{' ? ',}' : open.length > 0 ? '|)' : '';
    if (token === end) open.pop();
    if (token === separator || token === end) return token === end ? ')' : '|';
    return escapeRegex(decodePart(token.replace(/^\\(?=.)/, '')));
  });
  return { regex: `^${regex}$`, names };
}
