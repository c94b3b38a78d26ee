import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { packBatch, splitIntoBatches, unpackBatch } from './batch.ts';
import { type Cache, loadBatch, openCache, pruneCache, storeBatch } from './cache.ts';
import type { ParsedFrontMatter } from './front-matter.ts';
import { readFrontMatter } from './head.ts';

/**
 * Starts reading front matter, on worker threads if the site is large. The caller may do other work, then calls
 * the result to join in and get one item for each path.
 */
export function startScan(
  paths: string[],
  { cacheFolder, workers = countWorkers(paths) }: { cacheFolder?: string | undefined; workers?: number } = {},
): () => Promise<ParsedFrontMatter[]> {
  const cache = cacheFolder && paths.length >= LEAST_CACHED_FILES ? openCache(cacheFolder) : undefined;
  if (!cache && workers === 0) return async () => paths.map((path) => readFrontMatter(path));

  const batches = splitIntoBatches(paths);
  const job: ScanJob = { batches, cache, nextBatch: new Int32Array(new SharedArrayBuffer(4)) };
  const helpers = Array.from({ length: workers }, () => startWorker(job));
  return async () => {
    const results = new Map<number, ParsedFrontMatter[] | undefined>();
    const cached = new Set<string>();
    const accept = (batch: PackedBatch) => {
      const own = batches[batch.index] ?? [];
      if ('json' in batch) results.set(batch.index, unpackBatch(batch.json, own));
      else {
        results.set(batch.index, cache && loadBatch(batch.name, own, cache));
        cached.add(batch.name);
      }
    };
    const collect = () => {
      for (const { port } of helpers) {
        for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port)) accept(got.message);
      }
    };
    // Only this thread can unpack, so it reads only when it has nothing else to do.
    collect();
    for (const batch of takeBatches(job)) {
      accept(batch);
      collect();
    }
    await Promise.all(helpers.map(({ ended }) => ended));
    collect();
    for (const { port } of helpers) port.close();
    if (cache) pruneCache(cache, cached);
    // Whatever a failed worker took and never delivered, or the cache has lost since, is read here.
    return batches.flatMap(
      (batch, index) => results.get(index) ?? batch.map((path) => readFrontMatter(path)),
    );
  };
}

export function* takeBatches({ batches, cache, nextBatch }: ScanJob): Generator<PackedBatch> {
  for (;;) {
    const index = Atomics.add(nextBatch, 0, 1);
    const paths = batches[index];
    if (!paths) return;
    yield { index, ...(cache ? storeBatch(paths, cache) : { json: packBatch(paths) }) };
  }
}

/** A smaller site is read in a twentieth of a second. */
export const LEAST_CACHED_FILES = 2000;
/** Below this many files for each, starting a thread costs more than it saves. */
const FILES_PER_THREAD = 8000;
const MOST_WORKERS = 3;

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

/** Shared by all threads. Each takes the next batch until none is left, so none waits for another. */
export interface ScanJob {
  batches: string[][];
  cache: Cache | undefined;
  nextBatch: Int32Array;
}

/** One that is in the cache goes by its name there. Its text would wait in memory for as long as the main thread is busy. */
type PackedBatch = { index: number; json: string } | { index: number; name: string };
