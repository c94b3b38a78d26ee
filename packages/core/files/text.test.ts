import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, encodeText } from './text.ts';

test.each([
  ['utf-8', '2f c3 a9 e2 82 ac'],
  ['utf-8-bom', 'ef bb bf 2f c3 a9 e2 82 ac'],
  ['utf-16le-bom', 'ff fe 2f 00 e9 00 ac 20'],
  ['utf-16be-bom', 'fe ff 00 2f 00 e9 20 ac'],
  ['utf-16le', '2f 00 e9 00 ac 20'],
  ['utf-16be', '00 2f 00 e9 20 ac'],
  ['windows-1252', '2f e9 80'],
])('reads and writes %s', (encoding, hex) => {
  const bytes = Buffer.from(hex.replaceAll(' ', ''), 'hex');
  expect(decodeText(bytes)).toEqual({ text: '/é€', encoding });
  expect(encodeText('/é€', encoding)).toEqual(bytes);
});

test('any bytes come back as they were', () => {
  const mark = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  const property = fc.property(mark, fc.uint8Array(), (start, rest) => {
    const bytes = Buffer.from([...start, ...rest]);
    const { text, encoding } = decodeText(bytes);
    expect(encodeText(text, encoding)).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('text that Windows-1252 cannot hold is saved as UTF-8, not lost', () => {
  expect(decodeText(encodeText('é早', 'windows-1252'))).toEqual({ text: 'é早', encoding: 'utf-8-bom' });
});
