import { matchPath } from '../../core/redirects/match.ts';
import type { ExactSource, Rule, Status } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey } from '../../core/url/path.ts';
import type { Abilities, ExactHostRule, Host, HostRule, HostRules, PatternHostRule } from './host.ts';
import { createProtector } from './protect.ts';
import type { Shortfall } from './shortfall.ts';
import { toWireTarget } from './target.ts';
import { toVariants } from './variants.ts';

/** Splits the plan into the rules that a host can write and the shortfalls, finding a stand-in for each. */
export function fitRules(host: Host, site: Site, addRefreshPage: AddRefreshPage): Fit {
  const can = host.describe(site);
  const fit: Fit = { rules: { exact: [], patterns: [] }, shortfalls: [] };
  const state: State = { ...fit, can, site, addRefreshPage, unwritten: [] };
  for (const rule of site.plan.exact) addExact(toExactRule(rule, state), state);

  const findProtected = createProtector(site, state.unwritten, can.isCommitted === true);
  const restated = new Set<Rule<ExactSource>>();
  for (const rule of site.plan.patterns) {
    const base = toHostRule(rule, state);
    const variants = toVariants(rule, base.to, site.project.urls);
    const expansions = rule.expansions.map((each) => toExactRule(each, state));
    const { foreign, hiddenUrl, ...protectedUrls } = findProtected(rule, variants);
    const pattern = { ...base, rule, variants, expansions, ...protectedUrls };
    if (!addPattern(pattern, state)) continue;

    // Patterns go ahead of the rules that others wrote, so those that they would hide are said again first.
    for (const each of foreign) restated.add(each);
    if (hiddenUrl) {
      const cause = `would hide ${hiddenUrl}, which only a build knows of, while its rules are committed`;
      state.shortfalls.push({ rule, cause, fallback: undefined });
    }
  }
  for (const rule of restated) {
    const exact = toExactRule(rule, state);
    if (!findCause(exact, can) && !can.refuseExact?.(exact)) fit.rules.exact.push(exact);
  }
  fit.rules.exact.sort((a, b) => b.rule.source.query.length - a.rule.source.query.length);
  return fit;
}

function addExact(exact: ExactHostRule, state: State, reported: Rule = exact.rule): void {
  const { can, rules, shortfalls } = state;
  const cause = findCause(exact, can) ?? can.refuseExact?.(exact);
  if (cause || can.isPagesOnly) {
    const shortfall = findFallback(exact, cause, state);
    if (shortfall) shortfalls.push({ ...shortfall, rule: reported });
  } else {
    rules.exact.push(exact);
    noteDifferences(exact, reported, state);
  }
}

/** There is no `cause` on a host where refresh pages are the usual thing. */
function findFallback(
  exact: ExactHostRule,
  cause: string | undefined,
  { addRefreshPage, unwritten, can, site }: State,
): Omit<Shortfall, 'rule'> | undefined {
  if (exact.rule.source.query.length > 0) return { cause: cause ?? NO_QUERY, fallback: undefined };
  unwritten.push(exact.key);
  const obstacle = exact.to && addRefreshPage(exact);
  if (obstacle)
    return {
      cause: `${cause ? `${cause}, so it ` : ''}needs a refresh page, and ${obstacle}`,
      fallback: undefined,
    };
  if (!cause) return undefined;
  if (exact.to) return { cause, fallback: 'a refresh page stands in' };
  const isTaken = can.filesBeatRules && site.plan.patterns.some(({ source }) => matchPath(source, exact.key));
  return { cause, fallback: isTaken ? `${NOT_FOUND}, unless a pattern takes the URL` : NOT_FOUND };
}

/** False when the pattern itself is not written. */
function addPattern(pattern: PatternHostRule, state: State): boolean {
  const { rule } = pattern;
  const { can, rules, shortfalls } = state;
  const cause = findCause(pattern, can) ?? can.refusePattern?.(pattern);
  if (!cause) {
    rules.patterns.push(pattern);
    noteDifferences(pattern, rule, state);
    return true;
  }
  if (pattern.to || rule.source.query.length > 0) {
    const fallback =
      pattern.expansions.length > 0 ? 'only the old URLs in the lock are redirected' : undefined;
    shortfalls.push({ rule, cause, fallback });
  } else if (!can.isPagesOnly) {
    const isLast = rule === state.site.plan.patterns.at(-1);
    shortfalls.push({
      rule,
      cause,
      fallback: isLast ? NOT_FOUND : `${NOT_FOUND}, or a later pattern for URLs that are not in the lock`,
    });
  }
  for (const each of pattern.expansions) addExact(each, state, rule);
  return false;
}

function findCause(rule: HostRule, can: Abilities): string | undefined {
  if (rule.rule.source.query.length > 0 && !can.matchesQuery) return NO_QUERY;
  if (!can.statuses.includes(rule.status)) return `has no ${rule.status}`;
  // No refresh page can match a query, so there a redirect that keeps it is the nearest thing.
  return rule.rule.source.query.length === 0 && isQueryKeptWrongly(rule, can) ? NO_DROP : undefined;
}

function noteDifferences(written: HostRule, rule: Rule, { can, shortfalls }: State): void {
  const { status, to } = written;
  if (status !== written.rule.status) {
    shortfalls.push({ rule, cause: `has no ${written.rule.status}`, fallback: `a ${status} stands in` });
  }
  if (isQueryKeptWrongly(written, can))
    shortfalls.push({ rule, cause: NO_DROP, fallback: 'the query is kept' });
  if (to && to.query.length > 0 && written.rule.keepsQuery && !can.mergesQuery) {
    const fallback = "only the target's is sent, as with `drop` in the `query` column";
    shortfalls.push({ rule, cause: "cannot add the request's query to a target's", fallback });
  }
}

function isQueryKeptWrongly(rule: HostRule, { dropsQuery, mergesQuery }: Abilities): boolean {
  if (!rule.to || rule.rule.keepsQuery) return false;
  if (rule.to.query.length > 0 && !mergesQuery) return false;
  return !(typeof dropsQuery === 'function' ? dropsQuery(rule) : dropsQuery);
}

function toExactRule(rule: Rule<ExactSource>, state: State): ExactHostRule {
  const { status, to } = toHostRule(rule, state);
  return { rule, status, to, key: toKey(rule.source.path) };
}

function toHostRule(rule: Rule, { can, site }: State): HostRule {
  const status = can.statuses.includes(rule.status) ? rule.status : NEAREST[rule.status];
  return { rule, status, to: toWireTarget(rule.target, site.project.urls) };
}

const NEAREST: Record<Status, Status> = { 301: 301, 302: 302, 303: 302, 307: 302, 308: 301, 410: 410 };
const NOT_FOUND = 'a 404 stands in';
const NO_QUERY = 'cannot match a query';
const NO_DROP = "cannot drop the request's query";

/** Returns why the rule can have no page. */
type AddRefreshPage = (rule: ExactHostRule) => string | undefined;

interface Fit {
  rules: HostRules;
  shortfalls: Shortfall[];
}

interface State extends Fit {
  can: Abilities;
  site: Site;
  addRefreshPage: AddRefreshPage;
  /** Exact sources that the host has no rule for, which no pattern may then take. */
  unwritten: ExactHostRule['key'][];
}
