import { type SitePath, toPath } from '../url/path.ts';
import type { I18nConfig } from './config.ts';

export interface Locale {
  /** As Astro's `i18n.locales` names it: the string, or the `path` of a `{ path, codes }` pair. */
  name: string;
  /** The language tag for `hreflang`. Undefined when the configured code is not a valid one. */
  tag: string | undefined;
  /** `/fr`, or `''` for a default locale that has no prefix. */
  prefix: string;
  /** The locale's own domain, where its pages are served without the prefix. */
  origin?: string;
}

export interface Locales {
  /** Empty for a site without `i18n`. */
  all: Locale[];
  default: Locale | undefined;
  hasDomains: boolean;
  /** By name or code, in any case and with `-` or `_`. */
  find(nameOrCode: string): Locale | undefined;
  /** By the path's first segment; the default locale when that names none. */
  ofPath(path: SitePath): Locale | undefined;
  stripPrefix(path: SitePath): SitePath;
}

export function createLocales(i18n: I18nConfig | undefined, domains: Record<string, string> = {}): Locales {
  const byName = new Map<string, Locale>();
  const byCode = new Map<string, Locale>();
  for (const item of i18n?.locales ?? []) {
    const { path: name, codes } = typeof item === 'string' ? { path: item, codes: [item] } : item;
    const locale: Locale = { name, tag: toLanguageTag(codes[0] ?? name), prefix: `/${name}` };
    byName.set(simplify(name), locale);
    for (const code of codes) byCode.set(simplify(code), locale);
  }
  const find = (text: string) => byName.get(simplify(text)) ?? byCode.get(simplify(text));
  const defaultLocale = i18n && find(i18n.defaultLocale);
  if (defaultLocale && !i18n.prefixDefaultLocale) defaultLocale.prefix = '';
  for (const [name, url] of Object.entries({ ...i18n?.domains, ...domains })) {
    const locale = find(name);
    if (locale) locale.origin = new URL(url).origin;
  }

  function findPrefixed(path: SitePath): Locale | undefined {
    if (byName.size === 0) return undefined;
    const end = path.indexOf('/', 1);
    const locale = byName.get(simplify(path.slice(1, end < 0 ? undefined : end)));
    return locale?.prefix ? locale : undefined;
  }

  const all = [...byName.values()];
  return {
    all,
    default: defaultLocale,
    hasDomains: all.some(({ origin }) => origin),
    find,
    ofPath: (path) => findPrefixed(path) ?? defaultLocale,
    stripPrefix: (path) => toPath(path.slice(findPrefixed(path)?.prefix.length ?? 0)),
  };
}

/** The canonical spelling of a language tag (`pt_br` gives `pt-BR`), or undefined when it is none. */
export function toLanguageTag(code: string): string | undefined {
  const tag = code.replaceAll('_', '-');
  // BCP 47 reserves longer first subtags, so `Intl` would accept "english".
  if (!/^[a-z]{2,3}(?:-|$)/i.test(tag)) return undefined;
  try {
    Intl.getCanonicalLocales(tag);
  } catch {
    return undefined;
  }
  // `Intl`'s own result would also swap aliases (`tl` for `fil`), differently from one ICU to the next.
  return tag
    .toLowerCase()
    .replace(
      /-([a-z])([a-z]{3})(?=-|$)/,
      (_, first: string, rest: string) => `-${first.toUpperCase()}${rest}`,
    )
    .replace(/-[a-z]{2}(?=-|$)/, (region) => region.toUpperCase());
}

/** Whether a folder is named after a language: `fr`, `pt-br` and `zh-hans` are, `js` and `my-post` are not. */
export function isLanguageName(name: string): boolean {
  const [, language, region] = /^([a-z]{2})(?:[-_](?:([a-z]{2})|han[st]|latn|cyrl))?$/i.exec(name) ?? [];
  if (!language) return false;
  if (!languageNames.has(name)) {
    const isKnown = (type: 'language' | 'region', code: string) =>
      new Intl.DisplayNames('en', { type, fallback: 'none' }).of(code) !== undefined;
    languageNames.set(
      name,
      isKnown('language', language) && (!region || isKnown('region', region.toUpperCase())),
    );
  }
  return languageNames.get(name) === true;
}

const languageNames = new Map<string, boolean>();

function simplify(text: string): string {
  return text.toLowerCase().replaceAll('_', '-');
}
