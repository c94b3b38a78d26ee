import type { UrlFormat } from '../../core/config/url-format.ts';
import { encodePart } from '../../core/url/path.ts';
import { MARK, MARK_CONDITION } from '../files/json.ts';
import { type ExactHostRule, isExactHostRule, type PatternHostRule } from '../rules/host.ts';
import { escapeRegex, KEY_END, toFullPath, toWireRegex } from '../rules/spellings.ts';
import { findLiteralStart } from '../rules/variants.ts';
import {
  escapeText,
  fromRegex,
  fromSegments,
  printGuard,
  printTarget,
  type Redirect,
} from './vercel-sources.ts';

export type VercelRule = ExactHostRule | PatternHostRule;

/** A rule as items of `redirects` in vercel.json. Undefined when it can be written only as a route. */
export function toRedirects(rule: VercelRule, urls: UrlFormat): Redirect[] | undefined {
  const redirects = rule.to && listRedirects(rule, urls);
  if (!redirects?.every((each) => each !== undefined)) return undefined;
  const rest = { statusCode: rule.status, ...toConditions(rule), missing: [MARK_CONDITION] };
  return redirects.map((each) => ({ ...each, ...rest }));
}

/** A rule as low-level routes, for vercel.json or the Build Output API. `goneUrl` is the page to send with a 410. */
export function toRoutes(rule: VercelRule, urls: UrlFormat, goneUrl?: string): { src: string }[] {
  const guard = isExactHostRule(rule) ? '' : printGuard(rule, '', urls);
  const variants = isExactHostRule(rule)
    ? [{ regex: toWireRegex(toFullPath(rule.key, urls)) + KEY_END, to: rule.to }]
    : rule.variants;
  return variants.map(({ regex, to }) => ({
    src: `^${guard}${regex}${MARK}$`,
    status: rule.status,
    ...(to ? { headers: { Location: printTarget(to) } } : goneUrl && { dest: goneUrl }),
    caseSensitive: true,
    ...toConditions(rule),
  }));
}

/**
 * A 410, and a regular expression that no `source` can hold, must go to `routes`. Vercel tries those ahead of all
 * `redirects`, so every earlier rule that could match the same request goes there too.
 */
export function findRoutedRules(rules: VercelRule[], urls: UrlFormat): Set<VercelRule> {
  const routed = new Set<VercelRule>();
  const paths = new Set<string>();
  const patterns: { start: string; matcher: RegExp }[] = [];
  for (const rule of rules.toReversed()) {
    const isForced = toRedirects(rule, urls) === undefined;
    if (isExactHostRule(rule)) {
      const path = toFullPath(rule.key, urls);
      const spellings = ['', '/', '/index.html'].map((end) => encodePart(path) + end);
      const isMatched = patterns.some(({ matcher }) => spellings.some((each) => matcher.test(each)));
      if (!isForced && !paths.has(path) && !isMatched) continue;
      paths.add(path);
    } else {
      const start = `${findLiteralStart(rule)}/`;
      const overlaps = (other: string) => other.startsWith(start) || start.startsWith(other);
      const isMatched =
        patterns.some((each) => overlaps(each.start)) || [...paths].some((path) => overlaps(`${path}/`));
      if (!isForced && !isMatched) continue;
      patterns.push({
        start,
        matcher: new RegExp(`^(?:${rule.variants.map(({ regex }) => regex).join('|')})$`),
      });
    }
    routed.add(rule);
  }
  return routed;
}

function listRedirects(rule: VercelRule, urls: UrlFormat): (Redirect | undefined)[] {
  if (isExactHostRule(rule)) {
    const path = escapeText(toFullPath(rule.key, urls));
    return [
      { source: path ? `${path}(|/|/index\\.html)` : '/(|index\\.html)', destination: printTarget(rule.to) },
    ];
  }
  const { source } = rule.rule;
  return source.kind === 'pattern'
    ? fromSegments(rule, source, urls)
    : rule.variants.map((each) => fromRegex(rule, each, urls));
}

function toConditions(rule: VercelRule): { has?: object[] } {
  const hostname = isExactHostRule(rule) ? undefined : rule.hostname;
  const has = [
    ...(hostname ? [{ type: 'host', value: escapeRegex(hostname) }] : []),
    ...rule.rule.source.query.map(([key, value]) => ({
      type: 'query',
      key,
      value: escapeRegex(value) || '^$',
    })),
  ];
  return has.length > 0 ? { has } : {};
}
