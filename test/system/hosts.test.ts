import { expect, onTestFinished, test } from 'vitest';
import { describeConformance } from '../hosts/conformance.ts';
import { workspace } from '../hosts/deploy.ts';
import { startApache, startCaddy, startNginx } from '../hosts/engines/servers.ts';

describeConformance({ name: 'nginx', hosts: ['nginx'], start: startNginx });
describeConformance({ name: 'apache', hosts: ['apache'], oldAddresses: ['hostname'], start: startApache });
describeConformance({ name: 'caddy', hosts: ['caddy'], start: startCaddy });
describeConformance({
  name: 'apache, loading .htaccess once',
  hosts: ['apache'],
  oldAddresses: ['hostname'],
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

test.for(['', 'absolute_redirect on;'])(
  'nginx sends a relative Location, with %j in the server block',
  async (line) => {
    const site = workspace({ hosts: ['nginx'] });
    await site.build({ pages: ['/', '/new'], rows: [['/old', '/new']] });
    const engine = await startNginx(site, line);
    onTestFinished(engine.stop);
    expect((await engine.get('/old?x=1')).headers.location).toBe('/new/?x=1');
  },
);
