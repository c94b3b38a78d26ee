import { createLocales } from '../../core/config/locales.ts';
import { createUrlFormat } from '../../core/config/url-format.ts';
import type { Owner } from '../../core/pages/owner.ts';
import { createOutsideResolver } from '../../core/redirects/outside/resolve.ts';
import { createLookup } from '../../core/redirects/plan/lookup.ts';
import { createResolver } from '../../core/redirects/resolve.ts';
import { createExactRule, type Resolution, type Rule, type Status } from '../../core/redirects/rule.ts';
import { decodePath, joinUrl, type SitePath, toKey } from '../../core/url/path.ts';
import type { ServerRule, ServerTable } from './table.ts';

/** What a rule does with a request. */
export interface Answer {
  status: Status;
  /** Undefined for a 410. */
  location: string | undefined;
  /**
   * Set when a pattern took the request. A pattern must not hide a page or file that only the server knows of, so
   * the caller looks for one first. `pathname` is the request's, with the trailing slash that such a page would have.
   */
  unlessLive?: { path: SitePath; pathname: string };
}

/** `url` is the path and query as they arrived, and `host` is the Host header. */
export type Answerer = (url: string, host: string | undefined) => Answer | undefined;

/** Answers with the planner's own resolver, so a server agrees with `permalock resolve`. */
export function createAnswerer({ rules, outside, protectedUrls, filePages, style }: ServerTable): Answerer {
  const urls = createUrlFormat({ ...style, site: undefined }, createLocales(undefined));
  const live = new Set(protectedUrls);
  const builtAsFile = new Set(filePages);
  // The resolver only asks whether a key is live.
  const lookup = createLookup(rules.map(toRule), {
    find: (key) => (live.has(key) ? ({ key } as Owner) : undefined),
  });
  const resolve = createResolver(() => lookup, urls);
  const resolveOutside = createOutsideResolver(outside.map(toRule), urls);

  return (url, host) => {
    const [, pathname = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(url) ?? [];
    const fromOutside = outside.length > 0 && toAnswer(resolveOutside(host, decodePath(pathname), query));
    if (fromOutside) return fromOutside;
    const path = urls.fromHref(pathname);
    if (!path) return undefined;
    const found = resolve(path, query);
    const answer = toAnswer(found);
    if (!answer && path.endsWith('/') && builtAsFile.has(toKey(path))) {
      return { status: 301, location: joinUrl({ path: urls.href(toKey(path)), query }) };
    }
    if (!answer || !('rule' in found) || found.rule.source.kind === 'exact') return answer;
    if (path.startsWith(`/${style.assets}/`)) return undefined;
    const spelling = style.trailingSlash === 'ignore' ? pathname : urls.href(urls.guessPath(path));
    return { ...answer, unlessLive: { path, pathname: spelling } };
  };
}

/** The resolver never reads a rule's place, and its origin only when it has a query. */
function toRule(rule: ServerRule): Rule {
  if (!Array.isArray(rule)) return rule as Rule;
  const [from, to, status] = rule;
  return createExactRule(from, to, { status, origin: 'csv', place: { file: '' } });
}

function toAnswer(found: Resolution): Answer | undefined {
  if (found.kind === 'redirect') return { status: found.status, location: found.location };
  return found.kind === 'gone' ? { status: 410, location: undefined } : undefined;
}
