import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cliSite, post, published } from '../cli.fixture.ts';

const A = 'src/content/blog/a.md';
const B = 'src/content/blog/b.md';
const TWO = { [A]: post('slug: a'), [B]: post('slug: b') };

test('reports every problem and writes nothing', async () => {
  const site = await published({ files: TWO });
  expect(await site.ok('check')).toBe('No problems in 2 pages and 0 redirects.');
  site.write({ [A]: post('slug: c'), 'redirects.csv': 'from,to\n/x,/nowhere\n' });
  await site.refused('check');
  expect(await site.problems()).toEqual([
    `error slug-changed ${A}:2`,
    'error redirect-dead-target redirects.csv:2',
  ]);
});

test('a stale lock warns under CI only, and fails with --strict', async () => {
  const site = cliSite({ files: TWO });
  const env = { CI: 'true' };
  expect(await site.problems()).toEqual([]);
  expect(await site.problems('', { env })).toEqual(['warn lock-outdated permalinks.lock']);
  expect([(await site.run('check', { env })).code, (await site.run('check --strict', { env })).code]).toEqual(
    [0, 1],
  );
});

test('a stale committed host file fails under CI, and sync and edits keep it current', async () => {
  const options = "{ hosts: ['vercel'], collections: { blog: { permalink: '/blog/:slug' } } }";
  const site = await published({ files: TWO, options });
  const env = { CI: 'true' };
  site.write({ 'redirects.csv': 'from,to\n/x,/blog/a\n' });
  expect(await site.problems('', { env })).toEqual(['error host-file-outdated vercel.json']);
  await site.ok('sync');
  await site.ok('move /blog/a /blog/c');
  expect(site.read('vercel.json')).toContain('/blog/c');
  expect(await site.problems('', { env })).toEqual([]);
});

test('annotations name the file from the top of the repository, and stay out of the JSON', async () => {
  const site = cliSite();
  site.write({ 'web/astro.config.mjs': site.read('astro.config.mjs'), [`web/${A}`]: post('slug: [') });
  site.git('init');
  const context = { env: { GITHUB_ACTIONS: 'true' }, cwd: join(site.root, 'web/src') };
  expect((await site.run('check', context)).stdout).toMatch(
    /^::error file=web\/src\/content\/blog\/a.md,line=\d,title=frontmatter-invalid::/m,
  );
  const { stdout, stderr } = await site.run('check --json', context);
  expect(JSON.parse(stdout).problems).toHaveLength(1);
  expect(stderr).toMatch(/^::error /);
});

describe('--against', () => {
  const commit = (site) => [['init'], ['add', '.'], ['commit', '-m', 'x']].map((args) => site.git(...args));
  const dropLine = (site, url) =>
    site.write({
      'permalinks.lock': site.read('permalinks.lock').replace(new RegExp(`^${url} .*\n`, 'm'), ''),
    });

  test('catches a deleted line, until the URL is redirected or its loss is explained', async () => {
    const site = await published({ files: TWO });
    commit(site);
    site.write({ [A]: null });
    dropLine(site, '/blog/a');
    expect(await site.problems()).toEqual([]);
    expect(await site.problems('--against HEAD')).toEqual(['error url-removed permalinks.lock']);
    site.write({ 'redirects.csv': 'from,to\n/blog/a,/blog/b\n' });
    await site.ok('check --against HEAD');
    site.write({ 'redirects.csv': null });
    await site.ok("forget /blog/a --note 'never deployed'");
    expect(await site.ok('check --against HEAD')).toContain('/blog/a  never deployed');
  });

  test('a reason from before the ref excuses nothing, and a deleted history line is a loss', async () => {
    const site = await published({ files: TWO });
    await site.ok('forget /blog/* --note earlier');
    site.write({ [A]: post('slug: c') });
    await site.ok('sync --redirect');
    commit(site);
    dropLine(site, '/blog/a');
    expect(await site.problems('--against HEAD')).toEqual(['error url-removed permalinks.lock']);
  });

  test('explains a ref that cannot be read', async () => {
    const site = cliSite({ files: TWO });
    expect(await site.refused('check --against main')).toContain('not in a git repository');
    commit(site);
    expect(await site.refused('check --against=--output=x')).toContain('Git does not know');
    expect(await site.ok('check --against HEAD')).toContain('HEAD has no permalinks.lock');
  });
});
