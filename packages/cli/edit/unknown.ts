import { formatCommand } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import type { SitePath, UrlKey } from '../../core/url/path.ts';
import { createPathMatcher } from '../../core/url/similar.ts';
import { refuse } from './run.ts';

/** Stops an edit whose URL is most likely mistyped. */
export function refuseUnknown(site: Site, key: UrlKey): never {
  const [nearest] = findSimilarUrls(site, key);
  const hint = nearest ? `Did you mean ${nearest}?` : `See the URLs that it has:\n  ${formatCommand('list')}`;
  refuse(`The site has no page at ${key}, and the lock has never had one.`, hint);
}

export function findSimilarUrls({ registry, lock }: Site, key: UrlKey): SitePath[] {
  const gone = [...lock.keys()].filter((other) => !registry.owners.has(other) && other !== key);
  return createPathMatcher([...[...registry.owners.values()].map(({ path }) => path), ...gone])(key);
}
