import { matchPath } from '../../core/redirects/match.ts';
import type { ExactSource, Rule, Status } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey, type UrlKey } from '../../core/url/path.ts';
import { listFormerFolderRules } from './former-folders.ts';
import type { Abilities, ExactHostRule, HostRule, HostRules, PatternHostRule } from './host.ts';
import { listOutsideRules, type OutsideRule, refuseOutside, toLeadingRule } from './outside.ts';
import { createProtector } from './protect.ts';
import type { Shortfall } from './shortfall.ts';
import { toWireTarget } from './target.ts';
import { toVariants } from './variants.ts';

/**
 * Splits the plan into the rules that a host can write and its shortfalls.
 *
 * Take `/shop/*` to `/store/:splat` as a 308, on a host with only 301 and 302. It is written as a 301, which is one
 * shortfall. If the host has no patterns either, each locked URL under `/shop/` gets an exact rule. If the host
 * cannot write one of those, that URL gets a refresh page, and later patterns must leave it alone.
 */
export function fitRules(can: Abilities, site: Site, { addRefreshPage, isCi, isPrinted }: FitOptions): Fit {
  const fit: Fit = { rules: { leading: [], exact: [], patterns: [] }, shortfalls: [] };
  const state: State = { ...fit, can, site, addRefreshPage, isCi, unwritten: [] };
  const { urls } = site.project;
  for (const rule of listOutsideRules(site.plan.outside, can)) addOutside(rule, state);
  fit.rules.leading.push(...listFormerFolderRules(site, can));
  const exactRules = isPrinted
    ? site.plan.exact
    : site.plan.filterExact((rule) => fallsShort(toExactRule(rule, state), state));
  for (const rule of exactRules) addExact(toExactRule(rule, state), state);

  const findProtected = createProtector(site, state.unwritten, can.isCommitted === true);
  const restated = new Set<Rule<ExactSource>>();
  for (const rule of site.plan.patterns) {
    const { status, to } = toHostRule(rule, state);
    const variants = toVariants(rule.source, to, { base: urls.base, urls });
    const expansions = rule.expansions.map((each) => toExactRule(each, state));
    const { foreign, hiddenUrl, ...protection } = findProtected(rule, variants);
    if (!addPattern({ rule, status, to, base: urls.base, variants, expansions, ...protection }, state))
      continue;

    // Our patterns go ahead of the user's own host rules, so an exact one that they match is repeated before them.
    for (const each of foreign) restated.add(each);
    if (hiddenUrl) {
      const cause = `would hide ${hiddenUrl}, which only a build knows of, while its rules are committed`;
      state.shortfalls.push({ rule, cause, fallback: undefined });
    }
  }
  for (const rule of restated) {
    const exact = toExactRule(rule, state);
    if (!refuseExact(exact, can)) fit.rules.exact.push(exact);
  }
  fit.rules.exact.sort((a, b) => b.rule.source.query.length - a.rule.source.query.length);
  return fit;
}

/** `reported` is the pattern, when the rule is one of its expansions. */
function addExact(exact: ExactHostRule, state: State, reported: Rule = exact.rule): void {
  const { can, rules, shortfalls } = state;
  const cause = findObstacle(exact, state);
  if (cause || can.isPagesOnly) {
    const shortfall = addFallback(exact, cause, state);
    if (shortfall) shortfalls.push({ ...shortfall, rule: reported });
  } else {
    rules.exact.push(exact);
    shortfalls.push(...listDifferences(exact, reported, can));
  }
}

function fallsShort(exact: ExactHostRule, state: State): boolean {
  const { can } = state;
  return (
    !!can.isPagesOnly || !!findObstacle(exact, state) || listDifferences(exact, exact.rule, can).length > 0
  );
}

function findObstacle(exact: ExactHostRule, state: State): string | undefined {
  return isTooLate(exact, state) ? ONLY_IN_RECORD : refuseExact(exact, state.can);
}

/** In CI a committed file cannot change, and no build elsewhere knows of a redirect that only a deploy's record has. */
function isTooLate({ rule, key }: ExactHostRule, { can, site, isCi }: State): boolean {
  return (
    isCi &&
    can.isCommitted === true &&
    rule.origin === 'history' &&
    site.sources.lock.urls.get(key)?.isFromRecord === true
  );
}

