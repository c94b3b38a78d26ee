import { distance } from 'fastest-levenshtein';
import { addToGroup } from '../basics/group.ts';
import { compareText, type SitePath } from './path.ts';

/** Finds the paths most like a lost one: at most three, best first, and none when nothing is plausible. */
export function createPathMatcher(paths: SitePath[]): (lost: SitePath) => SitePath[] {
  let index: Map<string, PathWords[]> | undefined;
  return (lost) => {
    index ??= buildIndex(paths);
    const postings = index;
    const wanted = toPathWords(lost);
    const weigh = (word: string) => Math.log(2 + paths.length / (1 + (postings.get(word)?.length ?? 0)));
    const candidates = new Set<PathWords>();
    // Rare words narrow the search most, so they go first. A cap on candidates keeps it short on any site.
    const lists = listIndexTerms(wanted).map((term) => postings.get(term) ?? []);
    for (const list of lists.sort((a, b) => a.length - b.length)) {
      if (candidates.size > 0 && candidates.size + list.length > MAX_CANDIDATES) break;
      for (const candidate of list.slice(0, MAX_CANDIDATES)) candidates.add(candidate);
    }
    return [...candidates]
      .map((candidate) => ({ path: candidate.path, score: compare(wanted, candidate, weigh) }))
      .filter(({ path, score }) => score >= MIN_SCORE && path !== lost)
      .sort((a, b) => b.score - a.score || compareText(a.path, b.path))
      .slice(0, 3)
      .map(({ path }) => path);
  };
}

const MAX_CANDIDATES = 60;
const MIN_SCORE = 0.3;

function toPathWords(path: SitePath): PathWords {
  const bare = path.replace(/(?:\/index)?\.(?:html?|php|aspx?)$|\/$/, '');
  const splitWords = (text: string) =>
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [];
  const nameWords = splitWords(bare.slice(bare.lastIndexOf('/')));
  const words = splitWords(bare);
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

/** What a path is indexed by. The first and last letters of its name still find it after a typo elsewhere. */
function listIndexTerms({ name, words, ending }: PathWords): string[] {
  return [`=${name}`, `^${name.slice(0, 4)}`, `$${name.slice(-4)}`, ...ending, ...words];
}

function buildIndex(paths: SitePath[]): Map<string, PathWords[]> {
  const index = new Map<string, PathWords[]>();
  for (const candidate of paths.toSorted().map(toPathWords))
    for (const term of listIndexTerms(candidate)) addToGroup(index, term, candidate);
  return index;
}

/** Scores likeness from 0 to 1, by the last segment and by the whole path. Sharing only a folder scores 0. */
function compare(a: PathWords, b: PathWords, weigh: (word: string) => number): number {
  const spelling = 1 - distance(a.name, b.name) / Math.max(a.name.length, b.name.length, 1);
  const endsAlike = b.name.length > 2 && a.letters.endsWith(b.name) ? 0.9 : 0;
  const name = Math.max(
    endsAlike,
    spelling >= 0.65 ? spelling : 0,
    measureOverlap(a.nameWords, b.nameWords, weigh),
  );
  return name === 0 ? 0 : name * 0.35 + measureOverlap(a.words, b.words, weigh) * 0.65;
}

function measureOverlap(a: string[], b: string[], weigh: (word: string) => number): number {
  const total = (words: string[]) => words.reduce((sum, word) => sum + weigh(word), 0);
  const shared = total(a.filter((word) => b.includes(word)));
  return shared && Math.min(1, (2 * shared) / (total(a) + total(b)));
}

interface PathWords {
  path: SitePath;
  name: string;
  nameWords: string[];
  words: string[];
  /** Its last one, two and three words, wherever the slashes fall. */
  ending: string[];
  letters: string;
}
