import type { Heap } from '../api';
import { checkFunction } from '../arguments';
import { sizeOf, typeIdOf, WORD_BYTES } from '../collector/layout';
import type { Engine } from '../engine';
import { internalsOf } from '../mutator/internals';
import type { HeapType } from '../types';
import type { Ref } from '../values';

/** One type's share of a heap. */
export interface TypeCount {
  type: HeapType;
  count: number;
  bytes: number;
}

/**
 * Visits every object that has not been reclaimed. Call `collect()` first to see only the live ones. The
 * visitor may read the heap, but not allocate or collect.
 */
export function forEachObject(heap: Heap, visit: (obj: Ref) => void): void {
  checkFunction('A visitor', visit);
  const inside = internalsOf(heap);
  const { engine } = inside;
  engine.inspect(() =>
    engine.callOut('a heap walk', () => engine.plan.forEachObject((obj) => visit(inside.revive(obj)))),
  );
}

/** Counts the objects that have not been reclaimed by type, most bytes first. */
export function countByType(heap: Heap): TypeCount[] {
  const { engine } = internalsOf(heap);
  return engine.inspect(() => countObjects(engine));
}

function countObjects({ memory, plan, types }: Engine): TypeCount[] {
  const counts: TypeCount[] = types.map((type) => ({ type, count: 0, bytes: 0 }));
  plan.forEachObject((obj) => {
    const entry = counts[typeIdOf(memory.words[obj])];
    entry.count++;
    entry.bytes += sizeOf(memory.words, obj) * WORD_BYTES;
  });
  return counts.filter(({ count }) => count > 0).sort((a, b) => b.bytes - a.bytes);
}
