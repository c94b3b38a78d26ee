import { spawnSync } from 'node:child_process';

const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, process.resourceUsage().maxRSS + '\\n'));
`)}`;

/** Times a Node program from start to exit. A run that did not do its work must not count. */
export function timeProgram(args, cwd, expectedStatus = 0) {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--import', REPORT_PEAK, ...args], {
    cwd,
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', CI: '' },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== expectedStatus)
    throw new Error(`${args.join(' ')} exited with ${status}:\n${output.join('').slice(-3000)}`);
  return { seconds, megabytes: Math.round(Math.max(...output[3].split('\n').map(Number)) / 1024) };
}

export async function timeCall(work) {
  const start = performance.now();
  await work();
  return { seconds: (performance.now() - start) / 1000 };
}
