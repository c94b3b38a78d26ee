import { nameCaptures } from '../cells/source.ts';
import { fillTarget, findSplat } from '../match.ts';
import type { PatternSource } from '../rule.ts';
import { hasToken, listTokens } from './sample.ts';
import type { PatternRule } from './tree.ts';

/**
 * The part of a pattern's source whose results `next` matches. For `/a/*` to `/b/:splat` and `next` of `/b/x/*`, it is
 * `/a/x/*`. It is the same source object when `next` matches every result, and `'none'` when it matches none. It is
 * `'unknown'` for a regex, and for a target that has a capture inside a segment.
 */
export function narrowSource(
  rule: PatternRule,
  next: PatternRule['source'],
): PatternSource | 'none' | 'unknown' {
  const { source } = rule;
  if (source.kind === 'regex' || next.kind === 'regex') return 'unknown';
  const results = listResultSegments(rule, source);
  if (!results) return 'unknown';

  const fixed = new Map<number, Segment[]>();
  for (let index = 0; index < Math.max(results.length, next.segments.length); index++) {
    const [result, wanted] = [results[index], next.segments[index]];
    if (wanted?.kind === 'splat') break;
    if (result === findSplat(source)) {
      fixed.set(result, renameClashes(next.segments.slice(index), nameCaptures(source)));
      break;
    }
    if (result === undefined || wanted === undefined) return 'none';
    if (wanted.kind === 'placeholder') continue;
    if (typeof result === 'number') fixed.set(result, [wanted]);
    else if (result !== wanted.text) return 'none';
  }
  if (fixed.size === 0) return source;
  let capture = 0;
  const segments = source.segments.flatMap((each) =>
    each.kind === 'text' ? each : (fixed.get(++capture) ?? each),
  );
  return { ...source, segments };
}

/** The target's segments: each is text, or the number of a capture. */
function listResultSegments(rule: PatternRule, source: PatternSource): (string | number)[] | undefined {
  const tokens = listTokens(source);
  const segments = (fillTarget(rule, tokens)?.path ?? '').split('/').filter(Boolean);
  const results = segments.map((segment) => tokens.indexOf(segment) + 1 || segment);
  const isSimple = results.every((result, index) =>
    typeof result === 'string'
      ? !hasToken(result)
      : results.indexOf(result) === index && (result !== findSplat(source) || index === results.length - 1),
  );
  return isSimple ? results : undefined;
}

function renameClashes(segments: Segment[], taken: string[]): Segment[] {
  return segments.map((segment) => {
    if (segment.kind !== 'placeholder') return segment;
    let { name } = segment;
    while (taken.includes(name)) name += '2';
    taken.push(name);
    return { ...segment, name };
  });
}

type Segment = PatternSource['segments'][number];
