import { NULL } from '@tricolor/heap';

export function trees(heap) {
  const Node = heap.defineStruct('Node', { left: 'ref', right: 'ref' });
  const { left, right } = Node.fields;
  const build = (depth) => {
    if (depth === 0) return heap.alloc(Node);
    const slot = heap.push(build(depth - 1));
    heap.push(build(depth - 1));
    const node = heap.alloc(Node);
    heap.setRef(node, left, heap.local(slot));
    heap.setRef(node, right, heap.local(slot + 1));
    heap.pop(2);
    return node;
  };
  const count = (node) =>
    node === NULL ? 0 : 1 + count(heap.getRef(node, left)) + count(heap.getRef(node, right));
  return { build, count };
}
