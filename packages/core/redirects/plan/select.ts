import { groupBy } from '../../group.ts';
import type { Problem } from '../../problems/problem.ts';
import type { Owner, Registry } from '../../routes/owner.ts';
import { type SitePath, toKey } from '../../routes/path.ts';
import { fillTarget } from '../match.ts';
import type { ExactSource, Rule, RuleOrigin, Source } from '../rule.ts';
import { describeExpired, describeShadow } from './describe.ts';
import { isExact, isForeign } from './kinds.ts';
import { printQuery } from './lookup.ts';

/** Picks the one rule that applies for each source, in order of priority. */
export function selectRules(
  rules: Rule[],
  registry: Registry,
  today: string,
  problems: Problem[],
): Selection {
  const bySource = new Map<string, Rule>();
  const rivals: Selection['rivals'] = [];
  const byOrigin = groupBy(rules, ({ origin }) => origin);
  for (const origin of PRIORITY) {
    for (const rule of byOrigin.get(origin) ?? []) {
      if (rule.expires !== undefined && rule.expires < today) {
        problems.push(describeExpired(rule));
        continue;
      }
      if (isExact(rule) && rule.source.query.length === 0) {
        const owner = registry.find(toKey(rule.source.path));
        if (owner && !isHarmless(rule, owner, registry)) {
          problems.push(describeShadow(rule, owner, leadsTo(rule, owner, registry)));
        }
        if (owner) continue;
      }
      const id = identify(rule.source);
      const winner = bySource.get(id);
      if (winner) rivals.push({ winner, loser: rule });
      else bySource.set(id, rule);
    }
  }
  return { rules: [...bySource.values()], rivals };
}

const PRIORITY: RuleOrigin[] = ['history', 'frontmatter', 'csv', 'astro', 'built', 'host'];

/** `/x.html` to `/x`, where that is the page's own file, asks for nothing that does not happen already. */
function isHarmless(rule: Rule<ExactSource>, owner: Owner, registry: Registry): boolean {
  if (rule.origin === 'history' || rule.origin === 'built') return true;
  const { path } = rule.source;
  const isFileName = toKey(path) !== owner.key || (path !== owner.path && path.endsWith('/index.html'));
  return (isFileName || isForeign(rule)) && leadsTo(rule, owner, registry);
}

function leadsTo(rule: Rule, owner: Owner, registry: Registry): boolean {
  const to = fillTarget(rule, []);
  return to !== undefined && !to.origin && registry.find(toKey(to.path as SitePath)) === owner;
}

/** The same for sources that take the same requests. */
function identify(source: Source): string {
  if (source.kind === 'regex') return `regex\n${source.regex}`;
  const query = source.query.length > 0 ? `\n${printQuery(source.query)}` : '';
  if (source.kind === 'exact') return toKey(source.path) + query;
  const segments = source.segments.map((segment) =>
    segment.kind === 'text' ? segment.text : `\n${segment.kind}`,
  );
  return `pattern\n${segments.join('/')}${query}`;
}

export interface Selection {
  rules: Rule[];
  /** Rules that lost their source to another. Whether they agree with it shows once chains are followed. */
  rivals: { winner: Rule; loser: Rule }[];
}
