import { type Locale, type Locales, toLanguageTag } from '../config/locales.ts';
import type { FieldName } from '../config/options.ts';
import type { Problem } from '../problems/problem.ts';
import { compose } from '../url/path.ts';
import type { ContentFile, Entry } from './entry.ts';
import { createEntryProblem, findField, isListed, readField, toFlag, toText } from './fields.ts';
import { isHeldBack } from './filter.ts';
import { slugName, stripExtension, stripIndex, toAstroId } from './id.ts';

/**
 * Understands a file's front matter; its URL comes later. Fields of an observed file may mean something
 * else to its site (`lang: python`), so only a listed file's wrong values are problems.
 */
export function readEntry(source: ContentFile, locales: Locales, problems: Problem[]): Entry {
  const { name, locale } = splitLocale(source.loaded ? source.name : stripExtension(source.name), locales);
  const written = toText(readField(source, 'slug'));
  const localId = stripIndex(source.loaded ? name : slugName(name));
  const entry: Entry = {
    source,
    id: source.loaded?.id ?? toText(source.data.slug || undefined) ?? toAstroId(source.name),
    locale: locale ?? locales.default,
    localId,
    slug: written === undefined ? localId : trimSlashes(compose(written)),
    slugOrigin: written === undefined ? 'file' : 'written',
    stem: undefined,
    path: undefined,
    ending: undefined,
    parent: undefined,
    title: toText(readField(source, 'title')),
    isDraft: toFlag(readField(source, 'draft')) === true,
    isNoindex: toFlag(readField(source, 'noindex')) === true,
    isInSitemap: toFlag(readField(source, 'sitemap')) !== false,
    canonical: toText(readField(source, 'canonical')),
    translationKey: toText(readField(source, 'translationKey')),
    oldUrls: NONE,
  };
  const report: Report = (field, expected, code = 'frontmatter-invalid') => {
    if (!isListed(source)) return;
    const name = findField(source, field) ?? field;
    const message = `\`${name}\` cannot be ${JSON.stringify(source.data[name]).slice(0, 80)}.`;
    problems.push(createEntryProblem(code, entry, { field, message, hint: `Write ${expected}.` }));
  };
  readLanguage(entry, locales, report);
  readOldUrls(entry, report);
  checkKinds(entry, report);
  entry.isDraft ||= isHeldBack(entry, problems);
  return entry;
}

/** Takes a locale's folder (`fr/post`) or suffix (`post.fr`) off a name that has no extension. */
function splitLocale(name: string, locales: Locales): { name: string; locale: Locale | undefined } {
  if (locales.all.length === 0) return { name, locale: undefined };
  const slash = name.indexOf('/');
  const byFolder = slash > 0 ? locales.find(name.slice(0, slash)) : undefined;
  if (byFolder) return { name: name.slice(slash + 1), locale: byFolder };
  const dot = name.lastIndexOf('.');
  const bySuffix = dot > 0 ? locales.find(name.slice(dot + 1)) : undefined;
  return { name: bySuffix ? name.slice(0, dot) : name, locale: bySuffix };
}

export function trimSlashes(text: string): string {
  let end = text.length;
  while (text[end - 1] === '/') end--;
  return text.slice(0, end).replace(/^\/+/, '');
}

const NONE: Entry['oldUrls'] = [];

function readLanguage(entry: Entry, locales: Locales, report: Report): void {
  const value = readField(entry.source, 'lang');
  if (value === undefined) return;
  const code = toText(value)?.trim() ?? '';
  const tag = toLanguageTag(code);
  if (locales.all.length > 0) {
    const locale = locales.find(code) ?? (tag && locales.find(tag.replace(/-.*/, '')));
    if (locale) entry.locale = locale;
    else
      report(
        'lang',
        `one of the site's locales: ${locales.all.map(({ name }) => name).join(', ')}`,
        'locale-invalid',
      );
  } else if (entry.translationKey !== undefined) {
    // Without `i18n` there are no prefixes, but pages can still be translations of each other.
    if (tag) entry.locale = { name: tag, tag, prefix: '' };
    else report('lang', 'a language tag such as `en` or `pt-BR`', 'locale-invalid');
  }
}

function readOldUrls(entry: Entry, report: Report): void {
  for (const kind of ['redirect_from', 'aliases'] as const) {
    const value = readField(entry.source, kind);
    if (value === undefined) continue;
    const field = findField(entry.source, kind) ?? kind;
    const items = [value].flat().filter((item) => item !== null && item !== '');
    const texts = items.flatMap((item) => (typeof item === 'boolean' ? [] : (toText(item) ?? [])));
    if (texts.length < items.length) report(kind, 'one path, or a list of paths');
    const paths = kind === 'aliases' ? texts.filter((text) => isPathAlias(entry.source, text)) : texts;
    entry.oldUrls = [...entry.oldUrls, ...paths.map((text) => ({ text, field }))];
  }
}

/** Note-taking apps and lists of people keep other names under `aliases`, such as `Machine Learning`. */
function isPathAlias({ loaded }: ContentFile, text: string): boolean {
  return /^(?:\.{0,2}\/|https?:)/.test(text) || (!loaded && !/\s/.test(text.trim()));
}

function checkKinds({ source, canonical }: Entry, report: Report): void {
  for (const field of ['draft', 'noindex'] as const) {
    const value = readField(source, field);
    if (value !== undefined && toFlag(value) === undefined) report(field, '`true` or `false`');
  }
  for (const field of ['permalink', 'translationKey', 'canonical'] as const) {
    if (typeof readField(source, field) === 'object') report(field, 'one piece of text');
  }
  if (canonical !== undefined && !/^(?:\/(?!\/)|https?:\/\/\S)/i.test(canonical)) {
    report('canonical', 'a path that starts with `/`, or an http(s) URL');
  }
}

type Report = (field: FieldName, expected: string, code?: 'frontmatter-invalid' | 'locale-invalid') => void;
