import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { findExample } from '../support/manual.ts';
import { expectMixedSiteToWork, installSite, MIXED_SITE, packCheckout } from '../support/package.ts';
import { REPO, run } from '../support/site.ts';

const readManifest = (folder) => JSON.parse(readFileSync(join(REPO, folder, 'package.json'), 'utf8'));
const manifest = readManifest('.');
const ASTRO = `astro@${readManifest('node_modules/astro').version}`;
const packed = await packCheckout();
afterAll(packed.dispose);

const TYPED = {
  'tsconfig.json': '{ "extends": "astro/tsconfigs/strict", "include": [".astro/types.d.ts", "usage.ts"] }',
  'usage.ts': `import permalock, { type PermalockOptions } from 'astro-permalock';
import { PermalinkHead } from 'astro-permalock/components';
import { createSlug } from 'astro-permalock/core';
import { getPermalinkPaths } from 'astro-permalock/runtime';

const options: PermalockOptions = { hosts: ['netlify'], checks: { 'broken-link': 'error' } };
export const used = [permalock(options).name, PermalinkHead, createSlug('A').length, getPermalinkPaths('guides')];
// @ts-expect-error
permalock({ hosts: ['netlfy'] });
// @ts-expect-error
getPermalinkPaths('unknown');
// @ts-expect-error
createSlug('A').toFixed();
`,
};

async function expectInstallToWork(specifier) {
  const files = { ...MIXED_SITE.files, ...TYPED };
  const site = await installSite(packed.folder, [ASTRO, specifier], { ...MIXED_SITE, files });
  await expectMixedSiteToWork(site);
  const tsc = join(REPO, 'node_modules/typescript/bin/tsc');
  expect(await run(process.execPath, [tsc, '--noEmit'], { cwd: site.root })).toMatchObject({
    code: 0,
    output: '',
  });
  const script = `import { createSlug } from 'astro-permalock/core'; console.log(createSlug('Hello, World'))`;
  const core = await run(process.execPath, ['--input-type=module', '-e', script], { cwd: site.root });
  expect(core.stdout).toBe('hello-world\n');
  return site;
}

/** A registry on loopback that has only this package. */
async function startRegistry() {
  const server = createServer(({ url }, response) => {
    const release = { ...manifest, dist: { tarball: `${origin}/package.tgz` } };
    const versions = {
      name: manifest.name,
      'dist-tags': { latest: manifest.version },
      versions: { [manifest.version]: release },
    };
    const body = {
      [`/${manifest.name}`]: JSON.stringify(versions),
      [`/${manifest.name}/latest`]: JSON.stringify(release),
      '/package.tgz': readFileSync(packed.tarball),
    }[url];
    response.writeHead(body ? 200 : 404).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const origin = `http://127.0.0.1:${server.address().port}`;
  return origin;
}

test('the tarball holds every export, and no source or test', () => {
  const targets = [...Object.values(manifest.exports), manifest.bin].flatMap((target) =>
    typeof target === 'string' ? target : Object.values(target),
  );
  expect(packed.files).toEqual(expect.arrayContaining([...targets.map((path) => path.slice(2)), 'LICENSE']));
  expect(
    packed.files.filter((file) => /\.(?:test|fixture)\.|^(?:packages|test|examples)\//.test(file)),
  ).toEqual([]);
});

test('publint and Are the Types Wrong find nothing in the tarball', async () => {
  const tarball = new Uint8Array(readFileSync(packed.tarball)).buffer;
  expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
  const attw = join(REPO, 'test/node_modules/@arethetypeswrong/cli/dist/index.js');
  // It cannot follow an import of an `.astro` file. components.test.ts checks those with Astro's own checker.
  const flags = ['--profile', 'esm-only', '--no-definitely-typed', '--exclude-entrypoints', './components'];
  const types = await run(process.execPath, [attw, packed.tarball, ...flags], { cwd: packed.folder });
  expect(types.code, types.output).toBe(0);
});

test('installs from the tarball, and `astro add` sets it up', async () => {
  const site = await expectInstallToWork(packed.tarball);
  site.write({
    'astro.config.mjs': `import { defineConfig } from 'astro/config';\nexport default defineConfig({});\n`,
  });
  // The registry has no Astro, so npm must not look the peer up again.
  const env = {
    npm_config_registry: await startRegistry(),
    npm_config_legacy_peer_deps: 'true',
    npm_config_audit: 'false',
  };
  const added = await site.exec('astro', ['add', manifest.name, '--yes'], env);
  expect(added.code, added.output).toBe(0);
  expect(site.read('astro.config.mjs')).toMatch(
    /import permalock from .astro-permalock.;[\s\S]*\[permalock\(\)\]/,
  );
  expect(JSON.parse(site.read('package.json')).dependencies[manifest.name]).toBe(`^${manifest.version}`);
});

// npm fetches every dev dependency before it builds a git package, which is slow on a cold cache.
test('installs from git, as the manual says', { timeout: 900_000 }, async () => {
  const [inReadme, inGuide] = ['README.md', 'docs/getting-started.md'].map(
    (page) => /^npm install (.*)/.exec(findExample(page, 'npm install').code)[1],
  );
  expect(inReadme).toBe(inGuide);
  await expectInstallToWork(inGuide.replace('file:///path/to/the/clone', pathToFileURL(packed.repository)));
});
