import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { cliSite } from '../cli.fixture.ts';

const WORKFLOW = '.github/workflows/permalock.yml';
const BARE = { 'astro.config.mjs': 'export default {};\n' };

test('adds the integration with the host it finds and a CSV, once', async () => {
  const site = cliSite({ files: { ...BARE, 'netlify.toml': '[build]\npublish = "dist"\n' } });
  const output = await site.ok('init');
  expect(output).toContain("Set `hosts: ['netlify']`, because the site has netlify.toml.");
  expect(output).toMatch(/permalock import --git\n.*permalock init --workflow/);
  expect(site.read('astro.config.mjs')).toContain("{ integrations: [permalock({ hosts: ['netlify'] })] }");
  expect([site.read('redirects.csv'), site.has(WORKFLOW)]).toEqual(['from,to,type,note\n', false]);
  site.write({ 'redirects.csv': 'mine' });
  expect((await site.json('init')).files).toEqual([]);
  expect(await site.ok('init --host vercel')).toContain('Kept `hosts` as astro.config.mjs sets it.');
});

test('an empty vercel.json names no host', async () => {
  const site = cliSite({ files: { ...BARE, 'vercel.json': '{}' } });
  expect(await site.ok('init')).toContain('`hosts` is not set, because no file');
  expect(site.read('astro.config.mjs')).toContain('[permalock()]');
});

test.each([
  ["site: 'https://tea.shop/x'", true],
  ['"site": `https://tea.shop`,', true],
  ["site: 'https://example.com'", false],
  ["site: 'http://localhost:4321'", false],
  ["site: 'tea.shop'", false],
  ["vite: { site: 'https://tea.shop' }", false],
])('with %s, `deployed` is set: %s', async (setting, isSet) => {
  const site = cliSite({ files: { 'astro.config.mjs': `export default { ${setting} };` } });
  expect(await site.ok('init')).toContain(
    isSet
      ? "request the last deploy's record from https://tea.shop, or its sitemap"
      : '`deployed` is not set',
  );
  expect(site.read('astro.config.mjs')).toContain(
    isSet ? '[permalock({ deployed: true })]' : '[permalock()]',
  );
});

test('a site that has the integration gets `deployed`, unless it has decided or cannot be edited', async () => {
  const config = (options) =>
    `import permalock from 'astro-permalock';\nexport default { site: 'https://tea.shop', integrations: [permalock(${options})] };`;
  for (const [before, after, said] of [
    ['', '{ deployed: true }', 'Set `deployed: true`'],
    ['{ deployed: false }', '{ deployed: false }', 'Build the site next'],
    ['shared', 'shared', 'Add `deployed: true` by hand'],
  ]) {
    const site = cliSite({ files: { 'astro.config.mjs': config(before) } });
    expect(await site.ok('init')).toContain(said);
    expect(site.read('astro.config.mjs')).toBe(config(after));
  }
});

test('each site of a monorepo gets one workflow at the top of the repository, when the offer is taken', async () => {
  const folders = ['apps/web', 'apps/docs', 'apps-docs'];
  const site = cliSite({
    files: Object.fromEntries(
      folders.map((folder) => [`${folder}/astro.config.mjs`, BARE['astro.config.mjs']]),
    ),
  });
  site.git('init');
  await site.ok('init --root apps/web', { answer: false });
  expect(site.has(WORKFLOW)).toBe(false);
  for (const folder of folders) await site.ok(`--root ${folder} init`, { answer: true });
  for (const folder of folders)
    expect(await site.ok(`init --root ${folder} --workflow`)).toContain('Kept ../');
  const workflows = readdirSync(join(site.root, dirname(WORKFLOW))).map((file) => [
    file,
    parse(site.read(`${dirname(WORKFLOW)}/${file}`)).jobs.check.defaults.run['working-directory'],
  ]);
  expect(Object.fromEntries(workflows)).toEqual({
    'permalock.yml': 'apps/web',
    'permalock-apps-docs.yml': 'apps/docs',
    'permalock-apps-docs-2.yml': 'apps-docs',
  });
});

test('writes nothing when the config cannot be edited safely', async () => {
  const site = cliSite({ files: { 'astro.config.mjs': 'export default make();\n' } });
  expect(await site.refused('init --workflow')).toContain('Add these by hand');
  expect((await site.run('init --host netlfy')).code).toBe(2);
});

test('writes nothing when package.json cannot be read for the workflow', async () => {
  const site = cliSite({ files: { ...BARE, 'package.json': '{ "packageManager": "pnpm@10.1.0", }' } });
  expect(await site.refused('init --workflow')).toContain('package.json is not valid JSON');
});
