import { semispace } from '@tricolor/copying';
import { NULL } from '@tricolor/heap';
import { expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

/** The nodes of a copied tree in breadth-first order, and the share that lie on their parent's page. */
function copiedTree(order) {
  const { heap, tree, left, right, counters } = open({ collector: semispace({ order }), size: 8 * MIB });
  const root = heap.root(tree(15));
  heap.collect();
  const nodes = [root.get()];
  let near = 0;
  for (const node of nodes) {
    for (const child of [heap.getRef(node, left), heap.getRef(node, right)].filter((each) => each !== NULL)) {
      nodes.push(child);
      if (child >> 10 === node >> 10) near++;
    }
  }
  expect(counters().copiedBytes).toBe(65_535 * 16);
  return { nodes, nearShare: near / nodes.length };
}

test('Cheney order is breadth-first, with no gaps', () => {
  const { nodes } = copiedTree('cheney');
  expect(nodes.every((node, i) => node === nodes[0] + 4 * i)).toBe(true);
});

test("depth-first order keeps children on their parents' pages", () => {
  expect(copiedTree('cheney').nearShare).toBeLessThan(0.01);
  expect(copiedTree('depth-first').nearShare).toBeGreaterThan(0.3);
});

test('large and pinned objects stay, while their neighbours move', () => {
  const { heap, Node, Bytes, counters } = open();
  const roots = [heap.allocArray(Bytes, 9000), heap.alloc(Node), heap.alloc(Node)].map((obj) =>
    heap.root(obj),
  );
  const before = roots.map((root) => root.get());
  heap.pin(before[1]);
  heap.collect();
  expect(roots.map((root, i) => root.get() === before[i])).toEqual([true, true, false]);
  expect(counters()).toMatchObject({ copiedBytes: 16, retainedObjects: 1 });
});

test('objects stay in place when page ends use up the copy reserve', () => {
  const { heap, Bytes, counters } = open();
  const made = [];
  // A large and a small array fill a page together. The large ones alone need a page each.
  for (let page = 0; page < 120; page++)
    made.push(heap.allocArray(Bytes, 2600), heap.allocArray(Bytes, 1480));
  const roots = [0, 1]
    .flatMap((odd) => made.filter((_, i) => i % 2 === odd))
    .map((array) => heap.root(array));
  for (const [i, root] of roots.entries()) heap.fillArray(root.get(), i);
  heap.collect();
  heap.verify();
  expect(counters().retainedObjects).toBeGreaterThan(0);
  expect(roots.every((root, i) => heap.getU8At(root.get(), 1479) === i)).toBe(true);
});
