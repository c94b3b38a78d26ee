import { join } from 'node:path';
import { expect, test } from 'vitest';
import { site } from '../support/site.ts';
import { startCloudflare } from './engines/cloudflare.ts';
import { startNetlify } from './engines/netlify.ts';
import { startVercel } from './engines/vercel.ts';

const page = (name) => `<html><body><h1>${name}</h1></body></html>`;
const FILES = {
  'src/pages/index.astro': page('Home'),
  'src/pages/articles/one.astro': page('One'),
  'src/pages/news/live.astro': page('Live'),
  'redirects.csv': 'from,to\n/old,/articles/one\n/news/*,/articles/:splat\n/a*b,/articles/one\n',
};
const CLOUDFLARE =
  "{ prerenderEnvironment: 'node', imageService: 'passthrough', inspectorPort: false, remoteBindings: false }";
const OFFLINE = { WRANGLER_SEND_METRICS: 'false', CLOUDFLARE_CF_FETCH_ENABLED: 'false' };

test.for([
  { name: 'netlify', start: startNetlify, folder: 'dist' },
  { name: 'cloudflare', start: startCloudflare, folder: 'dist/client', base: '/docs', options: CLOUDFLARE },
  { name: 'vercel', start: startVercel, folder: '.vercel/output/static' },
])(
  'the $name adapter deploys our rules beside its own',
  async ({ name, start, folder, base = '', options = '' }) => {
    const built = site({
      files: FILES,
      imports: `import adapter from '@astrojs/${name}';`,
      config: `adapter: adapter(${options}), base: '${base || '/'}', redirects: { '/theirs': 'https://other.example/' },`,
    });
    const { code, output } = await built.build(OFFLINE);
    expect(code, output).toBe(0);

    const engine = await start({ root: built.root, webRoot: join(built.root, folder) });
    try {
      for (const path of ['/old', '/old/', '/news/one/']) {
        expect(await engine.get(base + path)).toMatchObject({
          status: 301,
          location: `${base}/articles/one/`,
        });
      }
      expect(await engine.get(`${base}/theirs`)).toMatchObject({ location: 'https://other.example/' });
      expect((await engine.get(`${base}/news/live/`)).body).toContain('Live');
      expect((await engine.get(`${base}/axb`)).status).toBe(404);
    } finally {
      await engine.stop();
    }
    expect(built.has('vercel.json')).toBe(false);
    expect(built.has(`${folder}${base}/a*b/index.html`)).toBe(name !== 'vercel');
  },
);
