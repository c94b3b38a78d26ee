import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { encodePath } from '../../packages/core/url/path.ts';
import { workspace } from '../hosts/deploy.ts';
import { startCloudflare } from '../hosts/engines/cloudflare.ts';
import { startNetlify } from '../hosts/engines/netlify.ts';
import { startNginx } from '../hosts/engines/servers.ts';
import { judge } from '../hosts/judge.ts';
import { DATA } from '../support/site.ts';

const read = (file) => readFileSync(join(DATA, 'mdn', file), 'utf8').trim();
const slugs = read('pages.tsv')
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t')[2]);
const pages = ['/', '/en-US', ...slugs.map((slug) => `/en-US/docs/${slug}`)];
const rows = Papa.parse(read('redirects.csv'), { header: true }).data.map((row) => [
  row.from,
  row.to,
  row.type,
  row.match,
]);

test.for([
  ['nginx', startNginx],
  ['cloudflare-worker', startCloudflare],
  ['netlify', startNetlify],
])("all of MDN's redirects arrive on %s, and no page is redirected", async ([host, start]) => {
  const site = workspace({ hosts: [host] });
  const plan = await site.build({ pages, rows });
  expect([...plan.site.problems, ...plan.problems].filter(({ severity }) => severity === 'error')).toEqual(
    [],
  );
  const engine = await start(site);
  try {
    const live = [...plan.site.registry.owners.values()].map(({ path }) => path);
    const paths = [...plan.site.rules.map(({ source }) => source.path), ...live];
    const { wrong, byRule, byPage } = await judge(engine, plan, paths.map(encodePath));
    expect(wrong.slice(0, 10)).toEqual([]);
    expect([byRule + byPage, live.length]).toEqual([17_397, 14_075]);
    const wildcardLike = rows.filter(([from]) => /\/:|\*/.test(from));
    expect(byPage).toBe(host === 'netlify' ? wildcardLike.length : 0);
    expect(engine.log?.() ?? '').toBe('');
  } finally {
    await engine.stop();
  }
});
