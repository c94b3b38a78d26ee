import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startDev } from '../support/dev.ts';
import { findExample, isConfig, isUnclaimed, listExamples, PAGES } from '../support/manual.ts';
import { contentConfig, entryRoute } from '../support/observed.ts';
import { md, REPO, run, site } from '../support/site.ts';

// The manual's examples of configs, files and code. Its commands are in guides.test.ts.

const examples = PAGES.flatMap(listExamples).filter(isUnclaimed);
const named = (list) => list.map((example) => [`${example.page}:${example.line}`, example]);
const page = (title) => `<html><head><title>${title}</title></head><body><h1>${title}</h1></body></html>`;

/** Completes an example that shows only the call, or has no imports. */
function toConfig(code) {
  if (code.includes('import permalock')) return code;
  const imports = "import { defineConfig } from 'astro/config';\nimport permalock from 'astro-permalock';\n";
  if (code.includes('defineConfig')) return imports + code;
  const i18n = /\bfr:/.test(code) ? "i18n: { defaultLocale: 'en', locales: ['en', 'fr'] }," : '';
  const call = code.replace(/;\s*$/, '');
  return `${imports}export default defineConfig({ site: 'https://example.com', ${i18n} integrations: [${call}] });`;
}

test.each(named(examples.filter(isConfig)))('the config at %s builds', async (_, { code }) => {
  const isRendered = /blog: \{ permalink(?!.*render: false)/.test(code);
  const shop = site({
    files: {
      'astro.config.mjs': toConfig(code),
      'src/content.config.ts': contentConfig({ blog: '' }),
      'src/content/blog/launch.md': md('title: Launch\ndate: 2024-01-01\nauthor: { name: Team }'),
      'src/layouts/Post.astro': findExample('docs/runtime.md', '// src/layouts/Post.astro').code,
      'src/pages/about.astro': page('About'),
      'src/pages/fr/a-propos.astro': page('À propos'),
      ...(!isRendered && { 'src/pages/blog/[...slug].astro': entryRoute('blog') }),
      ...(code.includes('products:') && { 'src/content/products/tea.md': md('title: Tea') }),
      ...(code.includes('docs:') && {
        'src/data/docs/start.md': md('title: Start'),
        'src/pages/docs/[...slug].astro': findExample('docs/runtime.md', 'getPermalinkPaths').code,
      }),
    },
  });
  const { code: exitCode, problems, output } = await shop.build();
  expect({ exitCode, problems }, output).toEqual({ exitCode: 0, problems: [] });
  expect(shop.read('permalinks.lock')).toMatch(/^\/blog\/(team-)?launch /m);
  if (code.includes('docs:')) expect(shop.read('dist/docs/start/index.html')).toContain('Start</h1>');
});

test('the examples of front matter and of redirects.csv build together', async () => {
  const lists = listExamples('docs/redirects.md').filter(({ language }) => language === 'csv');
  const targets = ['pricing', 'blog/index', 'blog/new', 'people/team'];
  const shop = site({
    options: `{ hosts: ['nginx'], redirects: ${JSON.stringify(lists.map((_, index) => `${index}.csv`))} }`,
    files: {
      ...Object.fromEntries(lists.map(({ code }, index) => [`${index}.csv`, code])),
      ...Object.fromEntries(targets.map((path) => [`src/pages/${path}.astro`, page(path)])),
      'src/content.config.ts': contentConfig({ blog: '' }),
      'src/content/blog/post.md': findExample('docs/front-matter.md', 'redirect_from').code,
      'src/pages/blog/[...slug].astro': entryRoute('blog'),
      'src/pages/docs/upgrading.astro': '<h2 id="v5">5</h2>',
      'src/pages/guide.astro': '<h2 id="setup">Setup</h2>',
      'src/pages/plans.astro': '<h2 id="monthly">Monthly</h2>',
    },
  });
  const { code, problems, output } = await shop.build();
  expect({ code, problems }, output).toEqual({ code: 0, problems: [] });
  expect(shop.read('.permalock/nginx-http.conf')).toMatch(/2019\/launch.*we-launched/);
});

test('resolve() and the route table give what the manual shows, in the example shop', async () => {
  const { code } = findExample('docs/runtime.md', "resolve('/about-us')");
  const calls = [...code.matchAll(/^(resolve\(.*\));\s*\/\/ (.*)$/gm)];
  const shop = site();
  for (const name of ['src', 'redirects.csv', 'astro.config.mjs']) {
    cpSync(join(REPO, 'examples/shop', name), join(shop.root, name), { recursive: true });
  }
  shop.write({
    'astro.config.mjs': shop.read('astro.config.mjs').replace('hosts:', 'routeTable: true, hosts:'),
    'public/robots.txt': '',
    'src/pages/answers.json.js': `import { resolve } from 'astro-permalock/runtime';
      export const GET = () => Response.json([${calls.map(([, call]) => call)}]);`,
  });
  const built = await shop.build();
  expect(built.code, built.output).toBe(0);
  const shown = calls.map(([, , answer]) => new Function(`return ${answer.replace('…', '')}`)());
  expect(shown).toHaveLength(code.trim().split('\n').length);
  expect(JSON.parse(shop.read('dist/answers.json'))).toMatchObject(shown);
  const table = JSON.parse(findExample('docs/runtime.md', '"version"').code);
  expect(JSON.parse(shop.read('dist/permalinks.json'))).toMatchObject(table);
});

test('the script that uses the core gives the values in its comments', async () => {
  const { code } = findExample('docs/runtime.md', 'astro-permalock/core');
  const script = code
    .replace(/^(.*); \/\/ ([^…\n]*)$/gm, 'assert.deepEqual($1, $2);')
    .replace(/^(.*); \/\/ .*….*$/m, 'console.log(JSON.stringify($1));');
  const { root } = site({
    files: {
      'script.js': `import assert from 'node:assert';\n${script}`,
      'src/content/blog/a.md': md('title: A'),
    },
  });
  const { stdout, stderr } = await run(process.execPath, ['script.js'], { cwd: root });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toMatchObject([
    { url: '/blog/a/', file: 'src/content/blog/a.md', collection: 'blog' },
  ]);
});

test('the dev server gives the answer that the manual shows', async () => {
  const { root } = site({
    options: "{ collections: { blog: { permalink: '/blog/:slug' } } }",
    files: { 'src/content/blog/sowing-peas.md': md('title: Sowing peas') },
  });
  const dev = await startDev(root);
  const [, path] = /localhost:4321(.*)'/.exec(findExample('docs/dev.md', 'curl').code);
  const answer = await dev.json(path).finally(dev.stop);
  expect(answer).toEqual(JSON.parse(findExample('docs/dev.md', '"slug"').code));
});

test('a broken link is reported in the words that the manual shows', async () => {
  const blog = site({
    files: {
      'src/content.config.ts': contentConfig({ blog: '' }),
      'src/content/blog/guide.md': md('title: Guide', 'First.\n\n[Next](/blog/othr/)'),
      'src/content/blog/other.md': md('title: Other'),
      'src/pages/blog/[...slug].astro': entryRoute('blog'),
    },
  });
  expect((await blog.build()).output).toContain(findExample('docs/links.md', 'warn  broken-link').code);
});
