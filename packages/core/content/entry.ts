import type { Locale } from '../config/locales.ts';
import type { Collection } from '../config/options.ts';
import type { SitePath } from '../url/path.ts';

export interface FrontMatter {
  data: Record<string, unknown>;
  format: 'yaml' | 'toml' | 'none';
  /** The text between the fences, kept so that a field's line can be found when a problem needs it. */
  raw: string;
  /** The line of the opening fence, on which `raw` starts. */
  line: number;
}

/** A Markdown file as scanned, or an entry that a loader gave Astro. Its body is never kept. */
export interface ContentFile extends FrontMatter {
  /** Its identity in problems and in the lock: the file from the site's root, or else `collection:id`. */
  file: string;
  /** Absolute, spelt as on disk. Empty for a loader's entry. */
  diskPath: string;
  /** From the collection's folder. */
  name: string;
  collection: Collection;
  /** True under `src/pages`, where the file's own name decides its URL. */
  isPage: boolean;
  /** Set for a loader's entry, which only a build can see and no command can edit. */
  loaded?: { id: string; digest: string } | undefined;
  /** Why the front matter could not be read. */
  error?: FrontMatterError | undefined;
}

export interface FrontMatterError {
  code: 'frontmatter-invalid' | 'limit-exceeded' | 'file-unreadable';
  line: number;
  message: string;
  hint: string;
  /** Astro itself builds such a file, as if it had no front matter. */
  isTolerated?: boolean;
}

/** A content file with its front matter understood. */
export interface Entry {
  source: ContentFile;
  /** The id that its loader gave it or, for a file, that Astro's `glob()` gives it by default. */
  id: string;
  locale: Locale | undefined;
  /** Its name without locale or extension, as Astro slugs it. Empty for the collection's index page. */
  localId: string;
  /** Empty for an index page. For an observed entry, its id without the locale. */
  slug: string;
  slugOrigin: 'written' | 'file' | 'fields';
  /** The slug before it was given a suffix, if it has one. */
  stem?: string | undefined;
  /** Canonical. Undefined when it has no URL, or none is known. A listed draft has the one it would get. */
  path: SitePath | undefined;
  /** For an observed entry with a page of its own: how the entry decides the page's path. */
  ending?: PathEnding | undefined;
  parent?: Entry | undefined;
  title: string | undefined;
  /** Marked as a draft, or held back by the collection's `filter`. */
  isDraft: boolean;
  isNoindex: boolean;
  isInSitemap: boolean;
  /** As written: a path or an absolute URL. */
  canonical: string | undefined;
  translationKey: string | undefined;
  /** `redirect_from` and `aliases`, as written, with the name of the field that holds each. */
  oldUrls: { text: string; field: string }[];
}

/** `/blog/hello` ends in the text `hello`, by the entry's `id`. */
export interface PathEnding {
  /** One of the ways in `pages/observed/endings.ts`, or `route` when none of them explains the path. */
  by: string;
  text: string;
}

export function createEmptyFrontMatter(): FrontMatter {
  return { data: {}, format: 'none', raw: '', line: 1 };
}
