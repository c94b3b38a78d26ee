import { compareText } from '../url/path.ts';
import { parseAttributes, printAttributes } from './fields.ts';

/** What the lock remembers about the site as a whole. */
export interface LockHeader {
  /** Undefined in format 1. */
  settings: UrlSettings | undefined;
  collections: CollectionFacts[];
}

/** The Astro settings that decide every address. */
export interface UrlSettings extends SiteAddress {
  format: (typeof BUILD_FORMATS)[number];
  trailingSlash: (typeof TRAILING_SLASHES)[number];
  /** Where the site was before `site` or `base` last changed. The next deploy looks there for the last one's record. */
  former?: SiteAddress | undefined;
}

export interface SiteAddress {
  /** An origin. */
  site: string | undefined;
  /** `/` or `/docs`. */
  base: string;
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
  const { site, base, format, trailingSlash, former } = settings;
  const attributes = {
    site,
    base,
    format,
    trailingSlash,
    formerSite: former?.site,
    formerBase: former?.base,
  };
  return `settings${printAttributes(attributes)}\n${lines.join('')}`;
}

/** The header with one more line read into it. Undefined when the line is damaged. */
export function addHeaderLine(header: LockHeader, [kind, ...fields]: string[]): LockHeader | undefined {
  if (kind === 'settings') {
    const settings = parseSettings(fields);
    return settings && { ...header, settings };
  }
  const facts = parseCollection(fields);
  return (
    facts && {
      ...header,
      collections: [...header.collections.filter(({ name }) => name !== facts.name), facts],
    }
  );
}

function parseSettings(fields: string[]): UrlSettings | undefined {
  const values = parseAttributes(fields, [
    'site',
    'base',
    'format',
    'trailingSlash',
    'formerSite',
    'formerBase',
  ]);
  if (!values) return undefined;
  const [[site], [base], [formerBase]] = [values.site, values.base, values.formerBase];
  const format = BUILD_FORMATS.find((name) => name === values.format[0]);
  const trailingSlash = TRAILING_SLASHES.find((name) => name === values.trailingSlash[0]);
  const hasValidSites = [...values.site, ...values.formerSite].every((origin) => URL.canParse(origin));
  if (!base || !format || !trailingSlash || !hasValidSites) return undefined;
  return {
    site,
    base,
    format,
    trailingSlash,
    former: formerBase ? { site: values.formerSite[0], base: formerBase } : undefined,
  };
}

function parseCollection(fields: string[]): CollectionFacts | undefined {
  const values = parseAttributes(fields, ['name', 'base', 'pattern', 'hides']);
  const name = values?.name[0];
  if (!name) return undefined;
  const hides = DRAFT_MARKS.filter((mark) => values.hides.includes(mark));
  return hides.length === values.hides.length
    ? { name, base: values.base[0], patterns: values.pattern, hides }
    : undefined;
}
