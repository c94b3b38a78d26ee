import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { ParsedFrontMatter } from './front-matter.ts';
import { readFrontMatter } from './head.ts';

/** Shared by all threads. Each takes the next batch until none is left, so none waits for another. */
export interface ScanJob {
  paths: string[];
  nextBatch: Int32Array;
}

export type Batch = [start: number, results: ParsedFrontMatter[]];

/** Below this many files for each, starting a thread costs more than it saves. */
const FILES_PER_THREAD = 8000;
const MOST_WORKERS = 3;
const BATCH_SIZE = 250;

/**
 * Starts reading front matter on worker threads, if the site is large. The caller may do other work, then
 * calls the result to join in and get one item for each path.
 */
export function startScan(
  paths: string[],
  workers = countWorkers(paths),
): () => Promise<ParsedFrontMatter[]> {
  const job: ScanJob = { paths, nextBatch: new Int32Array(new SharedArrayBuffer(4)) };
  const helpers = Array.from({ length: workers }, () => startWorker(job));
  return async () => {
    const results = new Map<number, ParsedFrontMatter[]>();
    const collect = () => {
      for (const { port } of helpers) {
        for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port)) {
          results.set(...(got.message as Batch));
        }
      }
    };
    for (const batch of takeBatches(job)) {
      results.set(...batch);
      collect();
    }
    await Promise.all(helpers.map(({ ended }) => ended));
    collect();
    for (const { port } of helpers) port.close();
    // Whatever a failed worker took and never delivered is read here.
    const starts = Array.from({ length: Math.ceil(paths.length / BATCH_SIZE) }, (_, n) => n * BATCH_SIZE);
    return starts.flatMap((start) => results.get(start) ?? readBatch(paths, start));
  };
}

export function* takeBatches({ paths, nextBatch }: ScanJob): Generator<Batch> {
  for (;;) {
    const start = Atomics.add(nextBatch, 0, 1) * BATCH_SIZE;
    if (start >= paths.length) return;
    yield [start, readBatch(paths, start)];
  }
}

function readBatch(paths: string[], start: number): ParsedFrontMatter[] {
  return paths.slice(start, start + BATCH_SIZE).map((path) => readFrontMatter(path));
}

function countWorkers(paths: string[]): number {
  const threads = Math.min(availableParallelism(), Math.floor(paths.length / FILES_PER_THREAD));
  return Math.max(0, Math.min(MOST_WORKERS, threads - 1));
}

function startWorker(job: ScanJob): { port: MessagePort; ended: Promise<unknown> } {
  const { port1, port2 } = new MessageChannel();
  const file = new URL(`scan-worker${extname(import.meta.url)}`, import.meta.url);
  const worker = new Worker(file, {
    workerData: { job, port: port2 },
    transferList: [port2],
    execArgv: [],
    // A worker keeps nothing, so a large nursery would only add to the peak.
    resourceLimits: { maxYoungGenerationSizeMb: 8 },
  });
  return { port: port1, ended: new Promise((done) => worker.on('error', done).on('exit', done)) };
}
