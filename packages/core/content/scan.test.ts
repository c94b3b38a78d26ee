import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folder, md } from '../site/site.fixture.ts';
import { readFrontMatter } from './head.ts';
import { LEAST_CACHED_FILES, startScan } from './scan.ts';

vi.mock('./head.ts', { spy: true });

const PLAIN = [
  '---\nslug: 007\nn: 1.5\nnone:\n__proto__: { a: [true] }\ntitle: "*é* & \\ud800"\n---',
  '+++\n[a]\nat = 2020-01-02T03:04:05+06:00\nn = 12345678901234567890\n+++',
  'Text.',
];
/** What JSON cannot carry, and an error. */
const ODD = [
  '+++\na = [inf, nan]\n+++',
  '+++\n[a]\nb = -0.0\n+++',
  '---\na: &a [1]\nb: *a\n---',
  '---\na: b: c\n---',
];

/** Long enough to decide alone where batches are cut, whatever the scratch folder is called. */
const nameOf = (n) => `${String(n).padStart(32, '0')}.md`;

function createFiles(count) {
  const site = folder();
  const names = Array.from({ length: count }, (_, n) => nameOf(n));
  site.write(Object.fromEntries(names.map((name, n) => [name, [...PLAIN, ...ODD][n] ?? md(`slug: a${n}`)])));
  return { ...site, paths: names.map((name) => join(site.root, name)) };
}

/** Scans, checks the result against plain reading, and gives how many files this thread read. */
async function countReads(paths, options, wait = 0) {
  const expected = paths.map((path) => readFrontMatter(path));
  vi.mocked(readFrontMatter).mockClear();
  const finish = startScan(paths, options);
  await setTimeout(wait);
  expect(await finish()).toStrictEqual(expected);
  return vi.mocked(readFrontMatter).mock.calls.length;
}

test('a worker thread gives what the main thread would', async () => {
  const { paths } = createFiles(600);
  // The main thread joins in later each round, until the worker has done all that it can.
  let reads = paths.length;
  for (let wait = 200; reads > ODD.length; wait *= 2) reads = await countReads(paths, { workers: 1 }, wait);
  expect(reads).toBe(ODD.length);
});

describe('the cache', () => {
  /** The clock runs ahead, so that files just written count as settled. */
  async function warm() {
    const site = createFiles(LEAST_CACHED_FILES);
    const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 3_600_000);
    onTestFinished(() => clock.mockRestore());
    const cacheFolder = join(site.root, 'cache');
    const scan = (paths = site.paths) => countReads(paths, { cacheFolder });
    expect(await scan()).toBeGreaterThanOrEqual(site.paths.length);
    return { ...site, clock, cacheFolder, scan };
  }

  test('spares reading all but what it cannot hold', async () => {
    expect(await (await warm()).scan()).toBe(ODD.length);
  });

  test('notices an edit that keeps the size and the modification time', async () => {
    const { paths, scan } = await warm();
    utimesSync(paths[500], 1000, 1000);
    await scan();
    const before = statSync(paths[500]);
    while (statSync(paths[500]).ctimeMs === before.ctimeMs) {
      writeFileSync(paths[500], md('slug: b500'));
      utimesSync(paths[500], 1000, 1000);
    }
    expect(statSync(paths[500])).toMatchObject({ size: before.size, mtimeMs: before.mtimeMs });
    expect(await scan()).toBeGreaterThan(ODD.length);
  });

  test('keeps most batches when files come and go, and drops those it no longer needs', async () => {
    const { paths, root, write, scan, cacheFolder } = await warm();
    const before = readdirSync(cacheFolder);
    write({ [nameOf('new')]: md('slug: new'), [nameOf(1001)]: null });
    await scan([...paths.slice(0, 1000), join(root, nameOf('new')), ...paths.slice(1000)]);
    const after = readdirSync(cacheFolder);
    expect(after.filter((name) => !before.includes(name)).length).toBeLessThanOrEqual(3);
    expect(before.filter((name) => !after.includes(name)).length).toBeGreaterThan(0);
  });

  test('holds no file that is young enough to change again unnoticed', async () => {
    const { paths, clock, scan, cacheFolder } = await warm();
    rmSync(cacheFolder, { recursive: true });
    clock.mockReturnValue(statSync(paths[0]).ctimeMs + 1000);
    await scan();
    expect(await scan()).toBe(paths.length);
  });

  test.each([
    ['altered', (text) => text.replaceAll('"slug":"a', '"slug":"x')],
    ['cut short', (text) => text.slice(0, -9)],
    ['empty', () => ''],
  ])('is made anew when it is %s', async (_, damage) => {
    const { scan, cacheFolder } = await warm();
    for (const name of readdirSync(cacheFolder)) {
      const file = join(cacheFolder, name);
      writeFileSync(file, damage(readFileSync(file, 'utf8')));
    }
    expect(await scan()).toBeGreaterThan(1000);
    expect(await scan()).toBe(ODD.length);
  });

  test('costs only time when a batch cannot be stored', async () => {
    const { paths, scan, cacheFolder } = await warm();
    for (const name of readdirSync(cacheFolder)) {
      rmSync(join(cacheFolder, name));
      mkdirSync(join(cacheFolder, name));
    }
    expect(await scan()).toBe(paths.length + ODD.length);
  });

  test('costs only time when it is emptied between a worker and the main thread', async () => {
    const { paths, cacheFolder } = await warm();
    const count = readdirSync(cacheFolder).length;
    const other = `${cacheFolder}-2`;
    const finish = startScan(paths, { cacheFolder: other, workers: 1 });
    await expect.poll(() => readdirSync(other).length, { timeout: 30_000 }).toBe(count);
    rmSync(other, { recursive: true });
    expect(await finish()).toStrictEqual(paths.map((path) => readFrontMatter(path)));
  });

  test('is left out where it cannot be written, and on a small site', async () => {
    const { paths, root } = createFiles(LEAST_CACHED_FILES);
    expect(await countReads(paths, { cacheFolder: join(paths[0], 'cache') })).toBe(paths.length);
    await countReads(paths.slice(1), { cacheFolder: join(root, 'cache') });
    expect(readdirSync(root)).not.toContain('cache');
  });
});
