import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliSite } from '../../packages/cli/cli.fixture.ts';
import { DATA } from '../support/site.ts';

// Each of the first two also lists one source with and without its slash, which here is one rule.
test.each([
  ['trpc.vercel.json', '', { format: 'vercel', lines: 116, present: 2, skipped: 0, patterns: 2 }],
  ['cypress.netlify.toml', '', { format: 'netlify-toml', lines: 204, present: 7, skipped: 0, patterns: 5 }],
  ['astro-docs._redirects', '', { format: 'netlify', lines: 68, present: 0, skipped: 1, patterns: 57 }],
  ['maven.htaccess', '', { format: 'apache', lines: 70, skipped: 13 }],
  [
    'adobe.csv',
    '--old-site experienceleague.adobe.com',
    { format: 'csv', lines: 72, skipped: 0, external: 2 },
  ],
])(
  'every rule of %s is accounted for, and importing it twice adds nothing',
  async (name, flags, expected) => {
    const site = cliSite();
    const command = `import '${join(DATA, 'imports', name)}' ${flags}`;
    const result = await site.json(command);
    const imported = result.rows.filter((row) => row.result === 'imported');
    expect({
      ...result,
      lines: new Set(result.rows.map(({ line }) => line)).size,
      patterns: imported.filter(({ from }) => /\/\*$|\/:/.test(from)).length,
      external: imported.filter(({ to }) => to.startsWith('http')).length,
    }).toMatchObject(expected);
    expect(site.rows()).toHaveLength(imported.length);
    expect((await site.problems()).filter((problem) => /invalid/.test(problem))).toEqual([]);
    expect(await site.json(command)).toMatchObject({ imported: 0, files: [] });
  },
);
