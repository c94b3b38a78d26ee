import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareText } from '../url/path.ts';
import { toLock } from './sorted.ts';

const key = fc
  .string({ unit: fc.constantFrom('a', 'b', '/', 'é', '😀', '\uffff'), maxLength: 4 })
  .map((text) => `/${text}`);

test('lines in any order answer as a map does, before and after they are indexed', () => {
  const keys = fc.uniqueArray(key, { maxLength: 200, size: 'max' });
  const property = fc.property(
    keys,
    fc.boolean(),
    fc.array(key, { minLength: 20 }),
    (own, isSorted, asked) => {
      const lines = (isSorted ? own.toSorted(compareText) : own).map((each) => ({
        key: each,
        state: 'page',
      }));
      const map = new Map(lines.map((line) => [line.key, line]));
      const lock = toLock(lines);
      for (const each of [...asked, ...own]) {
        expect(toLock(lines).get(each)).toBe(map.get(each));
        expect([lock.get(each), lock.has(each)]).toEqual([map.get(each), map.has(each)]);
      }
      expect([lock.size, [...lock.keys()], [...lock.values()], [...lock]]).toEqual([
        map.size,
        [...map.keys()],
        lines,
        [...map],
      ]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('of two lines for one URL, even next to each other, the one that knows more is kept', () => {
  const lines = [
    { key: '/a', state: 'former' },
    { key: '/a', state: 'page' },
  ];
  for (const order of [lines, lines.toReversed()]) expect([...toLock(order).values()]).toEqual([lines[0]]);
});
