import { compareText } from '../url/path.ts';
import { printAttributes } from './fields.ts';

/** What the lock remembers about the site as a whole. */
export interface LockHeader {
  /** Undefined in format 1. */
  settings: UrlSettings | undefined;
  collections: CollectionFacts[];
}

/** The Astro settings that decide every address. */
export interface UrlSettings {
  /** An origin. */
  site: string | undefined;
  /** `/` or `/docs`. */
  base: string;
  format: (typeof BUILD_FORMATS)[number];
  trailingSlash: (typeof TRAILING_SLASHES)[number];
}

/** What builds have shown of a collection, for the commands that run without one. */
export interface CollectionFacts {
  name: string;
  /** The folder that its `glob()` loader reads, from the site's root. */
  base: string | undefined;
  patterns: string[];
  /** The site builds no page for an entry that has one of these marks. */
  hides: DraftMark[];
}

/** `draft: true`, `published: false`, or a name that starts with `_`. */
export const DRAFT_MARKS = ['draft', 'published', 'underscore'] as const;
export type DraftMark = (typeof DRAFT_MARKS)[number];

export const BUILD_FORMATS = ['directory', 'file', 'preserve'] as const;
export const TRAILING_SLASHES = ['always', 'never', 'ignore'] as const;

export const EMPTY_HEADER: LockHeader = { settings: undefined, collections: [] };

export function printHeader({ settings, collections }: LockHeader): string {
  const lines = collections
    .toSorted((a, b) => compareText(a.name, b.name))
    .map(
      ({ name, base, patterns, hides }) =>
        `collection${printAttributes({ name, base, pattern: patterns, hides })}\n`,
    );
  if (!settings) return lines.join('');
  const { site, base, format, trailingSlash } = settings;
  return `settings${printAttributes({ site, base, format, trailingSlash })}\n${lines.join('')}`;
}

/** The header with one more line read into it. Undefined when the line is damaged. */
export function addHeaderLine(header: LockHeader, [kind, ...fields]: string[]): LockHeader | undefined {
  const values = (name: string) =>
    fields.flatMap((field) => (field.startsWith(`${name}=`) ? field.slice(name.length + 1) : []));
  const oneOf = <Value extends string>(known: readonly Value[], name: string) =>
    known.filter((value) => values(name).includes(value));
  const hasOnly = (...names: string[]) => names.flatMap(values).length === fields.length;
  const [[site], [base], [name]] = [values('site'), values('base'), values('name')];

  if (kind === 'collection') {
    if (!name || !hasOnly('name', 'base', 'pattern', 'hides')) return undefined;
    const facts = { name, base, patterns: values('pattern'), hides: oneOf(DRAFT_MARKS, 'hides') };
    return { ...header, collections: [...header.collections.filter((other) => other.name !== name), facts] };
  }
  const [[format], [trailingSlash]] = [
    oneOf(BUILD_FORMATS, 'format'),
    oneOf(TRAILING_SLASHES, 'trailingSlash'),
  ];
  const isWhole = base && format && trailingSlash && hasOnly('site', 'base', 'format', 'trailingSlash');
  return isWhole && (site === undefined || URL.canParse(site))
    ? { ...header, settings: { site, base, format, trailingSlash } }
    : undefined;
}
