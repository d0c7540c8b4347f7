import type { Heap } from '../api';
import { show } from '../arguments';
import type { Plan } from '../collector/contract';
import { InvalidArgumentError } from '../errors';
import type { DirectHeap } from './direct-heap';

/** The implementation behind a heap that is not disposed, with fresh views of its memory. */
export function internalsOf(heap: Heap): DirectHeap {
  const inside = heap as DirectHeap;
  if (typeof inside?.revive !== 'function') {
    throw new InvalidArgumentError(`Expected a heap from createHeap, not ${show(heap)}.`);
  }
  // A disposed heap has lost its engine, and any call on it throws the right error.
  if (inside.engine === undefined) inside.stats();
  inside.engine.memory.refresh();
  return inside;
}

/** The plan that a heap's collector made for it. A collector's package builds its own functions on this. */
export function planOf(heap: Heap): Plan {
  return internalsOf(heap).engine.plan;
}
