import { describeConformance } from './conformance.ts';
import { startAzure } from './engines/azure.ts';
import { startCloudflareBulk, startVercelBulk } from './engines/bulk.ts';
import { startCloudflare } from './engines/cloudflare.ts';
import { startFirebase } from './engines/firebase.ts';
import { startNetlify } from './engines/netlify.ts';
import { startStatic } from './engines/static.ts';
import { startVercel } from './engines/vercel.ts';

const NETLIFY = { ignoresSlash: true, skipsLoopLike: true, filesBeatRules: true };
const INDEX_FILES = /\/index\.html$/;

describeConformance({
  name: 'netlify',
  hosts: ['netlify'],
  start: startNetlify,
  quirks: NETLIFY,
});
describeConformance({
  name: 'netlify as the guess, beside html',
  start: startNetlify,
  quirks: { ...NETLIFY, judges: 'netlify' },
  hasPatterns: false,
});
describeConformance({
  name: 'html',
  hosts: ['html'],
  start: startStatic,
  oldAddresses: [],
  quirks: { isPagesOnly: true },
  hasPatterns: false,
});
describeConformance({
  name: 'cloudflare',
  hosts: ['cloudflare'],
  oldAddresses: ['base'],
  start: startCloudflare,
  runs: 4,
});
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
  oldAddresses: ['base'],
  start: startFirebase,
  // superstatic encodes a Location twice, and puts the query after the fragment.
  quirks: {
    // It also answers 404 when the target has a group that took no part in the match.
    skipsRows: /\(\?:\/\(|\|\(/,
    repair: (location) =>
      decodeURI(location)
        .replace(/&$/, '')
        .replace(/(#[^?&]*)([?&].*)/, '$2$1'),
  },
});
describeConformance({
  name: 'azure',
  hosts: ['azure'],
  oldAddresses: ['base, for known URLs'],
  start: startAzure,
  hasPatterns: false,
  // The service takes a path with and without its slash for one route. The emulator does not, once it holds a dot.
  quirks: { dropsQuery: true, skips: /\..*\/(?:\?|$)/, leastArrived: 100 },
  runs: 10,
});
