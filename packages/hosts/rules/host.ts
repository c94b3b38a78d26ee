import type { HostName } from '../../core/config/host-names.ts';
import type { Project } from '../../core/config/project.ts';
import type { FileChange } from '../../core/files/change.ts';
import type { Fix } from '../../core/problems/fix.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { ExactSource, PatternSource, RegexSource, Rule, Status } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import type { SitePath, UrlKey } from '../../core/url/path.ts';
import type { WireTarget } from './target.ts';
import type { Variant } from './variants.ts';

/** What a host can express, and how to print it. `fitRules` finds a fallback for the rest. */
export interface Host {
  /** As messages name it. */
  label: string;
  /** Hosts whose work this one does too, so that naming both writes nothing twice. */
  includes?: HostName[];
  /** Hosts that read `_redirects` in different dialects cannot share an output folder. */
  dialect?: 'netlify' | 'cloudflare';
  /** Its redirects are part of the built site, so they work wherever that is deployed. */
  isPortable?: boolean;
  /** It has no limit and no committed file, so a command that only checks need not print for it. */
  isAlwaysPrintable?: boolean;
  /** A host on the same platform that can express every rule. */
  upgrade?: HostName;
  /** `isGuess` is true when nothing shows that the site is deployed on this host. */
  describe(site: Site, isGuess?: boolean): Abilities;
  /** The redirects that the user wrote for this host. */
  read?(project: Project): Promise<UserRules>;
  print(rules: HostRules, context: PrintContext): Promise<Printed>;
}

export interface UserRules {
  rules: Rule[];
  problems: Problem[];
}

export interface Abilities {
  statuses: Status[];
  /** It can match on the query. */
  matchesQuery: boolean;
  /** It can leave the request's query behind. */
  dropsQuery: boolean | ((rule: HostRule) => boolean);
  /** It can add the request's query to a target that has its own. */
  mergesQuery: boolean;
  /** A rule can be for one host name. */
  matchesHostname?: boolean;
  /** Its rules also see the requests for paths outside `base`. */
  seesOutsideBase?: boolean;
  /**
   * How `/about/` still answers once its page is `about.html`: the host has `served` it all along, or it needs a
   * redirect to `/about` (`to-page`) or to `/about.html` (`to-file`). Undefined when it may not answer.
   */
  formerFolders?: 'served' | 'to-page' | 'to-file';
  /** A rule applies only where there is no file, and nothing else can keep a pattern off a URL. */
  filesBeatRules?: boolean;
  /** Refresh pages are its rules, and no fallback. */
  isPagesOnly?: boolean;
  /** Its rules are committed, so they may rest only on what is known without a build. */
  isCommitted?: boolean;
  /** Why it cannot write a rule, worded to follow its label: `cannot match a colon`. */
  refuseExact?(rule: ExactHostRule): string | undefined;
  refusePattern?(pattern: PatternHostRule): string | undefined;
}

export interface HostRule {
  rule: Rule;
  /** The rule's own, or the nearest that the host has. */
  status: Status;
  /** Undefined for a 410. */
  to: WireTarget | undefined;
}

export interface ExactHostRule extends HostRule {
  rule: Rule<ExactSource>;
  key: UrlKey;
}

export interface PatternHostRule extends HostRule {
  rule: Rule<PatternSource | RegexSource>;
  /** What the source's path starts after: the site's base, or `''` for a source that starts at the domain's root. */
  base: string;
  /** It leads from `/about/` to a page that is now `about.html`. */
  isFormerFolder?: boolean;
  /** The only host name on which it applies. */
  hostname?: string | undefined;
  /** The rule as regular expressions, tried in order. Empty when hosts' engines would read it differently. */
  variants: Variant[];
  /** URLs that it matches and must leave alone. */
  protectedUrls: UrlKey[];
  /** Some of those have no file. */
  protectsOnDemandPage: boolean;
  /** Folders that it must leave alone, each with its trailing slash. */
  protectedFolders: SitePath[];
  /** The same rule for each old URL in the lock. */
  expansions: ExactHostRule[];
}

/** Only what the host can express, in the order in which it must try them. */
export interface HostRules {
  /** They apply ahead of everything else, even where the path is a live page's. */
  leading: PatternHostRule[];
  /** Those with a query come first. */
  exact: ExactHostRule[];
  patterns: PatternHostRule[];
}

export interface PrintContext {
  site: Site;
  /** Undefined without a build. */
  outDir: string | undefined;
  /** The old URLs at which the build writes a file, for this host or another. */
  refreshed: ReadonlySet<UrlKey>;
  /** Nothing shows that the site is deployed on this host, so what it prints must do no harm on another. */
  isGuess: boolean;
}

export interface Printed {
  /** Written after a build. */
  changes?: FileChange[];
  /** Files in the repository, when they differ. */
  committed?: FileChange[];
  /** The committed files differ only because an earlier release wrote them, which must not fail a build. */
  isOnlyOlder?: boolean;
  usage?: Usage[];
  problems?: Problem[];
  notes?: string[];
}

export interface Usage {
  /** A plural: `static rules`. */
  what: string;
  used: number;
  /** Undefined when the host publishes none. */
  limit: number | undefined;
  /** What to do past the limit. Without any, the limit is only advice. */
  fixes?: Fix[];
}

export const ALL_STATUSES: Status[] = [301, 302, 303, 307, 308, 410];

/** For hosts whose rules can say anything that a row can. */
export const EVERYTHING: Abilities = {
  statuses: ALL_STATUSES,
  matchesQuery: true,
  dropsQuery: true,
  mergesQuery: true,
};

export function isExactHostRule(rule: HostRule): rule is ExactHostRule {
  return 'key' in rule;
}
