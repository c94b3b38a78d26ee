import type { AST } from '@eslint-community/regexpp';
import { LIMITS } from '../../basics/limits.ts';
import { buildAutomaton, type Position, type Ways } from './automaton.ts';

/**
 * A backtracking engine tries, one by one, every way in which the regex can have read a text so far. This counts
 * those ways for the worst text of each length, and is true once they outgrow the cube of the length: so for
 * `(a+)+`, `(a|a)*` and five `.*` in a row, but not for `(.*)/(.*)` or `([^/]+/)*`.
 */
export function canBacktrackFar(tree: AST.Pattern, ignoresCase: boolean): boolean {
  const start = buildAutomaton(tree);
  if (!start) return true;
  const letters = listLetters(start.positions, ignoresCase);
  const states = new Map<string, State>();
  const stateOf = (positions: Position[]) => {
    const id = positions.map((position) => position.id).join();
    const state = states.get(id) ?? { positions, most: positions.map(() => 0) };
    states.set(id, state);
    return state;
  };

  // Two texts after which the regex can be at the same positions go on alike, so only the highest counts are kept.
  let changed = new Set<State>([{ positions: [{ id: -1, set: '', next: start.first }], most: [1] }]);
  let work = 0;
  for (let length = 1; length <= LIMITS.urlBytes && changed.size > 0; length++) {
    const round = [...changed].map((state) => ({ state, counts: [...state.most] }));
    changed = new Set();
    for (const { state, counts } of round) {
      state.moves ??= letters.flatMap((letter) => findMove(state, letter, stateOf) ?? []);
      for (const { to, edges } of state.moves) {
        const ways = to.most.map(() => 0);
        for (const [from, index, count] of edges)
          ways[index] = (ways[index] ?? 0) + (counts[from] ?? 0) * count;
        work += edges.length;
        if (work > MOST_WORK || ways.some((count) => count > Math.max(1000, length ** 3))) return true;
        if (ways.every((count, index) => count <= (to.most[index] ?? 0))) continue;
        to.most = ways.map((count, index) => Math.max(count, to.most[index] ?? 0));
        changed.add(to);
      }
      if (states.size > MOST_STATES) return true;
    }
  }
  return false;
}

/** A regex that is too large to analyse within these bounds counts as too slow. */
const MOST_WORK = 20_000_000;
const MOST_STATES = 5000;

/** One entry for each group of characters that the regex treats alike: the sets that hold them. */
function listLetters(positions: Position[], ignoresCase: boolean): Set<string>[] {
  const sets = [...new Set(positions.map(({ set }) => set))];
  const tests = sets.map((set) => ({ set, regex: new RegExp(set, ignoresCase ? 'i' : '') }));
  const latin = Array.from({ length: 224 }, (_, index) => String.fromCharCode(index + 32));
  const letters = new Map<string, Set<string>>();
  for (const character of new Set([...latin, ...sets.join('').split(''), '\uffff'])) {
    const holders = tests.filter(({ regex }) => regex.test(character)).map(({ set }) => set);
    letters.set(holders.join('\n'), new Set(holders));
  }
  return [...letters.values()];
}

function findMove(state: State, letter: Set<string>, stateOf: (positions: Position[]) => State) {
  const taken = (next: Ways) => [...next].filter(([{ set }]) => letter.has(set));
  const steps = state.positions.flatMap(({ next }, from) =>
    taken(next).map(([to, count]) => ({ from, to, count })),
  );
  if (steps.length === 0) return undefined;
  const positions = [...new Set(steps.map(({ to }) => to))].sort((a, b) => a.id - b.id);
  const edges = steps.map(({ from, to, count }): Edge => [from, positions.indexOf(to), count]);
  return { to: stateOf(positions), edges };
}

type Edge = [from: number, to: number, count: number];

interface State {
  positions: Position[];
  /** For each position, the most ways yet found to be there. */
  most: number[];
  moves?: { to: State; edges: Edge[] }[];
}
