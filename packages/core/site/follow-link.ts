import type { Project } from '../config/project.ts';
import type { Owner } from '../pages/owner.ts';
import { isLasting } from '../redirects/kinds.ts';
import type { Resolution } from '../redirects/rule.ts';
import { type SitePath, toKey } from '../url/path.ts';
import type { Site } from './site.ts';

// The link audit and `permalock fix` both use this file, so that the audit offers the command only where it works.

/** Follows a request through every redirect, as a browser would. `query` is in wire form, without the `?`. */
export function followLink({ plan, project }: Site, path: SitePath, query: string): Journey {
  const hops: Hop[] = [];
  let [here, end] = [path, plan.resolve(path, query)];
  while (end.kind === 'redirect') {
    hops.push(end);
    if (end.key === undefined || hops.length === MOST_HOPS)
      return { hops, path: here, end: { kind: 'unknown' } };
    const [, pathname = '', search = ''] = /^([^?#]*)\??([^#]*)/.exec(end.location) ?? [];
    here = project.urls.fromHref(pathname) ?? end.key;
    end = plan.resolve(here, search);
  }
  return { hops, path: here, end };
}

/**
 * The URL to write in place of a redirected link, in wire form. Undefined when the link should stay: it is not
 * redirected, its redirect may change, or it leads to nothing.
 */
export function findFinalUrl({ registry }: Site, { hops, path, end }: Journey): string | undefined {
  if (end.kind === 'gone' || (end.kind === 'none' && !registry.mayExist(toKey(path)))) return undefined;
  const passing = hops.findIndex(({ rule }) => !isLasting(rule));
  const lasting = passing < 0 ? hops : hops.slice(0, passing);
  const location = lasting.at(-1)?.location;
  return location && location.replace(/#.*/s, '') + (findLastFragment(lasting)?.hash ?? '');
}

/** A browser keeps a fragment from hop to hop, until a redirect names another. */
export function findLastFragment(hops: Hop[]): { hop: Hop; hash: string } | undefined {
  const hop = hops.findLast(({ location }) => location.includes('#'));
  return hop && { hop, hash: hop.location.slice(hop.location.indexOf('#')) };
}

/** Whether a link to a page has the trailing slash that `trailingSlash` forbids, or lacks the one that it demands. */
export function hasWrongSlash({ config, urls }: Project, pathname: string, owner: Owner): boolean {
  if (config.trailingSlash === 'ignore' || owner.kind === 'file') return false;
  if (pathname === '/' || pathname.endsWith('.html')) return false;
  return pathname.endsWith('/') !== urls.href(owner.path).endsWith('/');
}

/** Browsers give up at about this many. A loop has a problem of its own. */
const MOST_HOPS = 20;

export type Hop = Extract<Resolution, { kind: 'redirect' }>;

export interface Journey {
  hops: Hop[];
  /** The last path on this site that was asked for. */
  path: SitePath;
  /** `unknown` when the redirects leave the site, or never end. */
  end: Exclude<Resolution, Hop> | { kind: 'unknown' };
}
