import type { Project } from '../config/project.ts';
import { parseWrittenDate } from '../content/date.ts';
import type { Entry } from '../content/entry.ts';
import { readField, toText } from '../content/fields.ts';
import { trimSlashes } from '../content/read-entry.ts';
import { isRecord } from '../content/records.ts';
import { decodePath, type SitePath, toKey, toPath } from '../url/path.ts';
import { createSlug } from '../url/slug.ts';

export type Expansion = { path: SitePath } | { missing: string };

/** The collection's pattern for an entry's locale, or else for the default one. */
export function patternOf({ locales }: Project, { source, locale }: Entry): string {
  const { permalink = '' } = source.collection;
  if (typeof permalink === 'string') return permalink;
  const patterns = Object.entries(permalink);
  const find = (name: string | undefined) =>
    patterns.find(([key]) => (locales.find(key)?.name ?? key) === name);
  return (find(locale?.name) ?? find(locales.default?.name) ?? patterns[0])?.[1] ?? '';
}

/** Where a listed entry would be with this slug. Its parent must have its path already. */
export function expandPermalink(project: Project, entry: Entry, slug: string): Expansion {
  const pattern = patternOf(project, entry);
  let text = '';
  for (const [index, part] of splitPattern(pattern).entries()) {
    const value = index % 2 === 0 ? part : part === 'slug' ? slug : readToken(project, entry, part, text);
    if (value === undefined) return { missing: part };
    // An empty token, such as the `:parent` of a top page, leaves no empty segment behind.
    text += index % 2 === 0 && text.endsWith('/') && value.startsWith('/') ? value.slice(1) : value;
  }
  const prefix = entry.locale?.prefix ?? '';
  const hasPrefix = prefix === '' || pattern.includes(':locale') || pattern.startsWith(`${prefix}/`);
  return { path: project.urls.pagePath(toPath(hasPrefix ? text : prefix + toPath(text))) };
}

/** The path in an entry's own `permalink` field. `null` when that is not a path on this site. */
export function readOwnPermalink({ urls }: Project, { source }: Entry): SitePath | null | undefined {
  const text = toText(readField(source, 'permalink'))?.trim();
  if (text === undefined) return undefined;
  if (/[?#]/.test(text)) return null;
  if (!/^[a-z]+:\/\//i.test(text)) return urls.pagePath(decodePath(text));
  const path = URL.canParse(text) && urls.fromAbsolute(new URL(text));
  return path ? urls.pagePath(path) : null;
}

/** The slug that would put an entry at a path. Undefined when no slug can. */
export function findSlugForPath(project: Project, entry: Entry, path: SitePath): string | undefined {
  const frame = findFrame(project, entry);
  const key = toKey(path);
  if (!frame || !key.startsWith(frame.before) || !key.endsWith(frame.after)) return undefined;
  return key.slice(frame.before.length, key.length - frame.after.length) || undefined;
}

/** What stands before and after the slug in an entry's key. */
function findFrame(project: Project, entry: Entry): { before: string; after: string } | undefined {
  if (entry.ending && entry.path) {
    const key = toKey(entry.path);
    const { by, text } = entry.ending;
    const followsSlug = by === 'id' || by === 'local' || by === 'last' || by.startsWith('field:');
    return followsSlug && text ? { before: key.slice(0, -text.length), after: '' } : undefined;
  }
  if (!entry.source.collection.permalink || readOwnPermalink(project, entry) !== undefined) return undefined;
  const expansion = expandPermalink(project, entry, '\0');
  const [before = '', after] = 'path' in expansion ? toKey(expansion.path).split('\0') : [];
  return after === undefined ? undefined : { before, after };
}

const splitPatterns = new Map<string, string[]>();

/** Text at even positions, token names at odd ones. */
function splitPattern(pattern: string): string[] {
  const parts = splitPatterns.get(pattern) ?? pattern.split(/:([a-z]\w*)/i);
  splitPatterns.set(pattern, parts);
  return parts;
}

function readToken(project: Project, entry: Entry, token: string, before: string): string | undefined {
  const { source, locale, parent } = entry;
  const { collection } = source;
  if (token === 'collection') return collection.name;
  if (token === 'locale') return locale?.prefix.slice(1) ?? '';
  if (token === 'parent') return parent?.path ? readParentPath(project, parent.path, before) : '';
  const fallback = Object.hasOwn(collection.defaults, token) ? collection.defaults[token] : undefined;
  if (token === 'year' || token === 'month' || token === 'day') {
    const written = readField(source, 'date') ?? /(?:^|\/)(\d{4}-\d\d-\d\d)\D/.exec(source.name)?.[1];
    const date = parseWrittenDate(written);
    if (date) return date[token];
  }
  const [first] = [Object.hasOwn(source.data, token) ? source.data[token] : undefined].flat();
  const text = toText(isRecord(first) ? first.id : first) ?? '';
  return createSlug(text, { ...collection.slug, locale: locale?.tag }) || fallback;
}

/** The parent's path, less what the pattern has written already: `/docs/:parent` has one `/docs`. */
function readParentPath({ locales }: Project, parentPath: SitePath, before: string): string {
  const path = `${locales.stripPrefix(toKey(parentPath))}/`;
  const written = locales.stripPrefix(toPath(before));
  return trimSlashes(path.startsWith(written) ? path.slice(written.length) : path);
}
