import type { Owner } from '../pages/owner.ts';
import type { Place, Problem } from '../problems/problem.ts';
import type { SitePath, UrlKey, WireUrl } from '../url/path.ts';

export type Status = 301 | 302 | 303 | 307 | 308 | 410;

/**
 * In order of priority. Permalock writes the first three to hosts. The others are already served, by Astro's
 * config, a page that Astro built or the user's own host file, and only take part in the checks.
 */
export type RuleOrigin = 'history' | 'frontmatter' | 'csv' | 'astro' | 'built' | 'host';

/** A redirect as it was written. */
export interface Rule<From extends Source = Source> {
  source: From;
  /** Undefined for a 410. */
  target: Target | undefined;
  status: Status;
  keepsQuery: boolean;
  /** `YYYY-MM-DD`: the last day on which it applies. */
  expires?: string | undefined;
  note?: string | undefined;
  origin: RuleOrigin;
  place: Place;
  /** Only in a plan: nobody wrote it. It is one case of the pattern at `place`, taken straight to its end. */
  isDerived?: true | undefined;
}

/** One array for every empty query and fragment, since a large site has hundreds of thousands of them. */
export const EMPTY = Object.freeze([]) as never[];

/** Without `to`, a 410. */
export function createExactRule(
  from: SitePath,
  to: SitePath | undefined,
  { status = 301, origin, place }: { status?: Status | undefined; origin: RuleOrigin; place: Place },
): Rule<ExactSource> {
  return {
    source: { kind: 'exact', path: from, query: EMPTY },
    target: to === undefined ? undefined : { origin: undefined, path: [to], query: EMPTY, fragment: EMPTY },
    status: to === undefined ? 410 : status,
    keepsQuery: true,
    expires: undefined,
    note: undefined,
    origin,
    place,
  };
}

export type Source = ExactSource | PatternSource | RegexSource;

/** Decoded pairs that a request must carry; it may carry more. Empty for most rules. */
export type QueryMatch = [name: string, value: string][];

/** Matches its path with and without a trailing slash, and with `/index.html`. Case matters. */
export interface ExactSource {
  kind: 'exact';
  path: SitePath;
  query: QueryMatch;
  outside?: Outside | undefined;
  /** Decoded. The rule is then only for links to this anchor, and the browser applies it. */
  fragment?: string | undefined;
}

/** Marks a source that is not under the site's own address. Its path starts at the host's root, not at `base`. */
export interface Outside {
  /** As a row spells it: `https://old.example`, or `https://*` for whichever host serves the site. */
  origin: string;
  /** In lower case, with any port. Undefined for the site's own host, where no rule needs to test the host. */
  host: string | undefined;
}

export interface PatternSource {
  kind: 'pattern';
  /** Decoded. A placeholder takes one whole segment; a splat comes last and takes the rest. */
  segments: ({ kind: 'text'; text: string } | { kind: 'placeholder'; name: string } | { kind: 'splat' })[];
  query: QueryMatch;
  outside?: Outside | undefined;
}

export interface RegexSource {
  kind: 'regex';
  /** Tested against the decoded path without the base. */
  regex: string;
  query: QueryMatch;
  outside?: undefined;
}

export interface Target {
  /** `https://other.example` for an external target, whose text parts are then in wire form as written. */
  origin?: string | undefined;
  /** Decoded text and captures. A target without captures has one text part. */
  path: TargetPart[];
  /** In wire form, without the `?`. */
  query: TargetPart[];
  /** In wire form, without the `#`. */
  fragment: TargetPart[];
}

/** Text, or the source's nth capture from 1: its placeholders and splat in order, or a regex group. */
export type TargetPart = string | { capture: number };

