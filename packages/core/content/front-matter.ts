import { parse as parseToml, TomlError } from 'smol-toml';
import { LIMITS } from '../basics/limits.ts';
import { countLineEnds } from '../basics/lines.ts';
import { createEmptyFrontMatter, type FrontMatter, type FrontMatterError } from './entry.ts';
import { parseYaml, YAMLException } from './yaml.ts';

export type ParsedFrontMatter = FrontMatter & { error?: FrontMatterError };

/** Finds the fences as Astro does: after a BOM or blank lines, `---` for YAML or `+++` for TOML. */
export function findFences(text: string): { open: number; close: number | undefined } | undefined {
  const open = text.search(/\S/);
  const isAtLineStart = open === 0 || text[open - 1] === '\n' || (open === 1 && text[0] === '\uFEFF');
  if (!isAtLineStart || !(text.startsWith('---', open) || text.startsWith('+++', open))) return undefined;
  CLOSING_FENCE.lastIndex = open + 3;
  const close = CLOSING_FENCE.exec(text);
  return { open, close: close ? close.index + 1 : undefined };
}

/** Takes a whole file, or its head up to the closing fence. Never throws and never runs code. */
export function parseFrontMatter(text: string): ParsedFrontMatter {
  const fences = findFences(text);
  if (!fences) return createEmptyFrontMatter();
  const { open, close } = fences;
  const line = 1 + countLineEnds(text, 0, open);
  const format = text[open] === '+' ? 'toml' : 'yaml';
  const raw = text.slice(open + 3, close);
  const fail = (error: Partial<FrontMatterError> & { message: string; hint: string }): ParsedFrontMatter => ({
    data: {},
    format,
    raw: '',
    line,
    error: { code: 'frontmatter-invalid', line, ...error },
  });

  if (close === undefined && /^\r[\w-]+ *[:=]/.test(raw)) {
    const message = 'The lines end in a bare carriage return, so Astro finds no front matter.';
    return fail({ message, hint: 'Save the file with LF or CRLF line ends.', isTolerated: true });
  }
  if (close === undefined && !/^\s*\n[\w-]+ *[:=]/.test(raw)) return createEmptyFrontMatter();
  if (raw.length * 3 > LIMITS.frontMatterBytes && Buffer.byteLength(raw) > LIMITS.frontMatterBytes) {
    return fail({
      code: 'limit-exceeded',
      message: 'The front matter is larger than 1 MB.',
      hint: MOVE_DATA,
    });
  }
  if (close === undefined) {
    const hint = `Add a line with \`${text.slice(open, open + 3)}\` after its last field.`;
    return fail({ message: 'The front matter is never closed.', hint, isTolerated: true });
  }
  const language = /^([a-z]+)[ \t]*\r?\n/i.exec(raw)?.[1];
  if (language) {
    const hint = 'Write YAML between `---` lines, or TOML between `+++` lines.';
    return fail({ message: `Front matter marked as \`${language}\` is not read.`, hint, isTolerated: true });
  }

  let data: unknown;
  try {
    data = (format === 'toml' ? parseTomlAsTyped(raw) : parseYaml(raw)) ?? {};
  } catch (error) {
    return fail(explain(error, format, line));
  }
  if (typeof data !== 'object' || Array.isArray(data)) {
    const hint = 'Write one `name: value` a line, with a space after the colon.';
    return fail({
      line: line + 1,
      message: 'The front matter is not a list of fields.',
      hint,
      isTolerated: true,
    });
  }
  if (raw.includes('*') && isTooLarge(data)) {
    const message = "The front matter's aliases expand to more than 200,000 values or 10 MB.";
    return fail({ code: 'limit-exceeded', message, hint: MOVE_DATA });
  }
  return { data: data as Record<string, unknown>, format, raw, line };
}

/** The line of a top-level field or, given `valueText`, of the item in it that holds that text. */
export function findFieldLine(
  { raw, line }: FrontMatter,
  field: string,
  valueText?: string,
): number | undefined {
  const start = raw.search(fieldPattern(field));
  if (start < 0) return undefined;
  const valueAt = valueText ? findWhole(raw, valueText, start + field.length) : -1;
  return line + countLineEnds(raw, 0, Math.max(start, valueAt));
}

const CLOSING_FENCE = /\n(?:---|\+\+\+)/g;
const MOVE_DATA = 'Move the bulk of it into the body or a data file.';

function parseTomlAsTyped(text: string): object {
  const data = toPlain(parseToml(text, { integersAsBigInt: 'asNeeded' })) as Record<string, unknown>;
  for (const [name, value] of Object.entries(data)) {
    const typed = typeof value === 'number' ? fieldPattern(name).exec(text)?.[1] : undefined;
    if (typed !== undefined && typed !== String(value)) data[name] = typed;
  }
  return data;
}

/** Dates and long integers become text, as they are in YAML. A TOML date prints with the offset it was given. */
function toPlain(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return value.map(toPlain);
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint' ? String(value) : value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, toPlain(item)]));
}

function explain(error: unknown, format: 'yaml' | 'toml', fenceLine: number) {
  const describe = (line: number, reason: string, hint: string) => ({
    line: Math.max(fenceLine, line),
    message: `The front matter is not valid ${format.toUpperCase()}: ${reason}.`,
    hint,
  });
  if (error instanceof YAMLException) {
    const hint = error.reason.includes('duplicated')
      ? 'Keep one of the two fields.'
      : 'Check this line and the one above: indent with spaces, and put quotes around a value that holds `:`, `#` or quotes.';
    return describe(fenceLine + (error.mark?.line ?? 0), error.reason, hint);
  }
  if (error instanceof TomlError) {
    const reason = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '') ?? '';
    return describe(fenceLine - 1 + error.line, reason, 'Write `name = "value"`, once per field.');
  }
  return describe(fenceLine, 'it is nested too deeply', MOVE_DATA);
}

/** Aliases share one object, so parsing a bomb is quick; whoever walks the result would pay for it. */
function isTooLarge(data: unknown): boolean {
  const pending = [data];
  let count = 0;
  let length = 0;
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== 'object' || value === null) continue;
    for (const item of Object.values(value)) {
      count++;
      if (typeof item === 'string') length += item.length;
      if (count > LIMITS.frontMatterValues || length > LIMITS.frontMatterCharacters) return true;
      pending.push(item);
    }
  }
  return false;
}

const fieldPatterns = new Map<string, RegExp>();

/** Matches a field's name at the start of a line, and captures a bare value after it. */
function fieldPattern(field: string): RegExp {
  const pattern =
    fieldPatterns.get(field) ??
    new RegExp(`^["']?${field.replace(/\W/g, '\\$&')}["']?[ \\t]*[:=][ \\t]*([^\\s#]*)`, 'm');
  fieldPatterns.set(field, pattern);
  return pattern;
}

/** Finds `/old` in a list that also has `/old-post`. */
function findWhole(raw: string, text: string, from: number): number {
  for (let at = raw.indexOf(text, from); at >= 0; at = raw.indexOf(text, at + 1)) {
    if (/[\s"'[,]/.test(raw[at - 1] ?? '') && /[\s"'\],]/.test(raw[at + text.length] ?? '')) return at;
  }
  return -1;
}
