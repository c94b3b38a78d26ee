import { once } from '../../basics/once.ts';
import type { Owner, Registry } from '../../pages/owner.ts';
import type { Problem } from '../../problems/problem.ts';
import { textToKey, toKey, type UrlKey } from '../../url/path.ts';
import { isExact, isForeign, keyOfSource } from '../kinds.ts';
import { fillTarget } from '../match.ts';
import type { ExactSource, Rule, RuleOrigin, Source } from '../rule.ts';
import { describeExpired, describeShadow } from './describe.ts';
import { printQuery, type RulesByKey } from './lookup.ts';

/** Picks the one rule that applies for each source, in order of priority. */
export function selectRules(
  rules: Rule[],
  { registry, today, oldUrls }: { registry: Registry; today: string; oldUrls: UrlKey[] },
): Selection {
  const problems: Problem[] = [];
  const selection: Selection = { rules: [], byKey: new Map(), duplicates: [], problems };
  const getPublished = once(() => new Set(oldUrls));
  const others = new Map<string, Rule>();
  for (const origin of PRIORITY) {
    for (const rule of rules) {
      if (rule.origin !== origin) continue;
      if (rule.expires !== undefined && rule.expires < today) {
        problems.push(describeExpired(rule));
        continue;
      }
      const key = keyOfSource(rule);
      let winner: Rule;
      if (key !== undefined && isExact(rule)) {
        const owner = registry.find(key);
        if (owner && !isHarmless(rule, owner, registry)) {
          problems.push(
            describeShadow(rule, owner, {
              isToItself: leadsTo(rule, owner, registry),
              isLocked: getPublished().has(key),
            }),
          );
        }
        if (owner) continue;
        winner = claim(selection.byKey, key, rule);
      } else winner = claim(others, identify(rule.source), rule);
      if (winner === rule) selection.rules.push(rule);
      else selection.duplicates.push({ winner, loser: rule });
    }
  }
  return selection;
}

/** Records the rule for its source, unless one is there already. Returns the one that is kept. */
function claim<Key, Each extends Rule>(bySource: Map<Key, Each>, source: Key, rule: Each): Each {
  const earlier = bySource.get(source);
  if (!earlier) bySource.set(source, rule);
  return earlier ?? rule;
}

const PRIORITY: RuleOrigin[] = ['history', 'frontmatter', 'csv', 'astro', 'built', 'host'];

/**
 * Whether a rule that starts at a live page is dropped without a word: the lock's own, once the page is back, and
 * `/x.html` to `/x` where that is the page's own file.
 */
function isHarmless(rule: Rule<ExactSource>, owner: Owner, registry: Registry): boolean {
  if (rule.origin === 'history' || rule.origin === 'built') return true;
  const { path } = rule.source;
  const isFileName = toKey(path) !== owner.key || (path !== owner.path && path.endsWith('/index.html'));
  return (isFileName || isForeign(rule)) && leadsTo(rule, owner, registry);
}

function leadsTo(rule: Rule, owner: Owner, registry: Registry): boolean {
  const to = fillTarget(rule, []);
  return to !== undefined && !to.origin && registry.find(textToKey(to.path)) === owner;
}

/** The same for sources that take the same requests. */
function identify(source: Source): string {
  if (source.kind === 'regex') return `regex\n${source.regex}`;
  const host = source.outside ? `//${source.outside.host ?? ''}` : '';
  const query = printQuery(source.query);
  if (source.kind === 'exact') return `${host}${toKey(source.path)}\n${query}\n${source.fragment ?? ''}`;
  const segments = source.segments.map((segment) =>
    segment.kind === 'text' ? segment.text : `\n${segment.kind}`,
  );
  return `pattern\n${host}/${segments.join('/')}\n${query}`;
}

export interface Selection {
  rules: Rule[];
  /** Those of them that take every request for one path. */
  byKey: RulesByKey;
  /** Rules that lost their source to another. Whether they agree with it shows once chains are followed. */
  duplicates: { winner: Rule; loser: Rule }[];
  problems: Problem[];
}
