import { resolveCollection } from '../config/parse-options.ts';
import { type ContentFile, createEmptyFrontMatter, type Entry } from '../content/entry.ts';
import { createEntryProblem, placeOfEntry } from '../content/fields.ts';
import { readEntry } from '../content/read-entry.ts';
import type { Problem } from '../problems/problem.ts';
import { createClaims } from '../slugs/claims.ts';
import { expandPermalink } from '../slugs/permalink.ts';
import { checkReserved, checkStyle, findSlugError, scopeOf } from '../slugs/rules.ts';
import { foldCase, toKey } from '../url/path.ts';
import { createSlug } from '../url/slug.ts';
import { indexRedirected } from './rules.ts';
import type { Site } from './site.ts';

/** Where a slug is meant to go. `file` is the entry being edited, which does not collide with itself. */
export interface SlugPlace {
  collection?: string | undefined;
  locale?: string | undefined;
  file?: string | undefined;
}

/** A slug for `text` that nothing on the site has or had. Empty when the text gives none. */
export function findFreeSlug(site: Site, text: string, place: SlugPlace = {}): string {
  const entry = imagineEntry(site, '', place);
  const stem = createSlug(text, { ...entry.source.collection.slug, locale: entry.locale?.tag });
  if (stem === '') return '';
  const past = { lock: site.lock, isRedirected: indexRedirected(site.rules), hasFile: () => true };
  const claims = createClaims(site.project, past);
  for (const other of listRivals(site, place)) claims.claimSlug(other);
  for (const owner of site.registry.owners.values())
    if (owner.file !== place.file) claims.claimPath(owner.path);
  return claims.findFree(entry, stem);
}

/** What a build would say about a new entry with this slug. */
export function checkSlug(site: Site, slug: string, place: SlugPlace = {}): Problem[] {
  const entry = imagineEntry(site, slug, place);
  const error = findSlugError(entry);
  const found = error ? [error] : [checkReserved(entry), findClash(site, entry, place), checkStyle(entry)];
  return found.flatMap((problem) => (problem ? [{ ...problem, file: place.file, line: undefined }] : []));
}

function findClash(site: Site, entry: Entry, place: SlugPlace): Problem | undefined {
  const describe = (code: 'url-collision' | 'slug-collision' | 'slug-retired', message: string) =>
    createEntryProblem(code, entry, {
      message,
      hint: `\`${findFreeSlug(site, entry.slug, place)}\` is free.`,
    });
  const expansion = entry.source.collection.permalink && expandPermalink(site.project, entry, entry.slug);
  if (expansion && 'path' in expansion) {
    const key = toKey(expansion.path);
    const owner = [...site.registry.owners.values()].find((other) => foldCase(other.key) === foldCase(key));
    if (owner && owner.file !== place.file)
      return describe('url-collision', `${owner.path} belongs to ${owner.file}.`);
    const isOwnPast = place.file !== undefined && site.lock.get(key)?.file === place.file;
    const isRetired = !owner && !isOwnPast && indexRedirected(site.rules)(key);
    if (isRetired) return describe('slug-retired', `${expansion.path} is redirected or retired.`);
  }
  const claimOf = (other: Entry) => scopeOf(other) + foldCase(other.slug);
  const claim = claimOf(entry);
  const rival = listRivals(site, place).find((other) => claimOf(other) === claim);
  if (!rival) return undefined;
  const message = `The slug \`${rival.slug}\` belongs to ${rival.source.file}.`;
  return { ...describe('slug-collision', message), related: [placeOfEntry(rival)] };
}

function listRivals({ entries }: Site, { file }: SlugPlace): Entry[] {
  return entries.filter(({ path, source }) => path && !source.isPage && source.file !== file);
}

function imagineEntry({ project, entries }: Site, slug: string, place: SlugPlace): Entry {
  const { options, locales } = project;
  const edited = entries.find(({ source }) => source.file === place.file);
  const name = place.collection ?? edited?.source.collection.name ?? '';
  const collection = options.collections.get(name) ?? resolveCollection(name, {}, options);
  const source: ContentFile = {
    ...createEmptyFrontMatter(),
    data: { ...edited?.source.data },
    file: place.file ?? '',
    diskPath: '',
    name: 'new.md',
    collection,
    isPage: false,
  };
  const entry = readEntry(source, locales, []);
  const locale = (place.locale === undefined ? edited?.locale : locales.find(place.locale)) ?? entry.locale;
  return { ...entry, slug, slugOrigin: 'written', isDraft: false, locale, parent: edited?.parent };
}
