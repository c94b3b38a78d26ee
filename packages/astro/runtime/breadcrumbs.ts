import type { RouteTable, TablePage } from './table.ts';
import type { Breadcrumb } from './types.ts';

/** Climbs by `parent` where a page has one, and otherwise to the nearest page above it, as far as `home`. */
export function listBreadcrumbs(
  pages: RouteTable['pages'],
  key: string,
  page: TablePage,
  home: string,
): Breadcrumb[] {
  const trail = new Map<string, Breadcrumb>();
  let at: string | undefined = key;
  // A `parent` may lie below its child's path, which leads back to the child.
  while (at !== undefined && !trail.has(at)) {
    const current: TablePage | undefined = at === key ? page : pages[at];
    if (current) trail.set(at, { title: current.title ?? nameAfter(at, home), href: current.href });
    if (at === home || at === '/') break;
    const parent: string | undefined = current?.parent;
    at = parent && !trail.has(parent) ? parent : findAbove(at, trail);
  }
  return [...trail.values()].reverse();
}

function findAbove(key: string, seen: Map<string, Breadcrumb>): string {
  let above = key;
  do above = above.slice(0, above.lastIndexOf('/')) || '/';
  while (above !== '/' && seen.has(above));
  return above;
}

/** For a page with no front matter: `/about-us` is "About us". */
function nameAfter(key: string, home: string): string {
  if (key === home || key === '/') return 'Home';
  return key
    .slice(key.lastIndexOf('/') + 1)
    .replace(/[-_]+/g, ' ')
    .replace(/^./u, (first) => first.toUpperCase());
}
