import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DATA, md } from './site.ts';

/** The argument of `permalock()` for `mdnFiles()`. */
export const MDN_OPTIONS = `{
  collections: { docs: { permalink: '/en-US/docs/:slug' } },
  checks: { 'slug-style': 'off' },
}`;

/** MDN's 14,073 pages with one-word bodies, its 17,397 redirects, and pages at `/` and `/en-US/`. */
export function mdnFiles() {
  const files = {
    'redirects.csv': readFileSync(join(DATA, 'mdn/redirects.csv')),
    'src/pages/index.astro': '<title>MDN</title><a href="/en-US/">English</a>\n',
    'src/pages/en-US/index.astro': '<title>MDN</title><h1>MDN</h1>\n',
  };
  for (const { path, title, slug } of mdnPages()) {
    files[`src/content/docs/${path}`] = md(`title: ${JSON.stringify(title)}\nslug: ${JSON.stringify(slug)}`);
  }
  return files;
}

export function mdnPages() {
  const rows = readFileSync(join(DATA, 'mdn/pages.tsv'), 'utf8').trimEnd().split('\n').slice(1);
  return rows.map((row) => {
    const [path, title, slug] = row.split('\t');
    return { path, title, slug };
  });
}
