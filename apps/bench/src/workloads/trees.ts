/* Binary trees of nodes with two references and two integers, on a heap and as plain objects. */
import { type Field, type Heap, NULL, type Ref } from '@tricolor/heap';

export const NODE_BYTES = 24;

export function treeSize(depth: number): number {
  return 2 ** (depth + 1) - 1;
}

export interface Trees<T> {
  topDown(depth: number): T;
  bottomUp(depth: number): T;
  count(tree: T): number;
  /** Hints every node of a dead tree. It is there only under a collector that takes hints. */
  hint?(tree: T): void;
}

export function heapTrees(heap: Heap): Trees<Ref> & { left: Field<'ref'>; right: Field<'ref'> } {
  const Node = heap.defineStruct('Node', { left: 'ref', right: 'ref', i: 'i32', j: 'i32' });
  const { left, right } = Node.fields;

  /** Gives the node in `slot` its descendants. The slots above it are scratch, one for each level. */
  function populate(slot: number, depth: number): void {
    const first = heap.alloc(Node);
    heap.setRef(heap.local(slot), left, first);
    const second = heap.alloc(Node);
    const node = heap.local(slot);
    heap.setRef(node, right, second);
    if (depth > 1) descend(slot, node, depth - 1);
  }

  function descend(slot: number, node: Ref, depth: number): void {
    heap.setLocal(slot + 1, heap.getRef(node, left));
    populate(slot + 1, depth);
    heap.setLocal(slot + 1, heap.getRef(heap.local(slot), right));
    populate(slot + 1, depth);
  }

  function topDown(depth: number): Ref {
    const slot = heap.push(heap.alloc(Node));
    for (let level = 0; level < depth; level++) heap.push(NULL);
    if (depth > 0) populate(slot, depth);
    const tree = heap.local(slot);
    heap.pop(depth + 1);
    return tree;
  }

  function bottomUp(depth: number): Ref {
    if (depth === 0) return heap.alloc(Node);
    const first = heap.push(bottomUp(depth - 1));
    const second = heap.push(bottomUp(depth - 1));
    const node = heap.alloc(Node);
    heap.setRef(node, left, heap.local(first));
    heap.setRef(node, right, heap.local(second));
    heap.pop(2);
    return node;
  }

  function count(tree: Ref): number {
    const first = heap.getRef(tree, left);
    return first === NULL ? 1 : 1 + count(first) + count(heap.getRef(tree, right));
  }

  function hint(tree: Ref): void {
    heap.hint(tree);
    const first = heap.getRef(tree, left);
    if (first === NULL) return;
    hint(first);
    hint(heap.getRef(tree, right));
  }

  return { topDown, bottomUp, count, hint: heap.capabilities.hints ? hint : undefined, left, right };
}

export class PlainNode {
  i = 0;
  j = 0;

  constructor(
    public left: PlainNode | null,
    public right: PlainNode | null,
  ) {}
}

export function plainTrees(): Trees<PlainNode> {
  function populate(node: PlainNode, depth: number): PlainNode {
    node.left = new PlainNode(null, null);
    node.right = new PlainNode(null, null);
    if (depth > 1) {
      populate(node.left, depth - 1);
      populate(node.right, depth - 1);
    }
    return node;
  }

  function bottomUp(depth: number): PlainNode {
    return depth === 0 ? new PlainNode(null, null) : new PlainNode(bottomUp(depth - 1), bottomUp(depth - 1));
  }

  function count(tree: PlainNode): number {
    return tree.left === null ? 1 : 1 + count(tree.left) + count(tree.right as PlainNode);
  }

  return { topDown: (depth): PlainNode => populate(new PlainNode(null, null), depth), bottomUp, count };
}
