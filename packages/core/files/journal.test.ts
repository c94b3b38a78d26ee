import { mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeJournaled } from './journal.ts';

vi.mock('node:fs', async (load) => {
  const fs = await load();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

test.for([
  ['win32', 'new'],
  ['linux', undefined],
])('on %s, a rename that is refused once leaves %j', ([name, content]) => {
  const folder = mkdtempSync(join(tmpdir(), 'permalock-journal-'));
  const platform = Object.getOwnPropertyDescriptor(process, 'platform');
  Object.defineProperty(process, 'platform', { value: name });
  onTestFinished(() => {
    Object.defineProperty(process, 'platform', platform);
    rmSync(folder, { recursive: true });
  });
  vi.mocked(renameSync).mockImplementationOnce(() => {
    throw Object.assign(new Error('busy'), { code: 'EPERM' });
  });
  const path = join(folder, 'file');
  const write = () => writeJournaled(folder, [{ path, before: null, after: Buffer.from('new') }]);
  if (content === undefined) return expect(write).toThrow('busy');
  write();
  expect(readFileSync(path, 'utf8')).toBe(content);
});
