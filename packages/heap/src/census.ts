import { sizeOf, typeIdOf, WORD_BYTES } from './collector/layout';
import type { Engine } from './engine';
import type { HeapType } from './types';

/** One type's share of a heap. */
export interface TypeCount {
  type: HeapType;
  count: number;
  bytes: number;
}

/** Counts the objects by type, most bytes first. Call it inside `Engine.inspect`. */
export function countObjects({ memory, plan, types }: Engine): TypeCount[] {
  const counts: TypeCount[] = types.map((type) => ({ type, count: 0, bytes: 0 }));
  plan.forEachObject((obj) => {
    const entry = counts[typeIdOf(memory.words[obj])];
    entry.count++;
    entry.bytes += sizeOf(memory.words, obj) * WORD_BYTES;
  });
  return counts.filter(({ count }) => count > 0).sort((a, b) => b.bytes - a.bytes);
}
