import { type DecodedText, decodeText, encodeText } from '../../files/text.ts';
import { fixByCommand, fixByHand } from '../../problems/fix.ts';
import { createProblem, type Problem } from '../../problems/problem.ts';
import { readTable } from './table.ts';

/** A file that git left with conflict markers. */
export interface Conflict {
  /** The line of the first marker. */
  line: number;
  encoding: DecodedText['encoding'];
  /** Each line with its line end, and whose it is. `none` is a marker, or the merge base that diff3 shows. */
  lines: { text: string; side: Side }[];
}

export type Side = 'both' | 'ours' | 'theirs' | 'none';

export function findConflict(bytes: Uint8Array): Conflict | undefined {
  // In UTF-16 the signs are not next to each other, so a file with zero bytes is decoded to find out.
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (!['<<<<<<<', '>>>>>>>', 0].some((sign) => buffer.includes(sign))) return undefined;
  const { text, encoding } = decodeText(bytes);
  const texts = text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
  // A row of `=` alone may underline a title, and a quoted note may hold anything.
  const isOuter = (each: string) => /^[<>]/.test(MARKER.exec(each)?.[1] ?? '');
  if (!texts.some(isOuter)) return undefined;
  const { rows } = readTable(bytes);
  const isQuoted = (line: number) => rows.some((row) => row.line < line && line <= row.lastLine);
  const line = texts.findIndex((each, index) => isOuter(each) && !isQuoted(index + 1)) + 1;
  if (line === 0) return undefined;

  let side: Side = 'both';
  const lines = texts.map((each) => {
    const sign = MARKER.exec(each)?.[1]?.[0];
    if (sign) side = SIDE_AFTER[sign] ?? 'both';
    return { text: each, side: sign ? 'none' : side };
  });
  return { line, encoding, lines };
}

/** The file as one side had it. The other lines are left empty, so that every row keeps its line number. */
export function toSideFile({ lines, encoding }: Conflict, wanted: 'ours' | 'theirs'): Uint8Array {
  const kept = lines.map(({ text, side }) =>
    side === 'both' || side === wanted ? text : text.replace(/[^\r\n]+/, ''),
  );
  return encodeText(kept.join(''), encoding);
}

export function describeConflictMarkers({ line }: Conflict, file?: string): Problem {
  return createProblem('csv-conflict', {
    ...(file && { file, subjects: [file] }),
    line,
    message: 'The file holds git conflict markers.',
    fixes: [
      fixByCommand('Keep the rows of both sides', 'sync'),
      fixByHand('Or resolve the conflict in an editor', { file, line }),
    ],
  });
}

/** A spreadsheet that saved the file again pads a marker with separators. */
const MARKER = /^(<{7,}|>{7,}|\|{7,}(?= |\s*$)|={7,}(?=[\s,;]*$))(?:[\s,;]|$)/;

const SIDE_AFTER: Record<string, Side> = { '<': 'ours', '|': 'none', '=': 'theirs', '>': 'both' };
