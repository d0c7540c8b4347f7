/* A worker of the shared map in `tricolor objects`. Nine operations in ten read a random key, and the tenth sets one. */
import { parentPort, workerData } from 'node:worker_threads';
import { catalog } from '@tricolor/catalog';
import { createStore } from '@tricolor/objects';
import { attachHeap } from '@tricolor/threads';
import { check, randomSource } from '../workloads/workload';
import { type Assignment, Counts, keyOf } from './shared-map';

const { seed, keys, operations } = workerData.assignment as Assignment;
const heap = attachHeap(workerData.token, { collector: catalog.default() });
const counts = createStore(heap).fromRoot(heap.sharedRoot('counts'), Counts);
const random = randomSource(seed);

parentPort?.on('message', (request: string) => {
  if (request === 'leave') {
    heap.dispose();
    parentPort?.close();
    return;
  }
  for (let operation = 0; operation < operations; operation++) {
    const id = random(keys);
    if (random(10) === 0) counts.set(keyOf(id), id + keys * random(100));
    else check('A count', (counts.get(keyOf(id)) as number) % keys, id);
  }
  parentPort?.postMessage('done');
});
