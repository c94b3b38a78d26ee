import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { decodeText } from '../../core/files/text.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import { findEncodingFault } from '../../core/redirects/csv/dialect.ts';
import { createLineCounter } from '../../hosts/formats/rows.ts';

export interface Input {
  /** Absolute. */
  path: string;
  /** As the user typed it. */
  file: string;
  bytes: Uint8Array;
  text: string;
}

/** Well above the 50 MB that a sitemap may unpack to. */
const MOST_UNPACKED = 256 * 1024 * 1024;

export function openInput(path: string, file: string): Input {
  const bytes = readUnpacked(path, file);
  const decoded = decodeText(bytes);
  const fault = findEncodingFault(decoded);
  if (!fault) return { path, file, bytes, text: decoded.text };
  const line = createLineCounter(decoded.text)(fault.index);
  throw new ProblemError([
    createProblem('file-unreadable', { file, line, message: fault.message, hint: 'Save it again as UTF-8.' }),
  ]);
}

function readUnpacked(path: string, file: string): Uint8Array {
  try {
    const stored = readFileSync(path);
    const isPacked = stored[0] === 0x1f && stored[1] === 0x8b;
    return isPacked ? gunzipSync(stored, { maxOutputLength: MOST_UNPACKED }) : stored;
  } catch (error) {
    const message = `The file cannot be read (${(error as NodeJS.ErrnoException).code}).`;
    const hint = 'Give the path of a file on this machine. A sitemap has to be downloaded first.';
    throw new ProblemError([createProblem('file-unreadable', { file, message, hint })]);
  }
}
