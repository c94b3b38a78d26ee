import { expect, test } from 'vitest';
import { findLinks } from './markdown.ts';

const written = (text, isMdx = false) =>
  findLinks(text, { isMdx }).map(({ start, end }) => text.slice(start, end));

test.each([
  ['[a](/a "title") ![i](/i.png) [![b](/b.png)](/b)', ['/a', '/i.png', '/b.png', '/b']],
  ['[a](</with space>) [b](/f(x)) [c]() [d](<>)', ['/with space', '/f(x)']],
  ['[a][r]\n\n[r]: /r?x=1#y "t"\n[s]:\n  </s>', ['/r?x=1#y', '/s']],
  ['<a class=x href="/a">a</a> <a href=\'/b\'>b</a> <a HREF = /c>c</a> <a href>d</a>', ['/a', '/b', '/c']],
  ['> <div>\n> <a\n>   href="/a">a</a>\n> </div>', ['/a']],
  [
    '<https://x.example/a> and https://x.example/b. [https://x.example/c](/c)',
    ['https://x.example/a', 'https://x.example/b', '/c'],
  ],
  ['| [a](/a) | b |\n|---|---|\n\nText[^1]\n\n[^1]: [n](/n)', ['/a', '/n']],
  ['`[a](/a)`\n\n```\n[b](/b) <a href="/b">\n```\n\n    [c](/c)\n\n<!-- <a href="/d"> -->\n\n\\[e](/e)', []],
  ['<pre><a href="/a">a</a></pre>\n\nText <code>[b](/b)</code>', []],
  ['---\nx: "[a](/a)"\n---\n[b](/b)', ['/b']],
  ['\uFEFF[a](/a)\r\n\r\n😀 [b](/b)', ['/a', '/b']],
])('Markdown: %j', (text, links) => {
  expect(written(text)).toEqual(links);
});

test.each([
  ['<Card style={{ a: 1 > 0 }} href="/a" {...rest} link={\'/b\'} to={url} />', ['/a', '/b']],
  ['<Tabs>\n    [a](/a)\n</Tabs>', ['/a']],
  ['import X from "x"\nexport const y = "[a](/a)"\n\n{/* [b](/b) <a href="/b"> */}\n\n[c](/c)', ['/c']],
  ['```jsx\n<a href="/a" />\n```\n\n`<a href="/b">` <a title="see https://x.example/t" href="/c">', ['/c']],
])('MDX: %j', (text, links) => {
  expect(written(text, true)).toEqual(links);
});

test('gives the URL as a browser gets it, and the line in the file', () => {
  const text = '---\ntitle: T\n---\n\n[a](/a\\_b?x=1&amp;y=2)\n\n<a href="/c?x&amp;y">c</a>\n';
  expect(findLinks(text)).toMatchObject([
    { url: '/a_b?x=1&y=2', line: 5 },
    { url: '/c?x&y', line: 7 },
  ]);
});
