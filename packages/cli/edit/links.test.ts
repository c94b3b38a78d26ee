import { expect, test } from 'vitest';
import { analyze } from '../../core/site/site.fixture.ts';
import { post, published } from '../cli.fixture.ts';
import { createTextEdits } from './files.ts';
import { fixLinks } from './links.ts';

const OLD = 'src/content/blog/old.md';
const LINKER = 'src/content/blog/linker.md';

test('move rewrites every kind of link, and nothing that only looks like one', async () => {
  const links = (name) => [
    `[a](/blog/${name}) [b](/blog/${name}/?q=1&amp;r=2#top "title") [c](../${name}/) [d](</blog/${name}>)`,
    `<a href='https://example.com/blog/${name}/#x'>e</a> and https://example.com/blog/${name}/.`,
    `[ref]: /blog/${name}/`,
  ];
  const others = [
    '`[a](/blog/old)` /blog/old [b](/blog/older) [c](/blog/old/cover.png) [d](https://other.example/blog/old) [e](/x/blog/old)',
    '```\n[a](/blog/old)\n```',
  ];
  const text = (name) => post('title: T', [...links(name), ...others].join('\n\n')).replaceAll('\n', '\r\n');
  const mdx = (name) =>
    post('title: T', `<Card n={1} href="/blog/${name}/">\n    [a](/blog/${name})\n</Card>`);
  const site = await published({
    files: { [OLD]: post(), [LINKER]: text('old'), 'src/pages/m.mdx': mdx('old') },
  });
  expect(await site.ok('move /blog/old /blog/new')).toContain('Updated 9 links.');
  expect(site.read(LINKER)).toBe(text('new'));
  expect(site.read('src/pages/m.mdx')).toBe(mdx('new'));
});

test("a moved page's own relative links keep their targets", async () => {
  const files = {
    [OLD]: post('title: T', '[a](../linker/) [b](#top) ![c](./c.png) [d](linker.md)'),
    [LINKER]: post(),
  };
  const site = await published({ files });
  await site.ok('move /blog/old /blog/deep/new');
  expect(site.read(OLD)).toContain('[a](../../linker/) [b](#top) ![c](./c.png) [d](linker.md)');
});

test('a new path cannot end its link, and keeps the encoding that the author used', async () => {
  const files = { [OLD]: post('slug: é'), [LINKER]: post('title: T', '[a](/blog/é) [b](/blog/%C3%A9)') };
  const site = await published({ files });
  await site.ok(['move', '/blog/é', '/blog/ü (1)']);
  expect(site.read(LINKER)).toContain('[a](/blog/ü%20%281%29) [b](/blog/%C3%BC%20%281%29)');
});

test('links in code and front matter are listed, not changed', async () => {
  const nav = '<nav>\n<a href="/blog/old/">x</a> <a href="/blog/older">y</a>';
  const files = {
    [OLD]: post(),
    [LINKER]: post('hero:\n  link: /blog/old'),
    'src/components/Nav.astro': nav,
  };
  const site = await published({ files });
  const { linksLeft } = await site.json('move /blog/old /blog/new');
  expect(linksLeft).toEqual(['src/components/Nav.astro:2  /blog/old/', `${LINKER}:3  /blog/old`]);
  expect(site.read('src/components/Nav.astro')).toBe(nav);
});

test('a body that is not UTF-8 keeps its bytes', async () => {
  const text = (name) => post('title: T', `caf\xe9 \x81 [a](/blog/${name})`);
  const site = await published({ files: { [OLD]: post(), [LINKER]: Buffer.from(text('old'), 'latin1') } });
  await site.ok('move /blog/old /blog/new');
  expect(site.snapshot()[LINKER]).toBe(text('new'));
});

test.each([
  ['canonical: URL # a comment', 'https://example.com/blog/NAME/'],
  ['seo:\n  canonical: "URL"', '/blog/NAME/'],
  ['seo: { canonicalURL: URL, title: T }', '/blog/NAME'],
  ['canonical_url: >-\n  URL', 'https://example.com/blog/NAME/'],
])('move rewrites the canonical URL in %j', async (field, url) => {
  const text = (name) =>
    post(
      `# canonical: /blog/other\n${field
        .replace('URL ', `${url} `)
        .replace(/\bURL\b/, url)
        .replace('NAME', name)}`,
    );
  const site = await published({ files: { [OLD]: post(), [LINKER]: text('old') } });
  expect(await site.json('move /blog/old /blog/new')).toMatchObject({ links: 1, linksLeft: [] });
  expect(site.read(LINKER)).toBe(text('new'));
});

async function fix(text, settings, csv = '') {
  const files = {
    [OLD]: post(),
    [LINKER]: text,
    'src/pages/index.astro': '',
    'public/a.pdf': '',
    'redirects.csv': `from,to\n${csv}`,
  };
  const site = await analyze({
    files,
    settings,
    options: { collections: { blog: { permalink: '/blog/:slug' } } },
  });
  const texts = createTextEdits();
  fixLinks(site, texts);
  return texts.read(site.findEntry(LINKER).source);
}

test.each([
  [
    'always',
    '[a](/blog/old?x=1#y) [b](../old) [c](https://example.com/blog/old)',
    '[a](/blog/old/?x=1#y) [b](../old/) [c](https://example.com/blog/old/)',
  ],
  ['never', '[a](/blog/old/#y) [b](./old/)', '[a](/blog/old#y) [b](./old)'],
  ['ignore', '[a](/blog/old) [b](/blog/old/)', '[a](/blog/old) [b](/blog/old/)'],
])('fix gives links the slash of trailingSlash %s', async (trailingSlash, before, after) => {
  const text = (body) => post('title: T', `${body} [d](/) [e](/a.pdf) [f](/none) [g](#top) \`/blog/old\``);
  expect(await fix(text(before), { trailingSlash })).toBe(text(after));
});

test('fix rewrites a canonical path with or without the base, as it was written', async () => {
  const text = (path, home) => post(`canonical: ${path}\nseo:\n  canonical: /docs${path}`, `[a](${home})`);
  const settings = { base: '/docs', trailingSlash: 'always' };
  expect(await fix(text('/older', '/docs'), settings, '/older,/blog/old')).toBe(text('/blog/old/', '/docs/'));
});
