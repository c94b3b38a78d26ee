import { groupBy } from '../../core/basics/group.ts';
import { once } from '../../core/basics/once.ts';
import { createLocales } from '../../core/config/locales.ts';
import { createUrlFormat } from '../../core/config/url-format.ts';
import { decodePath, type SitePath, toKey, toPath } from '../../core/url/path.ts';
import { listBreadcrumbs } from './breadcrumbs.ts';
import type { RuntimeTable, TablePage } from './table.ts';
import type { Alternate, Page } from './types.ts';

/** The lookups of pages. Each takes constant time, from indexes that are made on first use. */
export function createRouter(table: RuntimeTable) {
  const locales = createLocales(table.style.i18n, table.style.domains);
  const urls = createUrlFormat(table.style, locales);
  const { pages, entries } = table;
  const collectionOf = ({ key }: TableEntry) => pages[key]?.collection;

  const byKey = once(() => new Map(entries.map((entry) => [entry.key, entry])));
  const byFile = once(() => new Map(entries.map((entry) => [entry.file, entry])));
  const byCollection = once(() => groupBy(entries, collectionOf));
  const bySlug = once(() => groupBy(entries, (entry) => `${collectionOf(entry)}\n${pages[entry.key]?.slug}`));
  const byId = once(() => groupBy(entries, (entry) => `${collectionOf(entry)}\n${entry.id}`));
  const byPathId = once(() => groupBy(entries, (entry) => `${collectionOf(entry)}\n${entry.pathId}`));

  function describe(key: string, page = pages[key]): Page | undefined {
    if (!page) return undefined;
    const { href, title, locale, collection, slug = '' } = page;
    const id = collection && byKey().get(key)?.id;
    return {
      type: 'page',
      href,
      canonical: page.canonical ?? href,
      owner: collection === undefined ? undefined : { collection, id: id ?? slug, slug },
      title,
      locale,
      lang: locale && locales.find(locale)?.tag,
      noindex: page.noindex ?? false,
      alternates: Object.entries(page.alternates ?? {}).flatMap(toAlternate),
      breadcrumbs: listBreadcrumbs(pages, key, page, locales.ofPath(toPath(key))?.prefix || '/'),
    };
  }

  function toAlternate([hreflang, key]: [string, string]): Alternate | [] {
    const page = pages[key];
    const path = page && urls.fromHref(page.href);
    return path ? { hreflang, locale: page.locale, href: page.href, url: urls.absolute(path) } : [];
  }

  /** The paths that an address may mean, likeliest first: it may have the base, or a locale's domain. */
  function listPaths(address: string | URL): SitePath[] {
    const url =
      typeof address === 'string' && /^https?:/i.test(address) && URL.canParse(address)
        ? new URL(address)
        : address;
    const pathname = typeof url === 'string' ? url.replace(/[?#].*/s, '') : url.pathname;
    const collapsed = pathname.replace(/\/{2,}/g, '/');
    const onDomain = typeof url === 'string' ? undefined : urls.fromAbsolute(url);
    const isPrefixed = onDomain !== undefined && onDomain !== urls.fromHref(pathname);
    return [isPrefixed ? onDomain : undefined, urls.fromHref(collapsed), decodePath(collapsed)].filter(
      (path) => path !== undefined,
    );
  }

  /** The page being rendered, which may come from a dynamic route that only a build can list. */
  function describeCurrent(url: URL): Page {
    const keys = listPaths(url).map((path) => toKey(path));
    const isFile = table.style.format !== 'directory';
    const names = keys.flatMap((key) => (isFile ? [stripHtml(key), key] : key));
    const known = names.find((name) => pages[name]);
    const key = toPath(known ?? names[0] ?? '/');
    const path = urls.pagePath(key, url.pathname.endsWith('/'));
    const guess = {
      href: urls.href(path),
      canonical: urls.absolute(path),
      locale: locales.ofPath(key)?.name,
    };
    return describe(key, pages[key] ?? guess) as Page;
  }

  function pick(found: TableEntry[] | undefined, locale?: string): TableEntry | undefined {
    const wanted = (locale === undefined ? locales.default : locales.find(locale))?.name;
    const match = found?.find(({ key }) => pages[key]?.locale === wanted);
    return locale === undefined ? (match ?? found?.[0]) : wanted === undefined ? undefined : match;
  }

  return {
    table,
    locales,
    urls,
    describe,
    describeCurrent,
    listPaths,
    isErrorPage: (address: string) =>
      listPaths(address).some((path) => /^\/(?:404|500)$/.test(toKey(locales.stripPrefix(path)))),
    /** For a canonical given as a path: the absolute URL of what is there. */
    toCanonical(address: string): string {
      if (URL.canParse(address)) return address;
      const paths = listPaths(address);
      const page = paths.map((path) => pages[toKey(path)]).find(Boolean);
      const path = page ? urls.fromHref(page.href) : paths[0] && urls.guessPath(paths[0]);
      return (path && urls.absolute(path)) ?? address;
    },
    listEntries: (collection: string) => byCollection().get(collection) ?? [],
    findBySlug(collection: string, slug: string, locale?: string): Page | undefined {
      const entry = pick(bySlug().get(`${collection}\n${slug.normalize()}`), locale);
      return entry && describe(entry.key);
    },
    findEntry({ collection, id, filePath }: EntryReference): TablePage | undefined {
      const name = `${collection}\n${id.normalize()}`;
      const entry = filePath
        ? byFile().get(filePath.normalize())
        : pick(byPathId().get(name) ?? byId().get(name));
      return entry && pages[entry.key];
    },
  };
}

export function stripHtml(key: string): string {
  return key.replace(/\.html$/, '');
}

export type Router = ReturnType<typeof createRouter>;

type TableEntry = RuntimeTable['entries'][number];

/** An entry from `getCollection()`, or a `reference()` to one. */
export interface EntryReference {
  collection: string;
  id: string;
  filePath?: string | undefined;
}
