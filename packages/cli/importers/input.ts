import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { decodeText } from '../../core/files/text.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';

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
  try {
    const stored = readFileSync(path);
    const isPacked = stored[0] === 0x1f && stored[1] === 0x8b;
    const bytes = isPacked ? gunzipSync(stored, { maxOutputLength: MOST_UNPACKED }) : stored;
    return { path, file, bytes, text: decodeText(bytes).text };
  } catch (error) {
    const message = `The file cannot be read (${(error as NodeJS.ErrnoException).code}).`;
    const hint = 'Give the path of a file on this machine. A sitemap has to be downloaded first.';
    throw new ProblemError([createProblem('file-unreadable', { file, message, hint })]);
  }
}
