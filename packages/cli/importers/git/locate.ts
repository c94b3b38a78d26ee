import { join } from 'node:path';
import { groupBy } from '../../../core/basics/group.ts';
import type { Project } from '../../../core/config/project.ts';
import { createClassifier } from '../../../core/content/classify.ts';
import type { Entry } from '../../../core/content/entry.ts';
import { isListed, readField } from '../../../core/content/fields.ts';
import type { ParsedFrontMatter } from '../../../core/content/front-matter.ts';
import { readEntry } from '../../../core/content/read-entry.ts';
import { createPathReader, type ReadPath } from '../../../core/content/references.ts';
import { isErrorPage } from '../../../core/pages/page-facts.ts';
import { toRoute } from '../../../core/pages/routes.ts';
import type { Site } from '../../../core/site/site.ts';
import { deriveSlug } from '../../../core/slugs/derive.ts';
import { expandPermalink, patternOf, readOwnPermalink } from '../../../core/slugs/permalink.ts';
import { findPathError, textToKey, toKey, type UrlKey } from '../../../core/url/path.ts';
import { learnUrlScheme, type UrlScheme } from './url-scheme.ts';

/** A version of a file, as the page that today's settings would make of it. */
export type PastPage =
  | { kind: 'page'; key: UrlKey; title: string | undefined; locale: string | undefined }
  /** A draft, a layout or a fragment. */
  | { kind: 'none' }
  /** It looks like a page, but nothing shows which URLs its collection had. */
  | { kind: 'unknown'; collection: string };

export interface Locator {
  needsFrontMatter(file: string): boolean;
  locate(file: string, frontMatter: ParsedFrontMatter | undefined): PastPage;
}

const NO_PAGE: PastPage = { kind: 'none' };

/** Works out the URL of any version of a file, on the assumption that routes were as they are today. */
export function createLocator(site: Site): Locator {
  const { project, sources } = site;
  const { classify, pagesFolder } = createClassifier(project);
  const schemes = learnSchemes(site);
  const readPath = createPathReader(sources.content, sources.records);
  // Most loaders leave out a file or folder whose name starts with `_`, but that depends on their pattern.
  const hasUnderscore = ({ name }: { name: string }) => /(?:^|\/)_(?!index\.)/.test(name);
  const publishesUnderscored = site.entries.some(({ path, source }) => path && hasUnderscore(source));

  function toPage(path: string | undefined, title: string | undefined): PastPage {
    const key = path === undefined ? undefined : textToKey(path);
    if (!key || findPathError(key) || isErrorPage(project, key)) return NO_PAGE;
    return { kind: 'page', key, title, locale: project.locales.ofPath(key)?.name };
  }

  function locate(file: string, frontMatter: ParsedFrontMatter | undefined): PastPage {
    const membership = classify(file);
    const diskPath = join(project.config.root, file);
    const source = membership && frontMatter && { ...frontMatter, ...membership, file, diskPath };
    const entry = source && readEntry(source, project.locales, []);
    if (file.startsWith(pagesFolder)) {
      const route = toRoute({ file, name: file.slice(pagesFolder.length), readCode: () => '' }, 'static');
      return route?.type === 'page' && !route.matcher ? toPage(route.pattern, entry?.title) : NO_PAGE;
    }
    // Front matter that cannot be read failed the build, so that version was never deployed.
    if (!entry || source.error || source.collection.mode === 'data' || entry.isDraft) return NO_PAGE;
    const unknown: PastPage = { kind: 'unknown', collection: source.collection.name };
    if (isListed(source)) {
      const path = findListedPath(project, entry, readPath);
      return path === undefined ? unknown : toPage(path, entry.title);
    }
    if (source.data.published === false || (hasUnderscore(source) && !publishesUnderscored)) return NO_PAGE;
    const path = schemes.get(nameGroup(entry))?.(entry);
    return path !== undefined ? toPage(path, entry.title) : entry.title ? unknown : NO_PAGE;
  }

  return { locate, needsFrontMatter: (file) => classify(file) !== undefined };
}

/** A collection with no `permalink` option has its URLs from the site's own route, which may differ by locale. */
function learnSchemes({ entries, project }: Site): Map<string, UrlScheme | undefined> {
  const examples = entries.flatMap(({ path, source }) =>
    // Read again, so that today's entries and past ones have the same fields filled in.
    path && !isListed(source) && !source.isPage
      ? { entry: readEntry(source, project.locales, []), key: toKey(path) }
      : [],
  );
  const groups = groupBy(examples, ({ entry }) => nameGroup(entry));
  return new Map([...groups].map(([name, group]) => [name, learnUrlScheme(group)]));
}

function nameGroup({ source, locale }: Entry): string {
  return `${source.collection.name}\n${locale?.name}`;
}

function findListedPath(project: Project, entry: Entry, readPath: ReadPath): string | undefined {
  const own = readOwnPermalink(project, entry);
  if (own !== undefined) return own ?? undefined;
  // The parent's URL at that time is not known.
  if (readField(entry.source, 'parent') !== undefined && patternOf(project, entry).includes(':parent'))
    return undefined;
  try {
    const isSettled = entry.slugOrigin === 'written' || entry.localId === '';
    const derived = isSettled ? entry : deriveSlug(entry, readPath);
    const expansion = 'slug' in derived ? expandPermalink(project, entry, derived.slug) : undefined;
    return expansion && 'path' in expansion ? expansion.path : undefined;
  } catch {
    // The user's slug functions were written for today's front matter.
    return undefined;
  }
}
