import type { Owner } from '../../core/pages/owner.ts';
import { isErrorPage } from '../../core/pages/page-facts.ts';
import type { Resolution } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { compose, decodePath, type SitePath, toKey, toPath } from '../../core/url/path.ts';
import { parseUrl, toSitePath } from '../html/address.ts';
import type { PageFacts } from '../html/page.ts';

/** Paths that a host answers itself. */
const HOST_PATH = /^\/(?:\.netlify|cdn-cgi|_vercel)\//;

/** Decides what is wrong with a URL that a page holds. Whatever cannot be known is taken to be right. */
export function createJudge(site: Site, facts: ReadonlyMap<string, PageFacts>): Judge {
  const { project, registry, plan } = site;
  const { urls } = project;
  const idsByPage = new Map<PageFacts, Set<string>>();
  const verdictsByOrigin = new Map<string, Map<string, Fault | undefined>>();

  function hasFragment(owner: Owner, hash: string): boolean {
    // After `:~:` comes text to highlight. Routes and parameters after the `#` are for scripts.
    const fragment = hash.slice(1).split(':~:')[0] ?? '';
    const page = facts.get(owner.output ?? '');
    if (!page || page.hasLateContent || /^(?:top)?$|^[/!?]|=/i.test(fragment)) return true;
    const ids = idsByPage.get(page) ?? new Set(page.ids.map(compose));
    idsByPage.set(page, ids);
    return ids.has(fragment) || ids.has(decodePath(`/${fragment}`).slice(1));
  }

  function judgeUrl(url: URL, isRelative: boolean): Fault | undefined {
    const path = toSitePath(urls, url);
    if (path === undefined) return isRelative ? judgeOutsideBase(url) : undefined;
    const key = toKey(toPath(path.replace(/\/{2,}/g, '/')));
    const resolution = plan.resolve(key, url.search.slice(1));
    if (resolution.kind === 'live') {
      const { owner } = resolution;
      return hasFragment(owner, url.hash) ? undefined : { kind: 'fragment', path, owner, hash: url.hash };
    }
    if (resolution.kind !== 'none') return { ...resolution, path };
    // On a locale's own domain, files and prefixed paths are served as they are.
    const unprefixed = urls.fromHref(url.pathname) ?? key;
    const isServed = registry.mayExist(key) || HOST_PATH.test(path) || registry.find(toKey(unprefixed));
    // A language switcher on the error page links to error pages that only the host makes.
    return isServed || isErrorPage(project, key) ? undefined : { kind: 'none', path };
  }

  /** Other sites may share the origin, so this is only a fault when the base would have led to a page. */
  function judgeOutsideBase(url: URL): Fault | undefined {
    const path = decodePath(url.pathname);
    const owner = path === '/' ? undefined : registry.find(toKey(path));
    return owner && { kind: 'base', path, owner };
  }

  return (href, base) => {
    const isRelative = !/^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i.test(href);
    const verdicts = verdictsByOrigin.get(base.origin) ?? new Map<string, Fault | undefined>();
    verdictsByOrigin.set(base.origin, verdicts);
    if (verdicts.has(href)) return verdicts.get(href);
    const url = parseUrl(href, base);
    const isOnOwnOrigin = () => toSitePath(urls, new URL(urls.href(toPath('/')), base)) !== undefined;
    const fault = url && judgeUrl(url, isRelative && urls.base !== '' && isOnOwnOrigin());
    if (!isRelative || href.startsWith('/')) verdicts.set(href, fault);
    return fault;
  };
}

export type Judge = (href: string, base: URL) => Fault | undefined;

export type Fault = { path: SitePath } & (
  | Exclude<Resolution, { kind: 'live' }>
  | { kind: 'fragment'; owner: Owner; hash: string }
  | { kind: 'base'; owner: Owner }
);
