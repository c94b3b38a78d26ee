import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { expect } from 'vitest';
import { contentConfig, entryRoute, lockedUrls, readSitemap } from './observed.ts';
import { md, REPO, run, site } from './site.ts';

/** A site with a collection in each mode, which uses the components and the runtime. */
export const MIXED_SITE = {
  options: `{ collections: {
    guides: { permalink: '/guides/:slug' },
    products: { permalink: { en: '/products/:slug', fr: '/produits/:slug' }, render: false },
  } }`,
  config: `i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },`,
  files: {
    'src/content.config.ts': contentConfig({ blog: '', guides: '', products: '' }),
    'src/content/blog/hello.md': md('title: Hello\nredirect_from: /hi'),
    'src/content/guides/start.md': md('title: Start', 'Read [the post](/blog/hello/).'),
    'src/content/products/en/kettle.md': md('title: Kettle'),
    'src/content/products/fr/kettle.md': md('title: Bouilloire\nslug: bouilloire'),
    'src/pages/blog/[...slug].astro': entryRoute('blog'),
    'src/pages/moved.astro': `---\nreturn Astro.redirect('/guides/start/', 301);\n---`,
    'src/pages/[...path].astro': `---
import { PermalinkHead } from 'astro-permalock/components';
import { getPermalinkPaths, resolve } from 'astro-permalock/runtime';
export const getStaticPaths = () => getPermalinkPaths('products');
---
<html><head><PermalinkHead /></head><body><h1>{Astro.props.entry.data.title}</h1>{resolve('/old').location}</body></html>`,
    'redirects.csv': 'from,to\n/old,/guides/start/\n',
  },
};

/** Builds an installed `MIXED_SITE` and checks all that it should give. */
export async function expectMixedSiteToWork(self) {
  expect(await self.build()).toMatchObject({ code: 0, problems: [] });
  expect(lockedUrls(self)).toEqual([
    '/blog/hello',
    '/fr/produits/bouilloire',
    '/guides/start',
    '/products/kettle',
  ]);
  expect(self.read('dist/guides/start/index.html')).toContain('<a href="/blog/hello/">the post</a>');
  const product = self.read('dist/products/kettle/index.html');
  expect(product).toContain('hreflang="fr" href="https://example.com/fr/produits/bouilloire/"');
  expect(product).toContain('<h1>Kettle</h1>/guides/start/');
  expect(self.read('dist/_redirects')).toMatch(/^\/hi\/?\s+\/blog\/hello\/\s+301/m);
  expect(readSitemap(self.read('dist/sitemap-0.xml')).size).toBe(4);
  expect(await self.cli(['check', '--strict'])).toMatchObject({ code: 0, problems: [] });
  expect((await self.cli(['resolve', '/old'])).stdout).toContain('/guides/start/');
}

/**
 * The working tree as a git repository outside the checkout, and its tarball. Packing rebuilds `dist`,
 * which in the checkout itself would pull it from under the other tests.
 */
export async function packCheckout() {
  const folder = mkdtempSync(join(tmpdir(), 'permalock-package-'));
  const repository = join(folder, 'repository');
  const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' });
  const files = git(REPO, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  mkdirSync(repository);
  for (const file of files)
    if (file && existsSync(join(REPO, file))) cpSync(join(REPO, file), join(repository, file));
  git(repository, 'init', '--quiet');
  git(repository, 'add', '--all');
  const identity = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  git(repository, ...identity.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '-m', 'Snapshot');
  symlinkSync(join(REPO, 'node_modules'), join(repository, 'node_modules'), 'junction');
  const { stdout } = await npm(repository, 'pack', '--json', '--pack-destination', folder);
  const [{ filename, files: packed }] = JSON.parse(stdout);
  return {
    folder,
    repository,
    tarball: join(folder, filename),
    files: packed.map(({ path }) => path),
    dispose: () => rmSync(folder, { recursive: true, force: true }),
  };
}

/** A `site()` in `folder`, where nothing of the checkout can be resolved, with `packages` installed by npm. */
export async function installSite(folder, packages, setup) {
  const name = relative(join(REPO, 'test/.tmp'), join(folder, 'site'));
  const self = site({ ...setup, name, keep: true });
  await npm(self.root, 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  const ownNode = join(self.root, 'node_modules/node/bin/node');
  const node = existsSync(ownNode) ? ownNode : process.execPath;
  const exec = (name, args, env = {}) =>
    run(node, [join(self.root, 'node_modules/.bin', name), ...args], { cwd: self.root, env });
  return {
    ...self,
    node,
    exec,
    build: () => exec('astro', ['build']),
    cli: (args) => exec('permalock', args),
  };
}

async function npm(cwd, ...args) {
  const result = await run('npm', args, { cwd });
  if (result.code !== 0) throw new Error(`npm ${args.join(' ')} failed:\n${result.output}`);
  return result;
}
