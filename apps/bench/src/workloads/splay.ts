/*
 * A splay tree that is cut off below a depth now and then. A node is an array of its two children, its key and
 * up to 29 more slots. The twins are written apart so that neither pays for a layer of accessors.
 */
import { NULL, type Ref, tagInt, untagInt } from '@tricolor/heap';
import {
  MIB,
  type Parameters,
  type Run,
  randomSource,
  scaled,
  type Workload,
  WrongResultError,
} from './workload';

const KEY = 2;
const MAX_DEPTH = 22;
const INSERTS = 400_000;
const INSERTS_PER_CUT = 20_000;

/** Earlier and lower cuts keep a smaller tree. */
export interface SplayParameters extends Parameters {
  maxDepth?: number;
  insertsPerCut?: number;
}

interface SplayTree {
  insert(key: number, length: number): void;
  /** Drops the nodes below `depth`, and visits the rest in order. */
  cut(depth: number, visit: (key: number, length: number) => void): void;
}

function splayOf(tree: SplayTree, parameters: SplayParameters): Run {
  const { scale, seed, maxDepth = MAX_DEPTH, insertsPerCut = INSERTS_PER_CUT } = parameters;
  return (): number => {
    const random = randomSource(seed);
    let sum = 0;
    for (let round = scaled(INSERTS / insertsPerCut, scale); round > 0; round--) {
      for (let i = 0; i < insertsPerCut; i++) tree.insert(random(2 ** 29), 3 + random(30));
      let last = -1;
      tree.cut(maxDepth, (key, length) => {
        if (key <= last) throw new WrongResultError(`The key ${key} follows ${last}`);
        last = key;
        sum = (sum + key + length) | 0;
      });
    }
    tree.cut(0, () => {});
    return sum;
  };
}

type PlainNode = [PlainNode | null, PlainNode | null, number];

export const splay: Workload = {
  description: 'Inserts nodes of varying size into a splay tree that is truncated at a depth',
  heapBytes: (): number => 32 * MIB,
  liveBytes: (): number => 4.5 * MIB,

  onHeap(heap, parameters): Run {
    const Node = heap.defineArray('SplayNode', 'ref');
    const root = heap.root(NULL);
    const { hints } = heap.capabilities;
    const keyOf = (node: Ref): number => untagInt(heap.getRefAt(node, KEY));

    /** Splits the tree around the key, top-down, and hangs the two halves under the new node. */
    function insert(key: number, length: number): void {
      const top = heap.allocArray(Node, length);
      heap.setRefAt(top, KEY, tagInt(key));
      let [less, lessSide, more, moreSide] = [top, 0, top, 1];
      let node = root.get();
      while (node !== NULL && keyOf(node) !== key) {
        const side = key < keyOf(node) ? 0 : 1;
        const child = heap.getRefAt(node, side);
        if (child !== NULL && (side === 0 ? key < keyOf(child) : key > keyOf(child))) {
          heap.setRefAt(node, side, heap.getRefAt(child, 1 - side));
          heap.setRefAt(child, 1 - side, node);
          node = child;
        }
        heap.setRefAt(side === 0 ? more : less, side === 0 ? moreSide : lessSide, node);
        if (side === 0) more = node;
        else less = node;
        if (side === 0) moreSide = 0;
        else lessSide = 1;
        node = heap.getRefAt(node, side);
      }
      heap.setRefAt(less, lessSide, node === NULL ? NULL : heap.getRefAt(node, 0));
      heap.setRefAt(more, moreSide, node === NULL ? NULL : heap.getRefAt(node, 1));
      root.set(top);
      if (hints) heap.hint(node);
    }

    /** Hints a subtree, which may be deep. The nodes that wait their turn are on the shadow stack. */
    function hintAll(top: Ref): void {
      for (let bottom = heap.push(top), slot = bottom; slot >= bottom; slot--) {
        const node = heap.local(slot);
        heap.pop(1);
        if (node === NULL) continue;
        heap.hint(node);
        heap.push(heap.getRefAt(node, 0));
        heap.push(heap.getRefAt(node, 1));
        slot += 2;
      }
    }

    function cut(node: Ref, depth: number, visit: (key: number, length: number) => void): Ref {
      if (hints && depth === 0) hintAll(node);
      if (node === NULL || depth === 0) return NULL;
      heap.setRefAt(node, 0, cut(heap.getRefAt(node, 0), depth - 1, visit));
      visit(keyOf(node), heap.length(node));
      heap.setRefAt(node, 1, cut(heap.getRefAt(node, 1), depth - 1, visit));
      return node;
    }

    return splayOf(
      { insert, cut: (depth, visit): void => root.set(cut(root.get(), depth, visit)) },
      parameters,
    );
  },

  plain(parameters): Run {
    let root: PlainNode | null = null;

    function insert(key: number, length: number): void {
      const top = new Array(length) as PlainNode;
      top[KEY] = key;
      let [less, lessSide, more, moreSide]: [PlainNode, 0 | 1, PlainNode, 0 | 1] = [top, 0, top, 1];
      let node = root;
      while (node !== null && node[KEY] !== key) {
        const side: 0 | 1 = key < node[KEY] ? 0 : 1;
        const child: PlainNode | null = node[side];
        if (child !== null && (side === 0 ? key < child[KEY] : key > child[KEY])) {
          node[side] = child[(1 - side) as 0 | 1];
          child[1 - side] = node;
          node = child;
        }
        (side === 0 ? more : less)[side === 0 ? moreSide : lessSide] = node;
        if (side === 0) more = node;
        else less = node;
        if (side === 0) moreSide = 0;
        else lessSide = 1;
        node = node[side];
      }
      less[lessSide] = node === null ? null : node[0];
      more[moreSide] = node === null ? null : node[1];
      root = top;
    }

    function cut(
      node: PlainNode | null,
      depth: number,
      visit: (key: number, length: number) => void,
    ): PlainNode | null {
      if (node === null || depth === 0) return null;
      node[0] = cut(node[0], depth - 1, visit);
      visit(node[KEY], node.length);
      node[1] = cut(node[1], depth - 1, visit);
      return node;
    }

    const cutRoot: SplayTree['cut'] = (depth, visit): void => {
      root = cut(root, depth, visit);
    };
    return splayOf({ insert, cut: cutRoot }, parameters);
  },
};
