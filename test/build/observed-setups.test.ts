import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contentConfig, entryRoute, lockedUrls, lockLines } from '../support/observed.ts';
import { ASTRO_BIN, md, REPO, run, site } from '../support/site.ts';

test('the shapes that themes use are tied to their pages, with no false alarm', async () => {
  const theme = site({
    files: {
      'src/content.config.ts': contentConfig(
        {
          posts: '',
          journal: '',
          guides: `generateId: ({ entry }) => entry.split('/').at(-1).replace(/^\\d+-|\\.md$/g, '')`,
          articles: '',
          authors: '',
        },
        'src/data',
      ),
      'src/pages/posts/[...slug].astro': entryRoute('posts', { filter: 'entry.data.published !== false' }),
      'src/pages/[...slug].astro': entryRoute('journal', {
        slug: `entry.id.replace(/^(\\d+)-(\\d+)-(\\d+)-/, '$1/$2/$3/')`,
      }),
      'src/pages/learn/[...slug].astro': entryRoute('guides'),
      'src/pages/read/[...slug].astro': entryRoute('articles', { slug: 'entry.data.path' }),
      'src/pages/tags/[tag].astro': `---\nexport const getStaticPaths = () => ['astro', 'ada'].map((tag) => ({ params: { tag } }));\n---\n<h1>{Astro.params.tag}</h1>`,
      'src/data/posts/astro.md': md('title: astro\nredirect_from: /old-astro'),
      'src/data/posts/hidden.md': md('title: Hidden\npublished: false\nslug: setup\nredirect_from: /never'),
      'src/data/journal/2024-03-01-spring.md': md('title: Spring\naliases: [/spring]'),
      'src/data/journal/2025-03-01-spring.md': md('title: Spring'),
      'src/data/guides/basics/01-setup.md': md('title: Getting ready'),
      'src/data/articles/x.md': '+++\ntitle = "X"\npath = "2020/Big-News"\n+++\n',
      'src/data/authors/ada.md': md('name: Ada\naliases: [Countess]'),
      'src/data/authors/astro.md': md('name: Astro'),
      'src/components/README.md': '# Components',
    },
  });
  const first = await theme.build();
  expect(first).toMatchObject({ code: 0, problems: [] });
  // Every page is accounted for, so a collection without pages needs no hint.
  expect(first.output).not.toContain('No page was matched');
  expect(lockLines(theme).map((line) => line.split(' ').slice(0, 3).join(' '))).toEqual([
    '/2024/03/01/spring entry src/data/journal/2024-03-01-spring.md',
    '/2025/03/01/spring entry src/data/journal/2025-03-01-spring.md',
    '/learn/setup entry src/data/guides/basics/01-setup.md',
    '/old-astro redirect src/data/posts/astro.md',
    '/posts/astro entry src/data/posts/astro.md',
    '/read/2020/Big-News entry src/data/articles/x.md',
    '/spring redirect src/data/journal/2024-03-01-spring.md',
    '/tags/ada list src/pages/tags/[tag].astro',
    '/tags/astro list src/pages/tags/[tag].astro',
  ]);
  const redirects = theme.read('dist/_redirects');
  expect(redirects).toMatch(/^\/old-astro\/?\s+\/posts\/astro\/\s+301/m);
  expect(redirects).toMatch(/^\/spring\/?\s+\/2024\/03\/01\/spring\/\s+301/m);
  expect(redirects).not.toContain('/never');
  expect(await theme.cli(['check', '--strict'])).toMatchObject({ code: 0, problems: [] });

  theme.write({
    'src/data/articles/x.md': '+++\ntitle = "X"\npath = "2020/bigger-news"\n+++\n',
    'src/data/posts/astro.md': md('title: astro\npublished: false\nredirect_from: /old-astro'),
  });
  const expected = [
    'error slug-changed src/data/articles/x.md:3',
    expect.stringContaining('error url-removed src/data/posts/astro.md'),
  ];
  expect((await theme.cli(['check'])).problems).toEqual(expected);
  expect((await theme.build()).problems).toEqual(expected);
});

test('under an adapter, on-demand routes are live targets and static pages are locked', async () => {
  const app = site({
    imports: `import node from '@astrojs/node';`,
    config: `output: 'server', adapter: node({ mode: 'standalone' }),`,
    files: {
      'src/content.config.ts': contentConfig({ blog: '' }),
      'src/content/blog/hello.md': md('title: Hello', '[Me](/users/7) [In](/login) [Typo](/logn)'),
      'src/pages/blog/[...slug].astro': entryRoute('blog').replace(
        '\n',
        '\nexport const prerender = true;\n',
      ),
      'src/pages/login.astro': '<h1>Log in</h1>',
      'src/pages/users/[id].astro': '<h1>{Astro.params.id}</h1>',
      'redirects.csv': 'from,to\n/profile,/users/7\n/sign-in,/login\n',
    },
  });
  expect(await app.build()).toMatchObject({
    code: 0,
    problems: ['warn broken-link src/content/blog/hello.md:5'],
  });
  expect(lockedUrls(app)).toEqual(['/blog/hello', '/login']);
});

test('holds with --root, own folders, spaces in the path, and incremental, parallel builds', async () => {
  const blog = site({
    name: 'my site é',
    config: `srcDir: './my source', outDir: './built pages', build: { format: 'file' },
      experimental: { incrementalBuild: true, parallelPrerender: true },`,
    files: {
      'my source/content.config.ts': contentConfig({ blog: '' }, 'my source/content'),
      'my source/pages/blog/[...slug].astro': entryRoute('blog'),
      'my source/content/blog/a.md': md('title: A\nredirect_from: /old'),
      'my source/content/blog/b.md': md('title: B'),
    },
  });
  const build = () =>
    run(process.execPath, [ASTRO_BIN, 'build', '--root', blog.root], { cwd: join(REPO, 'test') });
  expect(await build()).toMatchObject({ code: 0, problems: [] });
  expect(lockedUrls(blog)).toEqual(['/blog/a', '/blog/b']);
  expect(blog.read('built pages/_redirects')).toMatch(/^\/old\/?\s+\/blog\/a\s+301/m);

  blog.write({ 'my source/content/blog/b.md': md('title: B\nslug: c') });
  const second = await build();
  expect(second.output).toMatch(/blog\/a\.html.*\((?:cached|restored)\)/);
  expect(second).toMatchObject({ code: 1, problems: ['error slug-changed my source/content/blog/b.md:3'] });
});
