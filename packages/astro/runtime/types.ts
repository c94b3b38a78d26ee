import type { MarkdownHeading } from 'astro';

/** A live page. */
export interface Page {
  type: 'page';
  /** The link to it: encoded, with `base` and the site's trailing slash. */
  href: string;
  /** Absolute when the site has `site`. From the entry's `canonical` field, if it has one. */
  canonical: string;
  /** The entry that the page is made from. Undefined for other pages. */
  owner: { collection: string; id: string; slug: string } | undefined;
  title: string | undefined;
  /** As `i18n.locales` names it. */
  locale: string | undefined;
  /** The locale's language tag. */
  lang: string | undefined;
  noindex: boolean;
  /** Its translations, with itself and `x-default`. Empty when it has none. */
  alternates: Alternate[];
  /** From the locale's home page down to this one. */
  breadcrumbs: Breadcrumb[];
}

export interface Alternate {
  hreflang: string;
  locale: string | undefined;
  href: string;
  /** Undefined when the site has no `site`. */
  url: string | undefined;
}

export interface Breadcrumb {
  title: string;
  href: string;
}

export type Resolved =
  | Page
  | { type: 'file'; href: string }
  | { type: 'redirect'; status: 301 | 302 | 303 | 307 | 308; location: string }
  | { type: 'gone'; status: 410 };

/** An entry in the shape that `getCollection()` gives. */
export interface ContentEntry<Data = Record<string, unknown>> {
  id: string;
  collection: string;
  data: Data;
  body?: string;
  filePath: string;
  digest?: string;
  rendered?: { html: string; metadata?: Record<string, unknown> };
}

/** What the layout of a rendered collection gets, beside each front matter field under its own name. */
export interface LayoutProps<Entry extends { data: unknown } = ContentEntry> {
  entry: Entry;
  page: Page;
  frontmatter: Entry['data'] & { file: string; url: string };
  /** The same as `frontmatter`. */
  content: Entry['data'] & { file: string; url: string };
  headings: MarkdownHeading[];
  file: string;
  url: string;
  rawContent(): string;
  compiledContent(): Promise<string>;
}
