import { findNodeAtLocation, type JSONPath, type Node } from 'jsonc-parser';
import { createLineCounter } from '../../../core/basics/lines.ts';
import { isRecord } from '../../../core/content/records.ts';
import { findColumn } from '../../../core/redirects/csv/columns.ts';
import type { Cells } from '../../../core/redirects/parse.ts';
import { parseJsonTree, readNodeValue } from '../../../hosts/formats/json-tree.ts';
import {
  type FormatContext,
  type FormatResult,
  type FormatRow,
  refuseFile,
  toSiteRow,
} from '../../../hosts/formats/rows.ts';
import { isStatisticsHeading } from './plain-list.ts';

export interface JsonItem {
  line: number;
  /** Empty for an item that is no object. */
  fields: Record<string, unknown>;
}

export interface JsonFile {
  value: unknown;
  /** The items of the array at a path. Lists must be asked for in the order in which the file has them. */
  listItems(...path: JSONPath): JsonItem[];
}

/** Parses a JSON file for `readRows`, or refuses it at the line of its first syntax error. */
export function readJson(
  text: string,
  at: FormatContext,
  readRows: (file: JsonFile) => FormatRow[],
): FormatResult {
  const { tree, error } = parseJsonTree(text);
  const lineAt = createLineCounter(text);
  if (error) return refuseFile(at, lineAt(error.offset), error.message);
  if (!tree) return { rows: [], problems: [] };
  const toItem = (node: Node): JsonItem => {
    const value = node.type === 'property' ? readPair(node) : readNodeValue(node);
    return { line: lineAt(node.offset), fields: isRecord(value) ? value : {} };
  };
  const listItems = (...path: JSONPath) => (findNodeAtLocation(tree, path)?.children ?? []).map(toItem);
  return { rows: readRows({ value: readNodeValue(tree), listItems }), problems: [] };
}

/** True for a JSON file that is one array, after any comments. */
export function isJsonArray(text: string): boolean {
  return /^(?:\s|\/\/[^\r\n]*[\r\n]|\/\*[^*]*\*\/)*\[/.test(text);
}

/** The items of a file that is one list, or that has its list under `redirects`. */
export function listRedirects({ value, listItems }: JsonFile): JsonItem[] {
  return isRecord(value) && 'redirects' in value ? listItems('redirects') : listItems();
}

/** A list of objects whose keys are columns of `redirects.csv`, or one object from old paths to new ones. */
export function readJsonList(text: string, at: FormatContext): FormatResult {
  return readJson(text, at, (file) =>
    listRedirects(file).flatMap(({ line, fields }): FormatRow | FormatRow[] => {
      const cells: Omit<Cells, 'from'> = {};
      let sources: unknown[] = [''];
      for (const [key, value] of Object.entries(fields)) {
        const column = findColumn(key);
        if (column === 'from') sources = [value].flat();
        else if (key === 'permanent') cells.type ??= value ? '301' : '302';
        else if (column && !isRecord(value)) cells[column] = String(value ?? '');
        else if (!isStatisticsHeading(key)) return { line, skipped: `its field \`${key}\` is not known` };
      }
      return sources.map((from) =>
        typeof from === 'string'
          ? toSiteRow(line, { ...cells, from }, at)
          : { line, skipped: 'its source is not text' },
      );
    }),
  );
}

/** `"/old": "/new"`, or as in Astro's config, `"/old": { "status": 302, "destination": "/new" }`. */
function readPair({ children: [key, value] = [] }: Node): JsonItem['fields'] {
  const target: unknown = value && readNodeValue(value);
  return { from: key?.value, ...(isRecord(target) ? target : { to: target }) };
}
