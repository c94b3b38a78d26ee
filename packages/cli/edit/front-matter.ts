import { isDeepStrictEqual } from 'node:util';
import { isMap, isNode, isScalar, isSeq, type Node, parseDocument } from 'yaml';
import { findFences, parseFrontMatter } from '../../core/content/front-matter.ts';

/**
 * The file's text with one top-level field set, and every other byte as it was. Undefined when that cannot be
 * done for certain: each attempt is read back, and must differ in that field alone.
 */
export function setField(text: string, name: string, value: string | boolean): string | undefined {
  const { data, format, error } = parseFrontMatter(text);
  if (error) return undefined;
  const eol = /\r?\n/.exec(text)?.[0] ?? '\n';
  const block = findBlock(text);
  if (format === 'none' || !block) {
    const start = text.startsWith('\uFEFF') ? 1 : 0;
    return splice(text, {
      start,
      end: start,
      text: ['---', `${name}: ${printYaml(value)}`, '---', ''].join(eol),
    });
  }
  const isToml = format === 'toml';
  const attempts = Object.hasOwn(data, name)
    ? (isToml ? replaceToml : replaceYaml)(block.raw, name, value)
    : [];
  const insertions = (isToml ? insertToml : insertYaml)(block.raw, name, value, eol);
  return findExact(text, block.start, [...attempts, ...insertions], { ...data, [name]: value });
}

/** Takes one item out of a list, or the whole field when that is its only value. */
export function removeItem(text: string, name: string, item: string): string | undefined {
  const { data, format } = parseFrontMatter(text);
  const block = findBlock(text);
  if (!block) return undefined;
  const { raw } = block;
  const { [name]: old, ...others } = data;
  const rest = [old].flat().filter((value) => String(value) !== item);
  const field = format === 'toml' ? findTomlValues(raw, name)[0] : findYamlPair(raw, name);
  if (!field) return undefined;
  const lineOf = ({ start, end }: Span): Splice => ({
    start: raw.lastIndexOf('\n', start) + 1,
    end: raw.indexOf('\n', end - 1) + 1,
    text: '',
  });
  if (rest.length === 0)
    return findExact(text, block.start, [lineOf({ start: field.key, end: field.end })], others);
  const attempts = field.items.flatMap(({ start, end }) => [
    lineOf({ start, end }),
    { start, end: end + (/^\s*,\s*/.exec(raw.slice(end))?.[0].length ?? 0), text: '' },
  ]);
  const last = field.items.at(-1);
  if (last) attempts.unshift({ start: field.items.at(-2)?.end ?? last.start, end: last.end, text: '' });
  const byLineFirst = attempts.toSorted(
    (a, b) => Number(raw[b.end - 1] === '\n') - Number(raw[a.end - 1] === '\n'),
  );
  return findExact(text, block.start, byLineFirst, { ...data, [name]: rest });
}

const TOML_STRING = /"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/g;

function findBlock(text: string): { start: number; raw: string } | undefined {
  const fences = findFences(text);
  return fences?.close === undefined
    ? undefined
    : { start: fences.open + 3, raw: text.slice(fences.open + 3, fences.close) };
}

function findExact(text: string, offset: number, attempts: Splice[], wanted: object): string | undefined {
  for (const { start, end, text: inserted } of attempts) {
    const result = splice(text, { start: start + offset, end: end + offset, text: inserted });
    const { data, error } = parseFrontMatter(result);
    if (!error && isDeepStrictEqual({ ...data }, wanted)) return result;
  }
  return undefined;
}

function splice(whole: string, { start, end, text }: Splice): string {
  return whole.slice(0, start) + text + whole.slice(end);
}

function replaceYaml(raw: string, name: string, value: string | boolean): Splice[] {
  const pair = findYamlPair(raw, name);
  if (!pair) return [];
  const { start, end } = pair;
  const text = printYaml(value, raw[start]);
  if (start < end) return [{ start, end, text }];
  const afterColon = raw.indexOf(':', pair.key) + 1;
  return [{ start: afterColon, end: afterColon, text: ` ${text}` }];
}

