import type { SiteConfig } from '../../core/config/config.ts';
import type { Entry } from '../../core/content/entry.ts';
import { toAstroId } from '../../core/content/id.ts';
import type { Owner } from '../../core/pages/owner.ts';
import { isDevOnly, localeOf } from '../../core/pages/page-facts.ts';
import type { Rule, Status } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { compareText, decodePath, toKey } from '../../core/url/path.ts';

/** The table that the `routeTable` option publishes. It names no source file and no draft. */
export function createRouteTable(site: Site): RouteTable {
  const pages = listPages(
    site,
    listOwners(site).filter((owner) => !isDevOnly(owner)),
  );
  return { version: 1, base: site.project.urls.base, pages, redirects: listRedirects(site) };
}

/** The pages, with what only templates need. It stays on the server. */
export function createRuntimeTable(site: Site, routes: string[]): RuntimeTable {
  const { config, options, urls } = site.project;
  const owners = listOwners(site);
  const { base, trailingSlash, format, i18n } = config;
  const entries = owners.flatMap(({ key, entry }) => {
    if (!entry) return [];
    const { file, name } = entry.source;
    return { key, file, id: entry.id, pathId: toAstroId(name) };
  });
  return {
    pages: listPages(site, owners),
    files: Object.fromEntries(
      owners.filter(({ kind }) => kind === 'file').map(({ key, path }) => [key, urls.href(path)]),
    ),
    entries,
    routes,
    style: { site: config.site, base, trailingSlash, format, i18n, domains: options.domains },
  };
}

/** The rules for `resolve()`, without their notes and places. Where two have one source, the later wins. */
export function listRuntimeRules({ plan }: Site): RuntimeRule[] {
  const isExact = ({ source }: Rule) => source.kind === 'exact';
  return [
    plan.foreign.filter(isExact),
    plan.exact,
    plan.patterns,
    plan.foreign.filter((rule) => !isExact(rule)),
  ]
    .flat()
    .map(({ source, target, status, keepsQuery, origin }) => ({
      source,
      target,
      status,
      keepsQuery,
      origin,
    }));
}

function listOwners({ registry }: Site): Owner[] {
  return [...registry.owners.values()].sort((a, b) => compareText(a.key, b.key));
}

function listPages(site: Site, owners: Owner[]): RouteTable['pages'] {
  const pages = owners.filter(({ kind }) => kind !== 'file');
  return Object.fromEntries(pages.map((owner) => [owner.key, describePage(site, owner)]));
}

function listRedirects({ plan }: Site): RouteTable['redirects'] {
  const redirects: RouteTable['redirects'] = {};
  for (const { source } of [
    ...plan.exact,
    ...plan.foreign,
    ...plan.patterns.flatMap((rule) => rule.expansions),
  ]) {
    if (source.kind !== 'exact' || source.query.length > 0) continue;
    const answer = plan.resolve(source.path);
    const key = toKey(source.path);
    if (answer.kind === 'gone') redirects[key] = { status: 410 };
    else if (answer.kind === 'redirect')
      redirects[key] = { status: answer.status, location: answer.location };
  }
  return redirects;
}

function describePage(site: Site, owner: Owner): TablePage {
  const { project } = site;
  const { entry, built } = owner;
  const alternates = site.alternates.get(owner.key);
  const isInCollection = owner.kind === 'entry';
  return {
    href: project.urls.href(owner.path),
    canonical: findCanonical(site, entry) ?? project.urls.absolute(owner.path),
    title: entry?.title,
    locale: localeOf(project, owner)?.name,
    collection: isInCollection ? entry?.source.collection.name : undefined,
    slug: isInCollection ? entry?.slug : undefined,
    parent: entry?.parent?.path && !entry.parent.isDraft ? toKey(entry.parent.path) : undefined,
    noindex: entry?.isNoindex || built?.isNoindex || undefined,
    alternates: alternates && Object.fromEntries(alternates.map((item) => [item.hreflang, item.owner.key])),
  };
}

function findCanonical({ project, registry }: Site, entry: Entry | undefined): string | undefined {
  const written = entry?.canonical;
  if (!written || URL.canParse(written)) return written;
  const [, text = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(written) ?? [];
  const given = decodePath(text);
  const path = registry.find(toKey(given))?.path ?? project.urls.guessPath(given);
  return (project.urls.absolute(path) ?? project.urls.href(path)) + rest;
}

/** Keys are decoded paths with no base and no trailing slash. */
export interface RouteTable {
  version: 1;
  base: string;
  pages: Record<string, TablePage>;
  /** Rules with a pattern are listed for each URL of the lock that they answer. */
  redirects: Record<string, { status: Status; location?: string }>;
}

export interface TablePage {
  href: string;
  canonical?: string | undefined;
  title?: string | undefined;
  locale?: string | undefined;
  collection?: string | undefined;
  slug?: string | undefined;
  /** A key. */
  parent?: string | undefined;
  noindex?: boolean | undefined;
  /** Keys, by `hreflang`. */
  alternates?: Record<string, string> | undefined;
}

export type RuntimeRule = Omit<Rule, 'place'>;

export interface RuntimeTable {
  pages: RouteTable['pages'];
  files: Record<string, string>;
  /** `pathId` is the id that `generateId` gives. */
  entries: { key: string; file: string; id: string; pathId: string }[];
  /** The patterns of the site's dynamic page routes, in order of priority. */
  routes: string[];
  style: Pick<SiteConfig, 'site' | 'base' | 'trailingSlash' | 'format' | 'i18n'> & {
    domains: Record<string, string>;
  };
}
