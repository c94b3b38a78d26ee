import { closeSync, existsSync, fstatSync, ftruncateSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import type { SiteConfig } from '../../core/config/config.ts';
import { listFiles } from '../../core/files/list.ts';
import { compose } from '../../core/url/path.ts';
import { MARK_END, MARK_START, type Mark, parseMark } from './mark.ts';

/** By output file. A page that rewrites to another has that one's mark first, and its own last. */
export type Marks = Map<string, Mark[]>;

/** Takes the marks off the files of a build, which leaves each exactly as the site made it. */
export function collectMarks(dir: string, { assets, publicDir }: SiteConfig): Marks {
  // No route made these, and a public file may be read-only.
  const isCopied = (name: string) => name.startsWith(`${assets}/`) || existsSync(join(publicDir, name));
  const marks: Marks = new Map();
  for (const name of listFiles(dir, { ignore: [] })) {
    const found = isCopied(name) ? [] : cutMarks(join(dir, name));
    if (found.length > 0) marks.set(compose(name), found);
  }
  return marks;
}

function cutMarks(path: string): Mark[] {
  const descriptor = openSync(path, 'r+');
  try {
    const marks: Mark[] = [];
    let { size } = fstatSync(descriptor);
    for (let text = readLastMark(descriptor, size); text; text = readLastMark(descriptor, size)) {
      marks.unshift(parseMark(text));
      size -= text.length;
    }
    if (marks.length > 0) ftruncateSync(descriptor, size);
    return marks;
  } finally {
    closeSync(descriptor);
  }
}

/** The mark that ends at `end`, if one does. A mark is ASCII, so its length is its size. */
function readLastMark(descriptor: number, end: number): string | undefined {
  for (let length = Math.min(2048, end); ; length = Math.min(length * 16, end)) {
    const buffer = Buffer.allocUnsafe(length);
    const tail = buffer.toString('latin1', 0, readSync(descriptor, buffer, 0, length, end - length));
    const start = tail.endsWith(MARK_END) ? tail.lastIndexOf(MARK_START) : undefined;
    if (start !== -1 || length === end)
      return start === undefined || start < 0 ? undefined : tail.slice(start);
  }
}
