import { join } from 'node:path';
import type { SitemapItem } from '@astrojs/sitemap';
import type { AstroConfig } from 'astro';
import type { FileChange } from '../../core/files/change.ts';
import { groupBy } from '../../core/group.ts';
import { isIndexable } from '../../core/pages/page-facts.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { listAlternateLinks } from './alternates.ts';
import { type Options, sitemapFolderOf } from './choose.ts';
import { readLastmods } from './lastmod.ts';

/** The sitemap files of a built site: one index for each domain. Nothing when `options` is undefined. */
export async function planSitemap(
  site: Site,
  options: Options | undefined,
  { config, outDir }: { config: AstroConfig; outDir: string },
): Promise<SitemapPlan> {
  const plan: SitemapPlan = { changes: [], problems: [], notes: [] };
  if (!options) return plan;
  const { printSitemap } = await import('./print.ts');
  const { customPages, customSitemaps, ...shared } = options;
  try {
    for (const [folder, items] of listItems(site)) {
      const own = folder === '' ? options : shared;
      const origin = items[0] ? new URL(items[0].url).origin : config.site;
      const { files, count } = await printSitemap(items, own, { ...config, site: origin });
      for (const [name, content] of files) plan.changes.push({ file: join(outDir, folder, name), content });
      const index = `${folder}${options.filenameBase ?? 'sitemap'}-index.xml`;
      if (count > 0) plan.notes.push(`${index} lists ${countOf(count, 'URL')}.`);
    }
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const problem = createProblem('sitemap-failed', {
      file: site.project.config.configFile,
      message: `The sitemap could not be made: ${cause.replace(/\s+/g, ' ').trim()}`,
      hint: 'Correct the sitemap options, or the function among them that threw.',
    });
    return { changes: [], problems: [problem], notes: [] };
  }
  return plan;
}

/** By the folder of the sitemap that lists them. */
function listItems(site: Site): Map<string, SitemapItem[]> {
  const { project, registry } = site;
  const lastmods = readLastmods(site);
  const pages = [...registry.owners.values()].filter((owner) => isIndexable(project, owner));
  const items = new Map<string, SitemapItem[]>([['', []]]);
  for (const [folder, owners] of groupBy(pages, ({ key }) => sitemapFolderOf(project.locales.ofPath(key)))) {
    const listed = owners.flatMap((owner) => {
      const url = project.urls.absolute(owner.path);
      const links = listAlternateLinks(site, owner);
      const lastmod = lastmods.get(owner.key);
      return url ? { url, ...(lastmod && { lastmod }), ...(links.length > 0 && { links }) } : [];
    });
    items.set(folder, listed);
  }
  return items;
}

interface SitemapPlan {
  changes: FileChange[];
  problems: Problem[];
  notes: string[];
}
