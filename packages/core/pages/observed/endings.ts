import { isLanguageName, type Locales } from '../../config/locales.ts';
import type { Entry, PathEnding } from '../../content/entry.ts';
import { readField, toText } from '../../content/fields.ts';
import { slugName, stripExtension, stripIndex, toAstroId } from '../../content/id.ts';
import { trimSlashes } from '../../content/read-entry.ts';
import { compose, decodePath, type SitePath, type UrlKey } from '../../url/path.ts';

/**
 * The ways in which a site makes the end of a page's path from an entry, most usual first. For `fr/2024-03-01-Hi.md`:
 * `id` and `file` give `fr/2024-03-01-hi`, `path` gives `fr/2024-03-01-Hi`, `local`, `last` and `name` give
 * `2024-03-01-hi`, `dated` gives `2024/03/01/hi` and `undated` gives `hi`. The first three follow a `slug` field.
 */
const BY_ID = ['id', 'local', 'last'];
const BY_FILE = ['file', 'path', 'dated', 'name', 'undated', 'title'];
const URL_FIELDS = ['path', 'url', 'postSlug', 'customSlug', 'abbrlink'];

/** Whether writing a `slug` field changes this ending. */
export function isSlugEnding({ by }: Pick<PathEnding, 'by'>): boolean {
  return BY_ID.includes(by) || by === 'field:slug';
}

/**
 * The field and the value that make an entry's path end in `text`. A field may hold more than the end of the path,
 * such as slashes or a locale, and keeps that. A new `slug` replaces the whole id, so it keeps the id's folders.
 */
export function rewriteEnding(
  entry: Entry,
  ending: PathEnding,
  text: string,
): [field: string, value: string] {
  const own = ending.by.split('field:')[1];
  const old = own ? (toText(entry.source.data[own]) ?? '') : entry.id;
  const at = old.lastIndexOf(ending.text);
  const value =
    at < 0
      ? (old.startsWith('/') ? '/' : '') + text
      : old.slice(0, at) + text + old.slice(at + ending.text.length);
  return [own ?? 'slug', value];
}

/** Every ending that an entry has. With `hasOwnId`, its collection makes ids in a way that may ignore `slug`. */
export function listEndings(entry: Entry, locales: Locales, hasOwnId: boolean): PathEnding[] {
  const { collection, loaded, data } = entry.source;
  const fields = [...new Set([...collection.fields.permalink, ...collection.fields.slug, ...URL_FIELDS])]
    .filter((name) => Object.hasOwn(data, name) && (name !== 'slug' || hasOwnId || loaded))
    .map((name) => `field:${name}`);
  const ways = loaded ? [...BY_ID, 'title'] : hasOwnId ? BY_FILE : [...BY_ID, ...BY_FILE];
  return [...fields, ...ways].flatMap((by) => {
    const text = readEnding(entry, by, locales);
    return text ? { by, text } : [];
  });
}

/** Any other field whose text ends the path, such as `handle`. */
export function findFieldEnding(entry: Entry, key: UrlKey, locales: Locales): PathEnding | undefined {
  return Object.keys(entry.source.data)
    .map((name) => ({ by: `field:${name}`, text: readEnding(entry, `field:${name}`, locales) ?? '' }))
    .find(({ text }) => isEndingOf(key, text));
}

export function isEndingOf(key: UrlKey, text: string): boolean {
  return text !== '' && key.endsWith(`/${text}`);
}

/** How the path would end if the site made it this way. Undefined when the entry lacks what that needs. */
export function readEnding(entry: Entry, by: string, locales: Locales): string | undefined {
  const { source } = entry;
  if (by.startsWith('field:')) {
    const text = toText(source.data[by.slice('field:'.length)]);
    return text && trimSlashes(decodePath(text));
  }
  const id = trimSlashes(compose(entry.id));
  const name = entry.localId.slice(entry.localId.lastIndexOf('/') + 1);
  switch (by) {
    case 'id':
      return id;
    case 'local':
      return dropLanguage(
        entry.slugOrigin === 'written' && !source.loaded ? id : entry.localId,
        readLanguage(entry, locales),
      );
    case 'last':
      return id.slice(id.lastIndexOf('/') + 1);
    case 'file':
      return toAstroId(source.name);
    case 'path':
      return stripIndex(stripExtension(source.name));
    case 'dated':
      return /^(\d{4})-(\d\d)-(\d\d)-(.+)$/.exec(name)?.slice(1).join('/');
    case 'name':
      return name;
    case 'undated':
      return /^(?:\d{4}-\d\d-\d\d|\d{1,3})[-_](.+)$/.exec(name)?.[1];
    case 'title':
      return entry.title && slugName(entry.title.replaceAll('/', ' '));
    default:
      return undefined;
  }
}

/** The entry as it is at its page. The page, not the file, has the last word on slug and locale. */
export function placeAt(entry: Entry, path: SitePath, ending: PathEnding, locales: Locales): Entry {
  const [, first = '', second] = path.split('/');
  const language =
    readLanguage(entry, locales) ?? (second && isLanguageName(first) ? first.toLowerCase() : undefined);
  // A locale with no tag keeps translations' slugs apart, and gives no alternates.
  const untagged = language === undefined ? undefined : { name: language, tag: undefined, prefix: '' };
  const isIndex = entry.localId === '' && entry.slugOrigin === 'file';
  return {
    ...entry,
    path,
    ending,
    slug: isIndex ? '' : dropLanguage(ending.text, language),
    locale: locales.stripPrefix(path) === path ? (entry.locale ?? untagged) : locales.ofPath(path),
  };
}

/** The entry as it is on a page with a fixed path, such as `about.astro`. Its slug has no say in that path. */
export function placeOnFixedPage(entry: Entry, path: SitePath, locales: Locales): Entry {
  return { ...entry, path, locale: locales.ofPath(path) ?? entry.locale };
}

/** The language that an entry says it has. Many sites keep folders such as `fr/` without Astro's `i18n`. */
export function readLanguage({ source }: Entry, locales: Locales): string | undefined {
  const written = toText(readField(source, 'lang'));
  const folder = source.name.slice(0, Math.max(0, source.name.indexOf('/')));
  if (locales.all.length === 0)
    return [written, folder].find((text) => text && isLanguageName(text))?.toLowerCase();
  const suffix = /\.([^./]+)\.\w+$/.exec(source.name)?.[1];
  return (
    locales.find(written ?? '') ??
    locales.find(folder) ??
    locales.find(suffix ?? '')
  )?.name.toLowerCase();
}

function dropLanguage(text: string, language: string | undefined): string {
  const hasPrefix = language !== undefined && `${text}/`.toLowerCase().startsWith(`${language}/`);
  return hasPrefix ? text.slice(language.length + 1) : text;
}
