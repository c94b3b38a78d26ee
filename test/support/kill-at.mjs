// Preloaded into a process: sends it SIGKILL just before its nth change to the disk, counting from the moment
// a write of Permalock's begins. With FAIL_WITH, that change fails with this error code instead.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const { KILL_AT, KILL_ON = '', FAIL_WITH } = process.env;
let hasBegun = false;
let isInside = false;
let count = 0;
for (const name of ['mkdirSync', 'writeFileSync', 'renameSync', 'rmSync', 'rmdirSync']) {
  const original = fs[name];
  fs[name] = (path, ...rest) => {
    hasBegun ||= String(path).includes('.permalock-writing');
    if (hasBegun && !isInside && name.startsWith(KILL_ON) && ++count === Number(KILL_AT)) {
      if (name === 'writeFileSync') original(path, rest[0].slice(0, rest[0].length / 2));
      if (FAIL_WITH) throw Object.assign(new Error(FAIL_WITH), { code: FAIL_WITH, path });
      process.kill(process.pid, 'SIGKILL');
    }
    const wasInside = isInside;
    isInside = true;
    try {
      return original(path, ...rest);
    } finally {
      isInside = wasInside;
    }
  };
}
syncBuiltinESMExports();
