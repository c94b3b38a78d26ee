import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readLastmods } from '../../astro/sitemap/lastmod.ts';
import { createProject } from '../config/project.ts';
import { analyzeSite } from './analyze.ts';
import { readSources } from './read.ts';
import { rereadLock } from './read-tables.ts';
import { refreshSources, updateSources } from './reread.ts';
import { folder, md } from './site.fixture.ts';

const A = 'src/content/blog/a.md';
const options = { collections: { blog: { permalink: '/:slug' } } };

test.each([
  [{ [A]: md('slug: x') }],
  [{ [A]: null, 'src/content/blog/0.md': md() }],
  [{ 'redirects.csv': 'from,to\n/x,/a\n' }],
  [{ 'permalinks.lock': 'permalock 1\n/x imported -\n' }],
])('planning or refreshing %j gives what a full read does', async (files) => {
  const site = folder({ options });
  const { project, sources } = await site.check({ [A]: md(), 'src/content/blog/b.md': md() });
  const changes = Object.entries(files).map(([file, content]) => ({ file, content: content ?? undefined }));
  const planned = updateSources(project, sources, changes);
  site.write(files);
  const full = await readSources(project);
  expect(full).not.toEqual(sources);
  expect(planned).toEqual(full);
  expect(
    await refreshSources(
      project,
      sources,
      Object.keys(files).map((file) => join(site.root, file)),
    ),
  ).toEqual(full);
});

test('an edit to a body, or to an unrelated file, changes no source', async () => {
  const site = folder({ options });
  const { project, sources } = await site.check({ [A]: md('slug: a') });
  site.write({ [A]: `${md('slug: a')}More.`, 'src/style.css': '' });
  expect(await refreshSources(project, sources, [A, 'src/style.css'])).toBe(sources);
});

test('git dates a page by its last commit, and a shallow clone gives no date', async () => {
  const site = folder({ options: { ...options, lastmod: 'git' } });
  const git = (args, date) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd: site.root,
      env: { ...process.env, GIT_COMMITTER_DATE: date },
    });
  const commit = (files, date) => {
    site.write(files);
    git(['add', '.']);
    git(['commit', '-qm', 'Edit'], date);
  };
  git(['init', '-q']);
  commit(
    { [A]: md(), 'src/content/blog/é.md': md(), 'src/content/blog/c.md': md('date: 2001-02-03') },
    '2020-01-01T10:00:00+02:00',
  );
  commit({ [A]: md('title: A') }, '2021-01-01T10:00:00+02:00');
  expect(Object.fromEntries(readLastmods(await site.check()))).toEqual({
    '/a': '2021-01-01T10:00:00+02:00',
    '/é': '2020-01-01T10:00:00+02:00',
    '/c': '2001-02-03',
  });

  git(['clone', '-q', '--depth', '1', `file://${site.root}`, 'shallow']);
  const shallow = createProject({ root: join(site.root, 'shallow') }, site.options);
  expect([...readLastmods(analyzeSite(shallow, await readSources(shallow))).keys()]).toEqual(['/c']);
});

test('the lock is parsed again only when its file has changed', async () => {
  const site = folder();
  const { project, sources } = await site.check({ 'permalinks.lock': 'permalock 1\n/x imported -\n' });
  expect(rereadLock(project, sources.lock)).toBe(sources.lock);
  site.write({ 'permalinks.lock': 'permalock 1\n/y imported -\n' });
  expect([...rereadLock(project, sources.lock).urls.keys()]).toEqual(['/y']);
  site.write({ 'permalinks.lock': null });
  expect(rereadLock(project, sources.lock).text).toBeUndefined();
});
