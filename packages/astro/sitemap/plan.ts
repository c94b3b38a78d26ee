import { join } from 'node:path';
import { groupBy } from '../../core/basics/group.ts';
import type { FileChange } from '../../core/files/change.ts';
import { isIndexable } from '../../core/pages/page-facts.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import type { Site } from '../../core/site/site.ts';
import { toPath, type UrlKey } from '../../core/url/path.ts';
import { createAddressFinder } from './address.ts';
import { getSitemapFolder } from './choose.ts';
import { readLastmods } from './lastmod.ts';
import { printSitemap } from './print.ts';
import { checkRobots } from './robots.ts';
import type { SitemapItem, SitemapOptions } from './types.ts';

/** The sitemap files of a built site: one index for each domain. None when `options` is undefined. */
export async function planSitemap(
  site: Site,
  options: SitemapOptions | undefined,
  { config, outDir }: { config: { site?: string | undefined; base: string }; outDir: string },
): Promise<SitemapPlan> {
  const files = new Map<string, string>();
  const notes: string[] = [];
  let count = 0;
  if (options) {
    const lastmods = readLastmods(site, notes);
    const { customPages, customSitemaps, ...shared } = options;
    for (const [folder, pages] of listPages(site, lastmods, outDir)) {
      const root = new URL(config.base, pages[0]?.url ?? config.site).href;
      try {
        const printed = await printSitemap(pages, folder === '' ? options : shared, root);
        for (const [name, content] of printed.files) files.set(folder + name, content);
        count += printed.count;
      } catch (error) {
        return { changes: [], count: 0, problems: [describeFailure(site, error)], notes: [] };
      }
    }
  }
  const changes = [...files].map(([name, content]) => ({ file: join(outDir, name), content }));
  const problems = checkRobots(site, { outDir, planned: [...files.keys()].map(toPath), options });
  return { changes, count, problems, notes };
}

/** By the folder of the sitemap that lists them. */
function listPages(site: Site, lastmods: Map<UrlKey, string>, outDir: string): Map<string, SitemapItem[]> {
  const { project, registry, alternates } = site;
  const findAddress = createAddressFinder(site, outDir);
  const indexable = [...registry.owners.values()].filter((owner) => isIndexable(project, owner));
  const pages = new Map<string, SitemapItem[]>([['', []]]);
  for (const [folder, owners] of groupBy(indexable, ({ key }) =>
    getSitemapFolder(project.locales.ofPath(key)),
  )) {
    const listed = owners.flatMap((owner) => {
      const url = findAddress(owner);
      const links = alternates
        .get(owner.key)
        ?.map((other) => ({ lang: other.hreflang, url: findAddress(other.owner) ?? '' }));
      const lastmod = lastmods.get(owner.key);
      return url ? { url, ...(lastmod && { lastmod }), ...(links?.length && { links }) } : [];
    });
    pages.set(folder, listed);
  }
  return pages;
}

function describeFailure({ project }: Site, error: unknown): Problem {
  const cause = error instanceof Error ? error.message : String(error);
  return createProblem('sitemap-failed', {
    file: project.config.configFile,
    message: `The sitemap could not be made: ${cause.replace(/\s+/g, ' ').trim()}`,
    hint: 'Correct the sitemap options, or the function among them that threw.',
  });
}

interface SitemapPlan {
  changes: FileChange[];
  /** How many URLs the files list. */
  count: number;
  problems: Problem[];
  notes: string[];
}
