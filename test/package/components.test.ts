import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPO, run, site } from '../support/site.ts';

// `tsc` cannot read `.astro` files, and users' own `astro check` skips `node_modules`.
test('the shipped .astro files have no type errors', async () => {
  const self = site({
    files: {
      'tsconfig.json':
        '{ "extends": "astro/tsconfigs/strictest", "include": ["**/*.astro", "env.d.ts", "**/virtual.d.ts"] }',
      'env.d.ts': '/// <reference types="astro/client" />',
      'Control.astro': '---\nconst count: number = "one";\n---\n{count}',
    },
  });
  cpSync(join(REPO, 'dist'), join(self.root, 'shipped'), { recursive: true });
  const checker = join(REPO, 'test/node_modules/@astrojs/check/bin/astro-check.js');
  const { output } = await run(process.execPath, [checker], { cwd: self.root });
  expect(output.match(/^\S+(?=:\d+:\d+ - error)/gm), output).toEqual(['Control.astro']);
  expect(Number(/Result \((\d+) files/.exec(output)[1])).toBeGreaterThan(4);
});
