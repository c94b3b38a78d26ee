import { describeConformance } from './conformance.ts';
import { startCloudflareBulk, startVercelBulk } from './engines/bulk.ts';
import { startCloudflare } from './engines/cloudflare.ts';
import { startFirebase } from './engines/firebase.ts';
import { startNetlify } from './engines/netlify.ts';
import { startStatic } from './engines/static.ts';
import { startVercel } from './engines/vercel.ts';

const INDEX_FILES = /\/index\.html$/;

describeConformance({
  name: 'netlify',
  hosts: ['netlify'],
  start: startNetlify,
  quirks: { ignoresSlash: true, skipsLoopLike: true },
});
describeConformance({
  name: 'netlify beside html',
  hosts: ['netlify', 'html'],
  start: startNetlify,
  quirks: { ignoresSlash: true, skipsLoopLike: true, judges: 'Netlify' },
});
describeConformance({ name: 'html', hosts: ['html'], start: startStatic, quirks: { isPagesOnly: true } });
describeConformance({ name: 'cloudflare', hosts: ['cloudflare'], start: startCloudflare, runs: 4 });
describeConformance({
  name: 'cloudflare-worker',
  hosts: ['cloudflare-worker'],
  start: startCloudflare,
  runs: 4,
});
describeConformance({
  name: 'cloudflare-bulk',
  hosts: ['cloudflare-bulk'],
  start: startCloudflareBulk,
  quirks: { skips: INDEX_FILES },
  runs: 2,
});
describeConformance({ name: 'vercel', hosts: ['vercel'], start: startVercel });
describeConformance({
  name: 'vercel with its adapter',
  settings: { adapter: { name: '@astrojs/vercel' } },
  files: { '.vercel/output/config.json': '{"version":3,"routes":[{"handle":"filesystem"}]}' },
  start: startVercel,
});
describeConformance({
  name: 'vercel-bulk',
  hosts: ['vercel-bulk'],
  start: startVercelBulk,
  quirks: { skips: INDEX_FILES },
});
describeConformance({
  name: 'firebase',
  hosts: ['firebase'],
  start: startFirebase,
  // superstatic encodes a Location twice, and puts the query after the fragment.
  quirks: {
    repair: (location) =>
      decodeURI(location)
        .replace(/&$/, '')
        .replace(/(#[^?&]*)([?&].*)/, '$2$1'),
  },
});
