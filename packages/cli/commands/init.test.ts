import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { cliSite } from '../cli.fixture.ts';

const WORKFLOW = '.github/workflows/permalock.yml';
const BARE = { 'astro.config.mjs': 'export default {};\n' };

test('adds the integration with the host it finds and a CSV, once', async () => {
  const site = cliSite({ files: { ...BARE, 'netlify.toml': '' } });
  expect(await site.ok('init')).toContain('init --workflow');
  expect(site.read('astro.config.mjs')).toContain("{ integrations: [permalock({ hosts: ['netlify'] })] }");
  expect([site.read('redirects.csv'), site.has(WORKFLOW)]).toEqual(['from,to,type,note\n', false]);
  site.write({ 'redirects.csv': 'mine' });
  expect((await site.json('init')).files).toEqual([]);
});

test('the workflow goes to the top of the repository, when the offer is taken', async () => {
  const site = cliSite({
    files: { 'apps/web/astro.config.mjs': BARE['astro.config.mjs'], 'pnpm-lock.yaml': '' },
  });
  site.git('init');
  await site.ok('init --root apps/web', { answer: false });
  expect(site.has(WORKFLOW)).toBe(false);
  await site.ok('--root apps/web init', { answer: true });
  const { defaults, steps } = parse(site.read(WORKFLOW)).jobs.check;
  expect(defaults.run['working-directory']).toBe('apps/web');
  expect(steps.flatMap(({ run }) => run ?? [])).toEqual([
    'corepack enable && pnpm install --frozen-lockfile',
    expect.stringContaining('permalock check --against'),
    expect.stringContaining('permalock diff'),
  ]);
});

test('writes nothing when the config cannot be edited safely', async () => {
  const site = cliSite({ files: { 'astro.config.mjs': 'export default make();\n' } });
  expect(await site.refused('init --workflow')).toContain('Add these by hand');
  expect((await site.run('init --host netlfy')).code).toBe(2);
});
