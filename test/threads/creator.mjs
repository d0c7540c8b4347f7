/* A worker that makes a heap, and ends while its helper has work in hand. */
import { parentPort, workerData } from 'node:worker_threads';
import { catalog } from '@tricolor/catalog';
import { createSharedHeap } from '@tricolor/threads';
import { LAZY_BYTES, ringChurner, startFaultyHelpers } from './faults.mjs';

const { name, options, ending } = workerData;
const heap = createSharedHeap({ collector: catalog[name](options), size: LAZY_BYTES, timeoutMs: 3000 });
const { replaceOne, rings } = ringChurner(heap, heap.sharedRoot('table'));
for (let i = 0; i < rings; i++) replaceOne();
heap.collect();
const hasStruck = await startFaultyHelpers(heap, name, 'dawdles', options);
parentPort.postMessage(heap.share());
while (!hasStruck()) replaceOne();
if (ending === 'dispose') heap.dispose();
if (ending === 'process.exit') process.exit();
