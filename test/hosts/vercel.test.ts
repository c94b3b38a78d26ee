import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findExample } from '../support/manual.ts';
import { workspace } from './deploy.ts';
import { startVercel } from './engines/vercel.ts';

const pages = ['/', '/new', '/blog', '/blog/a', '/people/ada', '/docs/keep'];
const rows = [['/old', '/new']];
const codes = ({ problems }) => problems.map(({ severity, code }) => `${severity} ${code}`);
const onVercel = (files = {}) => workspace({ hosts: ['vercel'], files });

test('vercel.json reads as a person would write it', async () => {
  const site = onVercel();
  const written = [
    ['/news/*', '/blog/:splat'],
    ['/team/:name', '/people/:name'],
    ['/shop/*', '/new'],
    ['/docs/*', '/blog/:splat'],
    ['^/post(?:/([a-z]+))?$', '/blog/$1', 301, 'regex'],
  ];
  expect((await site.sync({ pages, rows: [...rows, ...written] })).problems).toEqual([]);
  const { redirects } = JSON.parse(site.read('vercel.json'));
  expect(redirects.map(({ source, destination }) => `${source} ${destination}`)).toEqual([
    '/old(|/|/index\\.html) /new/',
    '/news /blog/',
    '/news/:path(.*) /blog/:path',
    '/team/:name{/}? /people/:name/',
    '/shop/:path(.*)? /new/',
    '/docs /blog/',
    '/docs/:path((?!(?:keep)(?:/|/index\\.html)?$).*) /blog/:path',
    '/post{/([a-z]+)}? /blog/$1',
  ]);
});

test('a 410 is a route, and so is each rule that must come before it', async () => {
  const site = onVercel();
  const gone = [
    ['/closed/moved', '/new'],
    ['/closed/team/*', '/new'],
    ['/closed/*', '', 410],
  ];
  expect((await site.sync({ pages, rows: [...rows, ...gone] })).problems).toEqual([]);
  expect(JSON.parse(site.read('vercel.json')).redirects).toHaveLength(1);
  const engine = await startVercel(site);
  const paths = ['/closed/a', '/closed/moved/', '/closed/team/a', '/old'];
  expect(await Promise.all(paths.map(async (path) => (await engine.get(path)).status))).toEqual([
    410, 301, 301, 301,
  ]);
  await site.sync({ pages });
  expect(JSON.parse(site.read('vercel.json'))).toEqual({});
});

test('a vercel.json that the first release wrote fails CI only when it lacks a redirect', async () => {
  const redirects = [
    { source: '/old(|/|/index\\.html(?:permalock){0})', destination: '/new/', statusCode: 301 },
  ];
  const files = { 'vercel.json': JSON.stringify({ redirects }) };
  const site = onVercel(files);
  expect(codes(await site.sync({ pages, rows: [...rows, ['/gone', '', 410]], isCi: true }))).toEqual([
    'warn host-file-outdated',
  ]);
  expect(JSON.parse(site.read('vercel.json')).redirects).toHaveLength(1);
  const more = { pages, rows: [...rows, ['/older', '/new']], isCi: true };
  expect(codes(await onVercel(files).sync(more))).toEqual(['error host-file-outdated']);
});

test('beside a vercel.ts, the rules go to a file that it can import', async () => {
  const site = onVercel();
  await site.sync({ pages, rows });
  site.write('vercel.ts', 'export const config = {};');
  const { problems } = await site.sync({ pages, rows });
  expect(problems).toMatchObject([{ severity: 'warn', file: 'vercel.ts' }]);
  expect(existsSync(join(site.root, 'vercel.json'))).toBe(false);

  const { code } = findExample('docs/hosts/vercel.md', 'vercel.permalock.json');
  for (const line of code.split('\n')) expect(problems[0].hint).toContain(line);
  site.write('vercel.ts', code);
  expect((await site.sync({ pages, rows, isCi: true })).problems).toEqual([]);
  const { config } = await import(join(site.root, 'vercel.ts'));
  site.write('compiled.json', JSON.stringify(config));
  const engine = await startVercel(site, 'compiled.json');
  expect(await engine.get('/old')).toMatchObject({ status: 301, location: '/new/' });
});

test.for([
  [[{ handle: 'filesystem' }, { src: '/(.*)', dest: '/index.html' }], [4]],
  [
    [
      { src: '/(.*)', headers: { 'x-a': 'b' }, continue: true },
      { src: '/api/(.*)', dest: '/new' },
    ],
    [],
  ],
])('of the routes %j, those on lines %j hide redirects', async ([routes, lines]) => {
  const text = `{\n"routes": [\n${routes.map((route) => JSON.stringify(route)).join(',\n')}\n]\n}`;
  const { problems } = await onVercel({ 'vercel.json': text }).sync({ pages, rows });
  expect(problems).toMatchObject(
    lines.map((line) => ({ code: 'host-file-invalid', severity: 'warn', line })),
  );
});

test('rewrites and headers count towards the limit', async () => {
  const list = (count, create) => Array.from({ length: count }, (_, index) => create(index));
  const rewrites = list(100, (index) => ({ source: `/r${index}`, destination: '/new' }));
  const headers = list(6, (index) => ({ source: `/h${index}`, headers: [] }));
  const site = onVercel({ 'vercel.json': JSON.stringify({ rewrites, headers }) });
  const { problems } = await site.sync({ pages, rows: list(2000, (index) => [`/old-${index}`, '/new']) });
  expect(problems).toMatchObject([
    { code: 'host-limit', severity: 'error', fixes: [{ edit: { text: "hosts: ['vercel-bulk']" } }] },
  ]);
  expect(problems[0].message).toContain('2,106');
});

test.for(['vercel', 'vercel-bulk'])('on %s, 410s give way to 404s before they fail a build', async (host) => {
  const gone = Array.from({ length: 2100 }, (_, index) => [`/gone-${index}`, '', 410]);
  const site = workspace({ hosts: [host] });
  expect(codes(await site.sync({ pages, rows: [...rows, ...gone] }))).toEqual(['warn host-fallback']);
});

test('with `cleanUrls`, pages that were folders get no rule, which could loop', async () => {
  const files = { 'vercel.json': '{ "cleanUrls": true, "trailingSlash": true }' };
  const site = workspace({ hosts: ['vercel'], files, settings: { build: { format: 'file' } } });
  expect((await site.build({ pages, formerFormat: 'directory' })).committed).toEqual([]);
});
