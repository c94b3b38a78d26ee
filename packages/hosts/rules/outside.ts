import type { UrlFormat } from '../../core/config/url-format.ts';
import { isExact } from '../../core/redirects/kinds.ts';
import { matchPath } from '../../core/redirects/match.ts';
import type {
  ExactSource,
  OutsidePlan,
  PatternSource,
  PlannedPattern,
  Rule,
} from '../../core/redirects/rule.ts';
import { toKey } from '../../core/url/path.ts';
import type { Abilities, HostRule, PatternHostRule } from './host.ts';
import { KEY_END, toWireRegex } from './spellings.ts';
import { findLiteralStart, toVariants } from './variants.ts';

// Rules for addresses that the site used to have: on another host name, or outside today's `base`.

/** Each rule in the order in which hosts must try them. A rule for one host name comes before one for any. */
export function listOutsideRules({ exact, patterns }: OutsidePlan, can: Abilities): OutsideRule[] {
  const isShortcut = ({ isDerived, source }: Rule<ExactSource>) =>
    isDerived &&
    patterns.some(
      (each) => each.source.outside?.host === source.outside?.host && matchPath(each.source, source.path),
    );
  // A shortcut only saves the second hop for a URL that also moved within the site. Hosts try these rules one by
  // one, and some count them, so thousands are not worth it.
  const needed = can.seesOutsideBase ? exact.filter((rule) => !isShortcut(rule)) : exact;
  const rules = [...(exact.length - needed.length > MAX_SHORTCUTS ? needed : exact), ...patterns];
  return rules.sort((a, b) => Number(!a.source.outside?.host) - Number(!b.source.outside?.host));
}

/** An exact source becomes a pattern with no wildcard, so that each host prints these rules in one way. */
export function toLeadingRule(rule: OutsideRule, { status, to }: HostRule, urls: UrlFormat): PatternHostRule {
  const source = rule.source.kind === 'exact' ? toPatternSource(rule.source) : rule.source;
  const variants = isExact(rule)
    ? [{ regex: toWireRegex(toKey(rule.source.path).replace(/^\/$/, '')) + KEY_END, to }]
    : toVariants(source, to, { base: '', urls });
  return { ...UNPROTECTED, rule: { ...rule, source }, status, to, hostname: source.outside?.host, variants };
}

export function refuseOutside(
  pattern: PatternHostRule,
  can: Abilities,
  { base }: UrlFormat,
): string | undefined {
  if (pattern.hostname && !can.matchesHostname) return 'cannot match a host name';
  if (pattern.hostname?.includes(':')) return 'cannot match a port';
  const isUnderBase = `${findLiteralStart(pattern)}/`.startsWith(`${base}/`);
  return isUnderBase || can.seesOutsideBase ? undefined : 'sees no request for a path outside `base`';
}

/** What every leading rule has in common: its path starts at the domain's root, and it leaves nothing alone. */
export const UNPROTECTED = {
  base: '',
  protectedUrls: [],
  protectedFolders: [],
  protectsOnDemandPage: false,
  expansions: [],
} satisfies Partial<PatternHostRule>;

function toPatternSource({ path, query, outside }: ExactSource): PatternSource {
  const names = toKey(path).split('/').filter(Boolean);
  return { kind: 'pattern', segments: names.map((text) => ({ kind: 'text', text })), query, outside };
}

const MAX_SHORTCUTS = 200;

export type OutsideRule = Rule<ExactSource> | PlannedPattern;
