import { describeConformance } from '../hosts/conformance.ts';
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
