import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../../core/basics/attempt.ts';
import { isRecord } from '../../core/content/records.ts';
import { listFiles } from '../../core/files/list.ts';
import { decodeText } from '../../core/files/text.ts';

// A file that is missing or invalid serves nothing. The code that merges redirects into it reports what is wrong.

export function readText(folder: string, name: string): string {
  return attempt(() => decodeText(readFileSync(join(folder, name))).text) ?? '';
}

export async function readJson(folder: string, name: string): Promise<Table> {
  const text = readText(folder, name);
  if (text === '') return {};
  const { parse } = await import('jsonc-parser');
  return toTable(attempt(() => parse(text)));
}

export async function readToml(folder: string, name: string): Promise<Table> {
  const text = readText(folder, name);
  if (text === '') return {};
  const { parse } = await import('smol-toml');
  return toTable(attempt(() => parse(text)));
}

export function listCodeFiles(folder: string, extension: RegExp): string[] {
  const files = attempt(() => listFiles(folder)) ?? [];
  return files.filter((name) => extension.test(name) && !name.endsWith('.d.ts')).sort();
}

export function toTable(value: unknown): Table {
  return isRecord(value) ? value : {};
}

/** Takes one value or a list of them. */
export function listTables(value: unknown): Table[] {
  return [value].flat().filter(isRecord);
}

export function listTexts(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

export type Table = Record<string, unknown>;
