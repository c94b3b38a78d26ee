import type { UrlFormat } from '../config/url-format.ts';
import { type SitePath, toKey, type WireUrl } from '../url/path.ts';
import { toWire } from './cells/address.ts';
import { fillTarget, joinQueries } from './match.ts';
import type { Lookup } from './plan/lookup.ts';
import type { RedirectPlan } from './rule.ts';

/** The reference for every host. `RedirectPlan.resolve` says what it does. */
export function createResolver(getLookup: () => Lookup, urls: UrlFormat): RedirectPlan['resolve'] {
  return (path, query = '') => {
    const found = getLookup().find(path, query);
    if (!found) return { kind: 'none' };
    if (!('rule' in found)) return { kind: 'live', owner: found };
    const { rule, captures } = found;
    const to = fillTarget(rule, captures);
    if (!to || rule.status === 410) return { kind: 'gone', rule };

    const kept = rule.keepsQuery
      ? query.replace(/[^!-~]+|#/g, (text) => toWire(text).replace('#', '%23'))
      : '';
    const search = joinQueries(to.query, kept);
    const start = to.origin ? to.origin + to.path : urls.href(to.path as SitePath);
    const location = `${start}${search && `?${search}`}${to.fragment && `#${to.fragment}`}` as WireUrl;
    const key = to.origin ? undefined : toKey(to.path as SitePath);
    return { kind: 'redirect', status: rule.status, location, key, rule };
  };
}
