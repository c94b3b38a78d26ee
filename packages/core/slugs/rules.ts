import type { Entry } from '../content/entry.ts';
import { createEntryProblem, findField, placeOfEntry } from '../content/fields.ts';
import { type Fix, fixByField, fixByHand } from '../problems/fix.ts';
import type { Problem } from '../problems/problem.ts';
import { decodePath, findPathError, foldCase, toPath } from '../url/path.ts';
import { createSlug } from '../url/slug.ts';
import { toSlugContext } from './derive.ts';

/** Entries with one scope may not share a slug. */
export function scopeOf(entry: Entry): string {
  const { name, slug } = entry.source.collection;
  const { unique } = slug;
  const scope =
    unique === 'site' ? '' : unique === 'collection' ? `:${name}` : `=${unique(toSlugContext(entry))}`;
  return `${entry.locale?.name ?? ''}\n${scope}\n`;
}

export function isReserved(entry: Entry, slug: string): boolean {
  const { reserved } = entry.source.collection.slug;
  if (typeof reserved === 'function') return reserved(slug, toSlugContext(entry));
  return reserved.some((word) => foldCase(word) === foldCase(slug));
}

/** Why a slug cannot be used at all. */
export function findSlugError(entry: Entry): Problem | undefined {
  const { slug } = entry;
  // Astro cuts a page's file name at `?` or `#`, and its releases disagree on whether `%` is an escape.
  const special = /[?#%]/.exec(slug)?.[0];
  const error =
    slug.trim() === '' ? 'is empty' : special ? `holds \`${special}\`` : findPathError(toPath(`/${slug}`));
  if (!error) return undefined;
  const tidy = tidySlug(entry, decodePath(slug));
  return createEntryProblem('slug-invalid', entry, {
    message: `The slug ${JSON.stringify(slug.slice(0, 80))} cannot be part of a URL: it ${error}.`,
    fixes: [fixSlug('Write a slug of letters, digits and hyphens', entry, tidy)],
  });
}

export function checkReserved(entry: Entry): Problem | undefined {
  if (!isReserved(entry, entry.slug)) return undefined;
  const hint = 'Give this entry another `slug`.';
  return createEntryProblem('slug-reserved', entry, {
    message: `The slug \`${entry.slug}\` is reserved.`,
    hint,
  });
}

export function checkStyle(entry: Entry): Problem | undefined {
  const { slug } = entry;
  if (/^[a-z\d]+(?:[-./][a-z\d]+)*$/.test(slug)) return undefined;
  const { separator } = entry.source.collection.slug;
  const isTidy = slug === slug.toLowerCase() && slug.split(separator).every((word) => TIDY_WORDS.test(word));
  const tidy = isTidy ? slug : tidySlug(entry, slug);
  if (tidy === slug) return undefined;
  return createEntryProblem('slug-style', entry, {
    message: `The slug \`${slug}\` has capitals, spaces or punctuation. It is used as written.`,
    fixes: [fixSlug('It is frozen once published, so now is the time to tidy it', entry, tidy)],
  });
}

function fixSlug(label: string, entry: Entry, slug: string): Fix {
  const { source } = entry;
  const name = findField(source, 'slug') ?? source.collection.fields.slug[0];
  return slug && name ? fixByField(label, source, name, slug) : fixByHand(label, placeOfEntry(entry));
}

const TIDY_WORDS = /^[\p{L}\p{M}\p{N}]+(?:[-./][\p{L}\p{M}\p{N}]+)*$/u;

function tidySlug({ source, locale }: Entry, slug: string): string {
  const style = { ...source.collection.slug, method: undefined, locale: locale?.tag };
  return slug
    .split('/')
    .map((part) => createSlug(part, style))
    .filter(Boolean)
    .join('/');
}
