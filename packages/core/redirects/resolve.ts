import type { UrlFormat } from '../config/url-format.ts';
import { joinUrl, textToKey, toPath, type UrlKey, type WireUrl } from '../url/path.ts';
import { toWire } from './cells/address.ts';
import { type Destination, fillTarget, joinQueries } from './match.ts';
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
    const next = toLocation({ ...to, query: joinQueries(to.query, kept) }, urls);
    return { kind: 'redirect', status: rule.status, ...next, rule };
  };
}

/** The URL that a browser is sent to, and its key when it is on this site. */
export function toLocation(to: Destination, urls: UrlFormat): { location: WireUrl; key: UrlKey | undefined } {
  if (to.origin) return { location: joinUrl(to), key: undefined };
  return { location: joinUrl({ ...to, path: urls.href(toPath(to.path)) }), key: textToKey(to.path) };
}
