import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPO, run } from '../support/site.ts';

test('the demo builds the shop with no problem, shows what was emitted and leaves its lock as committed', async () => {
  const readLock = () => readFileSync(join(REPO, 'examples/shop/permalinks.lock'), 'utf8');
  const lock = readLock();
  const { code, problems, output } = await run(process.execPath, ['scripts/demo.js'], { cwd: REPO });
  expect([code, problems], output).toEqual([0, []]);
  expect(output).toMatch(/\/company\s+\/about\/\s+301/);
  expect(output).toContain('hreflang="fr" href="https://shop.example.com/fr/produits/theiere-en-fonte/"');
  expect(output).toContain('<lastmod>2026-05-11');
  expect(readLock()).toBe(lock);
});
