import { expect, test } from 'vitest';
import { removeItem, setField } from './front-matter.ts';

test.each([
  [
    'a comment',
    '---\n# c\nslug:   old # why\ntitle: "T"\n---\nslug: old\n',
    '---\n# c\nslug:   new # why\ntitle: "T"\n---\nslug: old\n',
  ],
  ['single quotes', "---\nslug: 'old'\n---\n", "---\nslug: 'new'\n---\n"],
  ['double quotes', '---\n"slug": "o#d"\n---\n', '---\n"slug": "new"\n---\n'],
  ['a block scalar', '---\nslug: >-\n  old\ntitle: T\n---\n', '---\nslug: new\ntitle: T\n---\n'],
  ['no value', '---\nslug: # later\ntitle: T\n---\n', '---\nslug: new # later\ntitle: T\n---\n'],
  ['a nested namesake', '---\nauthor:\n  slug: x\n---\n', '---\nauthor:\n  slug: x\nslug: new\n---\n'],
  ['BOM and CRLF', '\uFEFF---\r\ntitle: T\r\n---\r\nx', '\uFEFF---\r\ntitle: T\r\nslug: new\r\n---\r\nx'],
  ['an empty block', '\n---\n---\n', '\n---\nslug: new\n---\n'],
  ['indented fields', '---\n  title: T\n---\n', '---\n  title: T\n  slug: new\n---\n'],
  ['a flow map', '---\n{ title: T }\n---\n', '---\n{ slug: new, title: T }\n---\n'],
  ['no front matter', '\uFEFF# Hi\r\n', '\uFEFF---\r\nslug: new\r\n---\r\n# Hi\r\n'],
  ['TOML', "+++\nslug  = 'old' # c\n[x]\nslug = 1\n+++\n", "+++\nslug  = 'new' # c\n[x]\nslug = 1\n+++\n"],
  [
    'a TOML table',
    '+++\ntitle = "T"\n\n[x]\nslug = 1\n+++\n',
    '+++\ntitle = "T"\nslug = "new"\n\n[x]\nslug = 1\n+++\n',
  ],
  [
    'a long TOML string',
    '+++\nd = """\nslug = 1\n[x]\n"""\n+++\n',
    '+++\nd = """\nslug = 1\n[x]\n"""\nslug = "new"\n+++\n',
  ],
])('sets a field beside %s', (_, before, after) => {
  expect(setField(before, 'slug', 'new')).toBe(after);
});

test.each(['007', '1.10', '2026-06-24', 'no', 'null', '1e3', 'a: b', 'a #b', '*x'])('quotes %s', (value) => {
  expect(setField('---\nslug: a\n---\n', 'slug', value)).toBe(`---\nslug: ${JSON.stringify(value)}\n---\n`);
});

test('gives up rather than change another field', () => {
  expect(setField('---\nslug: &s old\nid: *s\n---\n', 'slug', 'new')).toBeUndefined();
  expect(setField('---\ntitle: [\n---\n', 'slug', 'new')).toBeUndefined();
});

test.each([
  ['---\nold:\n  - /b\n  - /a # c\nx: 1\n---\n', '---\nold:\n  - /b\nx: 1\n---\n'],
  ['---\nold: [/a, "/b"]\n---\n', '---\nold: ["/b"]\n---\n'],
  ['---\nold: [/b, /a]\n---\n', '---\nold: [/b]\n---\n'],
  ['---\r\nold: /a\r\nx: 1\r\n---\r\n', '---\r\nx: 1\r\n---\r\n'],
  ['---\nold:\n- /a\nx: 1\n---\n', '---\nx: 1\n---\n'],
  ['+++\nold = [\n  "/a",\n  "/b",\n]\n+++\n', '+++\nold = [\n  "/b",\n]\n+++\n'],
])('takes an item out of %j', (before, after) => {
  expect(removeItem(before, 'old', '/a')).toBe(after);
});
