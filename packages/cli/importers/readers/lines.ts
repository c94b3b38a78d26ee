import { trimCell } from '../../../core/redirects/parse.ts';

/** The trimmed lines of a text, without empty ones and `#` comments. */
export function listLines(text: string): { line: number; text: string }[] {
  return text
    .split(/\r\n?|\n/)
    .map((content, index) => ({ line: index + 1, text: trimCell(content) }))
    .filter(({ text }) => text !== '' && !text.startsWith('#'));
}

/** True when at least half of the items pass, and there is one. */
export function isMostly<Item>(items: Item[], passes: (item: Item) => boolean): boolean {
  return items.length > 0 && items.filter(passes).length * 2 >= items.length;
}
