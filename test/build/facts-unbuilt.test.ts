import { describe, expect, test } from 'vitest';
import { contentConfig, entryRoute, lockedUrls } from '../support/observed.ts';
import { md, site } from '../support/site.ts';

// The entries that a build makes no page for: those served on demand, and those held back.

describe('on demand', () => {
  const onDemand = (collection) => `---
import { getEntry } from 'astro:content';
export const prerender = false;
const entry = await getEntry('${collection}', Astro.params.slug);
if (!entry) return new Response(null, { status: 404 });
---
{entry.id}`;
  const NODE = {
    imports: "import node from '@astrojs/node';",
    config: "adapter: node({ mode: 'standalone' }),",
  };
  const config = (...ids) =>
    contentConfig({ blog: '' }).replace(
      /\n};/,
      `\n  teas: defineCollection({ loader: () => ${JSON.stringify(ids)}.map((id) => ({ id })) }),\n};`,
    );

  test('a route excuses no lost URL, and the printed option guards a collection that no build sees', async () => {
    const self = site({
      ...NODE,
      files: {
        'src/content.config.ts': config('sencha', 'assam'),
        'src/content/blog/a.md': md('title: A'),
        'src/content/blog/b.md': md('title: B'),
        'src/pages/about.astro': 'About',
        'src/pages/blog/[...slug].astro': entryRoute('blog'),
        'src/pages/teas/[slug].astro': onDemand('teas'),
        'src/pages/[...path].astro':
          '---\nexport const prerender = false;\nreturn new Response(null, { status: 404 });\n---',
      },
    });
    const first = await self.build();
    expect(first).toMatchObject({ code: 0, problems: [] });
    const [line, ...others] = first.output.split('\n').filter((text) => text.includes('is not guarded'));
    expect([line, others]).toEqual([expect.stringContaining('`teas`'), []]);

    self.configure({ options: `{ ${/set `(.*)`/.exec(line)[1]} }` });
    self.write({ 'src/pages/blog/[...slug].astro': onDemand('blog') });
    const second = await self.build();
    expect(second).toMatchObject({ code: 0, problems: [] });
    expect(lockedUrls(self)).toEqual(['/about', '/blog/a', '/blog/b', '/teas/assam', '/teas/sencha']);
    expect(await self.cli(['check', '--strict'])).toMatchObject({ code: 0, problems: [] });

    self.write({
      'src/content.config.ts': config('sencha'),
      'src/content/blog/a.md': md('title: A\nslug: z'),
    });
    const third = await self.build();
    expect(third.problems).toEqual([
      'error slug-changed src/content/blog/a.md:3',
      expect.stringMatching(/^error url-removed/),
    ]);
    expect(third.output).toContain('/teas/assam');

    self.write({
      'src/content.config.ts': config('sencha', 'assam'),
      'src/content/blog/a.md': md('title: A'),
      'src/pages/about.astro': null,
    });
    expect(await self.build()).toMatchObject({
      code: 1,
      problems: [expect.stringMatching(/^error url-removed/)],
    });
  });
});

test('`filter` holds back entries of rendered and own-route collections, and the error names it', async () => {
  const isDue = '(entry) => entry.data.date <= new Date()';
  const options = (filter) => `{ collections: {
    blog: { permalink: '/blog/:slug', filter: ${isDue} },
    docs: { permalink: '/docs/:slug', pattern: '**/*.md', layout: 'src/Post.astro' },
    help: { permalink: '/help/:slug' },
    news: { permalink: '/news/:slug', render: false, ${filter} },
  } }`;
  const self = site({
    config: 'site: undefined,',
    // An integration may set what the commands need to know.
    imports: `const theme = { name: 'theme', hooks: { 'astro:config:setup': ({ updateConfig }) => void updateConfig({ site: 'https://theme.example' }) } };`,
    integrations: `theme, permalock(${options('')})`,
    files: {
      'src/content.config.ts': contentConfig({ news: '' }),
      'src/Post.astro': '<p>{JSON.stringify(Astro.props.entry.data.featured)}</p>',
      'src/pages/news/[slug].astro': entryRoute('news', { filter: 'entry.data.date <= new Date()' }),
      'src/content/blog/now.md': md('date: 2020-01-01'),
      'src/content/blog/later.md': md('date: 2131-01-01'),
      'src/content/news/today.md': md(
        'date: 2020-01-01',
        '[Setup](https://theme.example/docs/node_modules/)',
      ),
      'src/content/news/soon.md': md('date: 2131-01-01'),
      'src/content/docs/node_modules.md': md('title: Modules\nfeatured: False'),
      'src/content/docs/guides/_index.md': md('title: Guides\naliases: [/tutorials/]'),
      'src/content/help/faq/_index.md': md('title: Questions\naliases: [/questions/]'),
    },
  });
  const failed = await self.build();
  const skipped = 'warn entry-untied src/content/help/faq/_index.md:3';
  expect(failed.problems).toEqual(['error page-not-built src/content/news/soon.md:1', skipped]);

  const [filter] = /filter: .*new Date\(\)/.exec(failed.output);
  self.configure({ integrations: `theme, permalock(${options(filter)})` });
  expect(await self.build()).toMatchObject({ code: 0, problems: [skipped] });
  expect(lockedUrls(self)).toEqual(['/blog/now', '/docs/guides', '/docs/node_modules', '/news/today']);
  expect(self.has('dist/blog/later')).toBe(false);
  expect(self.read('dist/docs/node_modules/index.html')).toContain('<p>false</p>');
  expect(self.read('dist/_redirects')).toMatch(/^\/tutorials\/?\s+\/docs\/guides\/\s+301/m);

  await self.cli(['move', '/docs/node_modules', '/docs/modules']);
  expect(self.read('src/content/news/today.md')).toContain('(https://theme.example/docs/modules/)');
});
