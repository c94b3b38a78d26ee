import { expect, test } from 'vitest';
import { cliSite, post } from '../cli.fixture.ts';

const files = {
  'src/content/blog/a.md': post(),
  'src/pages/feed.xml.js': '',
  'public/terms.pdf': '',
  'public/logo.png': '',
  'redirects.csv':
    'from,to\nhttps://old.example/*,/:splat\nhttps://example.com/docs/*,/:splat\n/blog/a#old,/blog/a#new\n',
};

test('list and report show endpoints, documents, old addresses and anchors', async () => {
  const site = cliSite({ files, config: "base: '/manual'" });
  const { urls, redirects } = await site.json('list');
  expect(urls.map(({ url }) => url)).toEqual(['/blog/a/', '/feed.xml', '/terms.pdf']);
  expect(redirects.map(({ line }) => line).sort()).toEqual([2, 3, 4]);
  await site.ok('report');
  for (const text of ['terms.pdf', 'feed.xml.js', 'old.example', 'a#old'])
    expect(site.read('permalock-report.html')).toContain(text);
});

test.each([
  ['https://old.example/blog/a/', '301 https://example.com/manual/blog/a/'],
  ['https://example.com/docs/blog/a/', '301 /manual/blog/a/'],
  ['/docs/blog/a/', '301 /manual/blog/a/'],
  ['/blog/a/#old', '301 /manual/blog/a/#new'],
  ['/blog/a/#other', '200'],
  ['/terms.pdf', '200'],
])('resolve %s', async (url, answer) => {
  expect(await cliSite({ files, config: "base: '/manual'" }).request(url)).toBe(answer);
});

test.each(['list', 'list --json', 'resolve /team'])(
  '%s says on standard error that a bad row is left out',
  async (line) => {
    const site = cliSite({ files });
    expect((await site.run(line)).stderr).toBe('');
    site.write({ 'redirects.csv': 'from,to,type\n/team,/blog/a,999\n' });
    expect((await site.run(line)).stderr).toContain('The site has 1 error, so rows or pages may be left out');
  },
);
