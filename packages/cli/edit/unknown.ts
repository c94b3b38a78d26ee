import { type Fix, fixByCommand, fixByHand } from '../../core/problems/fix.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import type { Site } from '../../core/site/site.ts';
import type { SitePath, UrlKey } from '../../core/url/path.ts';
import { createPathMatcher } from '../../core/url/similar.ts';

/** The lock lacks a URL that was typed. The live site's record may have it, so the command asks that before it gives up. */
export class UnknownUrlError extends ProblemError {
  constructor(message: string, nearest?: SitePath) {
    const fixes: Fix[] = [
      nearest
        ? fixByHand(`Did you mean ${nearest}?`)
        : fixByCommand('See the URLs that the site has', 'list'),
      fixByHand('If only a deploy had that URL, run this again with `--published`'),
    ];
    super([createProblem('edit-refused', { message, fixes })]);
  }
}

/** Stops an edit whose URL is most likely mistyped. */
export function refuseUnknown(site: Site, key: UrlKey): never {
  const [nearest] = findSimilarUrls(site, key);
  throw new UnknownUrlError(`The site has no page at ${key}, and the lock has never had one.`, nearest);
}

export function findSimilarUrls({ registry, lock }: Site, key: UrlKey): SitePath[] {
  const gone = [...lock.keys()].filter((other) => !registry.owners.has(other) && other !== key);
  return createPathMatcher([...[...registry.owners.values()].map(({ path }) => path), ...gone])(key);
}
