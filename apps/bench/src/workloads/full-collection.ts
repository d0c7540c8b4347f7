import { heapShelves } from './shelves';
import { heapTrees, treeSize } from './trees';
import { check, MIB, type Run, scaled, type Workload } from './workload';

const DEPTH = 10;

export const fullCollection: Workload = {
  description: 'One full collection of half a million live tree nodes; its result is their number',
  heapBytes: (scale): number => Math.max(MIB, Math.ceil(36 * scale) * MIB),

  onHeap(heap, { scale }): Run {
    const trees = heapTrees(heap);
    const size = scaled(256, scale);
    const kept = heapShelves(heap)(size);
    for (let i = 0; i < size; i++) kept.set(i, trees.bottomUp(DEPTH));
    return (): number => {
      heap.collect();
      return size * check('The size of a tree', trees.count(kept.get(size - 1)), treeSize(DEPTH));
    };
  },
};
