import type { Owner } from '../../core/pages/owner.ts';
import type { ProblemCode } from '../../core/problems/codes.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey } from '../../core/url/path.ts';
import type { UrlError } from './check-url.ts';

/** Gathers wrong URLs. One that many pages show is one finding. */
export function createFindings(site: Site): Findings {
  const found = new Map<string, Finding>();
  return {
    add(owner, role, href, error) {
      const code = chooseCode(site, role, error);
      if (!code || site.project.options.checks[code] === 'off') return;
      const name = `${code} ${role} ${href}`;
      const finding = found.get(name) ?? { code, role, href, uses: [], pageCount: 0 };
      found.set(name, finding);
      if (finding.pageCount++ < MOST_USES) finding.uses.push({ owner, error });
    },
    list: () => [...found.values()],
  };
}

/** A wrong link in the navigation is on every page. Beyond this many, pages are only counted. */
const MOST_USES = 500;

/** Undefined when the error does no harm in that role. */
function chooseCode({ lock }: Site, role: Role, error: UrlError): ProblemCode | undefined {
  const isInHead = role === 'canonical' || role === 'hreflang';
  switch (error.kind) {
    case 'slash':
      return role === 'asset' ? undefined : 'link-trailing-slash';
    case 'localhost':
      return 'link-to-localhost';
    case 'fragment':
      return role === 'link' ? 'broken-fragment' : undefined;
    case 'base':
      // With its domain written out, a link to a page may be meant for another site on that domain.
      return error.isAbsolute && (role === 'link' || isInHead) ? undefined : BROKEN[role];
    case 'redirect': {
      if (isInHead) return BROKEN[role];
      // Temporary redirects and short links to other sites, such as `/chat`, exist to be linked to.
      const isPermanent = error.first.status === 301 || error.first.status === 308;
      const isShortLink =
        error.first.key === undefined && (lock.get(toKey(error.path))?.state ?? 'redirect') === 'redirect';
      return role === 'link' && isPermanent && !isShortLink ? 'link-via-redirect' : undefined;
    }
    default:
      return BROKEN[role];
  }
}

const BROKEN = {
  link: 'broken-link',
  canonical: 'broken-canonical',
  hreflang: 'broken-hreflang',
  asset: 'broken-asset',
  /** From a page to a feed. */
  feed: 'broken-feed-link',
  /** From a feed to a page. */
  item: 'broken-feed-link',
} as const;

/** What a URL is used for. */
export type Role = keyof typeof BROKEN;

export interface Findings {
  /** `owner` is the page or the feed that holds the URL. */
  add(owner: Owner, role: Role, href: string, error: UrlError): void;
  list(): Finding[];
}

export interface Finding {
  code: ProblemCode;
  role: Role;
  href: string;
  /** A relative URL may be wrong in another way on each page. */
  uses: { owner: Owner; error: UrlError }[];
  pageCount: number;
}
