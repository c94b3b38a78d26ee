import { expect, test } from 'vitest';
import { describeConformance } from '../hosts/conformance.ts';
import { workspace } from '../hosts/deploy.ts';
import { startApache, startCaddy, startNginx } from '../hosts/engines/servers.ts';

describeConformance({ name: 'nginx', hosts: ['nginx'], start: startNginx });
describeConformance({ name: 'apache', hosts: ['apache'], start: startApache });
describeConformance({ name: 'caddy', hosts: ['caddy'], start: startCaddy });
describeConformance({
  name: 'apache, loading .htaccess once',
  hosts: ['apache'],
  start: (site) => startApache(site, { loadsOnce: true }),
  runs: 4,
});

test.for([
  ['nginx', startNginx],
  ['apache', startApache],
  ['caddy', startCaddy],
])('%s starts when two rules come out as one expression, and the first wins', async ([host, start]) => {
  const site = workspace({ hosts: [host] });
  const rows = [
    ['/team/:name', '/people/:name'],
    ['^/team/([^/]+)/?$', '/staff/$1', 301, 'regex'],
  ];
  await site.build({ pages: ['/', '/people/ada', '/staff/ada'], rows });
  const engine = await start(site);
  try {
    expect(await engine.get('/team/ada')).toMatchObject({ status: 301, location: '/people/ada/' });
  } finally {
    await engine.stop();
  }
});
