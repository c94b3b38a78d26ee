import { findNodeAtLocation } from 'jsonc-parser';
import { createLineCounter } from '../../core/basics/lines.ts';
import { isRecord } from '../../core/content/records.ts';
import type { Cells } from '../../core/redirects/parse.ts';
import { decodePart } from '../../core/url/path.ts';
import { escapeRegex } from '../rules/spellings.ts';
import { parseJsonTree, readNodeValue } from './json-tree.ts';
import {
  CONDITIONAL,
  type FormatContext,
  type FormatResult,
  type FormatRow,
  refuseFile,
  toRow,
} from './rows.ts';

export function readVercelJson(text: string, at: FormatContext): FormatResult {
  const { tree, error } = parseJsonTree(text);
  const lineAt = createLineCounter(text);
  if (error) return refuseFile(at, lineAt(error.offset), error.message);
  const items = ['redirects', 'rewrites', 'routes']
    .flatMap((list) =>
      ((tree && findNodeAtLocation(tree, [list]))?.children ?? []).map((node) => ({ list, node })),
    )
    .sort((a, b) => a.node.offset - b.node.offset);
  const rows = items.map(({ list, node }): FormatRow => {
    const line = lineAt(node.offset);
    if (list === 'redirects') return readVercelRedirect(readNodeValue(node), line, at);
    return {
      line,
      skipped: list === 'rewrites' ? 'it is a rewrite, not a redirect' : 'it is a low-level route',
    };
  });
  return { rows, problems: [] };
}

/** One item of `redirects`. Next.js and Mintlify write theirs in the same way. */
export function readVercelRedirect(rule: unknown, line: number, at: FormatContext): FormatRow {
  if (!isRecord(rule) || typeof rule.source !== 'string' || typeof rule.destination !== 'string') {
    return { line, skipped: 'it lacks a `source` or a `destination`' };
  }
  const conditions: unknown[] = [rule.has ?? []].flat();
  const query = conditions.flatMap((condition) => readQueryCondition(condition) ?? []);
  const cells = at.isExact
    ? { from: rule.source, to: rule.destination, match: 'exact' }
    : translate(rule.source, rule.destination);
  const isConditional = query.length < conditions.length || (query.length > 0 && cells.match === 'regex');
  if (isConditional || [rule.missing ?? []].flat().length > 0)
    return toRow(line, { ...cells, skipped: CONDITIONAL }, at);
  const type = String(rule.statusCode ?? (rule.permanent === false ? 307 : 308));
  const from = cells.from + (query.length > 0 ? `?${query.join('&')}` : '');
  return toRow(line, { ...cells, from, type }, at);
}

/** A value is a regular expression there, so only one that is plain text can be a query source here. */
function readQueryCondition(condition: unknown): string | undefined {
  if (!isRecord(condition) || condition.type !== 'query' || typeof condition.key !== 'string')
    return undefined;
  const { key, value } = condition;
  const text = isRecord(value)
    ? value.eq
    : typeof value === 'string' && /^[\w-]+$/.test(value)
      ? value
      : undefined;
  return text === undefined ? undefined : `${encodeURIComponent(key)}=${encodeURIComponent(String(text))}`;
}

// In path-to-regexp: an escape, or a parameter with its leading slash, name, own expression and modifier.
const TOKEN =
  /\\(.)|(\/?)(?::(\w+)(?:\(((?:\\.|[^\\()]|\([^()]*\))+)\))?|\(((?:\\.|[^\\()]|\([^()]*\))+)\))([*+?]?)|[^\\:(/]+|./g;

/** Gives a pattern where one can say the same, and a regular expression elsewhere. */
function translate(source: string, destination: string): Pick<Cells, 'from' | 'to' | 'match'> {
  const path = source.replace(/\{\/\}\?$|\(\/\?\)$|\(\/\)\?$/, '');
  const names: string[] = [];
  let regex = '';
  let pattern: string | undefined = '';
  const inPattern: string[] = [];
  for (const found of path.matchAll(TOKEN)) {
    const [all, escaped, slash = '', name, named, unnamed, modifier] = found;
    if (name === undefined && unnamed === undefined) {
      regex += escapeRegex(decodePart(escaped ?? all));
      if (pattern !== undefined)
        pattern += (escaped ?? all).replace(/[:*?#(]/g, (it) => `%${it.charCodeAt(0).toString(16)}`);
      continue;
    }
    const own = named ?? unnamed;
    const rest = path.slice(found.index + all.length);
    const isSplat =
      slash !== '' && /^\/?$/.test(rest) && (own === undefined ? modifier === '*' : own === '.*');
    const isSegment = slash !== '' && /^(?:\/|$)/.test(rest) && own === undefined && modifier === '';
    names.push(name ?? '');
    inPattern.push(
      isSplat ? ':splat' : `:${/^[a-z]/i.test(name ?? '') && name !== 'splat' ? name : `p${names.length}`}`,
    );
    if (pattern !== undefined)
      pattern = isSplat || isSegment ? `${pattern}/${isSplat ? '*' : inPattern.at(-1)}` : undefined;
    const group = `${slash}(${own ?? (modifier === '*' || modifier === '+' ? '.+?' : '[^/]+')})`;
    regex += modifier === '*' || modifier === '?' ? `(?:${group})?` : group;
  }
  if (names.length === 0) return { from: pattern ?? path, to: destination, match: 'exact' };
  const to = destination.replace(
    /:(\w+)[*+?]?(?<!\?(?=.))|\$(\d)/g,
    (all, name: string | undefined, digit: string) => {
      const index = name === undefined ? Number(digit) - 1 : names.indexOf(name);
      if (!(index in names)) return all;
      return pattern === undefined ? `\${${index + 1}}` : (inPattern[index] ?? all);
    },
  );
  if (pattern !== undefined) return { from: pattern, to, match: 'pattern' };
  return { from: `^${regex.replace(/\/$/, '')}/?$`, to, match: 'regex' };
}
