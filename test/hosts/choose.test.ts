import { expect, onTestFinished, test } from 'vitest';
import { workspace } from './deploy.ts';
import { startCloudflare } from './engines/cloudflare.ts';
import { startNetlify } from './engines/netlify.ts';

const WRANGLER = { 'wrangler.jsonc': '// Mine\n{ "name": "site", "assets": { "directory": "dist" } }' };
const VERCEL = { 'vercel.json': '{ "cleanUrls": false }' };
const codes = ({ problems }) => problems.map(({ severity, code }) => `${severity} ${code}`);
const DOCS = {
  pages: ['/', '/docs/keep', '/guide/a', '/about'],
  rows: [
    ['/docs/*', '/guide/:splat'],
    ['/docs/special', '/about'],
  ],
};

test.for([
  [{}, ['netlify', 'html']],
  [{ env: { CF_PAGES: '1' }, files: VERCEL }, ['cloudflare']],
  [{ env: { VERCEL: '1' }, settings: { adapter: { name: '@astrojs/netlify' } } }, ['netlify']],
  [{ env: { NETLIFY: 'true' }, settings: { adapter: { name: '@astrojs/node' } }, files: VERCEL }, ['node']],
  [{ hosts: ['vercel', 'vercel-bulk'] }, ['vercel-bulk']],
  [{ hosts: ['github-pages', 'gitlab-pages', 's3'] }, ['html']],
  [{ files: WRANGLER }, ['cloudflare', 'html']],
  [
    { files: { 'wrangler.toml': 'main = ".permalock/worker.js"' }, env: { WORKERS_CI: '1' } },
    ['cloudflare-worker'],
  ],
  [{ files: { 'vercel.ts': 'export const config = {};' } }, ['vercel', 'html']],
  [{ files: { 'public/staticwebapp.config.json': '{ "routes": [] }' } }, ['azure', 'html']],
  [
    { files: { 'vercel.json': '\ufeff{\r\n "$schema": "https://openapi.vercel.sh/vercel.json"\r\n}' } },
    ['netlify', 'html'],
  ],
  [{ files: { 'vercel.json': '{}', 'netlify.toml': '# Nothing yet', ...WRANGLER } }, ['cloudflare', 'html']],
  [{ files: { 'firebase.json': '{ "firestore": {} }' } }, ['netlify', 'html']],
  [{ files: { ...VERCEL, ...WRANGLER } }, ['netlify', 'html']],
])('%j is written for %j', async ([setup, hosts]) => {
  expect((await workspace(setup).sync()).sources.hosts).toEqual(hosts);
});

test('two dialects of _redirects are refused', async () => {
  expect(codes(await workspace({ hosts: ['netlify', 'cloudflare'] }).sync())).toEqual([
    'error option-invalid',
  ]);
});

test("a wrangler.jsonc gets Cloudflare's dialect", async () => {
  const site = workspace({ files: WRANGLER });
  expect((await site.build(DOCS)).problems).toEqual([]);
  const engine = await startCloudflare(site);
  onTestFinished(engine.stop);
  expect(await engine.get('/docs/keep/')).toMatchObject({ status: 200, body: 'live /docs/keep' });
  expect(await engine.get('/docs/a/')).toMatchObject({ status: 301, location: '/guide/a/' });
  expect(engine.log()).toBe('');
});

test("the guess works on Netlify, and on Cloudflare hides no page and none of the user's rules", async () => {
  const theirs = Array.from({ length: 120 }, (_, index) => `/mine-${index} /about/ 301\n`).join('');
  const site = workspace({ files: { 'public/_redirects': theirs } });
  await site.build(DOCS);
  const [netlify, cloudflare] = [await startNetlify(site), await startCloudflare(site)];
  onTestFinished(cloudflare.stop);
  for (const engine of [netlify, cloudflare]) {
    expect(await engine.get('/docs/keep/')).toMatchObject({ status: 200, body: 'live /docs/keep' });
    expect(await engine.get('/docs/a/')).toMatchObject({ status: 301, location: '/guide/a/' });
    expect(await engine.get('/mine-119')).toMatchObject({ status: 301, location: '/about/' });
  }
  expect(await netlify.get('/docs/special/')).toMatchObject({ status: 301, location: '/about/' });
  expect((await cloudflare.get('/docs/special/')).body).toContain('url=/about/');
});

test('a site that chose no host gets one warning at most, and one note that never changes', async () => {
  const rows = [
    ['^/p/(\\d+)$', '/about', 301, 'regex'],
    ['/?p=1', '/about'],
    ['/gone', '', 410],
    ...DOCS.rows,
  ];
  const content = { ...DOCS, rows };
  expect(codes(await workspace().build(content))).toEqual(['warn host-unsupported']);
  expect(codes(await workspace({ hosts: ['html'] }).build(content))).toContain('error host-unsupported');

  const [one, two] = [
    [['/a', '/about', 308]],
    [
      ['/b', '/about', 307],
      ['/:c', '/about', 301, 'exact'],
    ],
  ];
  const [first, second] = [
    await workspace().build({ ...DOCS, rows: one }),
    await workspace().build({ ...DOCS, rows: two }),
  ];
  expect([first.problems, second.problems, first.notes.length]).toEqual([[], [], 1]);
  expect(second.notes).toEqual(first.notes);
});

test('a config file that was found fails no build, and refresh pages stay', async () => {
  const site = workspace({ files: { 'firebase.json': '{ "hosting": { "public": "dist" } }' } });
  const built = await site.build({ ...DOCS, rows: [...DOCS.rows, ['/?p=1', '/about']], isCi: true });
  expect(codes(built)).toEqual(['warn host-unsupported', 'warn host-file-outdated']);
  expect(site.read('dist/docs/special/index.html')).toContain('url=/about/');
});

test.for([
  [['vercel'], "hosts: ['vercel', 'netlify']"],
  [['cloudflare'], "hosts: ['netlify']"],
  [['vercel', 'github-pages'], undefined],
  [['netlify'], undefined],
])('a build on Netlify for %j offers %s', async ([hosts, text]) => {
  const { problems } = await workspace({ hosts, env: { NETLIFY: 'true' } }).build({
    ...DOCS,
    rows: DOCS.rows.slice(1),
  });
  expect(problems).toMatchObject(
    text ? [{ code: 'host-mismatch', severity: 'warn', fixes: [{ edit: { text } }] }] : [],
  );
});
