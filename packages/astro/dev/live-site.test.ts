import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folder, headings, md } from '../../core/site/site.fixture.ts';
import { createLiveSite } from './live-site.ts';

async function start(files, options = {}) {
  const scratch = folder({ options });
  const { project } = await scratch.check(files);
  const hooks = { getRoutes: vi.fn(() => []), onSite: vi.fn(), onFailure: vi.fn() };
  const live = createLiveSite(project, hooks);
  await live.read();
  const save = (changes) => {
    scratch.write(changes);
    for (const file of Object.keys(changes)) live.noteChange(join(scratch.root, file));
  };
  return { ...hooks, save, read: live.read };
}

const POST = 'src/content/blog/a.md';
const options = { collections: { blog: { permalink: '/:slug' } } };

test('an edit that cannot move a URL is not analysed', async () => {
  const live = await start({ [POST]: md('title: A') }, options);
  live.save({ [POST]: `${md('title: A')}More text.`, 'src/style.css': '', 'README.md': '' });
  await live.read();
  expect(live.onSite).toHaveBeenCalledTimes(1);
});

test('a burst of changes is analysed once, as it ends', async () => {
  const live = await start({ [POST]: md('slug: a') }, options);
  live.save({ 'src/content/blog/b.md': md('slug: a') });
  live.save({ [POST]: null });
  expect(headings(await live.read())).toEqual([]);
  expect(live.onSite).toHaveBeenCalledTimes(2);
});

test('a failure keeps the last analysis, and the next change recovers', async () => {
  const live = await start({ [POST]: md('slug: a') }, options);
  live.onSite.mockImplementationOnce(() => {
    throw new Error('no');
  });
  live.save({ [POST]: md('slug: b') });
  await live.read();
  expect(live.onFailure).toHaveBeenCalledTimes(1);
  live.save({ [POST]: md('slug: c') });
  expect((await live.read()).entries[0].path).toBe('/c/');
});

test('follows routes and host files', async () => {
  const live = await start({});
  live.getRoutes.mockReturnValue([{ file: 'theme.astro', pattern: '/new', type: 'page' }]);
  expect((await live.read()).plan.resolve('/new').kind).toBe('live');
  live.save({ 'public/_redirects': '/old /new/ 302\n' });
  expect((await live.read()).plan.resolve('/old')).toMatchObject({ status: 302, location: '/new/' });
});
