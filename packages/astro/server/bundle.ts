import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FileChange } from '../../core/files/change.ts';
import { listFiles } from '../../core/files/list.ts';
import type { Site } from '../../core/site/site.ts';
import { createServerTable, listFilePages } from '../server-table/table.ts';

/** A file of the built server that has the placeholder of `embedded.ts`. */
export interface ServerFile {
  file: string;
  text: string;
}

/** Empty when the adapter built no server, or has moved it. */
export function findServerFiles(serverDir: string): ServerFile[] {
  return listFiles(serverDir)
    .filter((name) => /\.[mc]?js$/.test(name))
    .flatMap((name) => {
      const file = join(serverDir, name);
      const text = readFileSync(file, 'utf8');
      return PLACEHOLDER.test(text) ? { file, text } : [];
    });
}

export function fillServerTable(files: ServerFile[], site: Site): FileChange[] {
  if (files.length === 0) return [];
  const literal = JSON.stringify(
    JSON.stringify({ ...createServerTable(site), filePages: listFilePages(site) }),
  );
  return files.map(({ file, text }) => ({ file, content: text.split(PLACEHOLDER).join(literal) }));
}

/** Bundlers choose their own quotes. */
const PLACEHOLDER = /["'`]@@PERMALOCK_SERVER_TABLE@@["'`]/;
