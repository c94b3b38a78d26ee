import type { Entry } from '../../core/content/entry.ts';
import { isListed } from '../../core/content/fields.ts';
import { findDraftMark } from '../../core/content/marks.ts';
import { indexEntryLines } from '../../core/lock/lock.ts';
import type { Route } from '../../core/pages/owner.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey } from '../../core/url/path.ts';
import { readCodeFiles } from './mentions.ts';
import { nameField } from './relocate.ts';

/** A front matter field that takes an entry's page down. */
export interface DraftField {
  name: string;
  value: boolean;
  /** False when no build has shown that the site's own route obeys it. */
  isCertain: boolean;
}

/** Undefined when the site has no field that hides this entry, as far as its builds and its code show. */
export function findDraftField(site: Site, entry: Entry): DraftField | undefined {
  const { collection, data } = entry.source;
  const draft = nameField(entry, 'draft');
  const byDraft = draft ? [{ mark: 'draft', name: draft, value: true }] : [];
  if (collection.mode === 'rendered') return byDraft[0] && { ...byDraft[0], isCertain: true };

  const siblings = site.entries.filter(({ source }) => source.collection.name === collection.name);
  // Some sites keep a date in `published`.
  const hasFlag =
    !isListed(entry.source) && siblings.some(({ source }) => typeof source.data.published === 'boolean');
  const byPublished = { mark: 'published', name: 'published', value: false };
  const fields = !hasFlag
    ? byDraft
    : data.published === true
      ? [byPublished, ...byDraft]
      : [...byDraft, byPublished];

  const hides: string[] = site.sources.collections.find(({ name }) => name === collection.name)?.hides ?? [];
  const obeyed = fields.find(({ mark }) => hides.includes(mark));
  if (obeyed) return { ...obeyed, isCertain: true };

  const routes = site.sources.routes.filter(({ matcher }) => entry.path && matcher?.test(toKey(entry.path)));
  const code = readRouteCode(site, routes);
  if (isListed(entry.source) && code.includes('getPermalinkPaths'))
    return byDraft[0] && { ...byDraft[0], isCertain: true };
  const lines = indexEntryLines(site.sources.lock.urls);
  const ignored = new Set<string | undefined>(
    siblings
      .filter(({ source }) => lines.get(source.file)?.some(({ isDraft }) => isDraft))
      .map(findDraftMark),
  );
  // A theme's route cannot be read, and most leave drafts out.
  const isThemed = routes.length === 0;
  const likely = fields.find(
    ({ mark, name }) => !ignored.has(mark) && (isThemed || isPropertyIn(code, name)),
  );
  return likely && { ...likely, isCertain: false };
}

/**
 * The routes that may make the page, and the modules that they may take their paths from. A list or a feed that leaves
 * drafts out says nothing of the entry's own page, and the content config only declares the field.
 */
function readRouteCode({ project, sources }: Site, own: Route[]): string {
  const routes = new Set(sources.routes.map(({ file }) => file));
  const isModule = (file: string) =>
    /\.[cm]?[jt]s$/.test(file) && !routes.has(file) && !/(?:^|\/)content[./]config\.\w+$/.test(file);
  return readCodeFiles(project.config)
    .filter(({ file }) => isModule(file) || own.some((route) => route.file === file))
    .map(({ text }) => text)
    .join('\n');
}

/** As in `data.draft`, `{ draft }` or `data['draft']`, but not in a sentence. */
function isPropertyIn(code: string, name: string): boolean {
  const word = name.replace(/\W/g, '\\$&');
  return new RegExp(`\\.${word}\\b|[{,]\\s*${word}\\s*[,}:=]|['"]${word}['"]`).test(code);
}
