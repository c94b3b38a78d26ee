import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { post, published } from '../cli.fixture.ts';

/** A loopback server. A route is a status, `[status, location]`, a page's HTML or a handler; the rest is 404. */
async function serve(routes) {
  const seen = { requests: [], open: 0, mostOpen: 0 };
  const server = createServer((request, response) => {
    seen.requests.push(request.url);
    seen.mostOpen = Math.max(seen.mostOpen, ++seen.open);
    response.on('close', () => seen.open--);
    const route = routes[request.url] ?? 404;
    if (typeof route === 'function') return route(response);
    const [status, location] = typeof route === 'string' ? [200] : [route].flat();
    response.writeHead(status, { 'content-type': 'text/html', ...(location && { location }) });
    setTimeout(() => response.end(typeof route === 'string' ? route : ''), 5);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, seen, server };
}

const siteWith = (rows, names = ['a', 'b']) =>
  published({
    files: {
      ...Object.fromEntries(names.map((name) => [`src/content/blog/${name}.md`, post()])),
      'redirects.csv': ['from,to,type', ...rows].join('\n'),
    },
  });
const PAGES = { '/blog/a/': 200, '/blog/b/': 200 };
const messages = ({ problems }) => problems.map(({ message }) => message);

test('a right deployment passes, whichever way its host says things', async () => {
  const site = await siteWith([
    '/é,/blog/a#x,301',
    '/page,/blog/a,301',
    '/gone,,410',
    '/?p=1,/blog/b,308',
    '/sale,/blog/b,302',
    '/old,/sale,301',
  ]);
  const { origin } = await serve({
    ...PAGES,
    '/%C3%A9': [308, '/blog/a/#x'],
    '/page': [301, '/page/'],
    '/page/': '<meta http-equiv="refresh" content="0;url=https://example.com/blog/a/">',
    '/?p=1': [301, '/blog/b/?p=1'],
    '/blog/b/?p=1': 200,
    '/sale': [307, '/blog/b/'],
    '/old': [301, '/sale/'],
  });
  expect(await site.ok(`verify ${origin}`)).toBe(`Requested 8 URLs on ${origin}: none wrong.`);
});

test('reports a wrong status, a wrong target, an extra hop and a 404', async () => {
  const site = await siteWith([
    '/status,/blog/a',
    '/target,/blog/b',
    '/hop,/blog/a',
    '/missing,/blog/a',
    '/gone,,410',
    '/dead,/blog/b',
  ]);
  const { origin } = await serve({
    '/blog/a/': 200,
    '/status': [302, '/blog/a/'],
    '/target': [301, '/blog/a/'],
    '/hop': [301, '/blog/a'],
    '/blog/a': [301, '/blog/a/'],
    '/gone': 200,
    '/dead': [301, '/blog/b/'],
  });
  expect((await site.run(`verify ${origin}`)).code).toBe(1);
  expect(messages(await site.json(`verify ${origin}`))).toMatchInlineSnapshot(`
    [
      "/blog/b/ answers 404, but should be a page.",
      "/status answers 302, not 301.",
      "/target redirects to /blog/a/, not to /blog/b/.",
      "/hop takes an extra hop: it redirects to /blog/a, which redirects to /blog/a/.",
      "/missing answers 404, but should redirect to /blog/a/.",
      "/gone answers 200, not 410.",
      "/dead redirects to /blog/b/, which answers 404.",
    ]
  `);
});

test('never follows a redirect to another origin', async () => {
  const other = await serve({});
  const site = await siteWith([`/out,${other.origin}/x`, '/stray,/blog/a']);
  const { origin } = await serve({
    ...PAGES,
    '/out': [301, `${other.origin}/x`],
    '/stray': [301, `${other.origin}/y`],
  });
  expect(messages(await site.json(`verify ${origin}`))).toEqual([
    `/stray redirects to ${other.origin}/y, not to /blog/a/.`,
  ]);
  expect(other.seen.requests).toEqual([]);
});

test('keeps to its concurrency, tries again after a 429 and gives up on silence', async () => {
  const names = Array.from({ length: 20 }, (_, n) => `p${n}`);
  const site = await siteWith([], names);
  let refusals = 2;
  const busy = (response) => response.writeHead(refusals-- > 0 ? 429 : 200, { 'retry-after': '0' }).end();
  const pages = Object.fromEntries(names.map((name) => [`/blog/${name}/`, 'Text.']));
  const { origin, seen } = await serve({ ...pages, '/blog/p1/': busy, '/blog/p9/': () => {} });
  const result = await site.json(`verify ${origin} --concurrency 3 --timeout 1.5`);
  expect(messages(result)).toEqual(['/blog/p9/ cannot be reached: no answer within 1.5 s.']);
  expect(seen.requests.filter((url) => url === '/blog/p1/')).toHaveLength(3);
  expect(seen.mostOpen).toBeLessThanOrEqual(3);
});

test('a server that hangs up is one problem, and a bad origin is wrong usage', async () => {
  const site = await siteWith([]);
  const { origin, server } = await serve({});
  server.on('connection', (socket) => socket.destroy());
  expect(messages(await site.json(`verify ${origin}`))).toEqual([
    expect.stringContaining(`${origin} cannot be reached`),
  ]);
  expect((await site.run('verify not-an-origin')).code).toBe(2);
});

test('a protected deployment is one problem, and opens to --header', async () => {
  const names = Array.from({ length: 10 }, (_, n) => `p${n}`);
  const site = await siteWith([], names);
  const guarded = (response) => {
    const { authorization, 'x-bypass': bypass } = response.req.headers;
    response.writeHead(authorization === 'open' && bypass === 'a:b' ? 200 : 401).end();
  };
  const paths = ['/', ...names.map((name) => `/blog/${name}/`)];
  const { origin, seen } = await serve(Object.fromEntries(paths.map((path) => [path, guarded])));
  const { problems } = await site.json(`verify ${origin}`);
  expect(problems).toMatchObject([
    { message: expect.stringContaining('401'), hint: expect.stringContaining('--header') },
  ]);
  expect(seen.requests).toHaveLength(2);
  expect(await site.ok(`verify ${origin} --header Authorization:open --header x-bypass:a:b`)).toContain(
    'none wrong',
  );

  const refused = await site.run(`verify ${origin} --header s3cret`);
  expect(refused.code).toBe(2);
  expect(JSON.stringify(refused)).not.toContain('s3cret');
});

test('one page for members does not stop the check', async () => {
  const site = await siteWith([]);
  const { origin } = await serve({ '/': 200, '/blog/a/': 403 });
  expect(messages(await site.json(`verify ${origin}`))).toEqual([
    '/blog/a/ answers 403, but should be a page.',
    '/blog/b/ answers 404, but should be a page.',
  ]);
});

test('requests locked feeds and documents, old sources and former folders as they were published', async () => {
  const site = await published({
    config: "build: { format: 'file' }, trailingSlash: 'ignore',",
    files: {
      'src/content/blog/a.md': post(),
      'src/pages/feed.xml.js': 'export const GET = () => new Response();',
      'public/Annual Report.pdf': '',
      'redirects.csv': 'from,to\n/rss.xml,/feed.xml\n',
    },
  });
  site.write({ 'permalinks.lock': site.read('permalinks.lock').replace(/^\/blog\/a .*/m, '$& was=folder') });
  const routes = { '/blog/a': 200, '/rss.xml': [301, '/feed.xml'], '/feed.xml': 200 };
  const { origin } = await serve(routes);
  expect(messages(await site.json(`verify ${origin}`))).toEqual([
    '/Annual%20Report.pdf answers 404, but should be a file.',
    '/blog/a/ answers 404.',
  ]);
});
