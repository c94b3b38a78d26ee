import type { Project } from '../config/project.ts';
import type { ContentFile, Entry } from '../content/entry.ts';
import type { DataRecord } from '../content/records.ts';
import type { Lock, LockSource } from '../lock/lock.ts';
import type { Alternate } from '../pages/alternates.ts';
import type { BuildOutput, Registry, Route } from '../pages/owner.ts';
import type { Problem } from '../problems/problem.ts';
import type { RedirectPlan, Rule } from '../redirects/rule.ts';
import type { UrlKey } from '../url/path.ts';
import type { Memory } from './memory.ts';

/** Everything read from disk. */
export interface Sources {
  /** Sorted by file. */
  content: ContentFile[];
  /** From `src/pages`. */
  routes: Route[];
  /** Relative to the public folder. */
  publicFiles: string[];
  /** Each CSV file's rows. */
  redirects: { file: string; rules: Rule[]; problems: Problem[] }[];
  lock: LockSource;
  /** JSON, YAML and TOML entries, read only when a slug source follows a reference. */
  records: DataRecord[];
  /** The text of `content.config.*`, or `''`. */
  contentConfig: string;
  /** `YYYY-MM-DD` in UTC, against which rules expire. */
  today: string;
}

/** What the caller knows beyond the files. */
export interface SiteContext {
  /** Astro's own list of routes, which also has the injected ones. */
  routes?: Route[] | undefined;
  built?: BuildOutput | undefined;
  /** Rules from the user's host files, and redirects that the build made. */
  foreignRules?: Rule[] | undefined;
  /** Tells the URLs that the host answers by a rewrite or a function. */
  isServedByHost?: ((key: UrlKey) => boolean) | undefined;
  /** In `astro dev`, drafts are served. */
  isDev?: boolean | undefined;
  /** The same object for each analysis of one project, to speed up all but the first. */
  memory?: Memory | undefined;
}

/** A site, understood: a pure function of its project, sources and context. */
export interface Site {
  project: Project;
  sources: Sources;
  /** Drafts and entries without a page included; data-only collections left out. */
  entries: Entry[];
  /** By its file, from the site's root. */
  findEntry(file: string | undefined): Entry | undefined;
  registry: Registry;
  /** As written, before flattening. */
  rules: Rule[];
  plan: RedirectPlan;
  /** For each indexable page that has translations: all of them, itself and `x-default` included. */
  alternates: ReadonlyMap<UrlKey, Alternate[]>;
  /** The lock as it should be now. */
  lock: Lock;
  /** Settled. */
  problems: Problem[];
  /** One-line hints that are no problem, such as a collection that has no pages. */
  notes: string[];
}
