import fc from 'fast-check';
import { test } from 'vitest';
import { playHistory, STEPS } from './history.ts';

// For a longer search: MODEL_RUNS=300 MODEL_SEED=2 npx vitest run test/model/team.test.ts --testTimeout=0
const { MODEL_RUNS = 12, MODEL_SEED = 1 } = process.env;

/** Steps that are more common than the others, or that the others need to have an effect. */
const COMMON = [
  'deploy',
  'deploy',
  'deploy',
  'deploy',
  'editor changes slug',
  'developer builds',
  'developer merges',
];

test('no history of a team loses a URL, or fails for one that never shipped', async () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS), ...COMMON), fc.nat(11));
  const history = fc.record({
    onChange: fc.constantFrom('fail', 'redirect'),
    isLiveAsked: fc.boolean(),
    isShallow: fc.boolean(),
    steps: fc.array(step, { maxLength: 40, size: 'max' }),
  });
  await fc.assert(fc.asyncProperty(history, playHistory), {
    seed: Number(MODEL_SEED),
    numRuns: Number(MODEL_RUNS),
    unbiased: true,
    endOnFailure: true,
  });
});
