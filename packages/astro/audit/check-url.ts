import { isHostPath } from '../../core/links/host-paths.ts';
import type { Owner } from '../../core/pages/owner.ts';
import { isErrorPage } from '../../core/pages/page-facts.ts';
import type { Resolution, Rule } from '../../core/redirects/rule.ts';
import {
  findFinalUrl,
  findLastFragment,
  followLink,
  type Hop,
  hasWrongSlash,
} from '../../core/site/follow-link.ts';
import type { Site } from '../../core/site/site.ts';
import { decodePath, type SitePath, toKey, toPath } from '../../core/url/path.ts';
import { isLocalAddress, parseUrl, toSitePath } from '../html/address.ts';
import type { FragmentTest } from './fragments.ts';

/** Makes a function that lists what is wrong with a URL that a page holds. Whatever cannot be known is taken to be right. */
export function createUrlCheck(site: Site, hasFragment: FragmentTest): UrlCheck {
  const { project, registry } = site;
  const { urls } = project;

  function checkOnSite(url: URL, start: SitePath): UrlError[] {
    const journey = followLink(site, toKey(toPath(start.replace(/\/{2,}/g, '/'))), url.search.slice(1));
    const { hops, path, end } = journey;
    const [first] = hops;
    if (end.kind === 'gone') return [{ kind: 'gone', rule: end.rule }];
    if (end.kind === 'none' && !isServedUnseen(path, first ? urls.href(path) : url.pathname))
      return [{ kind: 'missing', path: first ? path : start, redirectedTo: hops.at(-1)?.location }];

    const errors: UrlError[] = [];
    if (first) errors.push({ kind: 'redirect', path: start, first, finalUrl: findFinalUrl(site, journey) });
    if (end.kind !== 'live') return errors;
    const { owner } = end;
    if (!first && hasWrongSlash(project, url.pathname, owner)) errors.push({ kind: 'slash', owner });
    // A redirect's own fragment replaces the link's, and is checked with its rule.
    if (!findLastFragment(hops) && !hasFragment(owner, url.hash))
      errors.push({ kind: 'fragment', owner, hash: url.hash });
    return errors;
  }

  function isServedUnseen(path: SitePath, pathname: string): boolean {
    const key = toKey(path);
    // On a locale's own domain, files and prefixed paths are served as they are.
    const unprefixed = urls.fromHref(pathname) ?? path;
    if (registry.mayExist(key) || registry.find(toKey(unprefixed))) return true;
    // A language switcher on the error page links to error pages that only the host makes.
    return isHostPath(unprefixed) || TOOL_PATH.test(unprefixed) || isErrorPage(project, key);
  }

  function checkOffSite(url: URL, isAbsolute: boolean): UrlError[] {
    const path = decodePath(url.pathname);
    const isOwnOrigin =
      urls.base !== '' &&
      /^https?:$/.test(url.protocol) &&
      toSitePath(urls, new URL(urls.href(toPath('/')), url)) !== undefined;
    const answer = site.plan.outside.resolve(isOwnOrigin ? undefined : url.host, path, url.search.slice(1));
    if ('rule' in answer && (isOwnOrigin || answer.rule.source.outside?.host))
      return checkOldAddress(url, answer);
    if (!isOwnOrigin) {
      const owner = registry.find(toKey(urls.fromHref(url.pathname) ?? path));
      return isLocalAddress(url.href) ? [{ kind: 'localhost', owner }] : [];
    }
    // Other sites may share the origin, so this is only an error when the base would have led to a page.
    const owner = path === '/' ? undefined : registry.find(toKey(path));
    return owner ? [{ kind: 'base', owner, isAbsolute }] : [];
  }

  /** A rule answers for a host or a base that the site used to have. */
  function checkOldAddress(url: URL, answer: Extract<Resolution, { rule: Rule }>): UrlError[] {
    if (answer.kind === 'gone') return [{ kind: 'gone', rule: answer.rule }];
    const next = new URL(answer.location, url);
    const path = toSitePath(urls, next);
    if (path === undefined) return [];
    next.hash ||= url.hash;
    const errors = checkOnSite(next, path).filter(({ kind }) => kind !== 'redirect' && kind !== 'slash');
    return errors.length > 0
      ? errors
      : [{ kind: 'redirect', path, first: { ...answer, key: toKey(path) }, finalUrl: undefined }];
  }

  // Navigation repeats the same URLs on every page. Only relative ones depend on more than the page's origin.
  const knownByOrigin = new Map<string, Map<string, UrlError[]>>();
  return (base) => {
    const known = knownByOrigin.get(base.origin) ?? new Map<string, UrlError[]>();
    knownByOrigin.set(base.origin, known);
    return (href) => {
      const before = known.get(href);
      if (before) return before;
      const isAbsolute = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i.test(href);
      const url = parseUrl(href, base);
      if (!url) return [];
      const path = toSitePath(urls, url);
      const errors = path === undefined ? checkOffSite(url, isAbsolute) : checkOnSite(url, path);
      if (isAbsolute || href.startsWith('/')) known.set(href, errors);
      return errors;
    };
  };
}

/** Astro's own endpoints, and the index that Pagefind's command writes after the build. */
const TOOL_PATH = /^\/(?:_image|_actions|_server-islands|_?pagefind)(?:\/|$)/;

/** Takes the URL against which a page's links are resolved, then each link. */
export type UrlCheck = (base: URL) => (href: string) => UrlError[];

export type UrlError =
  | { kind: 'missing'; path: SitePath; redirectedTo: string | undefined }
  | { kind: 'gone'; rule: Rule }
  /** `finalUrl` is what `permalock fix` would write in its place. */
  | { kind: 'redirect'; path: SitePath; first: Hop; finalUrl: string | undefined }
  | { kind: 'fragment'; owner: Owner; hash: string }
  | { kind: 'slash'; owner: Owner }
  | { kind: 'base'; owner: Owner; isAbsolute: boolean }
  /** `owner` is what this site has at the same path. */
  | { kind: 'localhost'; owner: Owner | undefined };
