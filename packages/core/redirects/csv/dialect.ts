import type { DecodedText } from '../../files/text.ts';

/** The separator that the file declares in a `sep=` line, else the one that its first lines agree on. */
export function findDelimiter(text: string): string {
  const declared = SEP_LINE.exec(text)?.[1];
  if (declared) return declared;
  const lines = text
    .slice(0, 1_000_000)
    .replace(/^[ \t]*#.*\n?/gm, '')
    .slice(0, 20_000)
    .replace(/"(\/?)[^"]*"/g, '$1x')
    .split('\n', 50);
  const scores = DELIMITERS.map((delimiter) => {
    let score = 0;
    for (const line of lines) {
      const cells = line.split(delimiter).slice(1);
      // A path may hold any of these, but seldom with another path straight after. `|` may be a regex's.
      const beforePath = delimiter !== '|' && cells.some((cell) => /^\s*(?:\/|https?:)/.test(cell));
      const isHeader = cells.length > 0 && !line.includes('/');
      score += (cells.length > 0 ? 2 : 0) + (beforePath ? 2 : 0) + (isHeader ? 1 + cells.length / 100 : 0);
    }
    return score;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
}

/** Excel's own first line, which it quotes and pads like any other when it saves the file again. */
export const SEP_LINE = /^"?sep=([,;\t|])"?[,;\t ]*(?:\n|$)/i;

/** Why the text cannot be what its author typed, and where that first shows. */
export function findEncodingError({ text, encoding }: DecodedText): EncodingError | undefined {
  const hint = 'Save it again as "CSV UTF-8".';
  const isLegacy = encoding === 'windows-1252';
  const zero = text.indexOf('\0');
  if (zero >= 0) {
    const isWorkbook = /^(?:PK|ÐÏ)/.test(text);
    const message = isWorkbook
      ? 'This is a workbook, not a CSV file.'
      : 'This is not a text file, or it is damaged.';
    return { index: isWorkbook ? 0 : zero, message, hint };
  }
  const lost = text.indexOf('\ufffd');
  if (lost >= 0) {
    const message = 'A character here was lost when the file was converted, and shows as \ufffd.';
    return { index: lost, message, hint: 'Type it again.' };
  }
  // What UTF-8 looks like when read as Windows-1252; then what other code pages do.
  const foreign = isLegacy
    ? text.search(/ï»¿|Ã[¡-¿]|â€|[\x81\x8d\x8f\x90\x9d]|[\x80-\uffff]{4}|[a-z][³¹¿¾ˆ][a-z]/)
    : -1;
  if (foreign < 0) return undefined;
  return {
    index: foreign,
    message: 'The file is neither all UTF-8 nor Windows-1252, so this line cannot be read for certain.',
    hint,
  };
}

const DELIMITERS = [',', ';', '\t', '|'];

interface EncodingError {
  index: number;
  message: string;
  hint: string;
}
