import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { PATIENCE, startDev, startServer } from '../support/dev.ts';
import { entryRoute, lockLines, readSitemap } from '../support/observed.ts';
import { expectMixedSiteToWork, installSite, MIXED_SITE, packCheckout } from '../support/package.ts';
import { expectProof, PROOF_FILES } from '../support/proof.ts';
import { md, run } from '../support/site.ts';

const packed = await packCheckout();
afterAll(packed.dispose);

describe.each([
  { astro: 5, node: 20, adapter: 9 },
  { astro: 6, node: 22, adapter: 10 },
  { astro: 7, node: 24, adapter: 11 },
])('Astro $astro on Node $node', ({ astro, node, adapter }) => {
  let site: Awaited<ReturnType<typeof installSite>>;
  beforeAll(async () => {
    site = await installSite(
      packed.folder,
      [`astro@^${astro}`, `node@^${node}`, `@astrojs/node@^${adapter}`, packed.tarball],
      MIXED_SITE,
    );
    expect((await run(site.node, ['--version'], { cwd: site.root })).stdout).toMatch(`v${node}.`);
    expect((await site.exec('astro', ['--version'])).output).toMatch(`v${astro}.`);
  });

  /** Starts again from other files, with the same installation. */
  function reset({ files, ...setup }) {
    const present = [
      'src',
      'content',
      'permalinks.lock',
      'redirects.csv',
      '.astro',
      'node_modules/.astro',
    ].filter(site.has);
    site.write(Object.fromEntries(present.map((path) => [path, null])));
    site.write(files);
    site.configure({ options: '', config: '', imports: '', ...setup });
  }

  test('builds observed, rendered and own-route collections, and guards them', async () => {
    await expectMixedSiteToWork(site);
    site.write({ 'src/content/blog/hello.md': md('title: Hello\nslug: goodbye\nredirect_from: /hi') });
    expect(await site.build()).toMatchObject({
      code: 1,
      problems: [
        'error slug-changed src/content/blog/hello.md:3',
        'warn broken-link src/content/guides/start.md:5',
      ],
    });
  });

  test('gives the one lock and sitemap for a dynamic route, a loader, tags and pagination', async () => {
    reset({ files: PROOF_FILES });
    expectProof(site, await site.build());
  });

  test('gives the same under the Node adapter, whose server answers the redirects', async () => {
    reset({
      options: "{ ignore: ['/api'] }",
      imports: "import node from '@astrojs/node';",
      // The adapter and Astro may want different versions of this, and npm puts only one where the server finds it.
      config: `adapter: node({ mode: 'standalone' }), vite: { ssr: { noExternal: ['@astrojs/internal-helpers'] } },`,
      files: {
        ...PROOF_FILES,
        'src/pages/api.js':
          "export const prerender = false;\nexport const GET = () => new Response('On demand');",
      },
    });
    expectProof(site, await site.build(), 'dist/client');
    const get = await startServer(site.root, site.node);
    const moved = await get('/shop/boiler');
    expect([moved.status, moved.headers.get('location')]).toEqual([301, '/shop/kettle/']);
    expect(await (await get('/api')).text()).toBe('On demand');
  });

  test('serves pages, redirects and edits in `astro dev`', async () => {
    reset(MIXED_SITE);
    const dev = await startDev(site.root, site.node);
    onTestFinished(dev.stop);
    expect(await dev.answer('/guides/start/')).toBe('200');
    expect(await dev.answer('/old')).toBe('301 /guides/start/');
    expect(await dev.json('/_permalock/slug?text=Start&collection=guides')).toEqual({ slug: 'start-2' });
    site.write({
      'src/content/guides/start.md': md('title: Start\nslug: begin\nredirect_from: /guides/start'),
    });
    await expect.poll(() => dev.answer('/old'), PATIENCE).toBe('301 /guides/begin/');
    await expect.poll(() => dev.answer('/guides/begin/'), PATIENCE).toBe('200');
  });

  test('renders with no content config, and reads fallbacks and Astro’s redirects', async () => {
    reset({
      options: `{ collections: { guides: { permalink: '/guides/:slug' } } }`,
      config: `i18n: { defaultLocale: 'en', locales: ['en', 'fr'], fallback: { fr: 'en' }, routing: { fallbackType: 'rewrite' } },
        redirects: { '/team': '/about' },`,
      files: { 'src/content/guides/start.md': md('title: Start'), 'src/pages/about.astro': '<h1>About</h1>' },
    });
    expect(await site.build()).toMatchObject({ code: 0, problems: [] });
    expect(site.read('dist/guides/start/index.html')).toContain('<h1>Start</h1>');
    expect(lockLines(site)).toContain('/fr/about page src/pages/about.astro of=/about');
    expect(site.read('dist/sitemap-0.xml')).not.toMatch(/\/fr\/|\/team/);
  });

  test.for(['rewrite', 'redirect'])(
    'keeps a catch-all route’s %s fallbacks out of the sitemap',
    async (type) => {
      const paths = "['news/one', 'news/two', 'fr/news/one'].map((path) => ({ params: { path } }))";
      reset({
        config: `i18n: { defaultLocale: 'en', locales: ['en', 'fr'], fallback: { fr: 'en' }, routing: { fallbackType: '${type}' } },`,
        files: {
          'src/pages/[...path].astro': `---\nexport const getStaticPaths = () => ${paths};\n---\n<h1>{Astro.params.path}</h1>`,
        },
      });
      expect(await site.build()).toMatchObject({ code: 0, problems: [] });
      expect(site.has('dist/fr/news/two/index.html')).toBe(true);
      expect([...readSitemap(site.read('dist/sitemap-0.xml')).keys()]).toEqual(
        ['fr/news/one', 'news/one', 'news/two'].map((path) => `https://example.com/${path}/`),
      );
    },
  );

  if (astro > 5) return;
  test('guards legacy collections', async () => {
    const route = entryRoute('blog', { slug: 'entry.slug' }).replace('render(entry)', 'entry.render()');
    reset({
      config: 'legacy: { collections: true },',
      files: {
        'src/content/config.ts': `import { defineCollection } from 'astro:content';
          export const collections = { blog: defineCollection({ type: 'content' }) };`,
        'src/content/blog/First Post.md': md('title: First\nredirect_from: /first'),
        'src/content/blog/_partial.md': md('title: Partial'),
        'src/pages/blog/[...slug].astro': route,
      },
    });
    expect(await site.build()).toMatchObject({ code: 0, problems: [] });
    expect(site.read('dist/_redirects')).toMatch(/^\/first\/?\s+\/blog\/first-post\/\s+301/m);
    site.write({ 'src/content/blog/First Post.md': md('title: First\nslug: other\nredirect_from: /first') });
    expect((await site.build()).problems).toEqual(['error slug-changed src/content/blog/First Post.md:3']);
  });
});
