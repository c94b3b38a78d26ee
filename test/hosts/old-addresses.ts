import { expect, onTestFinished, test } from 'vitest';
import { workspace } from './deploy.ts';
import { followRefresh } from './engines/static.ts';

const pages = ['/', '/about', '/blog/a'];

/** Addresses under a former `build.format`, base or host name. What a host cannot write must be a warning. */
export function describeOldAddresses({
  hosts,
  start,
  settings,
  files,
  quirks,
  oldAddresses = ['base', 'hostname'],
}) {
  async function deploy(base, rows) {
    const site = workspace({ hosts, files, settings: { ...settings, base } });
    const plan = await site.build({ pages, rows: [...rows, ['/contact', '/about']] });
    expect(plan.site.problems).toEqual([]);
    const engine = await start(site);
    onTestFinished(engine.stop);
    const ask = async (path, host) => {
      const { status, location } = await engine.get(path, host);
      return `${status} ${location ?? ''}`.trim();
    };
    return { problems: plan.problems.filter(({ line }) => line !== rows.length + 2), ask };
  }
  const expectWarnings = (problems) =>
    expect(new Set(problems.map(({ severity }) => severity))).toEqual(new Set(['warn']));

  test.for(['ignore', 'always'])(
    'still answers /about/ once pages are files, under %s, or warns',
    async (trailingSlash) => {
      const site = workspace({
        hosts,
        files,
        settings: { ...settings, trailingSlash, build: { format: 'file' } },
      });
      const many = Array.from({ length: 200 }, (_, index) => `/blog/a-post-with-a-long-title-${index}`);
      const { problems } = await site.build({
        pages: [...pages, '/café', ...many],
        formerFormat: 'directory',
      });
      if (hosts?.includes('azure')) return expectWarnings(problems);
      expect(problems).toEqual([]);
      const engine = await start(site);
      onTestFinished(engine.stop);
      for (const page of ['/about', '/blog/a', '/café', many[99]]) {
        let url = `${encodeURI(page)}/`;
        let answer = await engine.get(url);
        const next = answer.location ?? followRefresh(answer.body, url);
        if (next) {
          url = encodeURI(decodeURI(quirks?.repair?.(next) ?? next));
          answer = await engine.get(url);
        }
        expect(answer, url).toMatchObject({ status: 200, body: `live ${page}` });
      }
    },
  );

  test('takes /about.html to /about/ once pages are folders', async () => {
    const site = workspace({ hosts, files, settings });
    expect((await site.build({ pages, formerFormat: 'file' })).problems).toEqual([]);
    const engine = await start(site);
    onTestFinished(engine.stop);
    for (const page of pages.slice(1)) {
      const { location, body } = await engine.get(`${page}.html`);
      expect(location ?? followRefresh(body, page)).toBe(`${page}/`);
      expect(await engine.get(`${page}/`)).toMatchObject({ status: 200, body: `live ${page}` });
    }
  });

  test('redirects a former base, or warns', async () => {
    const rows = [
      ['https://example.com/docs/*', '/:splat'],
      ['https://example.com/imprint', '/about'],
    ];
    const { problems, ask } = await deploy('/manual', rows);
    expect(await ask('/manual/about/')).toBe('200');
    if (oldAddresses.includes('base')) expect(problems).toEqual([]);
    else expectWarnings(problems);
    if (!oldAddresses.some((kind) => kind.startsWith('base'))) return;
    expect(await ask('/docs/')).toBe('301 /manual/');
    expect(await ask('/docs/blog/a/')).toBe('301 /manual/blog/a/');
    for (const path of ['/docs/contact', '/imprint/']) expect(await ask(path)).toBe('301 /manual/about/');
    expect(await ask('/docsy')).toBe('404');
  });

  test('redirects a former host name, live pages included, or warns', async () => {
    const rows = [
      ['https://old.example/*', '/:splat'],
      ['https://old.example/shop', '/blog/a', 302],
    ];
    const { problems, ask } = await deploy('/', rows);
    expect([await ask('/about/'), await ask('/shop')]).toEqual(['200', '404']);
    if (!oldAddresses.includes('hostname')) return expectWarnings(problems);
    expect(problems).toEqual([]);
    expect(await ask('/', 'old.example')).toBe('301 https://example.com/');
    expect(await ask('/about/?x=1', 'old.example')).toBe('301 https://example.com/about/?x=1');
    expect(await ask('/contact', 'old.example')).toBe('301 https://example.com/about/');
    expect(await ask('/shop/', 'old.example')).toBe('302 https://example.com/blog/a/');
    expect(await ask('/about/', 'oldxexample')).toBe('200');
  });
}
