import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { catalog } from '@tricolor/catalog';
import { createStore, hashMap } from '@tricolor/objects';
import { createSharedHeap } from '@tricolor/threads';
import { timeOf } from '../measure/time-of';
import { check, MIB, scaled } from '../workloads/workload';

export const Counts = hashMap('string', 'i32');
export const keyOf = (id: number): string => `key:${id}`;

/** What a worker is started with. */
export interface Assignment {
  seed: number;
  keys: number;
  operations: number;
}

/** The time that some workers take to share a fixed number of operations on one map. */
export async function runSharedMap({
  workers: count,
  scale,
}: {
  workers: number;
  scale: number;
}): Promise<number> {
  const keys = scaled(100_000, scale);
  const heap = createSharedHeap({ collector: catalog.default(), size: 64 * MIB, maxSize: 2048 * MIB });
  const store = createStore(heap);
  const counts = store.create(Counts);
  for (let id = 0; id < keys; id++) counts.set(keyOf(id), id);
  store.toRoot(heap.sharedRoot('counts'), counts);
  const workers = Array.from({ length: count }, (_, seed) => {
    const assignment: Assignment = { seed, keys, operations: scaled(2_000_000 / count, scale) };
    // Relative to the bundle in `dist`.
    return new Worker(new URL('objects-worker.js', import.meta.url), {
      workerData: { token: heap.share(), assignment },
    });
  });
  const ms = await timeOf(() => {
    for (const worker of workers) worker.postMessage('run');
    return Promise.all(workers.map((worker) => once(worker, 'message')));
  });
  check('The size of the shared map', counts.size, keys);
  for (const worker of workers) worker.postMessage('leave');
  await Promise.all(workers.map((worker) => once(worker, 'exit')));
  heap.dispose();
  return ms;
}
