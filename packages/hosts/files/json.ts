import { applyEdits, findNodeAtLocation, getNodeValue, type JSONPath, modify, type Node } from 'jsonc-parser';
import { countLineEnds } from '../../core/basics/lines.ts';
import type { Project } from '../../core/config/project.ts';
import type { FileChange } from '../../core/files/change.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import { parseJsonTree } from '../formats/json-tree.ts';
import { encodeHostFile, type HostFile, readHostFile } from './read.ts';

// JSON has no comments and hosts refuse unknown keys, so each of Permalock's rules carries a mark that has no effect.
// The user's own rules may then stand anywhere among them.

/** For a regular expression: it matches the empty text. */
export const MARK = '(?:permalock){0}';
/** For a redirect on Vercel: a condition on a header that no request has. */
export const MARK_CONDITION = { type: 'header', key: 'x-permalock' };

/** Throws a `ProblemError` unless the file is absent or holds a JSON object. */
export async function openJsonFile(project: Project, file: string): Promise<JsonFile> {
  const found = await readHostFile(project, file);
  const text = found?.text.trim() ? found.text : '{}\n';
  const { tree, error } = parseJsonTree(text);
  const json = { file, found, text, value: tree?.type === 'object' ? getNodeValue(tree) : {} };
  if (error) refuse(json, error.offset, error.message);
  if (tree?.type !== 'object') refuse(json, 0, 'This file does not hold a JSON object.');
  return json;
}

/** Puts Permalock's rules at the head of a list, one a line, and keeps every byte of the user's. */
export function replaceRules(json: JsonFile, path: JSONPath, rules: object[]): JsonFile {
  const list = findList(json, path);
  if (!list) return rules.length > 0 ? replaceRules(setValue(json, path, []), path, rules) : json;

  const { text } = json;
  const items = list.children ?? [];
  const theirs = items.filter((item) => !isOurs(item));
  const current = items.slice(0, items.length - theirs.length).map(getNodeValue);
  // Values are compared, not text, so that running a formatter on the file does not make it stale.
  if (JSON.stringify(current) === JSON.stringify(rules)) return json;
  if (rules.length + theirs.length === 0) return setValue(json, path, undefined);

  const { end, unit } = findStyle(text);
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', list.offset) + 1, list.offset))?.[0] ?? '';
  const without = removeOurs(text, items, () => '');
  const close = list.offset + list.length - 1 - (text.length - without.length);
  const rest = without.slice(list.offset + 1, close);
  const ours = rules.map((rule) => `${end}${indent}${unit}${printRule(rule)}`).join(',');
  const joint = rules.length > 0 && theirs.length > 0 ? ',' : '';
  const body = ours + joint + (rest.trim() ? rest : end + indent);
  return { ...json, text: text.slice(0, list.offset + 1) + body + without.slice(close) };
}

/** Undefined removes the property. */
export function setValue(json: JsonFile, path: JSONPath, value: unknown): JsonFile {
  const { end, unit } = findStyle(json.text);
  const formattingOptions = { eol: end, insertSpaces: unit !== '\t', tabSize: unit.length };
  const { text } = json;
  const edits = modify(text, path, value, {});
  const parent = findNode(text, path.slice(0, -1));
  const sibling = parent?.children?.at(-1);
  if (!sibling) return { ...json, text: applyEdits(text, modify(text, path, value, { formattingOptions })) };
  // Asked to format, jsonc-parser would also reformat the line before. So the new line copies its neighbour.
  const space = text.slice(text.slice(0, sibling.offset).trimEnd().length, sibling.offset);
  const spaced = edits.map((edit) => ({ ...edit, content: edit.content.replace(/^,"/, `,${space}"`) }));
  return { ...json, text: applyEdits(text, spaced) };
}

export function readValue({ text }: JsonFile, path: JSONPath): unknown {
  const node = findNode(text, path);
  return node && getNodeValue(node);
}

/** The user's items of a list, each with its line. */
export function listTheirs(json: JsonFile, path: JSONPath): { value: unknown; line: number }[] {
  let line = 1;
  let from = 0;
  return (findList(json, path)?.children ?? [])
    .filter((item) => !isOurs(item))
    .map((item) => {
      line += json.text.slice(from, item.offset).split('\n').length - 1;
      from = item.offset;
      return { value: getNodeValue(item), line };
    });
}

/** The text without Permalock's rules, and every other rule at the line it had. */
export function blankOurRules(text: string, path: JSONPath): string {
  const items = (text.includes('permalock') && findNode(text, path)?.children) || [];
  return removeOurs(text, items, (removed) => removed.replace(/[^\r\n]+/g, ''));
}

export function toChanges({ file, found, text }: JsonFile): FileChange[] {
  const isSame = text === (found?.text.trim() ? found.text : '{}\n');
  return isSame ? [] : [{ file, content: encodeHostFile(text, found), expected: found?.bytes ?? null }];
}

function findNode(text: string, path: JSONPath): Node | undefined {
  const { tree } = parseJsonTree(text);
  return tree && findNodeAtLocation(tree, path);
}

function findList(json: JsonFile, path: JSONPath): Node | undefined {
  const list = findNode(json.text, path);
  if (list && list.type !== 'array') refuse(json, list.offset, `\`${path.join('.')}\` is not a list.`);
  return list;
}

/** Removes each of Permalock's items, with the space before it and one comma. */
function removeOurs(text: string, items: Node[], replace: (removed: string) => string): string {
  const lastTheirs = items.findLastIndex((item) => !isOurs(item));
  let kept = '';
  let from = 0;
  for (const [index, item] of items.entries()) {
    if (!isOurs(item)) continue;
    const before = text.slice(from, item.offset).trimEnd();
    const start = from + (index > lastTheirs && before.endsWith(',') ? before.length - 1 : before.length);
    const end = item.offset + item.length;
    const stop = end + (/^\s*,/.exec(text.slice(end, items[index + 1]?.offset ?? end))?.[0].length ?? 0);
    kept += text.slice(from, start) + replace(text.slice(start, stop));
    from = stop;
  }
  return kept + text.slice(from);
}

function isOurs(item: Node): boolean {
  if (item.type !== 'object') return false;
  const hasMark = (item.children ?? []).some(({ children }) => String(children?.[1]?.value).includes(MARK));
  return hasMark || findNodeAtLocation(item, ['missing', 0, 'key'])?.value === MARK_CONDITION.key;
}

function printRule(rule: object): string {
  return JSON.stringify(rule, null, 1).replace(/\n */g, ' ');
}

function findStyle(text: string): { end: string; unit: string } {
  return { end: text.includes('\r\n') ? '\r\n' : '\n', unit: /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ' };
}

function refuse({ found, file, text }: JsonFile, offset: number, message: string): never {
  const place = { file: found?.file ?? file, line: 1 + countLineEnds(text, 0, offset) };
  const hint = 'Correct this line. Until then, no redirects can be written to the file.';
  throw new ProblemError([createProblem('host-file-invalid', { ...place, message, hint })]);
}

export interface JsonFile {
  file: string;
  found: HostFile | undefined;
  /** With the edits so far. */
  text: string;
  /** As it was read. */
  value: Record<string, unknown>;
}
