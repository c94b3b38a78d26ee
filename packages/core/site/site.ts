import type { Project } from '../config/project.ts';
import type { ContentFile, Entry } from '../content/entry.ts';
import type { DataRecord } from '../content/records.ts';
import type { Loss } from '../guard/homes.ts';
import type { SettingName } from '../guard/settings.ts';
import type { CollectionFacts, LockHeader, UrlSettings } from '../lock/header.ts';
import type { Lock, LockedUrl, LockSource } from '../lock/lock.ts';
import type { Alternate } from '../pages/alternates.ts';
import type { BuildOutput, Owner, Registry, Route } from '../pages/owner.ts';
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
  /** The entries of other loaders than `glob()` over Markdown. Only a build sees them. */
  loaded: ContentFile[];
  /** After `readHistory`, its `urls` also hold those of the last deploy. */
  lock: LockSource;
  /** The lock at `HEAD`. Undefined where git does not track one. */
  committed: Lock | undefined;
  /** From the lock, unless a build has shown more since. */
  collections: CollectionFacts[];
  /** What the last build made that the lock does not hold yet, most often because that build failed. */
  lastBuild?: BuildDifference | undefined;
  /** The settings of the last deploy, when its record was found. */
  deployedSettings?: UrlSettings | undefined;
  /** For a deleted file: the new one that has its title or its body. */
  lookalikes?: ReadonlyMap<string, string> | undefined;
  /** JSON, YAML and TOML entries, read only when a slug source follows a reference. */
  records: DataRecord[];
  /** The text of `content.config.*`, or `''`. */
  contentConfig: string;
  /** `YYYY-MM-DD` in UTC, against which rules expire. */
  today: string;
}

/** How the pages of a build differ from the lock. */
export interface BuildDifference {
  gone: UrlKey[];
  added: LockedUrl[];
}

/** What the caller knows beyond the files. */
export interface SiteContext {
  /** Astro's own list of routes, which also has the injected ones. */
  routes?: Route[] | undefined;
  built?: BuildOutput | undefined;
  /** Rules from the user's host files, and redirects that the build made. */
  foreignRules?: Rule[] | undefined;
  /** Tells the URLs that the host answers by a rewrite or a function. A rewrite counts if `isLive` takes its target. */
  isServedByHost?: ((key: UrlKey, isLive: (key: UrlKey) => boolean) => boolean) | undefined;
  /** For a production or a local build. Any other run may use another `site` or `base` without meaning it. */
  noticesSettings?: boolean | undefined;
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
  header: LockHeader;
  /** The published URLs that nothing answers, each with its new home where that is known. */
  losses: Loss[];
  /** The URLs that only a local build had seen, and whose lines are dropped. */
  replaced: UrlKey[];
  /** Without a build: how many published URLs only a build can vouch for, after what has changed. */
  undecided: number;
  /** The settings that differ from the published site's. Empty on all but the first build with them. */
  changedSettings: SettingName[];
  /** The pages that were published as folders (`about/`), and are now files (`about.html`). */
  formerFolderPages: Owner[];
  /** Settled. */
  problems: Problem[];
  /** One-line hints that are no problem, such as a collection that has no pages. */
  notes: string[];
}
