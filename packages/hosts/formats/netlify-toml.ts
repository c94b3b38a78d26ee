import { parse, TomlError } from 'smol-toml';
import { createLineCounter } from '../../core/basics/lines.ts';
import { isRecord } from '../../core/content/records.ts';
import { toNetlifyCells } from './netlify-rule.ts';
import {
  CONDITIONAL,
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
    if (!(error instanceof TomlError)) return refuseFile(at, 1, 'This is not valid TOML.');
    return refuseFile(at, error.line, `${error.message.split('\n')[0]}.`);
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
  const isConditional = Boolean(signed) || Object.keys(conditions ?? {}).length > 0;
  const pairs = Object.entries(query ?? {}).map(([name, value]) =>
    [name, String(value)].map((part) => part.replace(/[&=+#%]/g, encodeURIComponent)).join('='),
  );
  const cells = toNetlifyCells({ from, query: pairs, to: String(to), type: String(status) }, at.isExact);
  return toRow(line, { ...cells, skipped: isConditional ? CONDITIONAL : undefined }, at);
}
