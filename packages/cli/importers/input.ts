import { readFileSync } from 'node:fs';
import { createLineCounter } from '../../core/basics/lines.ts';
import { download, unpackGzip } from '../../core/files/download.ts';
import { decodeText } from '../../core/files/text.ts';
import { type Fix, fixByHand } from '../../core/problems/fix.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import { findEncodingError } from '../../core/redirects/csv/dialect.ts';

/** What is to be imported. */
export interface Input {
  /** The absolute path of a file, or the URL that it was downloaded from. */
  location: string | URL;
  /** As the user typed it. */
  file: string;
  bytes: Uint8Array;
  text: string;
}

/** Well above the 50 MB that a sitemap may unpack to. */
const MAX_FILE_BYTES = 256 * 2 ** 20;
const DOWNLOAD_LIMITS = { timeoutMs: 30_000, maxBytes: 64 * 2 ** 20 };

export function openInput(path: string, file: string): Input {
  let bytes: Uint8Array | undefined;
  try {
    bytes = unpackGzip(readFileSync(path), MAX_FILE_BYTES);
  } catch (error) {
    const cause = error instanceof Error && 'code' in error ? error.code : error;
    const fix = fixByHand('Give the path of a file, or a URL that starts with `https://`');
    refuseInput(file, `The file cannot be read (${cause}).`, fix);
  }
  if (!bytes) refuseInput(file, 'The file unpacks to more than 256 MB.', fixByHand('Split it'));
  return decodeInput({ location: path, file, bytes });
}

export async function downloadInput(url: URL): Promise<Input> {
  const file = url.href;
  const result = await download(url, DOWNLOAD_LIMITS);
  const fix = fixByHand(
    'Open it in a browser. Import the URL that it ends at, or save it and import the file',
  );
  if (result.kind === 'failure') refuseInput(file, `It cannot be downloaded, because ${result.reason}.`, fix);
  if (result.status !== 200) refuseInput(file, `The server answers ${result.status}.`, fix);
  return decodeInput({ location: url, file, bytes: result.body });
}

function decodeInput(input: Omit<Input, 'text'>): Input {
  const decoded = decodeText(input.bytes);
  const error = findEncodingError(decoded);
  if (!error) return { ...input, text: decoded.text };
  const line = createLineCounter(decoded.text)(error.index);
  refuseInput(input.file, error.message, fixByHand('Save it again as UTF-8 text'), line);
}

function refuseInput(file: string, message: string, fix: Fix, line?: number): never {
  throw new ProblemError([createProblem('file-unreadable', { file, line, message, fixes: [fix] })]);
}
