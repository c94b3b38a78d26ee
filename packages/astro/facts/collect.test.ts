import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../../core/site/site.fixture.ts';
import { collectMarks } from './collect.ts';
import { MARK_END, MARK_START, printMark } from './mark.ts';

const markOf = (id) => ({
  pattern: '/[id]',
  pathname: '/a/',
  params: { id },
  props: [],
  bodies: [],
  lookups: [],
  hasList: false,
});

test.for([
  ['markup', `${MARK_END}${MARK_START}--!><script>`],
  ['text that is not ASCII', '早 😀 \ud800 \u2028 \x7f \\u0041 %41'],
  ['a great deal', 'é'.repeat(50_000)],
])('a mark that holds %s comes back whole, and leaves the page as it was', ([, id]) => {
  const { root, write } = folder();
  const page = `<p>早 ${MARK_START}</p>`;
  write({ 'a/index.html': page + printMark(markOf(id)) });
  expect([...collectMarks(root)]).toEqual([['a/index.html', markOf(id)]]);
  expect(readFileSync(join(root, 'a/index.html'), 'utf8')).toBe(page);
});

test('files without a mark are left alone, also when they are empty or read-only', () => {
  const { root, write } = folder();
  const files = { empty: '', 'ends.txt': `x${MARK_END}`, 'locked.pdf': '%PDF' };
  write(files);
  chmodSync(join(root, 'locked.pdf'), 0o444);
  expect(collectMarks(root).size).toBe(0);
  for (const [name, text] of Object.entries(files)) expect(readFileSync(join(root, name), 'utf8')).toBe(text);
});
