import type { ContentFile, Entry } from '../content/entry.ts';
import type { SitePath, UrlKey } from '../url/path.ts';

/** Whatever answers at a live URL. */
export interface Owner {
  /** `entry`: from a collection. `page`: any other HTML page. `file`: a public file, an endpoint or an asset. */
  kind: 'entry' | 'page' | 'file';
  key: UrlKey;
  /** Canonical: with the trailing slash that links to it should have. */
  path: SitePath;
  /** The source to name in a problem: the Markdown file, the route's component or the public file. */
  file: string;
  /** Its file in the output folder. Undefined for a page rendered on demand. */
  output: string | undefined;
  /** Also set for Markdown under `src/pages`. */
  entry?: Entry | undefined;
  /** What the build showed of it, after one. */
  built?: BuiltPage | undefined;
  /** Not seen, only expected: the last build made it (`locked`), or a build probably will (`guessed`). */
  presumed?: 'locked' | 'guessed' | undefined;
}

/** Every live URL of a site. */
export interface Registry {
  owners: ReadonlyMap<UrlKey, Owner>;
  /** Also finds the page `/x` by `/x.html` when that is its output file, and the file `x.html` by `/x`. */
  find(key: UrlKey): Owner | undefined;
  /** For a key with no owner: true when an on-demand route or something else serves it or, before a build, one might make it. */
  mayExist(key: UrlKey): boolean;
}

/** A route of the site: from `src/pages`, or injected by an integration. Never Permalock's or Astro's own. */
export interface Route {
  /** The component, relative to the root. */
  file: string;
  /** As Astro writes it: `/blog/[slug]`. */
  pattern: string;
  /** Tested against a key. Undefined for a route with no parameters, whose pattern is its path. */
  matcher: RegExp | undefined;
  type: 'page' | 'endpoint';
  isIndex: boolean;
  isOnDemand: boolean;
  /** Its source calls `paginate()`. */
  isPaginated?: boolean;
  /** Its source calls `Astro.redirect()`, so only a build can tell whether it makes a page. */
  mayRedirect?: boolean;
}

/** What a finished build left in the output folder. */
export interface BuildOutput {
  /** The HTML pages that routes made, error pages included. Redirects that Astro built are rules instead. */
  pages: BuiltPage[];
  /** Every other file, relative to the output folder, with those still to come, such as the sitemap. */
  files: string[];
}

export interface BuiltPage {
  /** Canonical. */
  path: SitePath;
  /** Relative to the output folder. */
  output: string;
  /** The component of the route that made it, relative to the root. */
  route: string;
  /** A copy of another locale's page, made by Astro's `i18n.fallback`. */
  isFallback: boolean;
  isNoindex: boolean;
  /** The `href` of its canonical link. */
  canonical: string | undefined;
  /** The text of its `<title>` and first `<h1>`: evidence for tying it to an entry. */
  heading: string;
}

/** The pages that an earlier analysis found, by the file that each is made from. */
export type KnownOwners = WeakMap<ContentFile, Owner>;
