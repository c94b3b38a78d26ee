import type { Problem } from '../../problems/problem.ts';
import { decodePart, textToKey, toKey, type UrlKey } from '../../url/path.ts';
import type { Destination } from '../match.ts';
import { toLocation } from '../resolve.ts';
import type { ExactSource, FragmentPlan, FragmentRedirect, Rule } from '../rule.ts';
import type { TargetCheck } from './check.ts';
import { describeFragmentClash, describeLostFragment, describeUrlLoop } from './describe-special.ts';
import { flatten, type RuleGraph } from './flatten.ts';

/**
 * Plans the rules whose source has a fragment. No server sees a fragment, so each is applied by the page on which
 * the browser arrives. With `/guide,/manual`, the row `/guide#old,/faq#new` is thus listed under `/manual`.
 */
export function planFragments(
  rules: FragmentRule[],
  graph: RuleGraph,
  checkTarget: TargetCheck,
): { fragments: FragmentPlan; problems: Problem[] } {
  const problems: Problem[] = [];
  const written = new Map<string, FragmentRedirect>();
  const arriving = new Map<string, FragmentRedirect & { page: UrlKey }>();
  // A page's own rules go first, so that they win over those of the URLs that lead to it.
  const isOnPage = ({ source }: FragmentRule) => Number(Boolean(graph.registry.find(toKey(source.path))));
  for (const rule of rules.toSorted((a, b) => isOnPage(b) - isOnPage(a))) {
    const { path, fragment } = rule.source;
    const flattened = flatten(graph, rule);
    const problem = checkTarget(rule, flattened);
    if (problem) problems.push(problem);
    const redirect = toRedirect(rule, flattened.hop.to, graph);
    const page = findArrival(toKey(path), graph);
    if (!page && rule.target) {
      problems.push(describeLostFragment(rule, graph.follow(path, '')));
      continue;
    }
    written.set(nameAnchor(toKey(path), fragment), redirect);
    const isRedundant = !isOnPage(rule) && page === redirect.key && fragment === redirect.fragment;
    if (!page || isRedundant) continue;
    const earlier = arriving.get(nameAnchor(page, fragment));
    if (!earlier) arriving.set(nameAnchor(page, fragment), { ...redirect, page });
    else if (earlier.location !== redirect.location)
      problems.push(describeFragmentClash(earlier.rule, rule, page));
  }

  const byPage = new Map<UrlKey, Map<string, FragmentRedirect>>();
  const ends = findEnds(arriving, graph, problems);
  for (const start of arriving.values()) {
    const { rule, page } = start;
    const end = ends.get(start);
    if (!end) written.delete(nameAnchor(toKey(rule.source.path), rule.source.fragment ?? ''));
    if (!end || rule.source.fragment === undefined) continue;
    const redirect = { rule, location: end.location, key: end.key, fragment: end.fragment };
    byPage.set(page, (byPage.get(page) ?? new Map()).set(rule.source.fragment, redirect));
  }
  function find(key: UrlKey, id: string): FragmentRedirect | undefined {
    const page = byPage.size > 0 ? findArrival(key, graph) : undefined;
    return (page && byPage.get(page)?.get(id)) ?? written.get(nameAnchor(key, id));
  }
  return { fragments: { byPage, find }, problems };
}

/** The page that a link to this URL shows, provided that the link's own fragment gets there. */
function findArrival(key: UrlKey, { follow, registry }: RuleGraph): UrlKey | undefined {
  const { end, path, owner, whole } = follow(key, '');
  if (whole?.to?.fragment) return undefined;
  if (owner) return owner.kind === 'file' && !/\.html?$/.test(owner.output ?? '') ? undefined : owner.key;
  return end === 'dead' && registry.mayExist(textToKey(path)) ? textToKey(path) : undefined;
}

function toRedirect(rule: FragmentRule, to: Destination | undefined, { urls }: RuleGraph): FragmentRedirect {
  if (!to) return { rule, location: undefined, key: undefined, fragment: '' };
  return { rule, ...toLocation(to, urls), fragment: decodePart(to.fragment) };
}

/** The last rule of the chain that each starts. A rule in a loop, or leading into one, has none. */
function findEnds(arriving: ReadonlyMap<string, FragmentRedirect>, graph: RuleGraph, problems: Problem[]) {
  const ends = new Map<FragmentRedirect, FragmentRedirect | undefined>();
  const findNext = ({ key, fragment }: FragmentRedirect) => {
    const page = key && findArrival(key, graph);
    return page && arriving.get(nameAnchor(page, fragment));
  };
  for (const start of arriving.values()) {
    const chain = new Set<FragmentRedirect>();
    let next: FragmentRedirect | undefined = start;
    for (; next && !ends.has(next) && !chain.has(next); next = findNext(next)) chain.add(next);
    const steps = [...chain];
    if (next && chain.has(next)) {
      const locations = steps.slice(steps.indexOf(next)).map(({ location = '' }) => location);
      problems.push(describeUrlLoop(next.rule, locations));
    }
    for (const step of steps) ends.set(step, next ? ends.get(next) : steps.at(-1));
  }
  return ends;
}

function nameAnchor(key: UrlKey, id: string): string {
  return `${key}\n${id}`;
}

type FragmentRule = Rule<ExactSource & { fragment: string }>;
