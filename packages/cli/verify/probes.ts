import { LOCK_FILE } from '../../core/files/names.ts';
import { isPage } from '../../core/lock/lock.ts';
import type { Place } from '../../core/problems/problem.ts';
import type { Resolution } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { type SitePath, toKey } from '../../core/url/path.ts';

/** One request to make, and what it should get. */
export interface Probe {
  href: string;
  expected: Resolution;
  /** Its target has a temporary rule or a 410 of its own, which has its own probe. */
  endsAtRule: boolean;
  /** It leads to a file, of which the build may have put a copy at the old URL. */
  mayBeCopy: boolean;
  place: Place;
}

/** Every exact rule and every locked URL. A pattern is tried through the locked URLs that it answers. */
export function listProbes(
  { project, sources, plan, registry }: Site,
  origin: string,
  writesCopies: boolean,
): Probe[] {
  const { urls, locales } = project;
  const probes = new Map<string, Probe>();
  const isLocaleDomain = locales.all.some((locale) => locale.origin === origin);
  const add = (path: SitePath, query: string, place: Place) => {
    const name = `${toKey(path)}?${query}`;
    // A locale with a domain of its own is verified there, without its prefix.
    if (probes.has(name) || locales.ofPath(path)?.origin !== (isLocaleDomain ? origin : undefined)) return;
    const href = urls.href(isLocaleDomain ? locales.stripPrefix(path) : path) + (query && `?${query}`);
    const expected = plan.resolve(path, query);
    const next = expected.kind === 'redirect' && expected.key ? plan.resolve(expected.key) : undefined;
    const endsAtRule = next?.kind === 'redirect' || next?.kind === 'gone';
    const mayBeCopy =
      writesCopies && next?.kind === 'live' && next.owner.kind === 'file' && !/\.html?$/.test(next.owner.key);
    probes.set(name, { href, expected, endsAtRule, mayBeCopy, place });
  };
  for (const { source, place } of [...plan.exact, ...plan.foreign]) {
    if (source.kind === 'exact') add(source.path, new URLSearchParams(source.query).toString(), place);
  }
  for (const url of sources.lock.urls.values()) {
    const spelt = isPage(url)
      ? urls.pagePath(url.key)
      : url.state === 'file'
        ? url.key
        : urls.guessPath(url.key);
    const path = registry.owners.get(url.key)?.path ?? spelt;
    add(path, '', { file: LOCK_FILE, line: url.line });
    // Hosts answer the slash of a page that is now a file in their own ways, so any answer but an error passes.
    const page = url.wasFolder && probes.get(`${url.key}?`);
    if (page && !page.href.endsWith('/'))
      probes.set(url.key, { ...page, href: `${page.href}/`, expected: { kind: 'none' } });
  }
  return [...probes.values()];
}
