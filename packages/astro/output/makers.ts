import { relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { IntegrationResolvedRoute } from 'astro';
import type { Project } from '../../core/config/project.ts';
import { toProjectFile } from '../../core/files/names.ts';
import { groupBy } from '../../core/group.ts';
import { createRouteMatcher } from '../../core/pages/routes.ts';
import { compose, type SitePath, toKey, toPath } from '../../core/url/path.ts';

/** Which route wrote each output file. Public files and those of other integrations have none. */
export function findMakers(
  project: Project,
  { dir, assets, routes, listsCopies }: BuildReport,
  files: Iterable<string>,
  isPublic: (output: string) => boolean,
): Map<string, Maker> {
  const makers = new Map<string, Maker>();
  const prerendered = routes.filter(({ isPrerendered, type }) => isPrerendered || type === 'redirect');
  const byPattern = groupBy(prerendered, ({ pattern }) => pattern);
  const hidden: IntegrationResolvedRoute[] = [];
  for (const [pattern, written] of assets) {
    const rivals = byPattern.get(pattern) ?? [];
    // `assets` is keyed by pattern, so of routes that share one it shows only the last that wrote something.
    const route = rivals.at(-1);
    if (!route) continue;
    hidden.push(...rivals.slice(0, -1));
    const maker = toMaker(project, route);
    const outputs = written.map((url) => compose(relative(dir, fileURLToPath(url)).split(sep).join('/')));
    const copies = listsCopies && route.type === 'page' ? findCopies(project, pattern, outputs, maker) : [];
    for (const output of outputs) makers.set(output, maker);
    for (const output of copies) makers.set(output, { ...maker, type: 'fallback' });
  }

  const unseen = hidden.flatMap((route) => {
    const matcher = createRouteMatcher(route.pattern);
    return matcher && route.type === 'page' ? [{ matcher, maker: toMaker(project, route) }] : [];
  });
  const strays = [...files].filter((file) => file.endsWith('.html') && !makers.has(file) && !isPublic(file));
  const findOriginal = createOriginalFinder(project, makers);
  const copies: string[] = [];
  for (const output of strays) {
    const key = toKey(toPagePath(project, output, false));
    const maker = unseen.find(({ matcher }) => matcher.test(key))?.maker;
    if (maker && !findOriginal(output)) makers.set(output, maker);
    else copies.push(output);
  }
  // Later releases of Astro do not list what `i18n.fallback` wrote.
  for (const output of copies) {
    const original = findOriginal(output);
    if (original) makers.set(output, { ...original, type: 'fallback' });
  }
  return makers;
}

/** The canonical path of the page that Astro wrote to `output`. */
export function toPagePath({ config, urls }: Project, output: string, isIndex: boolean): SitePath {
  const isFolder = config.format === 'directory' || (config.format === 'preserve' && isIndex);
  const ending = isFolder || output === 'index.html' ? /(?:(?:^|\/)index)?\.html$/ : /\.html$/;
  return urls.pagePath(toPath(output.replace(ending, '')), isIndex);
}

function toMaker({ config }: Project, { entrypoint, type }: IntegrationResolvedRoute): Maker {
  const file = entrypoint.startsWith('file:') ? fileURLToPath(entrypoint) : entrypoint;
  return { file: toProjectFile(config.root, file), type, isIndex: /(?:^|\/)index\.\w+$/.test(entrypoint) };
}

/** The fallback copies among the files that Astro 5 lists for a route. */
function findCopies(project: Project, pattern: string, outputs: string[], { isIndex }: Maker): string[] {
  const { config, locales } = project;
  const fallback = config.i18n?.fallback;
  if (!fallback) return [];
  const matcher = createRouteMatcher(pattern);
  const keyOf = (output: string) => toKey(toPagePath(project, output, isIndex));
  const keys = new Set<string>(outputs.map(keyOf));
  return outputs.filter((output) => {
    const key = keyOf(output);
    const locale = locales.ofPath(key);
    const source = locales.find(fallback[locale?.name ?? ''] ?? '');
    if (!locale || !source) return false;
    if (!(matcher ? matcher.test(key) : key === toKey(toPath(pattern)))) return true;
    // `/[...path]` fits its copies too. But each page of its own is copied, `/fr/a` to `/fr/fr/a`, and no copy is.
    const isCopied = pattern.startsWith('/[') && source.prefix === '';
    return isCopied && keys.has(locales.stripPrefix(key)) && !keys.has(locale.prefix + key);
  });
}

/** Finds the page of which an output file would be the fallback copy. */
function createOriginalFinder({ config, locales }: Project, makers: Map<string, Maker>) {
  return (output: string): Maker | undefined => {
    // Under `build.format: 'file'`, a locale's home page is `fr.html`.
    const path = toPath(output.replace(/^([^/]+)\.html$/, '$1/index.html'));
    const locale = locales.ofPath(path);
    const source = locales.find(config.i18n?.fallback?.[locale?.name ?? ''] ?? '');
    if (!source) return undefined;
    const original = `${source.prefix}${locales.stripPrefix(path)}`.slice(1);
    const maker = makers.get(original) ?? makers.get(original.replace(/\/index\.html$/, '.html'));
    return maker?.type === 'page' ? maker : undefined;
  };
}

/** What Astro's hooks say of a finished build. */
export interface BuildReport {
  dir: string;
  assets: Map<string, URL[]>;
  routes: IntegrationResolvedRoute[];
  /** Astro 5 lists what `i18n.fallback` wrote under the route of each original. */
  listsCopies: boolean;
}

export interface Maker {
  /** The route's component, relative to the root. */
  file: string;
  type: IntegrationResolvedRoute['type'];
  isIndex: boolean;
}
