import { expect, test } from 'vitest';
import { isList } from './lists.ts';

test.each([
  ['/tags/cats', '/tags/[name]', { name: 'cats' }, {}, true],
  ['/tags/it', '/tags/[name]', { name: 'it' }, {}, true],
  ['/it', '/[category]', { category: 'it' }, {}, true],
  ['/about/cats', '/about/[subject]', { subject: 'cats' }, { hasList: true }, true],
  ['/about/cats', '/about/[subject]/[...page]', { subject: 'cats' }, { pageNumber: 1 }, true],
  ['/news/2', '/news/[...page]', { page: '2' }, { pageNumber: 2 }, true],
  ['/news', '/news/[...page]', {}, { pageNumber: 1, hasList: true }, false],
  ['/news/1', '/news/[page]', { page: '1' }, { pageNumber: 1, hasList: true }, false],
  ['/it/news', '/[code]/news', { code: 'it' }, { hasList: true }, false],
  ['/news/english', '/news/[lang]', { lang: 'english' }, { hasList: true }, false],
  ['/shop/kettle', '/shop/[name]', { name: 'kettle' }, {}, false],
  ['/tags/all', '/tags/all', {}, { hasList: true }, false],
])('%s from %s, with %j and %j, is a list: %s', (key, pattern, params, use, expected) => {
  expect(isList(key, { pattern, use: { params, ...use } })).toBe(expected);
});
