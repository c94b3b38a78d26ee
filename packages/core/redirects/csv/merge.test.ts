import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { read } from '../redirects.fixture.ts';
import { editRedirects } from './edit.ts';
import { mergeConflict } from './merge.ts';

/** What git itself makes of two edits to one file. */
function gitMerge(base, ours, theirs, flags = []) {
  const folder = mkdtempSync(join(tmpdir(), 'merge-'));
  for (const [name, text] of Object.entries({ base, ours, theirs })) writeFileSync(join(folder, name), text);
  const { stdout } = spawnSync('git', ['merge-file', '-p', ...flags, 'ours', 'base', 'theirs'], {
    cwd: folder,
  });
  rmSync(folder, { recursive: true });
  return stdout;
}
const merge = (bytes) => Buffer.from(mergeConflict(Buffer.from(bytes), 'redirects.csv')).toString();

test.each([
  ['\n', []],
  ['\r\n', ['--diff3']],
  ['\n', ['--marker-size=12']],
])('both sides are read and kept, with line end %j and flags %j', (end, flags) => {
  const file = (...rows) => ['\ufefffrom;to;note', '/a;/b', ...rows, ''].join(end);
  const note = `/t;/b;"two${end}lines"`;
  const bytes = gitMerge(
    file('/base;/b'),
    file('# Moved', '/same;/b', '/o;/b'),
    file(note, '# Moved', '/same; /b;'),
    flags,
  );
  const found = read(bytes);
  expect(found.errors).toEqual(['csv-conflict:3']);
  expect(found.problems[0].fixes[0].command).toBe('npx permalock sync');
  expect(new Set(found.rows.map(({ from }) => from))).toEqual(new Set(['/a', '/same', '/o', '/t']));
  expect(merge(bytes)).toBe(file('# Moved', '/same;/b', '/o;/b', note));
  expect(() => editRedirects(bytes, { add: [{ from: '/x', to: '/b' }] })).toThrow('git conflict');
});

test('two branches that each created the file', () => {
  const bytes = gitMerge('', 'from,to\n/o,/b\n', 'from,to\n/t,/b\n', ['--diff3']);
  expect(merge(bytes)).toBe('from,to\n/o,/b\n/t,/b\n');
});

test('each side is read under its own header', () => {
  const base = 'from,to\n/a,/b\n';
  const bytes = gitMerge(base, 'from,to,note\n/a,/b\n/o,/b,Ours\n', 'from,to,type\n/a,/b\n/t,/b,302\n');
  const rows = [
    { from: '/a', to: '/b', type: '301' },
    { from: '/o', to: '/b', type: '301', note: 'Ours' },
    { from: '/t', to: '/b', type: '302' },
  ];
  expect(read(bytes).rows).toEqual(expect.arrayContaining(rows));
  expect(read(merge(bytes))).toMatchObject({ rows, errors: [] });
  const own = gitMerge(base, 'from,to,note\n/a,/b\n/o,/b,Ours\n', 'from,to,#owner\n/a,/b\n/t,/b,Ada\n');
  expect(() => merge(own)).toThrow('different columns');
});

test('a conflict that was half resolved loses no row', () => {
  expect(merge('from,to\n/o,/b\n=======\n/t,/b\n>>>>>>> main\n')).toBe('from,to\n/o,/b\n/t,/b\n');
});

test.each(['Redirects\n=======\nfrom,to\n/a,/b\n', 'from,to,note\n/a,/b,"git wrote\n<<<<<<< HEAD\nhere"\n'])(
  '%j is no conflict',
  (text) => {
    expect([read(text).errors, mergeConflict(Buffer.from(text), 'redirects.csv')]).toEqual([[], undefined]);
  },
);
