import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { expect, test } from 'vitest';
import { createTagScanner } from './markup.ts';

const PIECES = [
  ...[
    '<a href="/a">',
    "<A HREF='/b>' id=c>",
    '<a\nhref = /d/>',
    '<a href="/e?x&amp;y&copy=1" href=/f>',
    '</a>',
  ],
  ...['<p id="g">', '<p class="x" id=h>', '<p ID="i">', '<p data-id="j">', '<p title="<a href=/k>">', '</p>'],
  ...['<p class="x"id="l">', "<p title=it's id=m>", '<p id>', '<br/>', '<img src=/n alt="a > b">', '<abbr>'],
  ...['<!--', '-->', '<!-->', '<!doctype html>', '<?x ?>', '1 < 2', '<3', ' > ', '"', "'", 'é\n'],
  ...[
    '<script>',
    '</script>',
    '</SCRIPT >',
    '<style>',
    '</style>',
    '<textarea>',
    '</textarea>',
    '<title>',
    '</title>',
  ],
  '<b>x</b>'.repeat(300),
  '<a href=/voilà/é id=à>',
];

test('finds the ids and URLs that htmlparser2 finds, whatever it read before', () => {
  const scan = createTagScanner();
  const pieces = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 8, size: 'max' })
    .map((list) => list.join(''));
  const sidebar = Array.from({ length: 40 }, (_, n) => `<li><a href="/à-${n}">${n}</a></li>`);
  const property = fc.property(pieces, pieces, fc.nat(40), pieces, (before, inside, at, after) => {
    const html = before + sidebar.toSpliced(at, 0, inside).join('') + after;
    const [ours, theirs] = [[], []];
    const note = (list, name, { id, href, src }) =>
      (id || href || src) && list.push([name, id, href, src].join());
    for (const { tag } of scan(Buffer.from(html))) note(ours, tag.name, Object.fromEntries(tag.attributes));
    new Parser({ onopentag: (name, attributes) => note(theirs, name, attributes) }).end(html);
    expect(ours).toEqual(theirs);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('a stretch that two documents share is read anew where it means something else', () => {
  const scan = createTagScanner();
  const shared = `<a href="/a"><style><a href="/b"></style>${'<img>'.repeat(30)}<p>`;
  const read = (html) => scan(Buffer.from(html)).flatMap(({ tag }) => tag.href ?? []);
  expect([shared, `<svg>${shared}`, shared].map(read)).toEqual([['/a'], ['/a', '/b'], ['/a']]);
});

test.each([
  ['an unfinished value', `<p title="${'<a '.repeat(200_000)}`],
  ['many plain tags', '<b class="x">y</b>'.repeat(200_000)],
  ['a huge attribute', `<p title="${'x'.repeat(5_000_000)}">`],
  ['an unfinished comment', '<!--'.repeat(200_000)],
])('gets through %s', (_, html) => {
  const tokens = createTagScanner()(Buffer.from(`<a href="/a">${html}`));
  expect(tokens.flatMap(({ tag }) => tag.href ?? [])).toEqual(['/a']);
});
