import type { ContentFile, Entry } from '../content/entry.ts';
import type { LockedUrl } from '../lock/lock.ts';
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
  /** Also set for Markdown under `src/pages`, and for a page with a fixed path that shows one entry. */
  entry?: Entry | undefined;
  /** What the build showed of it, after one. */
  built?: BuiltPage | undefined;
  /** Not seen, only expected: the last build made it (`locked`), or a build probably will (`guessed`). */
  presumed?: 'locked' | 'guessed' | undefined;
  /** The line of the lock that it is presumed from, when nothing else is known of it. */
  line?: LockedUrl | undefined;
  /** A page or a feed that comes and goes with the content, such as a tag's. */
  isList?: boolean | undefined;
  /** The page that it is a copy or a twin of. */
  of?: UrlKey | undefined;
  /** For a `file`: what made it. Undefined for a bundled asset, or a file that an integration wrote. */
  origin?: 'public' | 'endpoint' | 'unexplained' | undefined;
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
  /** Its source calls `Astro.redirect()`, so only a build can tell whether it makes a page. */
  mayRedirect?: boolean;
}

/** What a finished build left in the output folder. */
export interface BuildOutput {
  /** The HTML pages that routes made, error pages included. Redirects that Astro built are rules instead. */
  pages: BuiltPage[];
  /** Every other file, relative to the output folder, with those still to come, such as the sitemap. */
  files: string[];
  /** Those of `files` that an endpoint made. */
  endpoints?: BuiltEndpoint[];
  /** Those of `files` that are HTML, and that neither a route nor the public folder made. */
  unexplained?: string[];
  /** The id that Astro gave each Markdown file of the collections that make their own ids. */
  ownIds?: ReadonlyMap<string, string>;
}

export interface BuiltEndpoint {
  /** Relative to the output folder. */
  output: string;
  /** The component of the route that made it, relative to the root. */
  route: string;
  /** That route's pattern: `/blog/[slug]`. */
  pattern: string;
  /** Undefined when the rendering could not be watched. */
  use: ContentUse | undefined;
}

export interface BuiltPage extends BuiltEndpoint {
  /** Canonical. */
  path: SitePath;
  /** For a copy made by Astro's `i18n.fallback`: the other locale's page. */
  fallbackOf?: UrlKey | undefined;
  isNoindex: boolean;
  /** The `href` of its canonical link. */
  canonical: string | undefined;
  /** Everything that a fragment can name, and the headings among that. */
  ids: string[];
  headingIds: string[];
}

/** What a route did with the site's content while it rendered one URL. Entries are named as in the lock. */
export interface ContentUse {
  /** The entries that were passed to it one by one. */
  props: string[];
  /** The entries whose body it rendered. */
  bodies: string[];
  /** The entries that it asked `getEntry()` for. */
  lookups: string[];
  /** It was passed a list of entries. */
  hasList: boolean;
  /** From 1, when `paginate()` made it. */
  pageNumber?: number | undefined;
  params: Record<string, string | undefined>;
}

/** The pages that an earlier analysis found, by the file that each is made from. */
export type KnownOwners = WeakMap<ContentFile, Owner>;
