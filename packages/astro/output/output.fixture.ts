import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { analyzeSite } from '../../core/site/analyze.ts';
import { folder } from '../../core/site/site.fixture.ts';
import { auditLinks } from '../audit/links.ts';
import { readOutput } from './read.ts';

/** Lays out a finished build by hand and audits it. Each route lists what it wrote in `output`; `rendered` has the rewrites, and `told` replaces parts of Astro's report. */
export async function audit({ routes, files = {}, options = {}, settings = {}, rendered = {}, told = {} }) {
  const scratch = folder({ options, settings });
  const dir = join(scratch.root, 'dist');
  for (const { output } of routes) {
    scratch.write(Object.fromEntries(Object.entries(output).map(([name, html]) => [`dist/${name}`, html])));
  }
  const { project, sources } = await scratch.check(files);
  const toUrls = (output) => Object.keys(output).map((name) => pathToFileURL(join(dir, name)));
  const toMark = (pattern, name) => {
    const pathname = `${project.urls.base}/${rendered[name] ?? name}`.replace(/index\.html$/, '');
    return [name, { pattern, pathname, params: {}, props: [], bodies: [], lookups: [] }];
  };
  const report = {
    dir,
    routes: routes.map((route) => ({ type: 'page', isPrerendered: true, ...route })),
    marks: new Map(
      routes.flatMap(({ pattern, output }) => Object.keys(output).map((name) => toMark(pattern, name))),
    ),
    assets: new Map(routes.map(({ pattern, output }) => [pattern, toUrls(output)])),
    pages: [],
    ...told,
  };
  const result = await readOutput(project, report, ({ id }) => id);
  const site = analyzeSite(project, sources, { built: result.built, foreignRules: result.rules });
  return { ...result, site, problems: await auditLinks(site, result.facts, dir) };
}

export const anyRoute = (output) => ({
  pattern: '/[...slug]',
  entrypoint: 'src/pages/[...slug].astro',
  output,
});

export const links = (...hrefs) => hrefs.map((href) => `<a href="${href}">link</a>`).join('');

export const refresh = (content) => `<meta http-equiv="refresh" content="${content}">`;
