import type { HostName } from '../../core/config/host-names.ts';
import type { Project } from '../../core/config/project.ts';
import type { FileChange } from '../../core/files/change.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { ExactSource, PatternSource, RegexSource, Rule, Status } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import type { SitePath, UrlKey } from '../../core/url/path.ts';
import type { WireTarget } from './target.ts';
import type { Variant } from './variants.ts';

/** What a host can express, and how to print it. `fitRules` decides what stands in for the rest. */
export interface Host {
  /** As messages name it. */
  label: string;
  /** Hosts whose work this one does too, so that naming both writes nothing twice. */
  includes?: HostName[];
  /** Hosts that read `_redirects` in different dialects cannot share an output folder. */
  dialect?: 'netlify' | 'cloudflare';
  /** It has no limit and no committed file, so printing finds no problem and a mere check skips it. */
  isAlwaysPrintable?: boolean;
  describe(site: Site): Abilities;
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
  /** Only a file keeps a pattern off a URL. */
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
  /** The rule as regular expressions, tried in order. Empty when hosts' engines would read it differently. */
  variants: Variant[];
  /** URLs that it matches and must leave alone. */
  protectedUrls: UrlKey[];
  /** Some of those have no file. */
  protectsOnDemandPage: boolean;
  /** The same for whole folders, with their trailing slash. */
  protectedFolders: SitePath[];
  /** The same rule for each old URL in the lock. */
  expansions: ExactHostRule[];
}

/** Only what the host can express. Exact rules come first, and among them those with a query. */
export interface HostRules {
  exact: ExactHostRule[];
  patterns: PatternHostRule[];
}

export interface PrintContext {
  site: Site;
  /** Undefined without a build. */
  outDir: string | undefined;
  /** Where any host gets a refresh page. */
  refreshed: ReadonlySet<UrlKey>;
}

export interface Printed {
  /** Written after a build. */
  changes?: FileChange[];
  /** Files in the repository, when they differ. */
  committed?: FileChange[];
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
  /** What to do past the limit. Without it, the limit is only advice. */
  wayOut?: string;
}

export const ALL_STATUSES: Status[] = [301, 302, 303, 307, 308, 410];

/** For hosts that run a program of ours, or as good as one. */
export const EVERYTHING: Abilities = {
  statuses: ALL_STATUSES,
  matchesQuery: true,
  dropsQuery: true,
  mergesQuery: true,
};
