import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ContentFile } from '../../core/content/entry.ts';
import type { FileChange } from '../../core/files/change.ts';
import { decodeText, encodeText } from '../../core/files/text.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import { removeItem, setField } from './front-matter.ts';
import { refuse } from './refuse.ts';

/** Planned edits to text files. Each builds on the ones before it, and none touches the disk. */
export interface TextEdits {
  read(source: TextFile): string;
  write(source: TextFile, text: string): void;
  setField(source: TextFile, name: string, value: string | boolean): void;
  removeItem(source: TextFile, name: string, item: string): void;
  list(): FileChange[];
}

export function createTextEdits(): TextEdits {
  const edited = new Map<string, OpenFile>();
  let last: OpenFile | undefined;
  function open({ file, diskPath }: TextFile): OpenFile {
    if (last?.diskPath !== diskPath) {
      const bytes = edited.has(diskPath) ? undefined : readBytes(diskPath, file);
      last = bytes ? { diskPath, bytes, ...decodeText(bytes) } : edited.get(diskPath);
    }
    return last as OpenFile;
  }
  function write(source: TextFile, text: string): void {
    const file = open(source);
    const listWide = (whole: string) => whole.replace(/\p{ASCII}+/gu, '');
    // Astro reads every file as UTF-8, so a letter in this file's own encoding would be misread.
    if (file.encoding === 'windows-1252' && listWide(text) !== listWide(file.text)) {
      refuse('The file is not UTF-8.', 'Save it as UTF-8, and run this again.', { file: source.file });
    }
    if (text !== file.text) edited.set(source.diskPath, Object.assign(file, { text }));
  }
  const refuseField = ({ file }: TextFile, name: string, hint: string) =>
    refuse(`\`${name}\` cannot be changed here without touching the rest of the front matter.`, hint, {
      file,
    });
  return {
    read: (source) => open(source).text,
    write,
    setField(source, name, value) {
      const hint = `Set it to ${JSON.stringify(value)} by hand, and run this again.`;
      write(source, setField(open(source).text, name, value) ?? refuseField(source, name, hint));
    },
    removeItem(source, name, item) {
      const hint = `Take ${item} out of it by hand, and run this again.`;
      write(source, removeItem(open(source).text, name, item) ?? refuseField(source, name, hint));
    },
    list: () =>
      [...edited.values()].map(({ diskPath, bytes, text, encoding }) => ({
        file: diskPath,
        content: encodeText(text, encoding),
        expected: bytes,
      })),
  };
}

export function toTextFile(root: string, file: string): TextFile {
  return { file, diskPath: resolve(root, file) };
}

function readBytes(diskPath: string, file: string): Uint8Array {
  try {
    return readFileSync(diskPath);
  } catch (error) {
    const message = `The file cannot be read (${(error as NodeJS.ErrnoException).code}).`;
    throw new ProblemError([
      createProblem('file-unreadable', { file, message, hint: 'Check its permissions.' }),
    ]);
  }
}

type TextFile = Pick<ContentFile, 'file' | 'diskPath'>;
type OpenFile = ReturnType<typeof decodeText> & { diskPath: string; bytes: Uint8Array };
