import { expect, test } from 'vitest';
import { plan, read } from '../redirects.fixture.ts';

const pages = ['/guide', '/faq', '/manual'];
const list = ({ fragments }) =>
  [...fragments.byPage].flatMap(([page, ids]) =>
    [...ids].map(([id, { location }]) => `${page}#${id} ${location}`),
  );

test('a source with a fragment is read, decoded and printed', () => {
  const { rows, errors } = read(
    '/guide#caf%C3%A9,#new\n/#!/a b,/faq\n/a%23b#c,,410\n/a#,/b\n/a/*#x,/b\n/a?q=1#x,/b\nhttps://old.example/a#x,/b\n/a#%0A,/b',
  );
  expect(rows.map(({ from, to }) => `${from} ${to}`)).toEqual([
    '/guide#café /guide#new',
    '/#!/a%20b /faq',
    '/a%23b#c ',
  ]);
  expect(errors).toEqual([4, 5, 6, 7, 8].map((line) => `redirect-invalid:${line}`));
});

test('the page stays live, and no host gets a rule', () => {
  const site = plan(['/guide#a /guide#b', '/guide/#c /faq', '/guide#d 410'], { pages, base: '/docs' });
  expect([site.found, site.written, site.get('/guide')]).toEqual([[], [], 'live']);
  expect(list(site)).toEqual(['/guide#a /docs/guide/#b', '/guide#c /docs/faq/', '/guide#d undefined']);
  expect(site.fragments.find('/guide', 'a')).toMatchObject({ key: '/guide', fragment: 'b' });
  expect(site.fragments.find('/guide', 'b')).toBeUndefined();
});

test("a redirected page's rules go to the page that it leads to, and chains end in one step", () => {
  const rows = [
    '/old/* /manual',
    '/old/x#a /moved#b',
    '/moved /guide',
    '/guide#b /faq#é',
    '/old/x#same /manual#same',
  ];
  const site = plan(rows, { pages });
  expect([site.found, list(site)]).toEqual([[], ['/guide#b /faq/#%C3%A9', '/manual#a /faq/#%C3%A9']]);
  expect(site.fragments.find('/old/x', 'a')).toMatchObject({ key: '/faq', fragment: 'é' });
  expect(site.fragments.find('/old/x', 'same')).toMatchObject({ key: '/manual', fragment: 'same' });
});

test.each([
  [['/guide#a /guide#a'], 'error redirect-loop csv:1'],
  [['/guide#a /faq#b', '/faq#b /guide#a', '/guide#c /guide#a'], 'error redirect-loop csv:1'],
  [['/guide#a /nowhere#b'], 'error redirect-dead-target csv:1'],
  [['/guide#a /faq#b', '/guide/#a /faq#c'], 'error redirect-conflict csv:2'],
  [['/nowhere#a /faq#b'], 'error redirect-invalid csv:1'],
  [['/old#a /faq#b', '/old /guide#top'], 'warn redirect-invalid csv:1'],
  [['/old#a /faq#b', '/old 410'], 'warn redirect-invalid csv:1'],
  [['/old#a /faq#b', '/old /guide', '/guide#a /faq#c'], 'warn redirect-conflict csv:1'],
])('%j is reported', (rows, problem) => {
  const site = plan(rows, { pages });
  expect(site.found).toEqual([problem]);
  if (problem.includes('loop'))
    expect([list(site), site.fragments.find('/guide', 'a')]).toEqual([[], undefined]);
});
