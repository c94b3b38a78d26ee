// The rules that people commonly write. No host that has patterns may decline one, or warn about it.

export const EVERYDAY_SITE = {
  pages: [
    ...['/', '/about', '/guide', '/guide/install', '/docs/keep', '/people/ada', '/archive/2020/post'],
    ...['/blog', '/blog/one', '/blog/a/b', '/blog/né'],
  ],
  assets: ['_astro/page.Ab1.js'],
  rows: [
    ['/contact', '/about'],
    ['/sale', '/about', 302],
    ['/about.html', '/about'],
    ['/news/*', '/blog/:splat'],
    ['/docs/*', '/guide/:splat'],
    ['/shop/*', '/about'],
    ['/blog/2019/*', '/blog/:splat'],
    ['/team/:name', '/people/:name'],
    ['/posts/:year/:slug', '/archive/:year/:slug'],
    ['/forum/*', 'https://other.example/forum/:splat'],
    ['/setup', '/guide#install'],
    ['/faq/*', '/guide#faq'],
    ['/café', '/about'],
    ['/größe/*', '/blog/:splat'],
  ],
};

/** Each request with its status and where it leads, but for the slash. None of them is in the lock. */
export const EVERYDAY_ANSWERS = [
  ['/contact', 301, '/about'],
  ['/contact/', 301, '/about'],
  ['/sale', 302, '/about'],
  ['/news', 301, '/blog'],
  ['/news/', 301, '/blog'],
  ['/news/one', 301, '/blog/one'],
  ['/news/a/b/', 301, '/blog/a/b'],
  ['/news/n%C3%A9/', 301, '/blog/n%C3%A9'],
  ['/news/one/?x=1', 301, '/blog/one?x=1'],
  ['/docs/install/', 301, '/guide/install'],
  ['/docs/keeper', 301, '/guide/keeper'],
  ['/docs/kee/', 301, '/guide/kee'],
  ['/docs/keep/more', 301, '/guide/keep/more'],
  ['/shop', 301, '/about'],
  ['/shop/a/b/', 301, '/about'],
  ['/blog/2019', 301, '/blog'],
  ['/blog/2019/one/', 301, '/blog/one'],
  ['/blog/2019/a/b', 301, '/blog/a/b'],
  ['/team/ada', 301, '/people/ada'],
  ['/team/ada/', 301, '/people/ada'],
  ['/posts/2020/post', 301, '/archive/2020/post'],
  ['/posts/2020/post/', 301, '/archive/2020/post'],
  ['/forum/t/1', 301, 'https://other.example/forum/t/1'],
  ['/setup/', 301, '/guide#install'],
  ['/faq/billing', 301, '/guide#faq'],
  ['/caf%C3%A9', 301, '/about'],
  ['/gr%C3%B6%C3%9Fe/one/', 301, '/blog/one'],
];

export const EVERYDAY_MISSES = [
  '/newsletter',
  '/shopping',
  '/team',
  '/team/ada/more',
  '/posts/2020',
  '/blog/20190',
];
