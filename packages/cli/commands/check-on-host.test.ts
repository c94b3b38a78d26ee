import { expect, test } from 'vitest';
import { published } from '../cli.fixture.ts';

test('a stale vercel.json is an error on Vercel, even where CI is set to false', async () => {
  const site = await published({ options: "{ hosts: ['vercel'] }", files: { 'src/pages/index.astro': '' } });
  site.write({ 'redirects.csv': 'from,to\n/old,/\n' });
  const outdated = 'error host-file-outdated vercel.json';
  expect(await site.problems('', { env: { CI: 'false' } })).not.toContain(outdated);
  expect(await site.problems('', { env: { CI: 'false', VERCEL: '1' } })).toContain(outdated);
});
