import { semispace } from '@tricolor/copying';
import { createHeap, NULL } from '@tricolor/heap';

export const MIB = 2 ** 20;

/** A heap with a few types, and ways to fill it. */
export function open(options = {}) {
  const heap = createHeap({ collector: semispace(), size: MIB, ...options });
  const Node = heap.defineStruct('Node', { left: 'ref', right: 'ref', id: 'i32' });
  const { left, right, id } = Node.fields;
  const tree = (depth) => {
    if (depth === 0) return heap.alloc(Node);
    const slot = heap.push(tree(depth - 1));
    heap.push(tree(depth - 1));
    const node = heap.alloc(Node);
    heap.setRef(node, left, heap.local(slot));
    heap.setRef(node, right, heap.local(slot + 1));
    heap.pop(2);
    return node;
  };
  const count = (node) =>
    node === NULL ? 0 : 1 + count(heap.getRef(node, left)) + count(heap.getRef(node, right));
  const churn = (nodes) => {
    for (let i = 0; i < nodes; i++) heap.alloc(Node);
  };
  const [Refs, Bytes] = [heap.defineArray('Refs', 'ref'), heap.defineArray('Bytes', 'u8')];
  return {
    heap,
    Node,
    Refs,
    Bytes,
    left,
    right,
    id,
    tree,
    count,
    churn,
    counters: () => heap.stats().counters,
  };
}
