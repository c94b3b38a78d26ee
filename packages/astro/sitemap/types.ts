/** The options of @astrojs/sitemap, and `file`. Values that have that package's types fit here. */
export interface SitemapOptions {
  /** Writes the sitemap under this name too, such as `sitemap.xml`. */
  file?: string;
  /** The start of each file's name. Default: `sitemap`, for `sitemap-index.xml` and `sitemap-0.xml`. */
  filenameBase?: string;
  /** Takes each page's full URL, and returns `false` to leave it out. */
  filter?(page: string): boolean;
  /** Full URLs of further pages to list. */
  customPages?: string[];
  /** Full URLs of further sitemaps to list in the index. */
  customSitemaps?: string[];
  /** Pairs translations by their folder, for pages to which Permalock gives no alternates. */
  i18n?: { defaultLocale: string; locales: Record<string, string> };
  /** The most URLs in one file. Default: 45,000. */
  entryLimit?: number;
  changefreq?: ChangeFrequency;
  /** For pages that have no date of their own. */
  lastmod?: Date;
  priority?: number;
  /** Changes an item, or returns undefined to leave it out. */
  serialize?: ItemFunction;
  /** A stylesheet for people who open the sitemap. */
  xslURL?: string;
  /** Each function picks the items of the file that has its name. The rest go into `pages`. */
  chunks?: Record<string, ItemFunction>;
  /** Set one to `false` to leave out its XML namespace. */
  namespaces?: Partial<Record<'news' | 'xhtml' | 'image' | 'video', boolean>>;
}

export interface SitemapItem {
  url: string;
  lastmod?: string;
  changefreq?: ChangeFrequency;
  priority?: number | string;
  links?: { lang: string; hreflang?: string; url: string }[];
}

type ChangeFrequency = `${EnumChangefreq}`;

type ItemFunction = (
  item: Omit<SitemapItem, 'changefreq'> & { changefreq?: EnumChangefreq },
) => SitemapItem | Promise<SitemapItem | undefined> | undefined;

/**
 * Only a type. TypeScript takes it for the enum of the same name behind @astrojs/sitemap's `SitemapItem`, so an item
 * can be passed to a function that is typed with that package.
 */
declare enum EnumChangefreq {
  DAILY = 'daily',
  MONTHLY = 'monthly',
  ALWAYS = 'always',
  HOURLY = 'hourly',
  WEEKLY = 'weekly',
  YEARLY = 'yearly',
  NEVER = 'never',
}
