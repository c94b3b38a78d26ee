import type { UrlFormat } from '../../core/config/url-format.ts';
import { findSplat } from '../../core/redirects/match.ts';
import { encodePart } from '../../core/url/path.ts';
import type { PatternHostRule } from './host.ts';
import { escapeRegex, toWireRegex } from './spellings.ts';
import { dropSplat, isSplatFollowed, summarizeProtected, type Variant } from './variants.ts';

/**
 * A pattern's variants, rewritten so that they match nothing that it must leave alone, for RE2, which has no
 * lookahead. To keep `/:a/:b` off `/blog/x`, they are `/(not blog)/(any)` and `/(blog)/(not x)`. Undefined for a
 * regular expression, and when there are so many exceptions that nobody could review the result.
 */
export function excludeProtected(pattern: PatternHostRule, urls: UrlFormat): Variant[] | undefined {
  const { rule, to, protectedUrls, protectedFolders } = pattern;
  const { source } = rule;
  if (protectedUrls.length + protectedFolders.length === 0) return pattern.variants;
  const { keys, hasIndexFiles } = summarizeProtected(pattern);
  if (source.kind === 'regex' || keys.length > MAX_EXCEPTIONS) return undefined;
  const splat = findSplat(source);

  /** `stem` matches the segments before `index`, and `paths` are the rest of each exception that it matches. */
  const expand = (stem: string, index: number, paths: string[][]): Variant[] => {
    if (paths.some(([first]) => first === ANY_END)) return [];
    const segment = source.segments[index];
    const isStemLive = paths.some((path) => path.length === 0);
    if (!segment) return isStemLive ? [] : [{ regex: `${stem}/?`, to }];
    const below = (name: string) => paths.filter(([first]) => first === name).map((path) => path.slice(1));
    if (segment.kind === 'text')
      return expand(`${stem}/${toWireRegex(segment.text)}`, index + 1, below(segment.text));

    if (segment.kind === 'placeholder') {
      const names = [...new Set(paths.flatMap((path) => path.slice(0, 1)))];
      const indexFile = hasIndexFiles && index === source.segments.length - 1 ? ['index.html'] : [];
      return [
        ...expand(`${stem}/(${printAllExcept([...names, ...indexFile], '/', '*')})`, index + 1, []),
        ...names.flatMap((name) => expand(`${stem}/(${toWireRegex(name)})`, index + 1, below(name))),
      ];
    }

    const ends = [[], [''], ['index.html']];
    const rests = paths.flatMap((path) =>
      path.at(-1) === ANY_END ? [path] : ends.map((end) => [...path, ...end]),
    );
    const isFollowed = to !== undefined && isSplatFollowed(to, splat);
    const others = printAllExcept(
      rests.map((rest) => rest.join('/')),
      '',
      isFollowed ? '*?' : '*',
    );
    return [
      ...(isStemLive ? [] : [{ regex: `${stem}/?`, to: to && dropSplat(to, splat, urls) }]),
      { regex: `${stem}/(${others})${isFollowed ? '/?' : ''}`, to },
    ];
  };
  const paths = [...keys, ...protectedFolders.map((folder) => folder + ANY_END)];
  return expand(
    toWireRegex(pattern.base),
    0,
    paths.map((path) => path.split('/').filter(Boolean)),
  );
}

/**
 * Matches every text that is not empty, does not start with a slash, holds no character of `never` and is not among
 * `texts`, decoded or encoded. It goes letter by letter: for `ab` it is `[^/a].*|a(?:|[^b].*|b(?:..*))`.
 */
function printAllExcept(texts: string[], never: string, quantifier: string): string {
  const printOther = (letters: string[]) => {
    const set = [...new Set(letters)].join('').replace(/[[\]^-]/g, '\\$&');
    return set ? `[^${set}]` : '.';
  };
  const print = (rests: string[], isFirst: boolean): string => {
    const letters = [...new Set(rests.flatMap((rest) => [...rest].slice(0, 1)))];
    const branches = letters.flatMap((letter) => {
      const following = rests
        .filter((rest) => rest.startsWith(letter))
        .map((rest) => rest.slice(letter.length));
      return following.includes(ANY_END) ? [] : `${escapeRegex(letter)}(?:${print(following, false)})`;
    });
    const other = printOther([...(isFirst ? '/' : never), ...letters]) + printOther([...never]) + quantifier;
    return [...(isFirst || rests.includes('') ? [] : ['']), other, ...branches].join('|');
  };
  return print(
    texts.flatMap((text) => [text, text.split(ANY_END).map(encodePart).join(ANY_END)]),
    true,
  );
}

/** Ends an exception that stands for a whole folder. No path holds this character. */
const ANY_END = '\0';
const MAX_EXCEPTIONS = 50;
