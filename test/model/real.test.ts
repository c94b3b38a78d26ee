// A few histories through Astro itself, and the proof that the simulated build is true to it.
import { expect, test } from 'vitest';
import { playHistory } from './history.ts';
import { post } from './sources.ts';
import { createTeam, expectGreen } from './team.ts';

test('the simulated build writes the lock, the rules and the sitemap that a real one does', async () => {
  const files = {
    ...post('a', { tag: 'tea', redirect_from: '/old' }),
    ...post('b', { slug: 'c', body: '## Big Cups' }),
    ...post('d', { draft: true }),
  };
  const setup = {
    files,
    options: { lock: { anchors: true } },
    cms: [{ id: '1', title: 'News', slug: 'launch' }],
  };
  async function build(isReal) {
    const { main } = await createTeam({ ...setup, isReal });
    expectGreen(await main.build());
    return ['permalinks.lock', 'dist/_redirects', 'dist/sitemap-0.xml'].map(main.read);
  }
  expect(await build(false)).toEqual(await build(true));
});

test('editors and a CMS publish and rename, and nobody builds locally', () =>
  playHistory({
    isReal: true,
    onChange: 'redirect',
    steps: [['editor adds', 0], ['cms adds'], ['deploy'], ['editor renames', 1], ['cms changes slug', 1]],
  }));

test('a developer changes the slug of a draft, and a move is reverted', () =>
  playHistory({
    isReal: true,
    steps: [
      ['developer adds', 1],
      ['developer builds'],
      ['developer changes slug', 1],
      ['developer builds'],
      ['developer moves', 0],
      ['developer merges'],
      ['deploy'],
      ['editor reverts', 0],
    ],
  }));
