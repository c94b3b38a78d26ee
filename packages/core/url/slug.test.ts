import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findPathError, toPath } from './path.ts';
import { createSlug } from './slug.ts';

test.each([
  ['Hello, World!', {}, 'hello-world'],
  ['早上好', {}, '早上好'],
  ['한국어', {}, '한국어'],
  ['नमस्ते दुनिया', {}, 'नमस्ते-दुनिया'],
  ['がっこう', {}, 'がっこう'],
  ['a/b_c', {}, 'a-b-c'],
  ['A—B', {}, 'a-b'],
  ['v1.2.3', {}, 'v1-2-3'],
  ['🎉', {}, ''],
  ['&', {}, ''],
  ['I ❤️ Astro', {}, 'i-astro'],
  ["Don't stop", {}, 'dont-stop'],
  ['Salt & pepper', {}, 'salt-and-pepper'],
  ['Sel & poivre', { locale: 'fr' }, 'sel-et-poivre'],
  ['Über Größe', {}, 'uber-grosse'],
  ['Über Größe', { locale: 'de-CH' }, 'ueber-groesse'],
  ['U\u0308ber', { locale: 'de' }, 'ueber'],
  ['Привет, мир', {}, 'privet-mir'],
  ['İstanbul', {}, 'istanbul'],
  ['Tiếng Việt', {}, 'tieng-viet'],
  ['Café 東京', { unicode: 'keep' }, 'café-東京'],
  ['Café 東京', { unicode: 'ascii' }, 'cafe'],
  ['C++ tips', { replacements: { '+': 'plus' } }, 'c-plus-plus-tips'],
  ['Øl på', { replacements: { Ø: 'oe', å: 'aa' } }, 'oel-paa'],
  ['one two', { separator: '_' }, 'one_two'],
  ['one two three', { maxLength: 9 }, 'one-two'],
  ['one two three', { maxLength: 7 }, 'one-two'],
  ['one two three', { maxLength: 10, keepWords: false }, 'one-two-th'],
  ['one two three', { maxLength: 8, keepWords: false }, 'one-two'],
  ['abc', { method: (text) => text.toUpperCase() }, 'ABC'],
  [0, {}, '0'],
  [true, {}, 'true'],
])('%s with %j gives %s', (text, style, slug) => {
  expect(createSlug(text, style)).toBe(slug);
});

test.each(['fallback', 'keep', 'ascii'])(
  'under %s, slugs are valid and slugging twice changes nothing',
  (unicode) => {
    const texts = fc.oneof(
      fc.string({ unit: 'grapheme', maxLength: 150 }),
      fc.string({ unit: 'binary' }),
      fc.string(),
    );
    const property = fc.property(texts, (text) => {
      const slug = createSlug(text, { unicode });
      expect(slug).toMatch(/^(?:[\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:-(?!$)|$))*$/u);
      expect(findPathError(toPath(slug))).toBeUndefined();
      expect(createSlug(slug, { unicode })).toBe(slug);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  },
);
