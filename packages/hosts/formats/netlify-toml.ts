import { parse, TomlError } from 'smol-toml';
import { isRecord } from '../../core/content/records.ts';
import { toNetlifyCells } from './netlify-rule.ts';
import {
  CONDITIONAL,
  createLineCounter,
  type FormatContext,
  type FormatResult,
  type FormatRow,
  refuseFile,
  toRow,
} from './rows.ts';

export function readNetlifyToml(text: string, at: FormatContext): FormatResult {
  let redirects: unknown;
  try {
    redirects = parse(text).redirects ?? [];
  } catch (error) {
    const line = error instanceof TomlError ? error.line : 1;
    return refuseFile(at, line, `${(error as Error).message.split('\n')[0]}.`);
  }
  if (!Array.isArray(redirects)) return refuseFile(at, 1, 'Each rule must start with `[[redirects]]`.');
  // The parser keeps no positions, but the nth header, or the nth inline table, starts the nth rule.
  const starts = [...text.matchAll(/^[ \t]*\[\[\s*["']?redirects["']?\s*\]\]|\{(?=[^{}\n]*\bfrom\s*=)/gm)];
  const lineAt = createLineCounter(text);
  const rows = redirects.map((rule, index) => readRule(rule, lineAt(starts[index]?.index ?? 0), at));
  return { rows, problems: [] };
}

function readRule(rule: unknown, line: number, at: FormatContext): FormatRow {
  if (!isRecord(rule) || typeof rule.from !== 'string') return { line, skipped: 'it has no `from`' };
  const { from, to = '', status = 301, query = {}, conditions = {}, signed } = rule;
  if (signed || Object.keys(conditions as object).length > 0) return { line, skipped: CONDITIONAL };
  const pairs = Object.entries(query as object).map(([name, value]) =>
    [name, String(value)].map((part) => part.replace(/[&=+#%]/g, encodeURIComponent)).join('='),
  );
  return toRow(line, toNetlifyCells(from, pairs, String(to), String(status)), at);
}
