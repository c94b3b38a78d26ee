import { expect, onTestFinished, test } from 'vitest';
import { workspace } from './deploy.ts';

const pages = ['/', '/about', '/blog/a'];

/** Rules for a former base and a former host name. What a host cannot write must be a warning. */
export function describeOldAddresses({ hosts, start, settings, files, oldAddresses = ['base', 'hostname'] }) {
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
