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
