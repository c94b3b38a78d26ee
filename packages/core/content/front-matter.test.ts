import { expect, test } from 'vitest';
import { parseWrittenDate } from './date.ts';
import { findFieldLine, parseFrontMatter } from './front-matter.ts';
import { parseHead } from './head.ts';

test.each([
  ['YAML', '---\nslug: a\n---\n', 2],
  ['TOML', '+++\nslug = "a"\n+++\n', 2],
  ['a blank line first', '\n\n---\nslug: a\n---\n', 4],
  ['a BOM', '\uFEFF---\nslug: a\n---\n', 2],
  ['CRLF', '---\r\n# note\r\nslug: a\r\n---\r\n', 3],
  ['TOML with a BOM and CRLF', '\uFEFF+++\r\nslug = "a"\r\n+++\r\n', 2],
  ['a space after the fence', '--- \n"slug": a\n---', 2],
  ['a tag', '---\nslug: !custom a\n---', 2],
])('reads %s', (_, text, line) => {
  const parsed = parseHead(Buffer.from(text));
  expect(parsed.data).toEqual({ slug: 'a' });
  expect(findFieldLine(parsed, 'slug')).toBe(line);
});

test.each(['20260624', '007', '1.10', '2026-06-24', '1e3', '0x1F', 'True', 'no', '12345678901234567890'])(
  'keeps the unquoted %s as typed',
  (typed) => {
    expect(String(parseFrontMatter(`---\nslug: ${typed}\n---`).data.slug)).toBe(typed);
  },
);

test.each(['1.10', '1_000', '2026-06-24', '12345678901234567890'])(
  'keeps the TOML value %s as typed',
  (typed) => {
    expect(parseFrontMatter(`+++\nslug = ${typed}\n+++`).data.slug).toBe(typed);
  },
);

test('never runs JavaScript front matter', () => {
  const { error } = parseFrontMatter('---js\n{ slug: (globalThis.wasRun = true) }\n---');
  expect(error.message).toBe('Front matter marked as `js` is not read.');
  expect(globalThis.wasRun).toBeUndefined();
});

test.each([
  ['---\ntitle: a\nslug: b: c\n---', 3, 'not valid YAML'],
  ['\n---\nslug: a\nslug: b\n---', 4, 'duplicated'],
  ['+++\ntitle = "a"\nslug = b\n+++', 3, 'not valid TOML'],
  ['---\nslug: a\n\nText', 1, 'never closed'],
  ['---\rslug: a\r---\r', 1, 'bare carriage return'],
  ['---\nslug:a\n---', 2, 'not a list of fields'],
])('reports %j at its line, every time', (text, line, words) => {
  const { error } = parseFrontMatter(text);
  expect(error).toMatchObject({ line, message: expect.stringContaining(words) });
  expect(parseFrontMatter(text).error).toEqual(error);
});

test('refuses alias bombs, endless aliases, deep nesting and more than 1 MB', () => {
  const levels = Array.from({ length: 12 }, (_, n) => `k${n + 1}: &k${n + 1} [${Array(9).fill(`*k${n}`)}]`);
  const faultOf = (raw) => parseFrontMatter(`---\n${raw}\n---`).error?.code;
  expect(faultOf(`k0: &k0 [x]\n${levels.join('\n')}`)).toBe('limit-exceeded');
  expect(faultOf(`a: &a ${'x'.repeat(100_000)}\nb: [${Array(200).fill('*a')}]`)).toBe('limit-exceeded');
  expect(faultOf('a: &a [*a]')).toBe('limit-exceeded');
  expect(faultOf(`a: ${'['.repeat(100_000)}`)).toBe('frontmatter-invalid');
  expect(faultOf(`a: ${'x'.repeat(1_100_000)}`)).toBe('limit-exceeded');
  expect(faultOf('a: &a [1]\nb: *a')).toBeUndefined();
});

test('names an encoding that Astro would misread', () => {
  expect(parseHead(Buffer.from('\uFEFF---\nslug: a\n---', 'utf16le')).error.message).toBe(
    'The file is UTF-16.',
  );
  expect(parseHead(Buffer.from('---\nslug: a\ntitle: é\n---', 'latin1')).error).toMatchObject({ line: 3 });
});

test('finds the line of one item in a list', () => {
  const parsed = parseFrontMatter('---\naliases:\n  - /old-post\n  - /old\n---');
  expect(findFieldLine(parsed, 'aliases', '/old')).toBe(4);
});

test.each([
  ['2024-12-31T23:30:00-05:00', '2024-12-31T23:30:00-05:00'],
  ['2024-12-31 23:30:00 +0100', '2024-12-31T23:30:00+01:00'],
  ['2024-1-5 8:30', '2024-01-05T08:30:00Z'],
  ['2024/12/31', '2024-12-31'],
  ['Jul 08 2022', '2022-07-08'],
  ['8 July 2022', '2022-07-08'],
  ['01/02/2024', undefined],
  ['2023-02-29', undefined],
])('reads the date %s as %s', (typed, text) => {
  expect(parseWrittenDate(typed)?.text).toBe(text);
});
