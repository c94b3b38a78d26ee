import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';
import { LIMITS } from '../basics/limits.ts';
import { countLineEnds } from '../basics/lines.ts';
import type { FrontMatterError } from './entry.ts';
import { findFences, type ParsedFrontMatter, parseFrontMatter } from './front-matter.ts';

/** Reads a file only as far as its closing fence. Synchronous reads are several times faster for small files. */
export function readFrontMatter(path: string): ParsedFrontMatter {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    for (let buffer = firstBuffer; ; buffer = Buffer.allocUnsafe(buffer.length * 8)) {
      const bytes = buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, 0));
      const end = findHeadEnd(bytes);
      const isLastTry =
        bytes.length < buffer.length || bytes.length > LIMITS.frontMatterBytes + buffer.length / 8;
      if (end !== undefined || isLastTry) return decodeHead(bytes.subarray(0, end));
    }
  } catch (error) {
    const message = `The file cannot be read (${(error as NodeJS.ErrnoException).code}).`;
    return withError(parseFrontMatter(''), { line: 1, message, hint: 'Check its permissions.' });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The same for a file that is only planned. */
export function parseHead(bytes: Buffer): ParsedFrontMatter {
  return decodeHead(bytes.subarray(0, findHeadEnd(bytes)));
}

const firstBuffer = Buffer.allocUnsafe(1024);
const SAVE_AS_UTF8 = 'Save it as UTF-8, which is how Astro reads it.';

/** Undefined when more of the file is needed. Latin-1 keeps offsets in bytes. */
function findHeadEnd(bytes: Buffer): number | undefined {
  const skipped = bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0;
  const text = bytes.toString('latin1', skipped);
  const fences = findFences(text);
  if (fences) return fences.close === undefined ? undefined : skipped + fences.close + 3;
  return text.trimStart().length < 3 ? undefined : 2;
}

function decodeHead(bytes: Buffer): ParsedFrontMatter {
  const text = bytes.toString('utf8');
  const parsed = parseFrontMatter(text);
  if (parsed.format === 'none') {
    const isUtf16 =
      bytes.length > 1 && (bytes.includes(0) || (bytes[0] ?? 0) + (bytes[1] ?? 0) === 0xff + 0xfe);
    return isUtf16
      ? withError(parsed, { line: 1, message: 'The file is UTF-16.', hint: SAVE_AS_UTF8 })
      : parsed;
  }
  if (parsed.error || !text.includes('\uFFFD') || isUtf8(bytes)) return parsed;
  const line = 1 + countLineEnds(text, 0, text.indexOf('\uFFFD'));
  return withError(parsed, { line, message: 'The file is not UTF-8.', hint: SAVE_AS_UTF8 });
}

function withError(parsed: ParsedFrontMatter, error: Omit<FrontMatterError, 'code'>): ParsedFrontMatter {
  return { ...parsed, error: { code: 'file-unreadable', isTolerated: true, ...error } };
}
