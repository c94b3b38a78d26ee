import type { Locale } from '../../core/config/locales.ts';
import type { Route } from '../../core/pages/owner.ts';
import { fixByHand, fixByOption } from '../../core/problems/fix.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { readStandInOptions, SITEMAP_NAME } from '../internals/sitemap-stand-in.ts';
import type { Session } from '../session/session.ts';
import type { SitemapOptions } from './types.ts';

/** Whether the sitemap is Permalock's to write. `files` are those in the output folder. */
export function chooseSitemap({ project, config }: Session, files: string[], routes: Route[]): SitemapChoice {
  const skip = (...notes: string[]) => ({ options: undefined, files: [], notes, problems: [] });
  if (!project.config.site) {
    return skip('Skipped the sitemap, canonical links and hreflang, which need `site` in the Astro config.');
  }
  if (project.options.sitemap === false) return skip();
  const given = config.integrations
    .filter(({ name }) => name === SITEMAP_NAME)
    .map(readStandInOptions<SitemapOptions>);
  if (given.includes(undefined)) {
    return skip(
      "Left the sitemap to @astrojs/sitemap. For Permalock's alternates and dates, use `sitemap()` from astro-permalock.",
    );
  }

  const options: SitemapOptions = { ...project.options.sitemap, ...given[0] };
  if (typeof options.file === 'string') options.file = options.file.replace(/^\//, '');
  const name = options.filenameBase ?? 'sitemap';
  const folders = [...new Set(['', ...project.locales.all.map(getSitemapFolder)])];
  const starts = folders.map((folder) => `${folder}${name}`);
  const existing = [...files, ...routes.map(({ pattern }) => pattern.slice(1))].filter((file) =>
    file.endsWith('.xml'),
  );
  const ending = (file: string) =>
    file.slice(starts.find((start) => file.startsWith(start))?.length ?? file.length);
  const copies = options.file ? folders.map((folder) => folder + options.file) : [];
  const rival = existing.find(
    (file) => copies.includes(file) || /^(?:[-_]index|-(?:.+-)?\d+)?\.xml$/.test(ending(file)),
  );
  if (rival === undefined) {
    const chunks = options.chunks ? [...Object.keys(options.chunks), 'pages'] : [];
    const endings = ['index', '0', ...chunks.map((chunk) => `${chunk}-0`)];
    const usual = starts.flatMap((start) => endings.map((each) => `${start}-${each}.xml`));
    return { options, files: [...usual, ...copies], notes: [], problems: [] };
  }
  const isAskedFor = given.length > 0 || Object.keys(options).length > 0;
  if (!isAskedFor) return skip(`Wrote no sitemap, since the site has its own ${rival}.`);
  const problem = createProblem('output-conflict', {
    file: project.config.configFile,
    message: `Sitemap options are set, but the site already has its own ${rival}.`,
    fixes: [
      fixByOption(
        'Keep that file, and have Permalock write no sitemap',
        project.config.configFile,
        'sitemap: false',
      ),
      fixByHand('Or remove that file, or set another `filenameBase` or `file`'),
    ],
  });
  return { ...skip(), problems: [problem] };
}

/** A sitemap may only list its own host, so a locale with a domain has one in the folder deployed there. */
export function getSitemapFolder(locale: Locale | undefined): string {
  return locale?.origin && locale.prefix ? `${locale.prefix.slice(1)}/` : '';
}

interface SitemapChoice {
  /** Undefined when Permalock writes no sitemap. */
  options: SitemapOptions | undefined;
  /** The files to come, which links and redirects may point at. */
  files: string[];
  notes: string[];
  problems: Problem[];
}
