import { createHeap, type Heap, type HeapOptions } from '@tricolor/heap';

/** A heap that is collected only when its collector says so, as those of the papers are. */
export function createPaperHeap(options: HeapOptions): Heap {
  return createHeap({ ...options, collectEarly: false });
}
