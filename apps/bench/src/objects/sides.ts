/* What the trials of `tricolor objects` have in common. Each runs one side of a comparison, in a process of its own. */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { catalog } from '@tricolor/catalog';
import { createHeap, type Heap } from '@tricolor/heap';
import { createStore, type Store } from '@tricolor/objects';
import { MIB } from '../workloads/workload';

export interface Side {
  /** Whether it uses `@tricolor/objects`, or else plain objects. */
  isOurs: boolean;
  scale: number;
}

/** A heap as a new user would make it: it starts small and grows. */
export function openStore(): { heap: Heap; store: Store } {
  const heap = createHeap({ collector: catalog.default(), size: MIB, maxSize: 2048 * MIB });
  return { heap, store: createStore(heap) };
}

export function liveBytesIn(heap: Heap): number {
  heap.collect();
  return heap.stats().usedBytes;
}

/** What is alive in V8's heap and in array buffers. */
export function liveBytesInV8(): number {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  // The second collection waits for the first to free its array buffers.
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
