import { type MessagePort, workerData } from 'node:worker_threads';
import { type ScanJob, takeBatches } from './scan.ts';

const { job, port } = workerData as { job: ScanJob; port: MessagePort };
for (const batch of takeBatches(job)) port.postMessage(batch);
