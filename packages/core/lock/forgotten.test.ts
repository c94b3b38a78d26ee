import { expect, test } from 'vitest';
import { indexForgotten, parseForgotten } from './forgotten.ts';

test('reads a URL and its reason from each line, also between conflict markers', () => {
  const text =
    '# Why\r\n<<<<<<< HEAD\r\n/caf%C3%A9/\tSpam, mostly \r\n=======\r\n  /tags/*\r\n>>>>>>> topic\r\n';
  expect(parseForgotten(text)).toMatchObject([
    { url: '/café', reason: 'Spam, mostly' },
    { url: '/tags/*', reason: undefined },
  ]);
});

test('a line keeps its id when others or its reason change, and the same URL again gets another', () => {
  const [first] = parseForgotten('/a Spam\n');
  const [, same, again] = parseForgotten('/b\n/a/ Junk\n/a\n');
  expect(same.id).toBe(first.id);
  expect(again.id).not.toBe(first.id);
});

test('a section holds its own URL and those below it', () => {
  const find = indexForgotten(parseForgotten('/tags/* All\n/tags/tea One\n'));
  const reasons = ['/tags', '/tags/a/b', '/tags/tea', '/tagsoup'].map((key) => find(key)?.reason);
  expect(reasons).toEqual(['All', 'All', 'One', undefined]);
});
