import { expect, test } from 'vitest';
import { cliSite, post, published } from '../cli.fixture.ts';

const file = (name) => `src/content/blog/${name}.md`;

test('writes the locked slugs, suffixes included, and moves no URL', async () => {
  const options =
    "{ slug: { source: 'title', onCollision: 'suffix' }, collections: { blog: { permalink: '/:slug' } } }";
  const untouched = {
    [file('index')]: post(),
    [file('draft')]: post('title: D\ndraft: true'),
    [file('own')]: post('permalink: /x'),
  };
  const site = await published({
    options,
    files: { [file('a')]: post('title: "2024"'), [file('b')]: '+++\ntitle = "2024"\n+++\n', ...untouched },
  });
  const urls = site.locked();
  site.write({ [file('a')]: post('title: Changed') });
  await site.ok('freeze');
  expect(site.snapshot()).toMatchObject({
    [file('a')]: post('title: Changed\nslug: "2024"'),
    [file('b')]: '+++\ntitle = "2024"\nslug = "2024-2"\n+++\n',
    ...untouched,
  });
  expect(site.locked()).toEqual(urls);
  expect(await site.ok('freeze')).toBe('No slug to freeze.');
});

test('the suggested command fixes `slug.required`, also with no front matter', async () => {
  const site = cliSite({
    options: "{ slug: { required: true }, collections: { blog: { permalink: '/:slug' } } }",
    files: { [file('My Post')]: '# Hi\n' },
  });
  await site.obey('freeze');
  expect(site.read(file('My Post'))).toBe('---\nslug: my-post\n---\n# Hi\n');
  expect(await site.problems()).toEqual([]);
});

test('an observed entry keeps its id, and is left alone unless that makes its URL', async () => {
  const lock = `permalock 1\n/fr/a entry ${file('fr/a')} slug=fr/a\n/b entry ${file('01-b')} by=undated\n`;
  const files = {
    [file('fr/a')]: post(),
    [file('01-b')]: post(),
    'src/content/authors/c.md': post(),
    'permalinks.lock': lock,
  };
  const site = cliSite({ options: '{}', files });
  expect(await site.json('freeze')).toMatchObject({ frozen: 1, skipped: { length: 2 } });
  expect(site.read(file('fr/a'))).toBe(post('title: T\nslug: fr/a'));
});

test('translations are not given one id', async () => {
  const files = {
    [file('en/a')]: post(),
    [file('fr/a')]: post(),
    'src/content.config.ts': 'const blog = glob({})',
  };
  const site = await published({ files, config: "i18n: { defaultLocale: 'en', locales: ['en', 'fr'] }" });
  expect(await site.ok('freeze')).toContain('Left 2 entries alone: Astro would give two entries one id');
  site.write({ 'src/content.config.ts': 'const blog = glob({ generateId })' });
  expect(await site.ok('freeze')).toContain('Froze 2 slugs.');
});