/** There is no `cause` on a host where refresh pages are the usual thing. */
function addFallback(
  exact: ExactHostRule,
  cause: string | undefined,
  { addRefreshPage, unwritten, can, site }: State,
): Omit<Shortfall, 'rule'> | undefined {
  if (exact.rule.source.query.length > 0) return { cause: cause ?? NO_QUERY, fallback: undefined };
  unwritten.push(exact.key);
  if (!exact.to) {
    const isTaken =
      can.filesBeatRules && site.plan.patterns.some(({ source }) => matchPath(source, exact.key));
    return cause ? { cause, fallback: isTaken ? '404-or-pattern' : '404' } : undefined;
  }
  const page = addRefreshPage(exact);
  if ('obstacle' in page) {
    return {
      cause: `${cause ? `${cause}, so it ` : ''}needs a refresh page, and ${page.obstacle}`,
      fallback: undefined,
    };
  }
  if (page.isForBrowsersOnly)
    return { cause: cause ?? 'cannot redirect a feed or a document', fallback: 'browsers-only' };
  return cause ? { cause, fallback: 'refresh-page' } : undefined;
}

/** False when the pattern itself is not written. */
function addPattern(pattern: PatternHostRule, state: State): boolean {
  const { rule, to, expansions } = pattern;
  const { can, rules, shortfalls, site } = state;
  const cause = findCause(pattern, can) ?? can.refusePattern?.(pattern);
  if (!cause) {
    rules.patterns.push(pattern);
    shortfalls.push(...listDifferences(pattern, rule, can));
    return true;
  }
  if (to || rule.source.query.length > 0) {
    shortfalls.push({ rule, cause, fallback: expansions.length > 0 ? 'locked-urls' : undefined });
  } else if (!can.isPagesOnly) {
    shortfalls.push({ rule, cause, fallback: rule === site.plan.patterns.at(-1) ? '404' : '404-or-pattern' });
  }
  for (const each of expansions) addExact(each, state, rule);
  return false;
}

/** No refresh page can stand in, since the output folder holds only the site's own address. */
function addOutside(rule: OutsideRule, state: State, reported: Rule = rule): void {
  const { can, rules, shortfalls, site } = state;
  const leading = toLeadingRule(rule, toHostRule(rule, state), site.project.urls);
  const unreachable = refuseOutside(leading, can, site.project.urls) ?? findCause(leading, can);
  const cause = unreachable ?? can.refusePattern?.(leading);
  if (!cause) {
    rules.leading.push(leading);
    shortfalls.push(...listDifferences(leading, reported, can));
    return;
  }
  const expansions = !unreachable && 'expansions' in rule ? rule.expansions : [];
  shortfalls.push({ rule: reported, cause, fallback: expansions.length > 0 ? 'locked-urls' : undefined });
  for (const each of expansions) addOutside(each, state, rule);
}

function refuseExact(exact: ExactHostRule, can: Abilities): string | undefined {
  // A refresh page can drop the request's query, though it cannot match one.
  const isBetterAsPage = exact.rule.source.query.length === 0 && isQueryKeptWrongly(exact, can);
  return findCause(exact, can) ?? (isBetterAsPage ? NO_DROP : can.refuseExact?.(exact));
}

function findCause({ rule, status }: HostRule, can: Abilities): string | undefined {
  if (rule.source.query.length > 0 && !can.matchesQuery) return NO_QUERY;
  return can.statuses.includes(status) ? undefined : `has no ${status}`;
}

function listDifferences(written: HostRule, rule: Rule, can: Abilities): Shortfall[] {
  const shortfalls: Shortfall[] = [];
  const { status, to } = written;
  if (status !== written.rule.status) {
    shortfalls.push({
      rule,
      cause: `has no ${written.rule.status}`,
      fallback: status === 301 ? '301' : '302',
    });
  }
  if (isQueryKeptWrongly(written, can)) shortfalls.push({ rule, cause: NO_DROP, fallback: 'query-kept' });
  if (to && to.query.length > 0 && written.rule.keepsQuery && !can.mergesQuery) {
    shortfalls.push({
      rule,
      cause: "cannot add the request's query to a target's",
      fallback: 'target-query',
    });
  }
  return shortfalls;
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
const NO_QUERY = 'cannot match a query';
const ONLY_IN_RECORD = 'goes by a committed file, which lacks the redirects that only deploys have made';
const NO_DROP = "cannot drop the request's query";

/** Plans a file at a rule's old URL, or says why there can be none. */
export type AddRefreshPage = (rule: ExactHostRule) => { obstacle: string } | { isForBrowsersOnly: boolean };

interface FitOptions {
  addRefreshPage: AddRefreshPage;
  isCi: boolean;
  /** False when only the shortfalls are wanted. Then the exact rules that have none are left out. */
  isPrinted: boolean;
}

interface Fit {
  rules: HostRules;
  shortfalls: Shortfall[];
}

interface State extends Fit {
  can: Abilities;
  site: Site;
  addRefreshPage: AddRefreshPage;
  isCi: boolean;
  /** Exact sources that the host has no rule for, which no pattern may then take. */
  unwritten: UrlKey[];
}
