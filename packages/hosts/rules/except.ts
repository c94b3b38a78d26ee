import { escapeRegex } from './spellings.ts';

/**
 * A regular expression for every text that is not empty, does not start with a slash and is not among `texts`. It
 * has no lookahead, which RE2 lacks, and so spells the exceptions out letter by letter. For `ab` it is
 * `[^/a].*|a(?:|[^b].*|b(?:..*))`. `anyEnd` is `.*`, or `.*?` to take as little as possible.
 */
export function printAllExcept(texts: string[], anyEnd: string): string {
  const print = (rests: string[], isFirst: boolean): string => {
    const letters = [...new Set(rests.filter(Boolean).map((rest) => rest.charAt(0)))];
    const others = [...(isFirst ? ['/'] : []), ...letters]
      .map((letter) => letter.replace(/[[\]-]/, '\\$&'))
      .join('');
    const branches = [
      ...(isFirst || rests.includes('') ? [] : ['']),
      `${others ? `[^${others}]` : '.'}${anyEnd}`,
      ...letters.map((letter) => {
        const following = rests.filter((rest) => rest.startsWith(letter)).map((rest) => rest.slice(1));
        return `${escapeRegex(letter)}(?:${print(following, false)})`;
      }),
    ];
    return branches.join('|');
  };
  return print(texts, true);
}
