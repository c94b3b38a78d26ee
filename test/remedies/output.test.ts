import { expect, test } from 'vitest';
import { site } from '../support/site.ts';
import { KINDS, note, page } from './sites.ts';

const CLOUDFLARE =
  "{ prerenderEnvironment: 'node', imageService: 'passthrough', inspectorPort: false, remoteBindings: false }";
const listOwnLines = ({ output }) => output.split('\n').filter((line) => line.includes('[astro-permalock]'));

test.for([
  { name: 'none' },
  { name: 'node', options: "{ mode: 'standalone' }" },
  { name: 'netlify' },
  { name: 'vercel' },
  { name: 'cloudflare', options: CLOUDFLARE },
])(
  'an unchanged site gets one line, and a report no stack trace: adapter $name',
  async ({ name, options = '' }) => {
    const adapter =
      name === 'none'
        ? {}
        : { imports: `import adapter from '@astrojs/${name}';`, config: `adapter: adapter(${options}),` };
    const built = site({
      ...adapter,
      files: {
        ...KINDS.observed.files,
        ...note('a', { redirect_from: '/old' }),
        ...note('b'),
        'src/pages/index.astro': page('Home'),
      },
    });
    expect((await built.build()).code).toBe(0);
    const again = await built.build();
    expect(listOwnLines(again), again.output).toEqual([expect.stringMatching(/3 URLs locked, 1 redirect/)]);

    built.write(note('b', { slug: 'c' }));
    const failed = await built.build();
    expect(failed.problems).toEqual(['error slug-changed src/content/notes/b.md:3']);
    expect(failed.output).toContain('Stopped. Fix the errors below');
    expect(failed.output).not.toMatch(/unhandled error|Stack trace|Location:|^\s+at /m);
  },
);
