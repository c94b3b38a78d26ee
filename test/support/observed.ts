import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DATA } from './site.ts';

/** `src/content.config.ts` with a `glob()` collection for each folder. A value adds options to its loader. */
export function contentConfig(collections, folder = 'src/content') {
  const lines = Object.entries(collections).map(
    ([name, extra]) =>
      `  ${name}: defineCollection({ loader: glob({ base: './${folder}/${name}', pattern: '**/*.md', ${extra} }) }),`,
  );
  return `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
export const collections = {\n${lines.join('\n')}\n};\n`;
}

/** A site's own `[...slug].astro`, which knows nothing of Permalock. `slug` and `filter` are code that sees `entry`. */
export function entryRoute(collection, { slug = 'entry.id', filter = '!entry.data.draft', body = '' } = {}) {
  return `---
import { getCollection, render } from 'astro:content';
export async function getStaticPaths() {
  const entries = await getCollection('${collection}', (entry) => ${filter});
  return entries.map((entry) => ({ params: { slug: ${slug} }, props: { entry }, cacheKey: entry.digest }));
}
const { entry } = Astro.props;
const { Content } = await render(entry);
---
<html><head><title>{entry.data.title}</title></head><body>${body}<Content /></body></html>
`;
}

/** The lock's lines, each with single spaces between its columns. */
export function lockLines(site) {
  const lines = site.read('permalinks.lock').split('\n');
  return lines.filter((line) => line.startsWith('/')).map((line) => line.split(/\s+/).join(' '));
}

/** The URLs that are or were pages and files: not the sources of redirects. */
export const lockedUrls = (site) =>
  lockLines(site)
    .filter((line) => line.split(' ')[1] !== 'redirect')
    .map((line) => line.split(' ')[0]);

/** Each URL of a sitemap file, with its date and its alternates by language. */
export function readSitemap(xml) {
  return new Map(
    [...xml.matchAll(/<url>(.*?)<\/url>/gs)].map(([, url]) => {
      const links = [...url.matchAll(/hreflang="(.*?)" href="(.*?)"/g)].map(([, lang, href]) => [lang, href]);
      const lastmod = /<lastmod>(.*?)</.exec(url)?.[1];
      return [/<loc>(.*?)</.exec(url)[1], { lastmod, alternates: Object.fromEntries(links) }];
    }),
  );
}

/** A data set's rows of front matter, each as a file under `folder`. */
export function readCorpus(name, folder) {
  const lines = readFileSync(join(DATA, name, 'frontmatter.jsonl'), 'utf8')
    .trim()
    .split('\n');
  const rows = lines.map((line) => JSON.parse(line));
  return {
    rows,
    files: Object.fromEntries(rows.map((row) => [`${folder}/${row.path}`, `${row.frontmatter}\nText.\n`])),
  };
}
