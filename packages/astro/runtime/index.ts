import rules from 'virtual:astro-permalock/rules';
import sources from 'virtual:astro-permalock/sources';
import { toAstroId } from '../../core/content/id.ts';
import { getRouter } from './current.ts';
import { createParamReader, type Params } from './params.ts';
import { type AddressResolver, createAddressResolver } from './resolver.ts';
import type { EntryReference } from './router.ts';
import type { LayoutProps as BaseLayoutProps, ContentEntry, Page, Resolved } from './types.ts';

export type { ContentEntry, Page, Resolved } from './types.ts';

/** The link to an entry, or to what a `reference()` names. Undefined when it has no page, as a draft has none. */
export function getPermalink(entry: EntryReference): string | undefined {
  return getRouter().findEntry(entry)?.href;
}

/** What `getStaticPaths` returns to build a collection's pages at their permalinks. */
export async function getPermalinkPaths<Name extends CollectionName>(
  collection: Name,
  { locale, routePattern }: PathOptions = {},
): Promise<PermalinkPath<Name>[]> {
  const { table, locales, describe } = getRouter();
  const load = sources.get(collection);
  if (!load) {
    throw new Error(
      `getPermalinkPaths('${collection}') needs \`collections.${collection}.permalink\` in permalock().`,
    );
  }
  const wanted = locale === undefined ? undefined : (locales.find(locale)?.name ?? locale);
  // Astro ignores params that a route lacks. Where two routes name the same one, the first in priority decides.
  const readers = (routePattern ? [routePattern] : table.routes.toReversed()).map(createParamReader);
  return (await load()).flatMap(({ key, entry, cacheKey }) => {
    const page = describe(key);
    const matches = readers.map((read) => read(key)).filter((params) => params !== undefined);
    if (!page || (wanted && page.locale !== wanted) || (routePattern && matches.length === 0)) return [];
    const params = Object.assign({ slug: page.owner?.slug || undefined, locale: page.locale }, ...matches);
    return { params, props: { entry: entry as EntryOf<Name>, page }, cacheKey };
  });
}

/** The page of the entry with that slug. Without `locale`, the default locale's is preferred. */
export function findBySlug(
  collection: CollectionName | (string & {}),
  slug: string,
  locale?: string,
): Page | undefined {
  return getRouter().findBySlug(collection, slug, locale);
}

/** What is at an address, with or without `base`, in any case, with or without a slash or `index.html`. */
export function resolve(address: string | URL): Resolved | undefined {
  resolver ??= createAddressResolver(getRouter(), JSON.parse(rules));
  return resolver(address);
}

/** For `glob()`: an id from the file's path alone, which stays the same when the slug changes or is shared. */
export function generateId({ entry }: { entry: string }): string {
  return toAstroId(entry);
}

let resolver: AddressResolver | undefined;

/** The entry type of each collection that has a `permalink`. `astro sync` fills it in. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to from another file
export interface Collections {}

type CollectionName = keyof Collections extends never ? string : keyof Collections & string;

/** The props of a rendered collection's layout. */
export type LayoutProps<Name extends CollectionName = CollectionName> = BaseLayoutProps<EntryOf<Name>>;

type EntryOf<Name> = Name extends keyof Collections
  ? Extract<Collections[Name], { data: unknown }>
  : ContentEntry;

interface PathOptions {
  /** Only this locale's pages. */
  locale?: string;
  /** The route's own pattern, as `getStaticPaths` is given it: only the pages that this route can build. */
  routePattern?: string;
}

interface PermalinkPath<Name> {
  params: Params;
  props: { entry: EntryOf<Name>; page: Page };
  cacheKey: string | undefined;
}
