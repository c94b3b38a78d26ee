import { groupBy } from '../../basics/group.ts';
import { once } from '../../basics/once.ts';
import type { UrlFormat } from '../../config/url-format.ts';
import { createLookup } from '../plan/lookup.ts';
import { createResolver } from '../resolve.ts';
import type { OutsidePlan, Rule } from '../rule.ts';

/** A host's own rules come first. The rules that name no host then apply on it too, as they do on a real server. */
export function createOutsideResolver(rules: Rule[], urls: UrlFormat): OutsidePlan['resolve'] {
  const groups = groupBy(rules, ({ source }) => source.outside?.host ?? '');
  const noPages = { find: () => undefined };
  const byHost = new Map(
    [...groups].map(([host, own]) => [
      host,
      createResolver(
        once(() => createLookup(own, noPages)),
        urls,
      ),
    ]),
  );
  return (host, path, query) => {
    const answer = host ? byHost.get(host.toLowerCase())?.(path, query) : undefined;
    if (answer && answer.kind !== 'none') return answer;
    return byHost.get('')?.(path, query) ?? { kind: 'none' };
  };
}
