import type { ProblemCode } from '../problems/codes.ts';
import type { SlugStyle } from '../url/slug.ts';
import type { HostName } from './host-names.ts';

/** Each front matter field Permalock reads, with the names it goes by. The first one found is used. */
export const DEFAULT_FIELDS = {
  slug: ['slug'],
  permalink: ['permalink'],
  redirect_from: ['redirect_from'],
  aliases: ['aliases'],
  draft: ['draft'],
  translationKey: ['translationKey'],
  lang: ['lang'],
  parent: ['parent'],
  canonical: ['canonical'],
  noindex: ['noindex'],
  sitemap: ['sitemap'],
  title: ['title'],
  date: ['date', 'pubDate'],
  lastmod: ['lastmod', 'updatedDate', 'date', 'pubDate'],
};
export type FieldName = keyof typeof DEFAULT_FIELDS;
export type FieldNames = Record<FieldName, string[]>;

export interface PermalockOptions {
  /** Collections whose URLs Permalock decides. `false` marks one as data only. The rest are observed. */
  collections?: Record<string, CollectionOptions | false>;
  /** The slug policy. Each collection may override it. */
  slug?: SlugOptions;
  /** Other names for front matter fields. `false` stops a field from being read. */
  fields?: FieldOptions;
  /** What a changed URL does: fail the build (default), or get a 301 from the lock. */
  onChange?: 'fail' | 'redirect';
  /** CSV files of redirects. Default: `redirects.csv`, which may be absent. */
  redirects?: string | string[];
  /** Hosts to write redirects for. Default: from the adapter or the build environment. */
  hosts?: HostName[];
  /** Where host files that must not be published go. Default: `.permalock`. */
  hostsDir?: string;
  /** Options for @astrojs/sitemap, or `false` for no sitemap. */
  sitemap?: object | false;
  /** `'git'` dates a page by its last commit when its front matter has no date. */
  lastmod?: 'frontmatter' | 'git';
  /** Pages that translate each other under different names: `[{ en: '/about', fr: '/fr/a-propos' }]`. */
  translations?: Record<string, string>[];
  /** An origin per locale, for static sites, where Astro refuses `i18n.domains`. */
  domains?: Record<string, string>;
  /** Writes the public route table into the output, as `permalinks.json` or under the given name. */
  routeTable?: boolean | string;
  /** Globs of URLs to leave out of the lock. */
  ignore?: string[];
  /** Globs of URLs that something else serves, such as a proxy. Links and redirects may lead there. */
  servedElsewhere?: string[];
  /** What is locked beside pages, endpoints and documents. */
  lock?: LockOptions;
  /** Holds each deploy to the URLs of the live site: at `site`, or at the given address. */
  deployed?: boolean | string;
  /** The severity of any problem code. */
  checks?: Partial<Record<ProblemCode, 'error' | 'warn' | 'off'>>;
}

export interface LockOptions {
  /** Globs of further URLs in the public folder: `['/img/press/**']`. */
  files?: string[];
  /** The ids of headings: on every page, or on those that match the globs. */
  anchors?: boolean | string[];
}

export interface CollectionOptions {
  /** The URL pattern, or one per locale. Without it the collection is observed. */
  permalink?: string | Record<string, string>;
  /** The layout of rendered pages. Default: a plain built-in one. */
  layout?: string;
  /** `false` leaves the pages to the site's own route. */
  render?: boolean;
  /** The collection's folder. Default: `src/content/<name>`. */
  base?: string;
  /** Globs of its files, relative to `base`. */
  pattern?: string | string[];
  /** Returns false for an entry that is to have no page yet, such as a scheduled post. */
  filter?: (entry: FilterEntry) => unknown;
  /** Values for pattern tokens that an entry lacks: `{ category: 'general' }`. */
  defaults?: Record<string, string>;
  /** Fields that hold the id of an entry in another collection: `{ author: 'people' }`. */
  references?: Record<string, string>;
  slug?: SlugOptions;
  fields?: FieldOptions;
}

export type FieldOptions = Partial<Record<FieldName, string | string[] | false>>;

export interface SlugOptions extends SlugStyle {
  /** For entries with no `slug` field: `'file'`, a field or dotted path, a list of them, or a function. */
  source?: string | string[] | ((entry: SlugContext) => unknown);
  unique?: 'site' | 'collection' | ((entry: SlugContext) => string);
  required?: boolean;
  onCollision?: 'fail' | 'suffix';
  /** The suffix for the nth attempt, counted from `firstSuffix`. */
  suffix?: (attempt: number, slug: string, entry: SlugContext) => string | number;
  firstSuffix?: number;
  onUpdate?: boolean;
  reuseRetired?: boolean;
  reserved?: string[] | ((slug: string, entry: SlugContext) => boolean);
  /** May return other text to make the slug from, or `false` to veto generation. */
  before?: (text: string, entry: SlugContext) => string | false | undefined;
  /** May return another slug. */
  after?: (slug: string, entry: SlugContext) => string | undefined;
}

/** An entry, as the functions in `slug` see it. */
export interface SlugContext {
  collection: string;
  /** Relative to the site's root. */
  file: string;
  locale: string | undefined;
  /** The front matter. Dates, and numbers such as `007` that would lose digits, are text as typed. */
  data: Record<string, unknown>;
}

/** An entry, as `filter` sees it. Its `data` is as Astro reads it, with dates as `Date`s, before any schema. */
export interface FilterEntry extends Omit<SlugContext, 'data'> {
  id: string;
  // biome-ignore lint/suspicious/noExplicitAny: a filter compares fields whose types only the site knows
  data: Record<string, any>;
}

type WithDefaults<T, Optional extends keyof T> = Required<Omit<T, Optional>> & Pick<T, Optional>;

export type SlugPolicy = WithDefaults<SlugOptions, 'method' | 'suffix' | 'before' | 'after'>;

/** The options after validation. */
export interface Options
  extends WithDefaults<
    Omit<PermalockOptions, 'collections' | 'slug' | 'fields' | 'redirects' | 'routeTable'>,
    'hosts'
  > {
  collections: Map<string, Collection>;
  slug: SlugPolicy;
  fields: FieldNames;
  /** Undefined when the user named no file. */
  redirects: string[] | undefined;
  routeTable: string | undefined;
}

export interface Collection
  extends WithDefaults<
    Omit<CollectionOptions, 'render' | 'pattern' | 'slug' | 'fields'>,
    'permalink' | 'layout' | 'base' | 'filter'
  > {
  name: string;
  mode: 'rendered' | 'own-route' | 'observed' | 'data' | 'skipped';
  pattern: string[];
  slug: SlugPolicy;
  fields: FieldNames;
}
