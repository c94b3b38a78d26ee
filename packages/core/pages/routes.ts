import type { SiteConfig } from '../config/config.ts';
import { stripExtension, stripIndex } from '../content/id.ts';
import type { Route } from './owner.ts';

/** The route that a file in `src/pages` makes, if any. `readCode` is only called for files that hold code. */
export function toRoute(
  page: { file: string; name: string; readCode: () => string },
  output: SiteConfig['output'],
): Route | undefined {
  const { file, name } = page;
  const extension = /\.(astro|html|mdx?|markdown|[jt]s)$/.exec(name)?.[1];
  const isHidden = /(?:^|\/)(?:_|\.(?!well-known\/))/.test(name) || name.endsWith('.d.ts');
  if (!extension || isHidden) return undefined;
  const isEndpoint = extension === 'js' || extension === 'ts';
  const code = isEndpoint || extension === 'astro' ? page.readCode() : '';
  const prerender = /^\s*export\s+const\s+prerender\s*=\s*(true|false)/m.exec(code)?.[1];
  const bare = stripExtension(name);
  const pattern = `/${stripIndex(bare)}`;
  return {
    file,
    pattern,
    matcher: createRouteMatcher(pattern),
    type: isEndpoint ? 'endpoint' : 'page',
    isIndex: stripIndex(bare) !== bare,
    isOnDemand: prerender === undefined ? output === 'server' : prerender === 'false',
    mayRedirect: /\bAstro\.redirect\(|http-equiv=["']?refresh|\bnew Response\(/i.test(code),
  };
}

/** Matches the keys that a pattern such as `/blog/[...slug]` can make. Undefined for a fixed path. */
export function createRouteMatcher(pattern: string): RegExp | undefined {
  if (!isDynamic(pattern)) return undefined;
  const source = pattern.replace(/\/\[\.\.\.[^\]]+\](?=\/|$)|\[[^\]]+\]|\W/g, (part) => {
    if (part.startsWith('/[')) return '(?:/.*)?';
    if (part.length > 1) return part.startsWith('[...') ? '.*' : '[^/]+';
    return `\\${part}`;
  });
  return new RegExp(`^${source}$`);
}

export function isDynamic(pattern: string): boolean {
  return /\[.+\]/.test(pattern);
}
