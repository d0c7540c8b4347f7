import { heapShelves, plainShelf, type Shelf } from './shelves';
import { heapTrees, NODE_BYTES, plainTrees, type Trees, treeSize } from './trees';
import { check, MIB, type Parameters, type Run, randomSource, scaled, type Workload } from './workload';

const DEPTH = 13;

function forestOf<T>(
  trees: Trees<T>,
  shelve: (length: number) => Shelf<T>,
  { scale, seed }: Parameters,
): Run {
  const size = scaled(1024, scale);
  return (): number => {
    const random = randomSource(seed);
    const kept = shelve(size);
    for (let i = 0; i < size; i++) kept.set(i, trees.bottomUp(DEPTH));
    for (let i = scaled(3000, scale); i > 0; i--) kept.set(random(size), trees.bottomUp(DEPTH));
    let nodes = 0;
    for (let i = 0; i < size; i++) nodes += trees.count(kept.get(i));
    kept.drop();
    return check('The size of the forest', nodes, size * treeSize(DEPTH));
  };
}

export const forest: Workload = {
  description: 'Keeps 1,024 trees (16.8 million nodes), and replaces a random one 3,000 times',
  heapBytes: (scale): number => Math.max(4 * MIB, Math.ceil(800 * scale) * MIB),
  liveBytes: (scale): number => (scaled(1024, scale) + 1) * treeSize(DEPTH) * NODE_BYTES,
  runs: { rounds: 1, warmup: 0, repetitions: 1 },
  onHeap(heap, parameters): Run {
    const trees = heapTrees(heap);
    return forestOf(trees, heapShelves(heap, trees.hint), parameters);
  },
  plain: (parameters): Run => forestOf(plainTrees(), plainShelf, parameters),
};
