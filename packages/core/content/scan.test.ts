import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { folder } from '../site/site.fixture.ts';
import { readFrontMatter } from './head.ts';
import { startScan } from './scan.ts';

vi.mock('./head.ts', { spy: true });

test('a worker thread gives what the main thread would', async () => {
  const texts = [
    '---\nslug: 007\n---',
    '+++\n[a]\nat = 2020-01-02T03:04:05+06:00\nn = 12345678901234567890\n+++',
    '---\na: b: c\n---',
    'Text.',
  ];
  const site = folder();
  site.write(Object.fromEntries(texts.map((text, n) => [`${n}.md`, text])));
  const paths = Array.from({ length: 600 }, (_, n) => join(site.root, `${n % 5}.md`));
  const alone = await startScan(paths, 0)();

  // The main thread joins in later each round, until the worker has done all the reading.
  for (let wait = 200; ; wait *= 2) {
    vi.mocked(readFrontMatter).mockClear();
    const finish = startScan(paths, 1);
    await setTimeout(wait);
    expect(await finish()).toEqual(alone);
    if (vi.mocked(readFrontMatter).mock.calls.length === 0) break;
  }
});
