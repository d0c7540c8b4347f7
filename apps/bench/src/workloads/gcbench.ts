import { heapTrees, NODE_BYTES, plainTrees, type Trees, treeSize } from './trees';
import { check, MIB, type Run, scaled, type Workload } from './workload';

const KEPT_DEPTH = 16;
const STRETCH_DEPTH = 18;
const ARRAY_LENGTH = 500_000;

/** Builds and drops trees, checks the last of each batch, and returns how many nodes it made. */
function churn<T>(trees: Trees<T>, scale: number): number {
  let nodes = 0;
  for (let depth = 4; depth <= KEPT_DEPTH; depth += 2) {
    const batch = scaled((2 * treeSize(STRETCH_DEPTH)) / treeSize(depth), scale);
    for (const build of [trees.topDown, trees.bottomUp]) {
      for (let i = 1; i <= batch; i++) {
        const tree = build(depth);
        if (i === batch) nodes += batch * check('The size of a tree', trees.count(tree), treeSize(depth));
        trees.hint?.(tree);
      }
    }
  }
  return nodes;
}

function checkKept(keptNodes: number, element: number): number {
  check('An element of the kept array', element, 1 / 1000);
  return check('The size of the kept tree', keptNodes, treeSize(KEPT_DEPTH));
}

export const gcbench: Workload = {
  description: 'Builds and drops binary trees beside a kept tree and an array of doubles',
  heapBytes: (): number => 36 * MIB,
  liveBytes: (): number => 2 * treeSize(KEPT_DEPTH) * NODE_BYTES + 8 * ARRAY_LENGTH,

  onHeap(heap, { scale }): Run {
    const trees = heapTrees(heap);
    const Doubles = heap.defineArray('Doubles', 'f64');
    return (): number => {
      const kept = heap.push(trees.topDown(KEPT_DEPTH));
      const array = heap.allocArray(Doubles, ARRAY_LENGTH);
      for (let i = 0; i < ARRAY_LENGTH; i++) heap.setF64At(array, i, 1 / (i + 1));
      const doubles = heap.push(array);
      const nodes =
        churn(trees, scale) +
        checkKept(trees.count(heap.local(kept)), heap.getF64At(heap.local(doubles), 999));
      trees.hint?.(heap.local(kept));
      heap.hint(heap.local(doubles));
      heap.pop(2);
      return nodes;
    };
  },

  plain({ scale }): Run {
    const trees = plainTrees();
    return (): number => {
      const kept = trees.topDown(KEPT_DEPTH);
      const array = new Float64Array(ARRAY_LENGTH);
      for (let i = 0; i < ARRAY_LENGTH; i++) array[i] = 1 / (i + 1);
      return churn(trees, scale) + checkKept(trees.count(kept), array[999]);
    };
  },
};