function insertYaml(raw: string, name: string, value: string | boolean, eol: string): Splice[] {
  const indent = /^( *)[^\s#]/m.exec(raw.slice(raw.indexOf('\n')))?.[1] ?? '';
  const field = `${name}: ${printYaml(value)}`;
  const at = (start: number, text: string) => ({ start, end: start, text });
  return [
    at(raw.length, indent + field + eol),
    at(raw.indexOf('\n') + 1, indent + field + eol),
    // The whole block may be written as `{ title: x }`.
    at(raw.indexOf('{') + 1, ` ${field},`),
  ];
}

function findYamlPair(raw: string, name: string): Field | undefined {
  const { contents } = parseDocument(raw, { schema: 'failsafe', logLevel: 'silent' });
  const pair = isMap(contents) && contents.items.find(({ key }) => isScalar(key) && key.value === name);
  if (!pair || !isNode(pair.value)) return undefined;
  const spanOf = ({ range }: Node): Span => {
    const [start = 0, end = 0] = range ?? [];
    return { start, end: start + raw.slice(start, end).trimEnd().length };
  };
  const items = isSeq(pair.value) ? pair.value.items.filter(isNode).map(spanOf) : [];
  return { ...spanOf(pair.value), key: spanOf(pair.key).start, items };
}

/** In the old value's quotes if it had any. Astro would read a bare `007`, `2026-06-24` or `no` as something else. */
function printYaml(value: string | boolean, oldQuote?: string): string {
  if (typeof value === 'boolean') return String(value);
  if (oldQuote === "'") return `'${value.replaceAll("'", "''")}'`;
  const isWords = /^[\p{L}\p{N}/][\p{L}\p{N}\p{M}_./-]*$/u.test(value);
  const isOtherType = /^(?:true|false|null|yes|no|on|off|y|n|[\d._-]+(?:e-?\d+)?|0[xob][\da-f_]+)$/i.test(
    value,
  );
  return isWords && !isOtherType && oldQuote !== '"' ? value : JSON.stringify(value);
}

function replaceToml(raw: string, name: string, value: string | boolean): Splice[] {
  return findTomlValues(raw, name).map(({ start, end }) => {
    const isLiteral = raw[start] === "'" && typeof value === 'string' && !value.includes("'");
    return { start, end, text: isLiteral ? `'${value}'` : JSON.stringify(value) };
  });
}

/** A field after a `[table]` line would belong to that table. */
function insertToml(raw: string, name: string, value: string | boolean, eol: string): Splice[] {
  const tables = [...raw.matchAll(/(?<=\n)(?:[ \t]*(?:#.*)?\r?\n)*[ \t]*\[/g)].map(({ index }) => index);
  return [...tables, raw.length].map((start) => ({
    start,
    end: start,
    text: `${name} = ${JSON.stringify(value)}${eol}`,
  }));
}

/** Every line that looks like the field. One inside a table or a long string fails when it is read back. */
function findTomlValues(raw: string, name: string): Field[] {
  const string = TOML_STRING.source;
  const value = `${string}|\\[(?:${string}|#.*\\r?\\n|[^\\]"'#])*\\]|[^\\s#]+`;
  const pattern = new RegExp(
    `^([ \\t]*["']?${name.replace(/\W/g, '\\$&')}["']?[ \\t]*=[ \\t]*)(${value})`,
    'gm',
  );
  return [...raw.matchAll(pattern)].map(({ 1: before = '', 2: text = '', index }) => {
    const start = index + before.length;
    const items = [...text.matchAll(TOML_STRING)].map((item) => ({
      start: start + item.index,
      end: start + item.index + item[0].length,
    }));
    return { key: index, start, end: start + text.length, items };
  });
}

interface Span {
  start: number;
  end: number;
}

interface Splice extends Span {
  text: string;
}

/** The span of a field's value, with where its name starts and the spans of its items. */
interface Field extends Span {
  key: number;
  items: Span[];
}
