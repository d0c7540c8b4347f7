import type { Collector, Heap, HeapOptions } from '@tricolor/heap';
import { createPaperHeap } from './paper-heap';

/**
 * Memory for one heap after another. Each starts from the same state, and none pays in a pause for the first
 * touch of a page.
 */
export class Arena {
  private readonly memory: ArrayBuffer;

  constructor(maxBytes: number) {
    this.memory = new Uint8Array(maxBytes).fill(1).buffer;
  }

  /** Lends a new heap to `use`. */
  withHeap<T>(
    collector: Collector,
    options: Pick<HeapOptions, 'size' | 'onEvent'>,
    use: (heap: Heap) => T,
  ): T {
    return use(createPaperHeap({ collector, memory: this.memory, ...options }));
  }
}
