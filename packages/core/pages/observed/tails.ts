import type { Locales } from '../../config/locales.ts';
import type { Entry, Tie } from '../../content/entry.ts';
import { readField, toFlag, toText } from '../../content/fields.ts';
import { slugName, stripExtension, stripIndex } from '../../content/id.ts';
import { splitLocale, trimSlashes } from '../../content/read-entry.ts';
import { compose, decodePath } from '../../url/path.ts';

/** Ways in which sites end a page's path, in tiers from the usual to the loose. */
export function listTieTiers({ source }: Entry): string[][] {
  const { slug, permalink } = source.collection.fields;
  const fields = [...new Set([...permalink, ...slug, ...URL_FIELDS])].filter((name) => name !== 'slug');
  return [
    [...fields.map((name) => `field:${name}`), 'id', 'local'],
    ['path', 'dated'],
    ['name', 'undated', 'title'],
  ];
}

/** How a page's path would end if the site made it this way. Undefined when the entry lacks what that needs. */
export function readTail(entry: Entry, by: Tie['by'], locales: Locales): string | undefined {
  const { source } = entry;
  if (by.startsWith('field:')) {
    const text = toText(source.data[by.slice('field:'.length)]);
    return text && trimSlashes(decodePath(text));
  }
  if (by === 'id') return trimSlashes(compose(entry.id));
  if (by === 'title') return entry.title && slugName(entry.title.replaceAll('/', ' '));
  if (by === 'path') return stripIndex(stripExtension(source.name));
  const hint = readLanguageHint(entry, locales);
  if (by === 'local')
    return dropLanguage(
      toText(source.data.slug || undefined) ? trimSlashes(compose(entry.id)) : entry.localId,
      hint,
    );
  const name = entry.localId.slice(entry.localId.lastIndexOf('/') + 1);
  if (by === 'name') return name;
  if (by === 'undated') return /^(?:\d{4}-\d\d-\d\d|\d{1,3})[-_](.+)$/.exec(name)?.[1];
  return /^(\d{4})-(\d\d)-(\d\d)-(.+)$/.exec(name)?.slice(1).join('/');
}

/** The language that a file says it has. Many sites keep folders such as `fr/` without Astro's `i18n`. */
export function readLanguageHint({ source }: Entry, locales: Locales): string | undefined {
  const written = toText(readField(source, 'lang'));
  if (locales.all.length > 0) {
    return (locales.find(written ?? '') ?? splitLocale(source.name, locales).locale)?.name.toLowerCase();
  }
  return [written, source.name.split('/')[0]].find((text) => text && LANGUAGE_LIKE.test(text))?.toLowerCase();
}

/** Entries of one collection and language, whose URLs a site is likely to make in one way. */
export function familyOf(entry: Entry, locales: Locales): string {
  return `${entry.source.collection.name}\n${readLanguageHint(entry, locales)}`;
}

export function dropLanguage(tail: string, language: string | undefined): string {
  const hasPrefix = language !== undefined && `${tail}/`.toLowerCase().startsWith(`${language}/`);
  return hasPrefix ? tail.slice(language.length + 1) : tail;
}

/** Marked in one of the ways that sites use to leave a file out. */
export function looksUnpublished({ isDraft, source }: Entry): boolean {
  return isDraft || toFlag(source.data.published) === false || /(?:^|\/)_/.test(source.name);
}

export const LANGUAGE_LIKE = /^[a-z]{2}(?:[-_][a-z]{2,4})?$/i;
const URL_FIELDS = ['path', 'url', 'postSlug', 'customSlug', 'abbrlink'];
