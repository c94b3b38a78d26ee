import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { isCi, isReservedHost, readBuildKind } from './ci.ts';

const toEnv = (text) => Object.fromEntries(text.split(' ').map((pair) => pair.split('=')));

test.each([
  ['HOME=/', 'local'],
  ['CI=false', 'local'],
  ['CI=true', 'production'],
  ['CONTEXT=production BRANCH=main', 'local'],
  ['NETLIFY=true CONTEXT=production BRANCH=live HEAD=live', 'production', 'live'],
  ['NETLIFY=true CONTEXT=deploy-preview BRANCH=pull/1/head HEAD=main', 'preview', 'main'],
  ['NETLIFY=true CONTEXT=branch-deploy BRANCH=next', 'preview', 'next'],
  ['NETLIFY=true NETLIFY_LOCAL=true CONTEXT=production', 'local'],
  ['VERCEL=1 CI=false', 'production'],
  ['VERCEL=1 VERCEL_ENV=production VERCEL_GIT_COMMIT_REF=live', 'production', 'live'],
  ['VERCEL=1 VERCEL_ENV=preview VERCEL_GIT_COMMIT_REF=', 'preview'],
  ['VERCEL=1 VERCEL_ENV=development', 'local'],
  ['VERCEL=1 VERCEL_ENV=preview GITHUB_ACTIONS=true GITHUB_REF_NAME=main', 'preview', 'main'],
  ['CF_PAGES=1 CF_PAGES_BRANCH=main', 'production', 'main'],
  ['CF_PAGES=1 CF_PAGES_BRANCH=topic', 'preview', 'topic'],
  ['WORKERS_CI=1 WORKERS_CI_BRANCH=master', 'production', 'master'],
  ['WORKERS_CI=1 WORKERS_CI_BRANCH=topic', 'preview', 'topic'],
  ['GITHUB_ACTIONS=true GITHUB_HEAD_REF=main GITHUB_REF_NAME=1/merge', 'preview', 'main'],
  ['GITHUB_ACTIONS=true GITHUB_EVENT_NAME=merge_group', 'preview'],
  ['GITHUB_ACTIONS=true GITHUB_EVENT_NAME=schedule GITHUB_REF_NAME=trunk', 'production', 'trunk'],
  ['GITHUB_ACTIONS=true GITHUB_REF_TYPE=tag GITHUB_REF_NAME=v1', 'production'],
  ['GITHUB_ACTIONS=true GITHUB_REF=refs/heads/a/b GITHUB_EVENT_PATH=missing', 'preview', 'a/b'],
  ['GITLAB_CI=true CI_COMMIT_BRANCH=trunk CI_DEFAULT_BRANCH=trunk', 'production', 'trunk'],
  ['GITLAB_CI=true CI_COMMIT_BRANCH=main CI_DEFAULT_BRANCH=trunk', 'preview', 'main'],
  ['GITLAB_CI=true CI_MERGE_REQUEST_SOURCE_BRANCH_NAME=main CI_DEFAULT_BRANCH=main', 'preview', 'main'],
  ['GITLAB_CI=true CI_COMMIT_TAG=v1 CI_COMMIT_REF_NAME=v1 CI_DEFAULT_BRANCH=main', 'production'],
])('%s is a %s build', (variables, kind, branch = undefined) => {
  expect(readBuildKind(toEnv(variables))).toMatchObject({ kind, branch });
  expect(isCi(toEnv(variables))).toBe(kind !== 'local');
});

test("GitHub's default branch is read from its event file", () => {
  const folder = mkdtempSync(join(tmpdir(), 'permalock-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const env = { GITHUB_ACTIONS: 'true', GITHUB_EVENT_PATH: join(folder, 'event.json') };
  writeFileSync(env.GITHUB_EVENT_PATH, '{"repository":{"default_branch":"trunk"}}');
  expect(readBuildKind({ ...env, GITHUB_REF_NAME: 'trunk' })).toEqual({
    kind: 'production',
    branch: 'trunk',
  });
  expect(readBuildKind({ ...env, GITHUB_REF_NAME: 'main' })).toEqual({ kind: 'preview', branch: 'main' });
});

test('a preview that rests on the name of its branch says so, and PERMALOCK_BUILD overrides it', () => {
  const env = toEnv('CF_PAGES=1 CF_PAGES_BRANCH=live');
  expect(readBuildKind(env).assumption).toContain('PERMALOCK_BUILD=production');
  expect(readBuildKind({ ...env, PERMALOCK_BUILD: '' }).kind).toBe('preview');
  for (const kind of ['production', 'preview', 'partial', 'local'])
    expect(readBuildKind({ ...env, PERMALOCK_BUILD: kind })).toEqual({ kind, branch: 'live' });
});

test('a wrong PERMALOCK_BUILD is refused', () => {
  const read = () => readBuildKind({ PERMALOCK_BUILD: 'Preveiw' });
  expect(read).toThrow(/is `Preveiw`, but must be .* Set it to `preview`/);
  expect(read).toThrow(
    expect.objectContaining({ problems: [expect.objectContaining({ code: 'option-invalid' })] }),
  );
});

test('reserved names are told from real ones and from loopback addresses', () => {
  const reserved = ['example.com', 'www.Example.org.', 'example.net', 'a.example', 'a.test', 'a.invalid'];
  const others = [
    'myexample.com',
    'example.com.au',
    'test.dev',
    'contest',
    'localhost',
    '127.0.0.1',
    '[::1]',
  ];
  expect([...reserved, ...others].filter(isReservedHost)).toEqual(reserved);
});
