import type { Locales } from '../../config/locales.ts';
import type { Project } from '../../config/project.ts';
import type { Entry } from '../../content/entry.ts';
import type { LockedUrl } from '../../lock/lock.ts';
import { findPathError, toPath } from '../../url/path.ts';
import { placeAt, readEnding, readLanguage } from './endings.ts';

/** How a site makes a path from an entry: `/blog/` and then its `id`, say. */
export interface PathTemplate {
  prefix: string;
  by: string;
}

/** Undefined when the entry does not explain its path. */
export function toTemplate({
  key,
  slug = '',
  by = 'id',
}: Pick<LockedUrl, 'key' | 'slug' | 'by'>): PathTemplate | undefined {
  if (by === 'route' || !key.endsWith(slug)) return undefined;
  return { prefix: slug === '' ? key.replace(/\/?$/, '/') : key.slice(0, -slug.length), by };
}

/** The entry at the path that the template gives it. Undefined when it gives none. */
export function applyTemplate(
  { locales, urls }: Project,
  entry: Entry,
  { prefix, by }: PathTemplate,
): Entry | undefined {
  const text = readEnding(entry, by, locales);
  const path = toPath(prefix + text);
  return text === undefined || findPathError(path)
    ? undefined
    : placeAt(entry, urls.pagePath(path), { by, text }, locales);
}

/** Finds the template that all of an entry's siblings share: those of its collection, in its language. */
export function learnTemplates(
  examples: Iterable<[Entry, Pick<LockedUrl, 'key' | 'slug' | 'by'>]>,
  locales: Locales,
): (entry: Entry) => PathTemplate | undefined {
  const groupOf = (entry: Entry) => `${entry.source.collection.name}\n${readLanguage(entry, locales)}`;
  const templates = new Map<string, PathTemplate | undefined>();
  for (const [entry, line] of examples) {
    // An index page has no ending, and so says nothing of the others.
    if (line.slug === '') continue;
    const [group, template] = [groupOf(entry), toTemplate(line)];
    const known = templates.has(group) ? templates.get(group) : template;
    templates.set(
      group,
      known?.prefix === template?.prefix && known?.by === template?.by ? template : undefined,
    );
  }
  return (entry) => templates.get(groupOf(entry));
}
