import { closeSync, fstatSync, ftruncateSync, openSync, readSync } from 'node:fs';
import { sep } from 'node:path';
import { attempt } from '../../core/basics/attempt.ts';
import { listFiles } from '../../core/files/list.ts';
import { compose } from '../../core/url/path.ts';
import { MARK_END, MARK_START, type Mark, parseMark } from './mark.ts';

/** By output file. */
export type Marks = Map<string, Mark>;

/** Takes the marks off the files of a build, which leaves each exactly as the site made it. */
export function collectMarks(dir: string): Marks {
  const marks: Marks = new Map();
  for (const name of listFiles(dir, { ignore: [] })) {
    const mark = cutMark(dir + sep + name);
    if (mark) marks.set(compose(name), mark);
  }
  return marks;
}

function cutMark(path: string): Mark | undefined {
  // The copy of a public file may be read-only, and has no mark.
  const descriptor = attempt(() => openSync(path, 'r+')) ?? openSync(path, 'r');
  try {
    const { size } = fstatSync(descriptor);
    const text = readMark(descriptor, size);
    if (text === undefined) return undefined;
    // A mark is ASCII, so its length is its size.
    ftruncateSync(descriptor, size - text.length);
    return parseMark(text);
  } finally {
    closeSync(descriptor);
  }
}

/** The mark at the end of a file, if it has one. Reads more of the file only for a long mark. */
function readMark(descriptor: number, size: number, buffer = firstBuffer): string | undefined {
  const count = readSync(descriptor, buffer, 0, buffer.length, Math.max(0, size - buffer.length));
  const tail = buffer.toString('latin1', 0, count);
  if (!tail.endsWith(MARK_END)) return undefined;
  const start = tail.lastIndexOf(MARK_START);
  if (start >= 0) return tail.slice(start);
  return count < size ? readMark(descriptor, size, Buffer.allocUnsafe(buffer.length * 16)) : undefined;
}

const firstBuffer = Buffer.allocUnsafe(1024);
