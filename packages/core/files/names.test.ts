import { posix } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toProjectFile } from './names.ts';

test('a name is from the root, resolved and composed, however it was given', () => {
  const piece = fc.constantFrom('/site', '/site-2', '/', 'a', '/b.md', '.', '/..', 'e\u0301', '\n');
  const path = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
  const property = fc.property(path, (given) => {
    expect(toProjectFile('/site', given)).toBe(
      posix.relative('/site', posix.resolve('/site', given)).normalize(),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
