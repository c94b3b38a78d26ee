import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { cliSite } from '../../packages/cli/cli.fixture.ts';
import { bindGit } from '../support/bind-git.ts';
import { ASTRO_BIN, CLI_BIN, REPO, run, site } from '../support/site.ts';
import { lintWorkflow } from './actionlint.ts';

const WORKFLOW = '.github/workflows/permalock.yml';
const COREPACK = 'npm install --global corepack && corepack enable';

test("the project's own workflow passes actionlint, which does find errors", async () => {
  const text = readFileSync(join(REPO, '.github/workflows/ci.yml'), 'utf8');
  expect(await lintWorkflow(text)).toEqual([]);
  expect((await lintWorkflow(text.replace('matrix.os', 'matrix.typo'))).join()).toContain('typo');
});

test.for([
  [{}, ['npm install'], 'npx --no'],
  [{ 'apps/web/package-lock.json': '{}', 'yarn.lock': '' }, ['npm ci'], 'npx --no'],
  [
    { 'pnpm-lock.yaml': "lockfileVersion: '6.0'" },
    ['npm install --global pnpm@8', 'pnpm install --frozen-lockfile in .'],
    'pnpm exec',
  ],
  [
    {
      'apps/pnpm-lock.yaml': '',
      'apps/web/package-lock.json': '',
      'package.json': '\uFEFF{"packageManager":"pnpm@10.1.0"}',
    },
    [COREPACK, 'pnpm install --frozen-lockfile in apps'],
    'pnpm exec',
  ],
  [
    { 'yarn.lock': '' },
    ['npm install --global yarn@1', 'yarn install --frozen-lockfile in .'],
    'yarn run --silent',
  ],
  [
    { 'yarn.lock': '__metadata:\n', 'package.json': '{"packageManager":"yarn@4.9.0"}' },
    [COREPACK, 'yarn install --immutable in .'],
    'yarn run --silent',
  ],
  [
    { 'bun.lockb': '', '.nvmrc': '22' },
    ['oven-sh/setup-bun@v2', 'bun install --frozen-lockfile in .'],
    'bun run --silent',
  ],
])('the generated workflow installs a site with %j', async ([files, install, exec]) => {
  const repository = cliSite({ files: { ...files, 'apps/web/astro.config.mjs': 'export default {};' } });
  repository.git('init');
  await repository.ok('init --workflow --root apps/web');
  expect(await lintWorkflow(repository.read(WORKFLOW))).toEqual([]);
  const { on, jobs } = parse(repository.read(WORKFLOW));
  const steps = jobs.check.steps.map((step) =>
    [step.run ?? step.uses, step['working-directory'] ?? []].flat().join(' in '),
  );
  expect(Object.keys(on)).toEqual(['push', 'pull_request']);
  expect(jobs.check.steps[1].with).toEqual(
    files['.nvmrc'] ? { 'node-version-file': '.nvmrc' } : { 'node-version': 24 },
  );
  expect(steps.slice(2, -4)).toEqual(install);
  expect(steps.slice(-3, -1)).toEqual([`${exec} astro build`, `${exec} permalock check --against "$BASE"`]);
});

test("a folder's name stays text in the workflow", async () => {
  const folder = `a #b \${{ nope }}`;
  const repository = cliSite({ files: { [`${folder}/astro.config.mjs`]: 'export default {};' } });
  repository.git('init');
  for (const said of ['Wrote', 'Kept'])
    expect(await repository.ok(['init', '--workflow', '--root', folder])).toContain(said);
  expect(await lintWorkflow(repository.read(WORKFLOW))).toEqual([]);
});

test('the steps of the generated workflow build the site, and catch a page that was deleted with its line', async () => {
  const self = site({
    files: {
      '.gitignore': 'node_modules\ndist\n.astro\n.runner\n',
      'package.json': '{ "type": "module", "scripts": { "build": "astro build" } }',
      'src/pages/index.astro': '<p>{process.env.PERMALOCK_BUILD}</p>',
      'src/pages/old.astro': '<h1>Old</h1>',
    },
  });
  mkdirSync(join(self.root, 'node_modules/.bin'), { recursive: true });
  symlinkSync(ASTRO_BIN, join(self.root, 'node_modules/.bin/astro'));
  symlinkSync(CLI_BIN, join(self.root, 'node_modules/.bin/permalock'));
  const git = bindGit(self.root);
  const commit = () => [git('add', '--all'), git('commit', '-qm', 'Change'), git('rev-parse', 'HEAD')].at(-1);
  git('init', '--quiet');
  for (const args of [['init', '--workflow'], ['sync']]) expect((await self.cli(args)).code).toBe(0);
  const before = commit();
  self.write({
    'src/pages/old.astro': null,
    'permalinks.lock': self.read('permalinks.lock').replace(/^\/old .*\n/m, ''),
  });
  git('update-ref', 'refs/remotes/origin/main', commit());

  const [findBase, build, check, diff] = parse(self.read(WORKFLOW)).jobs.check.steps.slice(-4);
  const runner = {
    CI: 'true',
    GITHUB_ENV: '.runner/env',
    GITHUB_STEP_SUMMARY: '.runner/summary',
    npm_config_offline: 'true',
  };
  const runStep = (step, env) =>
    run('bash', ['-e', '-c', step.run], { cwd: self.root, env: { ...runner, ...step.env, ...env } });
  for (const [GITHUB_REF, BEFORE, base] of [
    ['refs/heads/main', before, before],
    ['refs/heads/main', '0'.repeat(40), 'origin/main'],
    ['refs/heads/topic', before, 'origin/main'],
    ['refs/pull/1/merge', '', 'origin/main'],
  ]) {
    self.write({ '.runner/env': '' });
    await runStep(findBase, { BRANCH: 'main', GITHUB_REF, BEFORE });
    expect(self.read('.runner/env')).toBe(`BASE=${base}\n`);
  }
  expect(await runStep(build)).toMatchObject({ code: 0 });
  expect(self.read('dist/index.html')).toContain('<p>preview</p>');
  expect(await runStep(check, { BASE: before })).toMatchObject({
    code: 1,
    problems: ['error url-removed permalinks.lock'],
  });
  await runStep(diff, { BASE: before });
  expect(self.read('.runner/summary')).toMatch(/^## URL changes\n\n### Lost.*\n\n- `\/old\/`\n$/);
});

test('`init` reads a `site` that the config takes from another module', async () => {
  const self = site({
    files: {
      'src/settings.ts': "export const SITE: string = 'https://tea.shop';",
      'astro.config.mjs': "import { SITE } from './src/settings';\nexport default { site: SITE };\n",
    },
  });
  expect((await self.cli(['init', '--dry-run'])).stdout).toMatch(/Set `deployed: true`.*https:\/\/tea\.shop/);
});
