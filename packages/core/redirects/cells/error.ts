import { LIMITS } from '../../basics/limits.ts';
import type { ProblemCode } from '../../problems/codes.ts';
import { escapeControls } from '../../problems/wording.ts';

/** Why a cell cannot be used. The caller adds the place. */
export class CellError {
  readonly message: string;
  readonly hint: string;
  readonly code: ProblemCode;

  constructor(message: string, hint: string, code: ProblemCode = 'redirect-invalid') {
    this.message = message;
    this.hint = hint;
    this.code = code;
  }
}

/** A cell as a message shows it: on one line, and cut when long. */
export function quoteCell(text: string): string {
  return `\`${escapeControls(text.length > 120 ? `${text.slice(0, 119).toWellFormed()}…` : text)}\``;
}

/** For text that is measured as it stands. Paths are measured once decoded, by `findPathError`. */
export function findLengthError(what: string, text: string): CellError | undefined {
  if (text.length * 3 <= LIMITS.urlBytes || Buffer.byteLength(text) <= LIMITS.urlBytes) return undefined;
  const message = `The ${what} ${quoteCell(text)} is longer than ${LIMITS.urlBytes} bytes.`;
  return new CellError(message, 'Shorten it.', 'limit-exceeded');
}