/** Every rule of a site, checked and flattened. Hosts print it, and `resolve` says what they must do. */
export interface RedirectPlan {
  /** Sorted, rules with a query first. None starts at a live page unless it has a query. */
  exact: Rule<ExactSource>[];
  /** The same as `exact.filter`, but only what passes has to be sorted. */
  filterExact(test: (rule: Rule<ExactSource>) => boolean): Rule<ExactSource>[];
  /** In order of priority, after every exact rule. */
  patterns: PlannedPattern[];
  /** The rules that others serve, as they were read. */
  foreign: Rule[];
  /** The rules for another host or for paths outside `base`. They are in none of the lists above. */
  outside: OutsidePlan;
  /** The rules whose source has a fragment. They are in none of the lists above. */
  fragments: FragmentPlan;
  /**
   * What one request gets. `query` is in wire form, without the `?`.
   *
   * Order: exact rules with a query, the live page, other exact rules, then the first pattern that matches. A
   * pattern never takes a live page, even one with a query. Foreign rules come after ours of the same kind.
   *
   * Matching, always on the decoded path and with regard to case:
   * - `/a/:x` matches `/a/b` and `/a/b/`. The capture is one segment, never empty, without a slash.
   * - `/a/*` matches `/a`, `/a/` and all below, but not `/ab`. The splat is what follows `/a/`, trailing slash
   *   included, and is empty for the first two.
   * - A regex is searched for in the path as requested: it is not anchored, and no other slash form is tried.
   * - A source's query pairs must each be in the request, in any order, among any others. `+` is a space.
   *
   * The Location's path:
   * - It is the target with the captures put in, and no slash policy is applied to the result: the planner has
   *   already given the target its slash. `/a/*` to `/b/:splat` takes `/a/x` to `/b/x`, `/a/x/` to `/b/x/`, and
   *   `/a` and `/a/` to `/b/`.
   * - A splat that more path follows (`/b/:splat/`, `/b/:splat.html`) loses its own trailing slash.
   * - Slashes in a row become one, so no capture can make `//other.host`.
   * - Captures are encoded by `encodePath` wherever they go, so they arrive as a browser sent them.
   *
   * The Location's query is the target's own, then `&`, then with `keepsQuery` the request's, unchanged and
   * with the matched pairs still in it: `/?p=1` to `/post/` gives `/post/?p=1`. The fragment comes last.
   */
  resolve(path: SitePath, query?: string): Resolution;
  /** The rule that was written for just this URL, if it applies. Several times quicker than `resolve`. */
  findExact(key: UrlKey): Rule | undefined;
  problems: Problem[];
}

export interface PlannedPattern extends Rule<PatternSource | RegexSource> {
  /** The live pages and files that it matches and must not hide. */
  protectedUrls: Owner[];
  /** The same rule for each old URL in the lock that it answers, for hosts that have no patterns. */
  expansions: Rule<ExactSource>[];
}

/**
 * Every source here has `outside` set. A rule with a `host` comes before all else on that host, live pages and files
 * included, and its target has an origin. No rule for the site's own host matches any path under `base`.
 */
export interface OutsidePlan {
  /** Sorted, rules with a query first. */
  exact: Rule<ExactSource>[];
  /** In order of priority, after every exact rule. None has `protectedUrls`. */
  patterns: PlannedPattern[];
  /** The rows that those were made from. */
  written: Rule[];
  /** What a request gets, by the rules of `RedirectPlan.resolve`. `path` starts at the host's root. */
  resolve(host: string | undefined, path: SitePath, query?: string): Resolution;
}

export interface FragmentPlan {
  /**
   * By the page that the browser shows, then by decoded id. A browser keeps the fragment across a redirect, so the
   * rules of a redirected page are listed under the page that it leads to.
   */
  byPage: ReadonlyMap<UrlKey, ReadonlyMap<string, FragmentRedirect>>;
  /** The rule for a link to `key#id`. `key` may be a page or a URL that is redirected, and `id` is decoded. */
  find(key: UrlKey, id: string): FragmentRedirect | undefined;
}

/** Where a link to an anchor ends, after every page and fragment rule on the way. */
export interface FragmentRedirect {
  rule: Rule<ExactSource>;
  /** With base, query and fragment. Undefined when the anchor was retired with a 410. */
  location: WireUrl | undefined;
  /** The page that it ends at, when that is on this site. */
  key: UrlKey | undefined;
  /** The decoded id that it ends at, or `''`. */
  fragment: string;
}

export type Resolution =
  | { kind: 'live'; owner: Owner }
  | {
      kind: 'redirect';
      status: Exclude<Status, 410>;
      /** The whole Location header: base, query and fragment included. */
      location: WireUrl;
      /** The key of the next URL, when it is on this site. */
      key: UrlKey | undefined;
      rule: Rule;
    }
  | { kind: 'gone'; rule: Rule }
  | { kind: 'none' };
