import { expect, test } from 'vitest';
import { contentConfig, entryRoute } from '../support/observed.ts';
import { md, site } from '../support/site.ts';

test('a build traces each bad link to its source, and `checks` can make that fail', async () => {
  const guide = [
    '## Set up',
    '[fine](#set-up) [fine](../other/#café) [fine](/docs/sitemap-index.xml) [fine](/docs/terms.pdf)',
    '[missing](/docs/blog/othr/)',
    '[fragment](../other/#tea)',
    '[moved](/docs/old/)',
    '[by a page](/docs/moved/)',
    '[no base](/blog/other/)',
    '```html\n<a href="/docs/sample">sample</a>\n```',
  ];
  const blog = site({
    options: `{ checks: { 'broken-link': 'error' } }`,
    config: `base: '/docs',`,
    files: {
      'src/content.config.ts': contentConfig({ blog: '' }),
      'src/content/blog/guide.md': md('title: Guide', guide.join('\n')),
      'src/content/blog/other.md': md('title: Other', '## Café'),
      'src/pages/blog/[...slug].astro': entryRoute('blog', { body: '<Nav />' }).replace(
        '\n',
        "\nimport Nav from '../../Nav.astro';\n",
      ),
      'src/Nav.astro': '<nav>\n  <a href="/docs/pricing/">Pricing</a>\n</nav>',
      'src/pages/moved.astro': `---\nreturn Astro.redirect('/docs/blog/other/', 301);\n---`,
      'src/pages/index.astro': `<link rel="canonical" href="https://example.com/docs/home/">
<link rel="alternate" hreflang="fr" href="https://example.com/docs/fr/">`,
      'public/terms.pdf': '',
      'redirects.csv': 'from,to\n/old,/blog/other/\n',
    },
  });
  const { code, problems, output } = await blog.build();
  expect(problems).toEqual([
    'error broken-link src/Nav.astro:2',
    'error broken-link src/content/blog/guide.md:7',
    'error broken-link src/content/blog/guide.md:11',
    'warn broken-fragment src/content/blog/guide.md:8',
    'warn link-via-redirect src/content/blog/guide.md:9',
    'warn link-via-redirect src/content/blog/guide.md:10',
    'warn broken-canonical src/pages/index.astro:1',
    'warn broken-hreflang src/pages/index.astro:2',
  ]);
  expect(output).toContain('Did you mean /docs/blog/other/?');
  expect(code).toBe(1);
});

test('what the host serves is live, and the printed fixes end every other warning', async () => {
  const head = '<link rel="canonical" href={Astro.props.entry.data.seo?.canonical} />';
  const blog = site({
    options: `{ hosts: ['cloudflare'] }`,
    config: `trailingSlash: 'always',`,
    files: {
      'src/content.config.ts': contentConfig({ blog: '' }),
      'src/content/blog/a.md': md(
        'title: A\nseo:\n  canonical: https://example.com/old/',
        '[slash](/blog/b) [moved](/old/#top) ![function](/media/a.jpg) [rewrite](/app/settings/)',
      ),
      'src/content/blog/b.md': md('title: B'),
      'src/pages/blog/[...slug].astro': entryRoute('blog', { body: head }),
      'src/pages/app.astro': '<h1>App</h1>',
      'src/pages/nai\u0308ve.md': md(),
      'functions/media/[[path]].js': "export const onRequest = () => new Response('image');",
      'public/_redirects': '/app/* /app/ 200\n',
      'public/robots.txt': 'Sitemap: https://example.com/sitemap.xml\n',
      'redirects.csv': 'from,to\n/old,/blog/a/\n/logo.png,/media/logo.png\n',
    },
  });
  const before = await blog.build();
  expect(before.problems, before.output).toEqual([
    'warn link-via-redirect src/content/blog/a.md:7',
    'warn broken-canonical src/content/blog/a.md:4',
    'warn link-trailing-slash src/content/blog/a.md:7',
    'warn robots-sitemap-missing public/robots.txt:1',
  ]);
  expect(before.output.match(/^ +npx permalock fix$/gm)).toHaveLength(3);
  expect((await blog.cli(['fix'])).code).toBe(0);
  blog.configure({ options: `{ hosts: ['cloudflare'], ${/sitemap: \{.*\}/.exec(before.output)[0]} }` });

  const after = await blog.build();
  expect([after.code, after.problems], after.output).toEqual([0, []]);
  const listed = blog.read('dist/sitemap.xml').match(/(?<=<loc>https:\/\/example\.com)[^<]+/g);
  expect(listed).toHaveLength(4);
  expect(listed.filter((path) => !blog.has(`dist${decodeURI(path)}index.html`))).toEqual([]);
});
