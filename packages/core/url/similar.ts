import { distance } from 'fastest-levenshtein';
import { addToGroup } from '../group.ts';
import { compareText, type SitePath } from './path.ts';

/** Finds the paths most like a lost one: at most three, best first, and none when nothing is plausible. */
export function createPathMatcher(paths: SitePath[]): (lost: SitePath) => SitePath[] {
  let index: Map<string, Shape[]> | undefined;
  return (lost) => {
    index ??= indexByClue(paths);
    const postings = index;
    const wanted = toShape(lost);
    const weigh = (word: string) => Math.log(2 + paths.length / (1 + (postings.get(word)?.length ?? 0)));
    const candidates = new Set<Shape>();
    // The rarest clues say the most, and a fixed budget keeps each search short on any site.
    const lists = listClues(wanted).map((clue) => postings.get(clue) ?? []);
    for (const list of lists.sort((a, b) => a.length - b.length)) {
      if (candidates.size > 0 && candidates.size + list.length > MOST_CANDIDATES) break;
      for (const shape of list.slice(0, MOST_CANDIDATES)) candidates.add(shape);
    }
    return [...candidates]
      .map((shape) => ({ path: shape.path, score: compare(wanted, shape, weigh) }))
      .filter(({ path, score }) => score >= LEAST_SCORE && path !== lost)
      .sort((a, b) => b.score - a.score || compareText(a.path, b.path))
      .slice(0, 3)
      .map(({ path }) => path);
  };
}

const MOST_CANDIDATES = 60;
const LEAST_SCORE = 0.3;

function toShape(path: SitePath): Shape {
  const bare = path.replace(/(?:\/index)?\.(?:html?|php|aspx?)$|\/$/, '');
  const wordsOf = (text: string) =>
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [];
  const nameWords = wordsOf(bare.slice(bare.lastIndexOf('/')));
  const words = wordsOf(bare);
  const ending = words.slice(-3).map((_, index, last) => `/${last.slice(index).join('')}`);
  return {
    path,
    name: nameWords.join(''),
    nameWords,
    words: [...new Set(words)],
    ending,
    letters: words.join(''),
  };
}

/** A name's two ends find it again after a slip of the pen in the middle or at the other end. */
function listClues({ name, words, ending }: Shape): string[] {
  return [`=${name}`, `^${name.slice(0, 4)}`, `$${name.slice(-4)}`, ...ending, ...words];
}

function indexByClue(paths: SitePath[]): Map<string, Shape[]> {
  const index = new Map<string, Shape[]>();
  for (const shape of paths.toSorted().map(toShape))
    for (const clue of listClues(shape)) addToGroup(index, clue, shape);
  return index;
}

/** From 0 to 1: by the last segment and by the whole path. A shared folder alone is no likeness. */
function compare(a: Shape, b: Shape, weigh: (word: string) => number): number {
  const spelling = 1 - distance(a.name, b.name) / Math.max(a.name.length, b.name.length, 1);
  const endsAlike = b.name.length > 2 && a.letters.endsWith(b.name) ? 0.9 : 0;
  const name = Math.max(endsAlike, spelling >= 0.65 ? spelling : 0, overlap(a.nameWords, b.nameWords, weigh));
  return name === 0 ? 0 : name * 0.35 + overlap(a.words, b.words, weigh) * 0.65;
}

function overlap(a: string[], b: string[], weigh: (word: string) => number): number {
  const total = (words: string[]) => words.reduce((sum, word) => sum + weigh(word), 0);
  const shared = total(a.filter((word) => b.includes(word)));
  return shared && Math.min(1, (2 * shared) / (total(a) + total(b)));
}

interface Shape {
  path: SitePath;
  name: string;
  nameWords: string[];
  words: string[];
  /** Its last one, two and three words, wherever the slashes fall. */
  ending: string[];
  letters: string;
}
