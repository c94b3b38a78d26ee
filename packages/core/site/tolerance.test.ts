import { expect, test } from 'vitest';
import { createProject } from '../config/project.ts';
import { toContentFiles } from '../content/loaded.ts';
import { analyzeSite } from './analyze.ts';
import { readSources } from './read.ts';
import { folder, headings } from './site.fixture.ts';

/** A build of `/about/` and of one page for each of a loader's entries, held to `lock`. */
async function build(entries, lock, files = {}) {
  const site = folder();
  site.write({ ...files, 'src/pages/about.astro': '', ...(lock && { 'permalinks.lock': lock }) });
  const project = createProject({ root: site.root }, {});
  const loaded = Object.entries(entries).map(([file, data]) => {
    const [collection, id] = file.split(':');
    return { collection, id, file, data, digest: '' };
  });
  const toPage = (path, pattern, props) => ({
    path,
    pattern,
    output: `${path.slice(1)}index.html`,
    route: `src/pages${pattern}.astro`,
    use: { props, bodies: [], lookups: [], params: {} },
  });
  const pages = loaded.map(({ collection, id, file }) =>
    toPage(`/${collection}/${id}/`, `/${collection}/[id]`, [file]),
  );
  const sources = { ...(await readSources(project)), loaded: toContentFiles(loaded, project.options) };
  return analyzeSite(project, sources, {
    built: { pages: [toPage('/about/', '/about', []), ...pages], files: [] },
  });
}

test.each([
  ['warn', 'in a site that the first release built', 'permalock 1\n/news/a page src/pages/news/[id].astro\n'],
  ['warn', 'in a published entry', 'permalock 2\n/news/a entry news:a\n'],
  ['error', 'in a new entry', 'permalock 2\n'],
  ['error', 'on the first build', undefined],
])('a loader’s wrong `redirect_from` is `%s` %s, and hides no page', async (severity, _, lock) => {
  const site = await build({ 'news:a': { redirect_from: '/about' } }, lock);
  expect(headings(site)).toEqual([`${severity} redirect-shadows-page news:a`]);
  expect(site.plan.exact).toEqual([]);
});

test.each([
  ['warn', 'tea', 'permalock 1\n'],
  ['warn', 'tea', 'permalock 2\n/news/tea entry news:tea\n/shop/tea entry shop:tea\n'],
  ['error', 'tea', 'permalock 2\n/news/tea entry news:tea\n'],
  ['warn', '7', 'permalock 2\n/news/7 entry news:7\n'],
])('two loaders that share a slug get `%s` for `%s` under %j', async (severity, id, lock) => {
  const { problems } = await build({ [`news:${id}`]: {}, [`shop:${id}`]: {} }, lock);
  expect(problems).toMatchObject([{ severity, code: 'slug-collision' }]);
});

test('a row of the CSV that hides a loader’s page is still an error', async () => {
  const files = { 'redirects.csv': 'from,to\n/news/a,/about\n' };
  const site = await build({ 'news:a': {} }, 'permalock 2\n/news/a entry news:a\n', files);
  expect(headings(site)).toEqual(['error redirect-shadows-page redirects.csv:2']);
});
