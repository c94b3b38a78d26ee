import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printLock } from '../lock/format.ts';
import { analyzeSite } from './analyze.ts';
import { refreshSources } from './reread.ts';
import { folder, md } from './site.fixture.ts';

const settings = { i18n: { defaultLocale: 'en', locales: ['en', 'fr'] } };
const options = {
  collections: {
    blog: { permalink: '/:slug' },
    news: { permalink: '/:slug', slug: { source: 'title', onCollision: 'suffix' } },
    shop: { permalink: '/shop/:slug', slug: { source: 'maker.title' } },
    docs: { permalink: '/docs/:parent/:slug' },
  },
};
const lockNotesUnder = (folder) =>
  `permalock 1\n/${folder}/a entry src/content/notes/a.md\n/${folder}/b entry src/content/notes/b.md\n`;

const word = fc.constantFrom('a', 'b', 'c', 'B');
const field = fc.oneof(
  {
    weight: 9,
    arbitrary: fc.tuple(
      fc.constantFrom('slug', 'title', 'title', 'maker', 'aliases', 'translationKey'),
      word,
    ),
  },
  {
    weight: 2,
    arbitrary: fc.constantFrom(['draft', true], ['draft', 'maybe'], ['lang', 'fr'], ['a', 'b: c']),
  },
  { weight: 1, arbitrary: fc.tuple(fc.constant('parent'), word) },
);
const text = fc
  .uniqueArray(field, { maxLength: 3, selector: ([name]) => name })
  .map((fields) => md(fields.map((pair) => pair.join(': ')).join('\n')));
const file = fc
  .tuple(
    fc.constantFrom('blog', 'blog/fr', 'news', 'shop', 'docs', 'notes', 'notes'),
    fc.constantFrom('a', 'b', 'c'),
  )
  .map(([collection, name]) => `src/content/${collection}/${name}.md`);
const step = fc.oneof(
  { weight: 8, arbitrary: fc.record({ file, content: fc.option(text) }) },
  {
    weight: 1,
    arbitrary: fc.record({
      file: fc.constant('redirects.csv'),
      content: word.map((to) => `/news-a,/${to}\n/a-2,/\n`),
    }),
  },
  { weight: 1, arbitrary: fc.constant({ file: 'permalinks.lock' }) },
  {
    weight: 1,
    arbitrary: fc.record({ file: fc.constant('permalinks.lock'), content: word.map(lockNotesUnder) }),
  },
);

function summarize({ entries, registry, problems, lock, alternates, plan }) {
  return { entries, owners: [...registry.owners], problems, lock, alternates, exact: plan.exact };
}

test('an analysis with a memory gives what one without does, after any edits', async () => {
  let reused = 0;
  const property = fc.asyncProperty(
    fc.dictionary(file, text, { minKeys: 6 }),
    fc.array(step, { minLength: 8 }),
    async (files, steps) => {
      const scratch = folder({ options, settings });
      const { project, sources } = await scratch.check({
        ...files,
        'permalinks.lock': lockNotesUnder('n'),
      });
      const context = { isDev: true, memory: {} };
      let site = analyzeSite(project, sources, context);
      for (const { file, content = printLock(site.lock) } of steps) {
        scratch.write({ [file]: content ?? '' });
        if (content === null) scratch.write({ [file]: null });
        const before = new Set(site.entries);
        site = analyzeSite(project, await refreshSources(project, site.sources, [file]), context);
        expect(summarize(site)).toEqual(summarize(analyzeSite(project, site.sources, { isDev: true })));
        reused += site.entries.filter((entry) => before.has(entry)).length;
      }
    },
  );
  await fc.assert(property, { seed: 8, numRuns: Number(process.env.PERMALOCK_RUNS ?? 120) });
  expect(reused).toBeGreaterThan(500);
});
