import { mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { post, published } from '../cli.fixture.ts';

const file = (name) => `src/content/blog/${name}.md`;
const LOST = ['error url-removed permalinks.lock'];

async function createCommittedSite() {
  const site = await published({ files: { [file('a')]: post(), [file('b')]: post() } });
  site.git('init', '--initial-branch', 'main');
  commit(site);
  return site;
}

function commit(site) {
  site.git('add', '--all');
  site.git('commit', '-m', 'Change');
}

function deletePageAndLine(site, name) {
  const lock = site.read('permalinks.lock').replace(new RegExp(`^/blog/${name} .*\n`, 'm'), '');
  site.write({ [file(name)]: null, 'permalinks.lock': lock });
}

function moveSite(site, from, to) {
  for (const name of ['src', 'astro.config.mjs', 'permalinks.lock', 'permalinks.forgotten']) {
    if (!site.has(join(from, name))) continue;
    mkdirSync(dirname(join(site.root, to, name)), { recursive: true });
    renameSync(join(site.root, from, name), join(site.root, to, name));
  }
}

test('a page that main gained after the branch left it is not lost, and one that the branch dropped is', async () => {
  const site = await createCommittedSite();
  site.git('branch', 'topic');
  site.write({ [file('later')]: post() });
  await site.ok('sync');
  commit(site);
  site.git('switch', 'topic');
  expect(await site.problems('--against main')).toEqual([]);
  deletePageAndLine(site, 'a');
  commit(site);
  expect(await site.problems('--against main')).toEqual(LOST);
  expect((await site.json('diff main')).lost).toEqual([{ url: '/blog/a/' }]);
});

test('with no shared history, the ref itself is used and the user is told', async () => {
  const site = await createCommittedSite();
  site.git('checkout', '--orphan', 'unrelated');
  deletePageAndLine(site, 'a');
  commit(site);
  expect(await site.refused('check --against main')).toMatch(
    /no commit that main and HEAD share.*\/blog\/a/s,
  );
});

test.each([
  ['.', 'apps/my web', '../../permalinks.lock'],
  ['web', '.', 'web/permalinks.lock'],
  ['web', 'site', '../web/permalinks.lock'],
])('a site that moves from %s to %s is held to its old lock', async (from, to, oldLock) => {
  const site = await createCommittedSite();
  deletePageAndLine(site, 'a');
  const changed = site.read('permalinks.lock');
  site.git('checkout', '.');
  moveSite(site, '.', from);
  site.git('add', '--all');
  site.git('commit', '--allow-empty', '-m', 'Start');
  moveSite(site, from, to);
  site.write({ [join(to, file('a'))]: null, [join(to, 'permalinks.lock')]: changed });

  expect(await site.problems(`--against HEAD --root '${to}'`)).toEqual(LOST);
  const { stdout, stderr } = await site.run(`diff --json --root '${to}'`);
  expect(JSON.parse(stdout)).toMatchObject({ lost: [{ url: '/blog/a/' }], added: [] });
  expect(stderr).toBe(`The site has moved. HEAD has its lock at ${oldLock}.`);
});

test("another site's lock is never taken for this one's", async () => {
  const site = await createCommittedSite();
  site.write({ 'new/astro.config.mjs': site.read('astro.config.mjs'), [`new/${file('b')}`]: post() });
  await site.ok('sync --root new');
  expect(await site.ok('check --against HEAD --root new')).toContain('HEAD has no permalinks.lock');

  site.write({ 'permalinks.lock': null, 'new/permalinks.lock': null, [`new/${file('b')}`]: null });
  site.write({ [`new/${file('z')}`]: post() });
  await site.ok('sync --root new');
  expect(await site.ok('check --against HEAD --root new')).toContain('It has ../permalinks.lock.');
  expect((await site.run('diff --root new')).stderr).toContain('HEAD has no permalinks.lock');
});

test('the first fix for a dropped line puts it back, so that the URL is guarded again', async () => {
  const site = await createCommittedSite();
  deletePageAndLine(site, 'a');
  const { edit } = (await site.json('check --against HEAD')).problems[0].fixes[0];
  site.write({ [edit.file]: `${site.read(edit.file)}${edit.text}\n` });
  await site.ok('retire /blog/a');
  await site.ok('check --against HEAD');
  expect(await site.request('/blog/a')).toBe('410');
});
