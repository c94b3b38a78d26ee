import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { expect, test } from 'vitest';
import { createTagWalker } from './markup.ts';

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
];

test('finds the ids and URLs that htmlparser2 finds, whatever it read before', () => {
  const walk = createTagWalker();
  const documents = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 14, size: 'max' })
    .map((pieces) => pieces.join(''));
  const property = fc.property(documents, (html) => {
    const [ours, theirs] = [[], []];
    const note = (list, name, { id, href, src }) => (id || href || src) && list.push([name, id, href, src]);
    walk(html, ({ name, attributes }) => note(ours, name, Object.fromEntries(attributes)));
    new Parser({ onopentag: (name, attributes) => note(theirs, name, attributes) }).end(html);
    expect(ours).toEqual(theirs);
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test.each([
  ['an unfinished value', `<p title="${'<a '.repeat(200_000)}`],
  ['many plain tags', '<b class="x">y</b>'.repeat(200_000)],
  ['a huge attribute', `<p title="${'x'.repeat(5_000_000)}">`],
  ['an unfinished comment', '<!--'.repeat(200_000)],
])('gets through %s', (_, html) => {
  const links = [];
  createTagWalker()(`<a href="/a">${html}`, ({ attributes }) => links.push(attributes.get('href')));
  expect(links.filter(Boolean)).toEqual(['/a']);
});
