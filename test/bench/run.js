// Usage: npm run bench -- [--runs 3] [name…]
import { rmSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { CASES } from './cases.js';
import { SCRATCH } from './sites.js';

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '3' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !(name in CASES));
if (unknown)
  throw new Error(`No benchmark is called ${unknown}. There are: ${Object.keys(CASES).join(', ')}.`);

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
const seconds = (runs) => `${median(runs.map((run) => run.seconds)).toPrecision(3)} s`;

console.log(
  `Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}, median of ${values.runs}\n`,
);
console.log('| Work | Ours | Baseline | Ratio | Target | Peak memory |\n|---|---|---|---|---|---|');
for (const name of positionals.length > 0 ? positionals : Object.keys(CASES)) {
  rmSync(SCRATCH, { recursive: true, force: true });
  for (const { work, ours, baseline, target } of await CASES[name]()) {
    const [our, their] = [[], []];
    // Taking turns spreads the machine's moods evenly over both sides.
    for (let round = 0; round < Number(values.runs); round++) {
      their.push(await baseline());
      our.push(await ours());
    }
    const ratio = median(our.map((run, round) => run.seconds / their[round].seconds));
    const show = (value) =>
      target < 0.2 ? `1/${(1 / value).toFixed(value > 0.05 ? 1 : 0)}` : `${value.toFixed(2)}×`;
    const peak = Math.max(...our.map((run) => run.megabytes ?? 0));
    const verdict = `≤ ${show(target)}${ratio <= target ? '' : ', missed'}`;
    console.log(
      `| ${[work, seconds(our), seconds(their), show(ratio), verdict, peak ? `${peak} MB` : ''].join(' | ')} |`,
    );
  }
}
rmSync(SCRATCH, { recursive: true, force: true });
