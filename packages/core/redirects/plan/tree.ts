import { findSplat } from '../match.ts';
import { loadRegex } from '../regex/compile.ts';
import type { PatternSource, RegexSource, Rule } from '../rule.ts';

/** Indexes items by their leading segments, so that a path is only tried on those that could match it. */
export function createTree<Item>(items: Item[], getPrefix: (item: Item) => Prefix): Tree<Item> {
  const root: Branch = { ranks: [], children: new Map() };
  items.forEach((item, rank) => {
    let branch = root;
    for (const segment of getPrefix(item)) {
      const child = branch.children.get(segment) ?? { ranks: [], children: new Map() };
      branch.children.set(segment, child);
      branch = child;
    }
    branch.ranks.push(rank);
  });

  function find(prefix: Prefix, isOpen: boolean): Item[] {
    const ranks: number[] = [];
    let level = [root];
    for (let depth = 0; level.length > 0; depth++) {
      const next: Branch[] = [];
      const segment = prefix[depth];
      for (const { ranks: here, children } of level) {
        for (const rank of here) ranks.push(rank);
        if (segment !== undefined) {
          const [named, any] = [children.get(segment), children.get(undefined)];
          if (named) next.push(named);
          if (any) next.push(any);
        } else if (isOpen) for (const child of children.values()) next.push(child);
      }
      level = next;
    }
    return ranks.sort((a, b) => a - b).map((rank) => items[rank] as Item);
  }

  return {
    findForPath: (path) => (items.length === 0 ? [] : find(path.slice(1).split('/'), false)),
    findOverlapping: (prefix) => find(prefix, true),
  };
}

export function getSourcePrefix({ source }: PatternRule): Prefix {
  if (source.kind === 'regex') return loadRegex(source.regex).prefix.split('/').slice(1, -1);
  return source.segments.flatMap((segment) =>
    segment.kind === 'splat' ? [] : [segment.kind === 'text' ? segment.text : undefined],
  );
}

export function getTargetPrefix({ source, target }: PatternRule): Prefix {
  // A path holds no line break, so one can mark a placeholder.
  let text = '';
  for (const part of target?.path ?? []) {
    if (typeof part !== 'string' && (source.kind === 'regex' || part.capture === findSplat(source))) {
      text = text.slice(0, text.lastIndexOf('/'));
      break;
    }
    text += typeof part === 'string' ? part : '\n';
  }
  const segments = text.split('/').filter(Boolean);
  return segments.map((segment) => (segment.includes('\n') ? undefined : segment));
}

export type PatternRule = Rule<PatternSource | RegexSource>;

/** Leading segments. Undefined stands for any one. */
export type Prefix = (string | undefined)[];

/** Both give items in their original order. */
export interface Tree<Item> {
  /** The items whose prefix this path starts with. */
  findForPath(path: string): Item[];
  /** The items that could share a path with this prefix. */
  findOverlapping(prefix: Prefix): Item[];
}

interface Branch {
  ranks: number[];
  children: Map<string | undefined, Branch>;
}
