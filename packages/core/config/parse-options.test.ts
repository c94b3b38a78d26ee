import { expect, test } from 'vitest';
import { analyze } from '../site/site.fixture.ts';
import { parseOptions } from './parse-options.ts';

test('names every wrong option, with what was expected or the nearest name', () => {
  const options = {
    colections: {},
    onChange: 'redirct',
    hosts: ['netlfy'],
    slug: { maxLength: '10' },
    collections: { blog: { permalnk: '/x', slug: { unique: 'all' } }, docs: true },
    checks: { 'broken-links': 'error' },
    routeTable: '../x.json',
  };
  expect(() => parseOptions(options, 'astro.config.mjs')).toThrowErrorMatchingInlineSnapshot(`
    [PermalockError: The option \`collections.blog.slug.unique\` must be 'site', 'collection' or a function, but got "all". Correct it where permalock() is called.
    permalock() has no option \`collections.blog.permalnk\`. Did you mean \`permalink\`?
    The option \`collections.docs\` must be an object or false, but got true. Correct it where permalock() is called.
    The option \`slug.maxLength\` must be a whole number, but got "10". Correct it where permalock() is called.
    The option \`onChange\` must be one of 'fail', 'redirect', but got "redirct". Did you mean \`redirect\`?
    The option \`hosts.0\` must be one of 'netlify', 'cloudflare', 'vercel', 'html', 'node', 'nginx', 'apache', 'caddy', 'firebase', 'cloudflare-worker', 'cloudflare-bulk', 'vercel-bulk', 'azure', 'github-pages', 'gitlab-pages', 's3', but got "netlfy". Did you mean \`netlify\`?
    The option \`routeTable\` must be a .json file inside the output folder, but got "../x.json". Correct it where permalock() is called.
    permalock() has no option \`checks.broken-links\`. Did you mean \`broken-link\`?
    permalock() has no option \`colections\`. Did you mean \`collections\`?]
  `);
});

test("a collection's policy overrides the site's, option by option", () => {
  const input = {
    slug: { source: 'title', maxLength: 20 },
    collections: { blog: { slug: { maxLength: 9, source: undefined } } },
  };
  expect(parseOptions(input, '').collections.get('blog').slug).toMatchObject({
    source: 'title',
    maxLength: 9,
    unique: 'site',
  });
});

test('options are held to the site', async () => {
  const { problems } = await analyze({
    options: {
      redirects: 'old.csv',
      collections: { blog: { permalink: { de: '/blog/[slug]' }, layout: './Nope.astro' } },
    },
  });
  expect(problems.map(({ message }) => message)).toMatchInlineSnapshot(`
    [
      "\`collections.blog.layout\` names ./Nope.astro, which does not exist.",
      "\`collections.blog.permalink\` cannot be \`/blog/[slug]\`: it holds one of ? # * [ ].",
      "\`collections.blog.permalink\` names \`de\`, which is not a locale of the site.",
      "The \`redirects\` option names this file, but it does not exist.",
    ]
  `);
});
