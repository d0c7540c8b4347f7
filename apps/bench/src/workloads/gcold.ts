import type { Ref } from '@tricolor/heap';
import { heapShelves, plainShelf, type Shelf } from './shelves';
import { heapTrees, NODE_BYTES, type PlainNode, plainTrees, type Trees, treeSize } from './trees';
import { check, MIB, type Parameters, type Run, randomSource, scaled, type Workload } from './workload';

const TREES = 32;
const DEPTH = 13;
const GRAFT_DEPTH = 6;
const SCRATCH_LENGTH = 24;

interface OldTrees<T> extends Trees<T> {
  child(node: T, side: number): T;
  setChild(node: T, side: number, child: T): void;
  /** Makes a short-lived array, and returns what it stored there. */
  scratch(value: number): number;
}

function gcoldOf<T>(
  trees: OldTrees<T>,
  shelve: (length: number) => Shelf<T>,
  { scale, seed }: Parameters,
): Run {
  return (): number => {
    const random = randomSource(seed);
    const kept = shelve(TREES);
    /** A random node whose children are trees of `depth`. */
    const parentAbove = (depth: number): T => {
      let node = kept.get(random(TREES));
      for (let level = DEPTH - 1; level > depth; level--) node = trees.child(node, random(2));
      return node;
    };
    for (let i = 0; i < TREES; i++) kept.set(i, trees.bottomUp(DEPTH));
    let sum = 0;
    for (let step = scaled(20_000, scale); step > 0; step--) {
      for (let i = 0; i < 100; i++) sum = (sum + trees.scratch(i)) | 0;
      const graft = trees.bottomUp(GRAFT_DEPTH);
      const parent = parentAbove(GRAFT_DEPTH);
      const side = random(2);
      trees.hint?.(trees.child(parent, side));
      trees.setChild(parent, side, graft);
      for (let swap = 0; swap < 4; swap++) {
        const depth = random(DEPTH);
        const one = parentAbove(depth);
        const other = parentAbove(depth);
        const moved = trees.child(one, 0);
        trees.setChild(one, 0, trees.child(other, 1));
        trees.setChild(other, 1, moved);
      }
    }
    for (let i = 0; i < TREES; i++)
      sum += check('The size of a tree', trees.count(kept.get(i)), treeSize(DEPTH));
    kept.drop();
    return sum;
  };
}

/** In the manner of Printezis and Detlefs's GCOld: a steady old generation, with promotion and pointer swaps. */
export const gcold: Workload = {
  description: 'Grafts and swaps subtrees of long-lived trees amid short-lived arrays',
  heapBytes: (): number => 48 * MIB,
  liveBytes: (): number => TREES * treeSize(DEPTH) * NODE_BYTES,

  onHeap(heap, parameters): Run {
    const trees = heapTrees(heap);
    const { left, right } = trees;
    const Scratch = heap.defineArray('Scratch', 'i32');
    const { hints } = heap.capabilities;
    const old: OldTrees<Ref> = {
      ...trees,
      child: (node, side): Ref => heap.getRef(node, side === 0 ? left : right),
      setChild: (node, side, child): void => heap.setRef(node, side === 0 ? left : right, child),
      scratch(value): number {
        const array = heap.allocArray(Scratch, SCRATCH_LENGTH);
        heap.setI32At(array, value % SCRATCH_LENGTH, value);
        if (hints) heap.hint(array);
        return heap.getI32At(array, value % SCRATCH_LENGTH);
      },
    };
    return gcoldOf(old, heapShelves(heap, trees.hint), parameters);
  },

  plain(parameters): Run {
    const old: OldTrees<PlainNode> = {
      ...plainTrees(),
      child: (node, side): PlainNode => (side === 0 ? node.left : node.right) as PlainNode,
      setChild(node, side, child): void {
        if (side === 0) node.left = child;
        else node.right = child;
      },
      scratch(value): number {
        const array: number[] = new Array(SCRATCH_LENGTH);
        array[value % SCRATCH_LENGTH] = value;
        return array[value % SCRATCH_LENGTH];
      },
    };
    return gcoldOf(old, plainShelf, parameters);
  },
};
