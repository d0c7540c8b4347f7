/* A mutator that closes a cycle through a new object, and then hangs with both in its log. */
import { parentPort, workerData } from 'node:worker_threads';
import { strongWeakConcurrent, strongWeakParallel } from '@tricolor/strong-weak';
import { attachHeap } from '@tricolor/threads';

const collector = workerData.name === 'concurrent' ? strongWeakConcurrent() : strongWeakParallel();
const heap = attachHeap(workerData.token, { collector });
const Pair = heap.defineStruct('Pair', { next: 'ref' });
const second = heap.alloc(Pair);
const first = heap.sharedRoot('first').get();
heap.setRef(second, Pair.fields.next, first);
heap.storeRef(first, Pair.fields.next, second);
parentPort.postMessage('stored');
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
