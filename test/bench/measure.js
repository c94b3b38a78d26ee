import { spawnSync } from 'node:child_process';

/** Runs in the measured program, which may restart the clock to leave out the work before that. */
const REPORTER = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  let start;
  globalThis.restartBenchmarkClock = () => void (start = { time: performance.now(), cpu: process.cpuUsage() });
  if (isMainThread) process.on('exit', () => {
    const { user, system } = process.cpuUsage(start?.cpu);
    writeSync(3, JSON.stringify({
      seconds: start && (performance.now() - start.time) / 1000,
      cpuSeconds: (user + system) / 1e6,
      megabytes: process.resourceUsage().maxRSS / 1024,
    }) + '\\n');
  });
`)}`;

/** Times a Node program from start to exit. A run that did not do its work must not count. */
export function timeProgram(args, cwd, { expectedStatus = 0, env = {} } = {}) {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--import', REPORTER, ...args], {
    cwd,
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', CI: '', ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  const printed = output[1] + output[2];
  if (status !== expectedStatus)
    throw new Error(`${args.join(' ')} exited with ${status}:\n${printed.slice(-3000)}`);
  return { seconds, ...JSON.parse(output[3].trim().split('\n').at(-1)), output: printed };
}

export async function timeCall(work) {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(cpu);
  return { seconds: (performance.now() - start) / 1000, cpuSeconds: (user + system) / 1e6 };
}
