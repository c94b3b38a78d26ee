import { expect, test } from 'vitest';
import { collection, GLOB, KINDS, note, openSite, page, ROUTE, route } from './sites.ts';

const notes = (names, fields = {}) => Object.assign({}, ...names.map((name) => note(name, fields)));

/** A site with its own route over `notes`, built once. */
async function built(files, setup = {}) {
  const site = openSite({
    ...setup,
    files: { ...collection(), ...(setup.hasNoRoute ? {} : { [ROUTE]: route() }), ...files },
  });
  await site.passes();
  return site;
}

const BY_CATEGORY = {
  'src/pages/[cat]/[slug].astro': route({ params: '{ cat: entry.data.category, slug: entry.id }' }),
};

test('a deleted page is not sent to an old page that is merely alike', async () => {
  const site = await built(notes(['how-to-bake-bread', 'how-to-fix-bikes']));
  site.write({ ...note('how-to-bake-bread', null), ...note('unrelated') });
  const [{ fixes }] = await site.fails('url-removed');
  expect(fixes.flatMap(({ text }) => text ?? [])).toEqual([
    'npx permalock retire /notes/how-to-bake-bread/',
    'npx permalock move /notes/how-to-bake-bread/ NEW_URL',
  ]);
  expect((await site.shell(fixes[1].text)).code).toBe(1);
  expect(await site.ok('npx permalock fix --accept')).toContain('Still lost: 1 URL');
  expect(site.rows()).toEqual([]);
});

test('retire refuses where the route builds drafts, and --delete works; check agrees with the build', async () => {
  const site = await built(notes(['one', 'two']));
  const { code, report } = await site.shell('npx permalock retire /notes/one/');
  expect(code).toBe(1);
  await site.apply(report[0].fixes[0]);
  site.write(note('two', { draft: true }));
  expect(await site.ok('npx permalock check')).toContain('No problems');
  await site.passes();
  expect([site.has('src/content/notes/one.md'), ...site.rows()]).toEqual([false, '/notes/one/,,410']);
});

test('retire writes the mark that the route obeys', async () => {
  const site = await built({
    ...note('one'),
    ...note('three'),
    ...note('two', { published: false }),
    [ROUTE]: route({ filter: 'entry.data.published !== false' }),
  });
  await site.ok('npx permalock retire /notes/one/');
  expect(site.read('src/content/notes/one.md')).toContain('published: false');
  await site.passes();
});

test('a tag warns once when its last use goes, and may come back', async () => {
  const tags = `---
import { getCollection } from 'astro:content';
export const getStaticPaths = async () =>
  (await getCollection('notes', (entry) => !entry.data.draft)).map((entry) => ({ params: { tag: entry.data.tag } }));
---
${page()}`;
  const site = await built({
    ...note('one', { tag: 'cats' }),
    ...note('two', { tag: 'cars' }),
    ...KINDS.observed.files,
    'src/pages/tag/[tag].astro': tags,
  });
  await site.ok('npx permalock retire /notes/one/');
  await site.passes('list-removed');
  await site.passes();
  site.write(note('three', { tag: 'cats' }));
  await site.passes();
});

