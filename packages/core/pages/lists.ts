import { isLanguageName } from '../config/locales.ts';
import type { UrlKey } from '../url/path.ts';
import type { BuiltEndpoint } from './owner.ts';
import { isDynamic } from './routes.ts';

/**
 * Whether a URL that shows no single entry is a list: a tag, a category, an archive or a later page. The first page
 * of a list with no other parameter, such as `/news/`, is not one: it is there whatever the content is.
 */
export function isList(key: UrlKey, { pattern, use }: BuiltEndpoint): boolean {
  if (!isDynamic(pattern)) return false;
  const isLaterPage = use?.pageNumber
    ? use.pageNumber > 1
    : /\[(?:\.\.\.)?page\]/.test(pattern) && /\/(?!1$)\d+$/.test(key);
  if (isLaterPage) return true;
  if (use && !Object.entries(use.params).some(([name, value]) => isSubject(name, value, pattern)))
    return false;
  return use?.hasList === true || use?.pageNumber === 1 || isListPath(key, pattern);
}

/** Whether a parameter says what a list is of. `it` is a language in `/[code]/news`, and a tag in `/tags/[name]`. */
function isSubject(name: string, value: string | undefined, pattern: string): boolean {
  if (!value || name === 'page' || /^(?:lang|language|locale)$/i.test(name)) return false;
  const isFirst = pattern.startsWith(`/[${name}]`) || pattern.startsWith(`/[...${name}]`);
  return !isFirst || !isLanguageName(value) || LIST_PARAMETER.test(`[${name}]`);
}

/** Below `/tags/` or the like, or made by a route whose last parameter has such a name, as `/[category]` has. */
export function isListPath(key: UrlKey, pattern = ''): boolean {
  return LIST_FOLDER.test(key) || LIST_PARAMETER.test(pattern);
}

const NAMES = 'tags?|categor(?:y|ies)|topics?|authors?|series|archives?';
const LIST_FOLDER = new RegExp(`/(?:${NAMES})/|/page/\\d+$`, 'i');
const LIST_PARAMETER = new RegExp(`\\[(?:\\.\\.\\.)?(?:${NAMES}|year|month)\\][^[]*$`, 'i');
