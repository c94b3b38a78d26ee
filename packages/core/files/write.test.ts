import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { applyChanges, finishInterruptedWrite, StalePlanError } from './write.ts';

const BEFORE = { 'a.md': 'old a', 'gone.md': 'gone', 'permalinks.lock': 'old lock' };
const AFTER = { 'a.md': 'new a', new: null, 'new/b.md': 'new b', 'permalinks.lock': 'new lock' };
const CHANGES = [
  { file: 'permalinks.lock', content: 'new lock', expected: 'old lock' },
  { file: 'a.md', content: 'new a', expected: 'old a' },
  { file: 'new/b.md', content: 'new b', expected: null },
  { file: 'gone.md', content: undefined },
];

function scratch(files = BEFORE) {
  const root = fs.mkdtempSync(join(tmpdir(), 'permalock-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries(files)) fs.writeFileSync(join(root, file), text);
  return root;
}

/** Every file's text, and `null` for a folder. */
function readAll(root) {
  const read = (path) => (fs.statSync(path).isFile() ? fs.readFileSync(path, 'utf8') : null);
  return Object.fromEntries(
    fs.readdirSync(root, { recursive: true }).map((name) => [name, read(join(root, name))]),
  );
}

async function runChild(code, env = {}) {
  const script = `import { applyChanges } from '${new URL('./write.ts', import.meta.url)}';\n${code}`;
  const preload = new URL('../../../test/support/kill-at.mjs', import.meta.url).href;
  const child = spawn(process.execPath, ['--import', preload, '--input-type=module', '-e', script], {
    env,
    stdio: 'ignore',
  });
  const [status, signal] = await once(child, 'exit');
  return signal ?? status;
}

const applyInChild = (root, env) =>
  runChild(`await applyChanges(${JSON.stringify(root)}, ${JSON.stringify(CHANGES)});`, env);

test('writes, creates and deletes, and leaves nothing else', async () => {
  const root = scratch();
  await applyChanges(root, CHANGES);
  expect(readAll(root)).toEqual(AFTER);
});

test('refuses the whole set when one file has changed since the plan', async () => {
  const root = scratch({ ...BEFORE, 'permalinks.lock': 'newer' });
  await expect(applyChanges(root, CHANGES)).rejects.toThrow(StalePlanError);
  expect(readAll(root)).toEqual({ ...BEFORE, 'permalinks.lock': 'newer' });
});

test('names a file that cannot be written', async () => {
  const root = scratch();
  const error = await applyChanges(root, [...CHANGES, { file: 'a.md/x', content: '' }]).catch(
    (thrown) => thrown,
  );
  expect(error.problems).toMatchObject([{ code: 'file-unwritable', file: 'a.md/x' }]);
  expect(readAll(root)).toEqual(BEFORE);
});

test('writes through symbolic links, and keeps modes', async () => {
  const [root, shared] = [scratch({}), scratch({ real: 'old' })];
  fs.chmodSync(join(shared, 'real'), 0o662);
  for (const name of ['real', 'dangling']) fs.symlinkSync(join(shared, name), join(root, name));
  await applyChanges(
    root,
    ['real', 'dangling'].map((file) => ({ file, content: 'new' })),
  );
  expect(readAll(shared)).toEqual({ real: 'new', dangling: 'new' });
  expect(fs.readdirSync(root).map((name) => fs.lstatSync(join(root, name)).isSymbolicLink())).toEqual([
    true,
    true,
  ]);
  expect(fs.statSync(join(shared, 'real')).mode & 0o777).toBe(0o662);
});

test('a kill at any step leaves whole files, and the next writer leaves all of the set or none', async () => {
  const outcomes = new Set();
  for (let step = 1; ; step++) {
    const root = scratch();
    if ((await applyInChild(root, { KILL_AT: step })) !== 'SIGKILL') break;
    const left = readAll(root);
    for (const { file } of CHANGES) expect([BEFORE[file], AFTER[file]]).toContain(left[file]);
    if (left['permalinks.lock'] === 'new lock') expect(left).toMatchObject(AFTER);
    const wasFinished = await finishInterruptedWrite(root);
    expect([BEFORE, AFTER]).toContainEqual(readAll(root));
    outcomes.add(wasFinished ? 'finished' : readAll(root)['a.md']);
  }
  expect([...outcomes]).toEqual(['old a', 'finished', 'new a']);
});

test.each([
  ['writeFile', 4],
  ['rename', 5],
])('a failure of %s part-way changes nothing', async (call, step) => {
  const root = scratch();
  expect(await applyInChild(root, { KILL_ON: call, KILL_AT: step - 1, FAIL_WITH: 'ENOSPC' })).toBe(1);
  expect(readAll(root)).toEqual(BEFORE);
});

test("a killed write is not finished over its owner's later edits", async () => {
  const [edited, reverted] = [scratch(), scratch()];
  for (const root of [edited, reverted]) await applyInChild(root, { KILL_ON: 'rename', KILL_AT: 3 });
  fs.writeFileSync(join(edited, 'permalinks.lock'), 'by hand');
  fs.writeFileSync(join(reverted, 'a.md'), 'old a');
  for (const root of [edited, reverted]) await finishInterruptedWrite(root);
  expect(readAll(edited)).toEqual({ ...AFTER, 'permalinks.lock': 'by hand' });
  expect(readAll(reverted)).toEqual(BEFORE);
});

test("processes that write at once lose none of each other's lines", async () => {
  const root = scratch({ list: '' });
  const append = (name) => `
    import { readFileSync } from 'node:fs';
    for (let done = 0; done < 25; ) {
      const expected = readFileSync(${JSON.stringify(join(root, 'list'))}, 'utf8');
      const change = { file: 'list', content: expected + '${name}', expected };
      await applyChanges(${JSON.stringify(root)}, [change]).then(() => done++, (error) => {
        if (!error.message.includes('in the meantime')) throw error;
      });
    }`;
  expect(await Promise.all(['a', 'b', 'c'].map((name) => runChild(append(name))))).toEqual([0, 0, 0]);
  const { list, ...litter } = readAll(root);
  expect([...list].sort().join('')).toBe(['a', 'b', 'c'].map((name) => name.repeat(25)).join(''));
  expect(litter).toEqual({});
});
