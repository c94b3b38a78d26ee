import { encodePart, type SitePath } from '../url/path.ts';

/** A line to paste into a shell. Whatever the arguments hold, they stay arguments. */
export function formatCommand(...args: string[]): string {
  return `npx permalock ${args.map(quoteArgument).join(' ')}`;
}

/** A path as a user types it in a command or a CSV cell: readable, and decoding gives the path back. */
export function typePath(path: SitePath): string {
  return path.replace(/[%?#\s\p{Cc}]/gu, encodePart);
}

/** Text as a JavaScript string, for an option that is to be pasted. */
export function quoteScript(text: string): string {
  return /['\\\p{Cc}]/u.test(text) ? JSON.stringify(text) : `'${text}'`;
}

/** A name as the key of a JavaScript object: `blog`, but `'case-studies'`. */
export function toProperty(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : quoteScript(name);
}

/** `1 page`, `14,073 pages`. */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Shows control characters as escapes, so users' text cannot move the cursor or start a line of its own. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function quoteArgument(text: string): string {
  return /^[\p{L}\p{N}\p{M}_\-./:@%+=]+$/u.test(text)
    ? text
    : `'${escapeControls(text).replaceAll("'", "'\\''")}'`;
}
