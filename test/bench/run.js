// Usage: npm run bench -- [--runs 3] [--size 1] [--keep] [name…]
import { rmSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { BUILD_CASES } from './builds.js';
import { CORE_CASES } from './cases.js';
import { SCRATCH } from './sites.js';

/** Each case makes its sites and gives the rows to measure. */
const CASES = { ...BUILD_CASES, ...CORE_CASES };

const { values, positionals } = parseArgs({
  options: {
    runs: { type: 'string', default: '3' },
    size: { type: 'string', default: '1' },
    keep: { type: 'boolean' },
  },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(CASES, name));
if (unknown)
  throw new Error(`No benchmark is called ${unknown}. There are: ${Object.keys(CASES).join(', ')}.`);
if (!(values.runs >= 1 && values.size > 0)) throw new Error('--runs and --size take a positive number.');

const size = (count) => Math.max(10, Math.round(count * values.size));
const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

function formatRuns(runs) {
  const peak = Math.max(...runs.map(({ megabytes = 0 }) => megabytes));
  return `${median(runs.map((run) => run.seconds)).toPrecision(3)} s${peak ? `, ${Math.round(peak)} MB` : ''}`;
}

function formatRatio(our, their, measure) {
  const ratio = median(our.map((run, round) => run[measure] / their[round][measure]));
  return ratio < 0.2 ? `1/${(1 / ratio).toFixed(ratio > 0.05 ? 1 : 0)}` : `${ratio.toFixed(2)}×`;
}

console.log(
  `Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}, median of ${values.runs}\n`,
);
printRow(['Case', 'Work', 'Ours', 'Baseline', 'Ratio', 'CPU ratio']);
console.log('|---|---|---|---|---|---|');
for (const name of positionals.length > 0 ? positionals : Object.keys(CASES)) {
  rmSync(SCRATCH, { recursive: true, force: true });
  for (const { work, ours, baseline } of await CASES[name](size)) {
    const [our, their] = [[], []];
    // Taking turns spreads changes in the machine's load evenly over both sides, and neither always goes first.
    const turns = [async () => their.push(await baseline()), async () => our.push(await ours())];
    for (let round = 0; round < Number(values.runs); round++) {
      for (const turn of round % 2 ? turns.toReversed() : turns) await turn();
    }
    const ratios = ['seconds', 'cpuSeconds'].map((measure) => formatRatio(our, their, measure));
    printRow([`\`${name}\``, work, formatRuns(our), formatRuns(their), ...ratios]);
  }
}
if (!values.keep) rmSync(SCRATCH, { recursive: true, force: true });
