import type { Owner } from '../../core/pages/owner.ts';
import { createLookup } from '../../core/redirects/plan/lookup.ts';
import { createResolver } from '../../core/redirects/resolve.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import { foldCase, textToKey, toKey, toPath } from '../../core/url/path.ts';
import { type Router, stripHtml } from './router.ts';
import type { RuntimeRule } from './table.ts';
import type { Resolved } from './types.ts';

/** Answers as the hosts do. An address that they would not find is tried once more, ignoring case and `.html`. */
export function createAddressResolver(router: Router, rules: RuntimeRule[]): AddressResolver {
  const { pages, files } = router.table;
  // The planner's resolver only asks whether a key is live.
  const lookup = createLookup(rules as Rule[], {
    find: (key) => (pages[key] || files[key] ? ({ key } as Owner) : undefined),
  });
  const ask = createResolver(() => lookup, router.urls);
  const sources = rules.flatMap(({ source }) => (source.kind === 'exact' ? toKey(source.path) : []));
  // Later keys win, so a page comes before a file or a redirect that differs from it only in case.
  const folded = new Map(
    [sources, Object.keys(files), Object.keys(pages)].flat().map((key) => [foldCase(key), key]),
  );

  function answer(path: string | undefined, query: string): Resolved | undefined {
    const found = path === undefined ? undefined : ask(toPath(path), query);
    if (found?.kind === 'redirect')
      return { type: 'redirect', status: found.status, location: found.location };
    if (found?.kind === 'gone') return { type: 'gone', status: 410 };
    if (found?.kind !== 'live') return undefined;
    const href = files[found.owner.key];
    return href ? { type: 'file', href } : router.describe(found.owner.key);
  }

  return (address) => {
    const query = /^[^?#]*\?([^#]*)/.exec(String(address))?.[1] ?? '';
    for (const path of router.listPaths(address)) {
      const key = textToKey(foldCase(path));
      const found = answer(path, query) ?? answer(folded.get(key) ?? folded.get(stripHtml(key)), query);
      if (found) return found;
    }
    return undefined;
  };
}

export type AddressResolver = (address: string | URL) => Resolved | undefined;
