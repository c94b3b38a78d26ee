import { expect, test } from 'vitest';
import { readPage } from './page.ts';

test('reads links, ids and the head in any spelling', () => {
  const facts = readPage(`<!doctype html><TITLE>Q &amp; A</TITLE><base href="/docs/">
    <LINK REL="Canonical" HREF=" https://example.com/qa/ "><link hreflang=fr rel=alternate href=/fr/qa/>
    <link rel="alternate" type="application/rss+xml" href="/rss.xml">
    <meta content="nofollow, NOINDEX" name="robots">
    <h1 id=top>It&#39;s
      <em>here</em></h1><h1>Second</h1>
    <a href='/a?x=1&amp;y=2&copy=3' name="old"></a><a href="/b" href="/c"></a><area href=/b><a>none</a>`);
  expect(facts).toEqual({
    links: ['/a?x=1&y=2&copy=3', '/b'],
    shownLocalLinks: [],
    assets: [],
    feeds: ['/rss.xml'],
    ids: ['top', 'old'],
    headingIds: ['top'],
    alternates: [{ hreflang: 'fr', href: '/fr/qa/' }],
    base: '/docs/',
    canonical: 'https://example.com/qa/',
    refresh: undefined,
    isNoindex: true,
    hasLateContent: false,
    hasRedirectTitle: false,
  });
});

test('takes no link from text that only looks like markup', () => {
  const { links } = readPage(`<!-- <a href="/comment"> --><script>'<a href="/script">'</script>
    <textarea><a href="/textarea"></textarea><code>&lt;a href="/code"&gt;</code>
    <template><a href="{{url}}"></a></template><svg><title>Icon</title><style/></svg><a href="/real">`);
  expect(links).toEqual(['/real']);
});

test.each([
  ['0;url=/a', { delay: 0, url: '/a' }],
  [" 2 ; URL = '/a b' ", { delay: 2, url: '/a b' }],
  ['0.5, /a', { delay: 0, url: '/a' }],
  ['30', undefined],
  ['soon', undefined],
])('reads the refresh %j', (content, expected) => {
  expect(readPage(`<meta http-equiv="Refresh" content="${content}">`).refresh).toEqual(expected);
});

test('a refresh for visitors without scripts is not the page’s own', () => {
  const html = '<noscript><meta http-equiv="refresh" content="0;url=/plain"></noscript>';
  expect(readPage(html).refresh).toBeUndefined();
});

test('`max-image-preview:none` is not `none`', () => {
  expect(readPage('<meta name="robots" content="index, max-image-preview:none">').isNoindex).toBe(false);
});

test('lists the ids of headings apart from other ids', () => {
  const html = '<main id=a><h2 id=b></h2><H6 ID=c></H6><h3></h3><hr id=d><template><h2 id=e></h2></template>';
  expect(readPage(html)).toMatchObject({ ids: ['a', 'b', 'c', 'd', 'e'], headingIds: ['b', 'c'] });
});

test('lists the files that a page loads', () => {
  const { assets } = readPage(`<link rel="shortcut icon" href="/i.ico"><link rel="preconnect" href="/no">
    <meta property="og:image" content="/og.png"><meta property="og:image:alt" content="No"><script src="/s.js"></script>
    <img src="data:image/gif;base64,AA" srcset="/w_1,h_2/a.png 1x,/b.png, /c.png 2x"><img src="">
    <video poster="/p.jpg"><source src="/v.mp4"></video><template><img src="{{no}}"></template>`);
  expect(assets).toEqual([
    '/i.ico',
    '/og.png',
    '/s.js',
    '/w_1,h_2/a.png',
    '/b.png',
    '/c.png',
    '/p.jpg',
    '/v.mp4',
  ]);
});

test("knows the title of Astro's redirect page, and only as a title", () => {
  expect(readPage('<!doctype html><title>Redirecting to: /a</title>').hasRedirectTitle).toBe(true);
  expect(readPage('<title>News</title><h1>Redirecting to: /a</h1>').hasRedirectTitle).toBe(false);
});
