import fc from 'fast-check';
import { test } from 'vitest';
import { playHistory, STEPS } from './history.ts';

// For a longer search: MODEL_RUNS=300 MODEL_SEED=2 npx vitest run test/model/team.test.ts --testTimeout=0
const { MODEL_RUNS = 12, MODEL_SEED = 1 } = process.env;

/** Steps that go together. Left to chance, they would seldom follow each other. */
const ROUTINES = [
  ['editor adds', 'deploy'],
  ['cms adds', 'deploy'],
  ['editor changes slug', 'deploy'],
  ['editor changes slug', 'deploy', 'editor changes slug', 'deploy'],
  ['editor renames', 'editor changes slug', 'deploy'],
  ['cms changes slug', 'deploy'],
  ['editor reverts', 'deploy'],
  ['cache is evicted', 'deploy'],
  ['cache is evicted', 'editor changes slug', 'deploy'],
  ['developer adds', 'developer builds', 'developer changes slug', 'developer builds'],
  ['developer merges', 'developer builds', 'developer merges'],
  ['developer moves', 'developer merges', 'deploy'],
];

test('no history of a team loses a URL, or fails for one that never shipped', async () => {
  const names = fc.oneof(
    fc.constantFrom(...Object.keys(STEPS).map((name) => [name])),
    fc.constantFrom(...ROUTINES),
  );
  const episode = fc.tuple(names, fc.nat(11)).map(([each, n]) => each.map((name) => [name, n]));
  const history = fc.record({
    onChange: fc.constantFrom('fail', 'redirect'),
    isLiveAsked: fc.boolean(),
    isShallow: fc.boolean(),
    steps: fc.array(episode, { minLength: 16, maxLength: 24 }).map((episodes) => episodes.flat()),
  });
  await fc.assert(fc.asyncProperty(history, playHistory), {
    seed: Number(MODEL_SEED),
    numRuns: Number(MODEL_RUNS),
    unbiased: true,
    endOnFailure: true,
  });
});
