import type { AST } from '@eslint-community/regexpp';

/**
 * The regex as a graph with one node for each character it reads (a Glushkov automaton). Edges are counted and
 * not merged, since `(a*)*` differs from `a*` only in that. Undefined when it would be too large.
 */
export function buildAutomaton(tree: AST.Pattern): { first: Ways; positions: Position[] } | undefined {
  const positions: Position[] = [];
  let nodes = 0;
  const build = (node: AST.Pattern | AST.Element): Fragment => {
    if (++nodes > MOST_NODES || node.type === 'Assertion' || node.type === 'Backreference') return empty();
    if (node.type === 'Quantifier') return repeat(node, () => build(node.element));
    if ('alternatives' in node) {
      return node.alternatives
        .map(({ elements }) => elements.map(build).reduce(join, empty()))
        .reduce(either);
    }
    const set = node.type === 'Character' ? `\\u${node.value.toString(16).padStart(4, '0')}` : node.raw;
    // The analysis takes its test characters from the text of all sets, so one beyond Latin-1 is spelt out there.
    const sample = node.type === 'Character' && node.value > 0xff ? `|${node.raw}` : '';
    const position: Position = { id: positions.length, set: set + sample, next: new Map() };
    positions.push(position);
    return { first: new Map([[position, 1]]), last: new Map([[position, 1]]), empty: 0 };
  };
  const { first } = build(tree);
  return nodes > MOST_NODES ? undefined : { first, positions };
}

const MOST_NODES = 3000;
/** More optional rounds than this are judged as if there were no end to them. */
const MOST_ROUNDS = 16;

const empty = (): Fragment => ({ first: new Map(), last: new Map(), empty: 1 });

function repeat({ min, max }: AST.Quantifier, build: () => Fragment): Fragment {
  const isLoop = max - min > MOST_ROUNDS;
  let tail = empty();
  if (isLoop) {
    tail = build();
    connect(tail.last, tail.first);
    if (min === 0) tail.empty = 1;
  } else for (let round = min; round < max; round++) tail = either(join(build(), tail), empty());
  for (let round = isLoop ? 1 : 0; round < min; round++) tail = join(build(), tail);
  return tail;
}

function join(a: Fragment, b: Fragment): Fragment {
  connect(a.last, b.first);
  return {
    first: add(a.first, b.first, a.empty),
    last: add(b.last, a.last, b.empty),
    empty: a.empty * b.empty,
  };
}

function either(a: Fragment, b: Fragment): Fragment {
  return { first: add(a.first, b.first, 1), last: add(a.last, b.last, 1), empty: a.empty + b.empty };
}

function connect(from: Ways, to: Ways): void {
  for (const [position, count] of from) add(position.next, to, count);
}

function add(sum: Ways, more: Ways, times: number): Ways {
  if (times > 0)
    for (const [position, count] of more) sum.set(position, (sum.get(position) ?? 0) + count * times);
  return sum;
}

export interface Position {
  id: number;
  /** The characters that it reads, as a regex. */
  set: string;
  next: Ways;
}

/** In how many ways each position is reached. */
export type Ways = Map<Position, number>;

interface Fragment {
  first: Ways;
  last: Ways;
  /** In how many ways it matches nothing. */
  empty: number;
}
