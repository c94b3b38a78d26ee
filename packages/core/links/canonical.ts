import { countLineEnds } from '../basics/lines.ts';
import type { ContentFile } from '../content/entry.ts';
import { findFences } from '../content/front-matter.ts';
import type { Link } from './markdown.ts';

/**
 * Where a file's front matter gives a canonical URL: in the `canonical` field, or in one that a theme reads, such
 * as `canonicalURL` or `seo.canonical`. `text` is the whole file.
 */
export function findCanonicalLinks(text: string, source: ContentFile): Link[] {
  return findCanonicalFields(text.slice(0, findFences(text)?.close ?? 0), source);
}

/** The same, given only the text of the front matter. */
export function findCanonicalFields(head: string, { data, collection }: ContentFile): Link[] {
  const isCanonical = (name: string) =>
    /^canonical(?:[_-]?(?:url|link))?$/i.test(name) || collection.fields.canonical.includes(name);
  return [...head.matchAll(FIELD)].flatMap(({ 1: before = '', 2: name = '', 3: written = '', index }) => {
    // In `{ canonical: /a, title: A }`, the comma is no part of the URL.
    const url = [written, written.replace(/,$/, '')].find(
      (each) => isCanonical(name) && hasValue(data, name, each),
    );
    const start = index + before.length;
    return url ? { url, start, end: start + url.length, line: 1 + countLineEnds(head, 0, start) } : [];
  });
}

/** A name, `:` or `=`, and a value with a slash, which may be quoted or folded onto the next line. */
const FIELD = /(?<![\w-])(([\w-]+)["']?[ \t]*[:=]\s*(?:[>|][-+]?\s+)?["']?)([^\s"'{}/]*\/[^\s"'{}]*)/g;

/** What only looks like the field, in a comment or a long text, is not in the data. */
function hasValue(data: unknown, name: string, url: string, depth = 0): boolean {
  if (typeof data !== 'object' || data === null || depth > 3) return false;
  return Object.entries(data).some(([key, value]) =>
    typeof value === 'string' ? key === name && value.trim() === url : hasValue(value, name, url, depth + 1),
  );
}
