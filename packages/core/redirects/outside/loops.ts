import type { Problem } from '../../problems/problem.ts';
import { decodePath, encodePart, toPath } from '../../url/path.ts';
import { describeUrlLoop } from '../plan/describe-special.ts';
import type { RuleGraph } from '../plan/flatten.ts';
import { printQuery } from '../plan/lookup.ts';
import { listTokens, writePath } from '../plan/sample.ts';
import { createResolver } from '../resolve.ts';
import type { OutsidePlan, Resolution, Rule } from '../rule.ts';

/** Follows a request for each outside rule as a browser would, across hosts, and reports those that never arrive. */
export function checkOutsideLoops(outside: OutsidePlan, { lookup, urls }: RuleGraph): Problem[] {
  const resolveInside = createResolver(() => lookup, urls);
  const ownOrigin = new URL(urls.absolute(toPath('/')) ?? 'https://site.invalid').origin;

  function resolve(url: URL): Resolution {
    const isOwn = url.host === new URL(ownOrigin).host;
    const path = isOwn ? urls.fromHref(url.pathname) : urls.fromAbsolute(url);
    if (path) return resolveInside(path, url.search.slice(1));
    const answer = outside.resolve(url.host, decodePath(url.pathname), url.search.slice(1));
    // Another site does not run the rules that name no host.
    return isOwn || ('rule' in answer && answer.rule.source.outside?.host) ? answer : { kind: 'none' };
  }

  const problems = new Map<Rule['place'], Problem>();
  for (const { source, place } of [...outside.exact, ...outside.patterns]) {
    const path = source.kind === 'exact' ? source.path : writePath(source, listTokens(source));
    const query = printQuery(source.query);
    let url = new URL(
      encodePart(path) + (query && `?${query}`),
      source.outside?.host ? source.outside.origin : ownOrigin,
    );
    const visited = [url.href];
    for (
      let answer = resolve(url);
      answer.kind === 'redirect' && !problems.has(place);
      answer = resolve(url)
    ) {
      url = new URL(answer.location, url);
      const row = visited.push(url.href) > MOST_HOPS && outside.written.find((rule) => rule.place === place);
      if (row) problems.set(place, describeUrlLoop(row, visited));
    }
  }
  return [...problems.values()];
}

/** Browsers give up after about as many. */
const MOST_HOPS = 20;
