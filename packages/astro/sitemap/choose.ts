import type { SitemapOptions } from '@astrojs/sitemap';
import type { Locale } from '../../core/config/locales.ts';
import type { Route } from '../../core/pages/owner.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import type { Session } from '../session/session.ts';
import { readSitemapOptions, SITEMAP_NAME } from './stand-in.ts';

/** Whether the sitemap is Permalock's to write. `files` are those in the output folder. */
export function chooseSitemap({ project, config }: Session, files: string[], routes: Route[]): SitemapChoice {
  const skip = (...notes: string[]) => ({ options: undefined, files: [], notes, problems: [] });
  if (!project.config.site) {
    return skip('Skipped the sitemap, canonical links and hreflang, which need `site` in the Astro config.');
  }
  if (project.options.sitemap === false) return skip();
  const given = config.integrations.filter(({ name }) => name === SITEMAP_NAME).map(readSitemapOptions);
  if (given.includes(undefined)) {
    return skip(
      "Left the sitemap to @astrojs/sitemap. For Permalock's alternates and dates, use `sitemap()` from astro-permalock.",
    );
  }

  const options: Options = { ...project.options.sitemap, ...given[0] };
  const name = options.filenameBase ?? 'sitemap';
  const folders = [...new Set(['', ...project.locales.all.map(sitemapFolderOf)])];
  const starts = folders.map((folder) => `${folder}${name}`);
  const existing = [...files, ...routes.map(({ pattern }) => pattern.slice(1))].filter((file) =>
    file.endsWith('.xml'),
  );
  const ending = (file: string) =>
    file.slice(starts.find((start) => file.startsWith(start))?.length ?? file.length);
  const rival = existing.find((file) => /^(?:[-_]index|-(?:.+-)?\d+)?\.xml$/.test(ending(file)));
  if (rival === undefined) {
    const files = starts.flatMap((start) => [`${start}-index.xml`, `${start}-0.xml`]);
    return { options, files, notes: [], problems: [] };
  }
  const isAskedFor = given.length > 0 || Object.keys(options).length > 0;
  if (!isAskedFor) return skip(`Wrote no sitemap, since the site has its own ${rival}.`);
  const problem = createProblem('output-conflict', {
    file: project.config.configFile,
    message: `Sitemap options are set, but the site already has its own ${rival}.`,
    hint: 'Remove that file, set another `filenameBase`, or set `sitemap: false`.',
  });
  return { ...skip(), problems: [problem] };
}

/** A sitemap may only list its own host, so a locale with a domain has one in the folder deployed there. */
export function sitemapFolderOf(locale: Locale | undefined): string {
  return locale?.origin && locale.prefix ? `${locale.prefix.slice(1)}/` : '';
}

export type Options = NonNullable<SitemapOptions>;

interface SitemapChoice {
  /** Undefined when Permalock writes no sitemap. */
  options: Options | undefined;
  /** The files to come, which links and redirects may point at. */
  files: string[];
  notes: string[];
  problems: Problem[];
}
