import { existsSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { HookParameters } from 'astro';
import type { Collection } from '../../core/config/options.ts';
import type { Project } from '../../core/config/project.ts';
import { toSlashes } from '../internals/own-file.ts';
import { moduleId } from './module-ids.ts';

/** Gives each rendered collection a route of its own, so that its layout's styles reach only its pages. */
export function injectPages(
  project: Project,
  { injectRoute, createCodegenDir }: HookParameters<'astro:config:setup'>,
): void {
  const rendered = [...project.options.collections.values()].filter(({ mode }) => mode === 'rendered');
  const prefixes = listPrefixes(project);
  for (const [index, collection] of rendered.entries()) {
    const param = `${PARAM}${index}`;
    for (const [place, prefix] of prefixes.entries()) {
      const name = `${collection.name.replace(/\W/g, '_')}-${index}-${place}.astro`;
      const entrypoint = new URL(name, createCodegenDir());
      writeFileSync(entrypoint, printRoute(project, collection, { param, prefix, prefixes }));
      injectRoute({ pattern: `${prefix}/[...${param}]`, entrypoint, prerender: true });
    }
  }
}

export function isRenderedRoute(pattern: string): boolean {
  return pattern.includes(`[...${PARAM}`);
}

/** Astro ranks equal catch-all routes by name. Ours must come last, or it would hide an on-demand one. */
const PARAM = 'zzPermalock';

/**
 * Under `i18n.fallback`, Astro repeats a route below each locale that lacks it, and would build
 * `/fr/fr/page`. A twin in each locale prevents that.
 */
function listPrefixes({ config, locales }: Project): string[] {
  const twins = config.i18n?.fallback ? locales.all.filter((locale) => locale !== locales.default) : [];
  return ['', ...twins.map(({ prefix }) => prefix)];
}

function printRoute({ config }: Project, { name, layout }: Collection, place: RoutePlace): string {
  const own = (file: string) => quotePath(fileURLToPath(new URL(file, import.meta.url)));
  const layoutFile = layout && resolve(config.root, layout);
  // What is not a file is left to Vite: an alias, or a layout in a package.
  const ownLayout = layoutFile && (existsSync(layoutFile) ? quotePath(layoutFile) : JSON.stringify(layout));
  return `---
import Layout from ${ownLayout ?? own('./Layout.astro')};
import { listPages, renderPage } from ${own('./render.js')};
import components from ${JSON.stringify(moduleId('components', name))};
import source from ${JSON.stringify(moduleId('entries', name))};

export function getStaticPaths() {
  return listPages(source, ${JSON.stringify(place)});
}

const { Content, props } = await renderPage(Astro.props, components);
---
<Layout {...props}><Content /></Layout>
`;
}

function quotePath(path: string): string {
  return JSON.stringify(toSlashes(path));
}

/** Which of a collection's pages a route builds: those under `prefix` and under no longer one. */
export interface RoutePlace {
  param: string;
  prefix: string;
  prefixes: string[];
}