test('commands act on URLs that only the failed build saw, until its sources change', async () => {
  const site = await built(
    { ...notes(['one', 'two', 'three'], { category: 'red' }), ...BY_CATEGORY },
    { hasNoRoute: true },
  );
  const refused = await site.shell('npx permalock move /red/one/ /green/one/');
  expect([refused.code, refused.report[0].fixes[0].label]).toEqual([
    1,
    expect.stringContaining('`category`'),
  ]);

  site.write({ ...note('one', { category: 'green' }), ...note('three', { category: 'pink' }) });
  const [{ fixes }] = await site.fails('slug-changed');
  expect(fixes[0].text).toBe('npx permalock sync --redirect');
  const restore = site.save();
  site.write(note('three', { category: 'blue' }));
  await site.apply(fixes[0]);
  expect(site.read('permalinks.lock')).not.toContain('/pink');
  restore();
  await site.apply(fixes[0]);
  await site.passes();
  expect(site.read('dist/_redirects')).toMatch(/\/red\/three\/?\s+\/pink\/three\//);
});

test('a renamed file that keeps its slug passes check, and move writes the slug of its sibling', async () => {
  const site = await built({
    ...note('en/one', { slug: 'bread' }),
    ...note('en/beans'),
    [ROUTE]: route({ params: "{ slug: entry.id.split('/').pop() }" }),
  });
  site.write({ ...note('en/one', null), ...note('en/uno', { slug: 'bread' }) });
  expect(await site.ok('npx permalock check')).toContain('No problems');
  await site.ok('npx permalock move /notes/beans/ /notes/peas/');
  expect(site.read('src/content/notes/en/beans.md')).toContain('slug: en/peas');
  await site.passes();
  expect(site.has('dist/notes/peas/index.html')).toBe(true);
});

test('move and freeze write no slug that a `generateId` ignores', async () => {
  const loader = GLOB.replace(' })', ", generateId: ({ entry }) => entry.replace('.md', '') })");
  const site = await built({ ...notes(['one', 'two']), ...collection(loader) });
  const { code, output } = await site.shell('npx permalock move /notes/one/ /notes/uno/');
  expect([code, output]).toEqual([1, expect.stringContaining('Rename the file first')]);
  expect(await site.ok('npx permalock freeze')).toContain('No slug to freeze');
  await site.ok(
    'mv src/content/notes/one.md src/content/notes/uno.md && npx permalock move /notes/one/ /notes/uno/',
  );
  await site.passes();
});

test('a route that ignores `slug` gets a caveat, and the URL that it never built is not locked', async () => {
  const params = "{ slug: entry.filePath.split('/').pop().replace('.md', '') }";
  const site = await built({ ...notes(['one', 'two']), [ROUTE]: route({ params }) });
  expect(await site.ok('npx permalock move /notes/one/ /notes/uno/')).toContain('Only a build can confirm');
  const [{ fixes }] = await site.fails('redirect-shadows-page');
  await site.apply(fixes[0]);
  await site.passes();
});

test('a canonical URL in front matter follows a move, under a `site` that an integration sets', async () => {
  const canonical = { seo: { canonical: 'https://example.org/notes/one/' } };
  const head = '{entry.data.seo && <link rel="canonical" href={entry.data.seo.canonical} />}';
  const hook =
    "'astro:config:setup': ({ updateConfig }) => void updateConfig({ site: 'https://example.org' })";
  const config = [`site: undefined, integrations: [{ name: 'theme', hooks: { ${hook} } }]`];
  const site = await built(
    { ...note('one', canonical), ...note('two'), [ROUTE]: route({ head }) },
    { config },
  );
  await site.ok('npx permalock move /notes/one/ /notes/uno/');
  await site.passes();
  site.write(note('one', { ...canonical, slug: 'uno' }));
  const { report } = await site.passes('broken-canonical');
  await site.apply(report[0].fixes[0]);
  await site.passes();
});

test("a list's route that is renamed is one error with one command", async () => {
  const list = `---\nexport const getStaticPaths = ({ paginate }) => paginate([1, 2, 3], { pageSize: 1 });\n---\n${page()}`;
  const site = await built({ ...note('one'), 'src/pages/news/[...page].astro': list });
  site.write({ 'src/pages/news': null, 'src/pages/journal/[...page].astro': list });
  const [{ fixes }] = await site.fails('url-removed');
  expect(fixes[0].text).toBe("npx permalock move '/news/*' '/journal/*'");
  await site.apply(fixes[0]);
  await site.passes();
  expect(site.rows()).toEqual(['/news/*,/journal/:splat,301']);
});

test('files sorted into two folders are one error with one command, and move checks its targets', async () => {
  const names = Array.from({ length: 200 }, (_, n) => `post-${n}`);
  const site = await built(notes(names));
  site.write({
    ...notes(names, null),
    ...Object.assign(
      {},
      ...names.map((name, n) => note(`${2025 + (n % 2)}/${name}`, { title: name }, `All about ${name}.`)),
    ),
  });
  const [{ fixes }] = await site.fails('url-removed');
  const restore = site.save();
  await site.ok("npx permalock move '/notes/*' '/notes/2025/*'");
  expect(site.rows()).toHaveLength(100);
  restore();
  await site.apply(fixes[0]);
  await site.passes();
});

test('two branches that each ran move are merged by one command', async () => {
  const site = openSite({
    options: KINDS.rendered.options,
    files: { ...notes(['a', 'b']), '.gitignore': 'node_modules\n' },
  });
  await site.ok(`git init -q -b main && git config user.name test && git config user.email test@example.com
    npx permalock sync && git add -A && git commit -qm start
    git checkout -qb other && npx permalock move /notes/a /notes/x && git commit -qam x
    git checkout -q main && npx permalock move /notes/b /notes/y && git commit -qam y
    ! git merge other`);
  const errors = await site.fails('lock-conflict', 'csv-conflict');
  await site.apply(errors[1].fixes[0]);
  await site.passes();
  expect(site.rows()).toEqual(['/notes/b/,/notes/y/,301', '/notes/a/,/notes/x/,301']);
});

test.each(['rendered', 'observed'])(
  '`prefixDefaultLocale` takes one round and one command: %s',
  async (kind) => {
    const { files, options } = KINDS[kind];
    const config = ["i18n: { defaultLocale: 'en', locales: ['en', 'fr'] }"];
    const site = openSite({
      options,
      config,
      files: { ...files, ...notes(['a', 'b']), 'src/pages/about.astro': page('About') },
    });
    await site.passes();
    await site.ok(
      'cd src/pages && mkdir en && cp index.astro en && mv about.astro en && if [ -d notes ]; then mv notes en; fi',
    );
    site.configure({
      config: [...config, 'i18n: { routing: { prefixDefaultLocale: true, redirectToDefaultLocale: true } }'],
    });
    const [{ fixes }] = await site.fails('slug-changed');
    await site.apply(fixes[0]);
    await site.passes();
    expect(site.read('dist/_redirects')).toMatch(/\/about\/?\s+\/en\/about\//);
  },
);

test("Starlight's copies of an untranslated page follow `redirect_from`, move and retire", async () => {
  const doc = (name, fields = '') => ({
    [`src/content/docs/${name}.md`]: `---\ntitle: ${name}\n${fields}\n---\nText.\n`,
  });
  const site = openSite({
    files: {
      ...doc('index'),
      ...doc('old'),
      ...doc('a'),
      ...doc('b'),
      'src/pages': null,
      'package.json': '{ "type": "module", "dependencies": { "@astrojs/starlight": "*" } }',
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { docsLoader } from '@astrojs/starlight/loaders';
import { docsSchema } from '@astrojs/starlight/schema';
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
      'public/favicon.svg': '<svg/>',
    },
    config: [
      `integrations: [(await import('@astrojs/starlight')).default({ title: 'T', pagefind: false, defaultLocale: 'root', locales: { root: { label: 'English', lang: 'en' }, ja: { label: 'Japanese' } } })]`,
    ],
  });
  await site.ok('npx astro build');
  site.write({ 'src/content/docs/old.md': null, ...doc('new', 'redirect_from: /old') });
  await site.ok(
    'npx permalock move /a/ /c/ && npx permalock retire /b/ && npx permalock check && npx astro build',
  );
  for (const rule of [/^\/ja\/old\/?\s+\/ja\/new\//m, /^\/ja\/a\/?\s+\/ja\/c\//m, /^\/ja\/b\/?\s.*410/m])
    expect(site.read('dist/_redirects')).toMatch(rule);
});

test('a loader that returns nothing is one error, whose commands both work', async () => {
  const { files, entry } = KINDS.loader;
  const all = (fields) =>
    Object.assign({}, ...Array.from({ length: 40 }, (_, n) => entry(`post-${n}`, fields)));
  const site = openSite({ files: { ...files, ...all({}) } });
  await site.passes();
  expect(await site.ok('npx permalock move /notes/post-1/ /notes/uno/ --dry-run')).toContain(
    'where it is edited',
  );
  site.write(all(null));
  const [{ message, fixes }] = await site.fails('url-removed');
  expect(message).toContain('This route built 0 of its 40 pages');
  expect(fixes[0].text).toBe('PERMALOCK_BUILD=partial npx astro build');
  for (const fix of fixes) await site.apply(fix);
  await site.passes();
});

test('aliases: a name with a space is no path, `./` starts beside the page, and a bare name warns', async () => {
  const aliases = ['ML', 'Machine Learning', './install', '../old/setup'];
  const site = openSite({ options: KINDS.rendered.options, files: note('guides/setup', { aliases }) });
  const { report } = await site.passes('alias-ambiguous');
  expect(report[0].fixes[0].text).toBe('fields: { aliases: false }');
  const sources = site.read('dist/_redirects').match(/^\/\S*[^/\s](?=\/?\s)/gm);
  expect([...new Set(sources)].filter((path) => !path.endsWith('.html')).sort()).toEqual([
    '/ML',
    '/notes/guides/install',
    '/notes/old/setup',
  ]);
});
