import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createSlug, planRedirects, readRegistry } from 'astro-permalock/core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { bindGit } from '../support/bind-git.ts';
import { REPO, run } from '../support/site.ts';
import { COMMAND_LINES, COMMITTED_LOCK, INPUTS, listFields, listFlags } from './commands.ts';
import { createReleasedSite, OPTIONS, readStored } from './site.ts';

const FLAGS = JSON.parse(readStored('flags.json'));
const FIELDS = JSON.parse(readStored('json-fields.json'));
const CODES = JSON.parse(readStored('problem-codes.json'));
const HOSTS = FLAGS.init.flatMap((flag) => /^--host ([a-z-]+)$/.exec(flag)?.[1] ?? []);

const site = createReleasedSite({ keep: true });
afterAll(site.dispose);
beforeAll(() => {
  const git = bindGit(site.root);
  site.write({ ...INPUTS, 'permalinks.lock': COMMITTED_LOCK });
  git('init', '--quiet');
  git('add', 'permalinks.lock');
  git('commit', '--quiet', '-m', 'Publish');
  site.write({ 'permalinks.lock': readStored('permalinks.lock') });
});

test.for(Object.keys(FLAGS))('`%s` has its flags and their choices', async (command) => {
  expect(listFlags((await site.cli([command, '--help'])).stdout)).toEqual(
    expect.arrayContaining(FLAGS[command]),
  );
});

test.for(COMMAND_LINES)('`%s --json` has its exit code and fields', async (line) => {
  const { code, stdout, output } = await site.cli([...line.split(' '), '--json']);
  expect(code, output).toBe(FIELDS[line].exitCode);
  const fields = listFields(JSON.parse(stdout));
  expect(FIELDS[line].fields.filter((field) => !fields.includes(field))).toEqual([]);
});

test('`verify --json` has its fields, and wrong usage exits with 2', async () => {
  const server = createServer((_, response) => response.writeHead(404).end());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const { code, stdout } = await site.cli([
    'verify',
    origin,
    '--concurrency',
    '2',
    '--timeout',
    '30',
    '--json',
  ]);
  expect(code).toBe(1);
  expect(listFields(JSON.parse(stdout))).toEqual(
    expect.arrayContaining(['checked: number', 'problems[].code: string', 'problems[].message: string']),
  );
  expect((await site.cli(['move'])).code).toBe(2);
});

test('every problem code is a key of `checks`, and every host a value of `hosts`', async () => {
  const settings = { root: site.root };
  await readRegistry(settings, { checks: Object.fromEntries(CODES.map((code) => [code, 'warn'])) });
  expect(HOSTS).toHaveLength(11);
  for (const host of HOSTS) await readRegistry(settings, { hosts: [host] });
  await expect(readRegistry(settings, { checks: { 'no-such-code': 'warn' } })).rejects.toThrow(
    'no-such-code',
  );
});

test('options take each of their other forms', async () => {
  const slugs = [
    { source: 'title', unique: 'site', unicode: 'keep', reserved: () => false },
    { source: ({ file }) => file, unique: 'collection', unicode: 'ascii' },
  ];
  const blog = { permalink: '/:collection/:slug', pattern: '**/*.md' };
  const rest = { onChange: 'redirect', redirects: 'redirects.csv', sitemap: false, lastmod: 'frontmatter' };
  for (const slug of slugs) {
    const { pages } = await readRegistry(
      { root: site.root },
      { ...rest, routeTable: true, slug, collections: { blog } },
    );
    expect(pages).toContainEqual(
      expect.objectContaining({
        url: '/blog/pricing/',
        file: 'src/content/blog/en/price.md',
        collection: 'blog',
      }),
    );
  }
});

test('the functions of astro-permalock/core answer as they did', () => {
  expect(createSlug('Über uns', { locale: 'de', separator: '_' })).toBe('ueber_uns');
  const rows = [
    { from: '/a', to: '/b' },
    { from: '/b', to: '/c' },
    { from: '/d', to: '/nowhere' },
  ];
  const plan = planRedirects(rows, { pages: ['/c'] });
  expect(plan.resolve('/a?x=1')).toMatchObject({ status: 301, url: '/c/?x=1' });
  expect(plan.redirects).toContainEqual(expect.objectContaining({ from: '/a', to: '/c/', status: 301 }));
  expect(plan.problems).toContainEqual(
    expect.objectContaining({ code: 'redirect-dead-target', severity: 'error', hint: expect.any(String) }),
  );
});

test('every export, option and problem code has its type', async () => {
  site.write({
    'tsconfig.json': '{ "extends": "astro/tsconfigs/strict", "include": ["usage.ts"] }',
    'usage.ts': `/// <reference types="astro/client" />
import permalock, { sitemap } from 'astro-permalock';
import type { ProblemCode } from 'astro-permalock/core';
export type { CollectionOptions, PermalockOptions, SlugContext } from 'astro-permalock';
export { Breadcrumbs, LanguageLinks, PermalinkHead } from 'astro-permalock/components';
export { createSlug, planRedirects, readRegistry } from 'astro-permalock/core';
export type { Answer, PlannedRedirects, Problem, RedirectRow, SiteRegistry, SlugStyle } from 'astro-permalock/core';
export { findBySlug, generateId, getPermalink, getPermalinkPaths, resolve } from 'astro-permalock/runtime';
export type { Collections, ContentEntry, LayoutProps, Page, Resolved } from 'astro-permalock/runtime';
export const codes: ProblemCode[] = ${JSON.stringify(CODES)};
export const integrations = [
  permalock(${OPTIONS}),
  permalock({ hosts: ${JSON.stringify(HOSTS)} }),
  sitemap({ entryLimit: 100, serialize: (item) => ({ ...item, url: item.url.trim() }) }),
];
`,
  });
  const tsc = join(REPO, 'node_modules/typescript/bin/tsc');
  expect(await run(process.execPath, [tsc, '--noEmit'], { cwd: site.root })).toMatchObject({
    code: 0,
    output: '',
  });
});
