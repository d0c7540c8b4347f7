import { createHeap, NULL } from '@tricolor/heap';
import { replicating } from '@tricolor/replicating';
import { conformanceCases } from '@tricolor/testkit';
import { attachHeap, createSharedHeap } from '@tricolor/threads';
import { expect, test } from 'vitest';
import { withHelpersUp } from '../../../test/threads/with-helpers.mjs';
import { open, randomSource } from './graphs.mjs';

test.each([
  ['always cycling, in slices', replicating({ threads: 1, headroom: 1, guessAfter: 1 })],
  ['always cycling, with the helper up', withHelpersUp(replicating({ headroom: 1, guessAfter: 2 }))],
])('random programs run when %s (seed 7)', (_, collector) =>
  conformanceCases(collector, { seed: 7, runs: 8 })[0].run(),
);

test('replicas lie in depth-first order, and take no memory outside the heap', () => {
  const { heap, Node, build } = open();
  const nodes = build([[4, 1], [2], [], [0], [3, 5], []], () => false);
  heap.collect();
  const order = nodes.map((node) => (node.get() - nodes[0].get()) / Node.sizeWords);
  expect(order).toEqual([0, 4, 5, 2, 1, 3]);
  const { externalBytes } = heap.stats();
  for (let i = 0; i < 20_000; i++) {
    const node = heap.alloc(Node);
    heap.setRef(node, Node.fields.r0, nodes[0].get());
    nodes[0].set(node);
  }
  heap.collect();
  expect(heap.stats().externalBytes).toBeLessThan(externalBytes + 2 ** 21 / 32);
});

test('the mutator stays in from-space, and only the ranges that it wrote are replayed', () => {
  const { heap, Node, Refs } = open({ threads: 1, headroom: 1 });
  const array = heap.root(heap.allocArray(Refs, 50_000));
  const node = heap.root(heap.alloc(Node));
  heap.collect();
  const [before, { collections, counters }] = [array.get(), heap.stats()];
  for (let i = 0; i < 1000; i++) heap.step(0);
  expect(array.get()).toBe(before);
  for (let i = 0; i < 1000; i++) heap.setRefAt(before, 30_000 + (i % 3), node.get());
  heap.setI32(node.get(), Node.fields.id, 42);
  while (heap.stats().collections === collections) heap.step(1e-6);
  expect(array.get()).not.toBe(before);
  expect(heap.getI32(heap.getRefAt(array.get(), 30_002), Node.fields.id)).toBe(42);
  const { replayedBytes } = heap.stats().counters;
  expect(replayedBytes - counters.replayedBytes).toBe(256 + 4 * (Node.sizeWords - 1));
});

test('the helper replicates while the mutator rewrites the same objects (seed 3)', async () => {
  const { heap, Node, Refs } = open({ headroom: 1 }, 2 ** 23);
  await heap.ready;
  const { id, r0 } = Node.fields;
  const random = randomSource(3);
  const expected = new Int32Array(20_000);
  const table = heap.root(heap.allocArray(Refs, expected.length));
  const put = (i, value) => {
    const node = heap.alloc(Node);
    heap.setI32(node, id, value);
    heap.setRef(node, r0, table.get());
    heap.setRefAt(table.get(), i, node);
  };
  for (let i = 0; i < expected.length; i++) put(i, 0);
  for (let turn = 1; turn % 4096 !== 0 || heap.stats().collections < 5; turn++) {
    const i = random(expected.length);
    if (heap.getI32(heap.getRefAt(table.get(), i), id) !== expected[i])
      throw new Error(`Store ${expected[i]} was lost.`);
    expected[i] = turn;
    if (turn % 4 === 0) put(i, turn);
    else heap.setI32(heap.getRefAt(table.get(), i), id, turn);
  }
  heap.verify();
  const { helperSlices, replayedRanges } = heap.stats().counters;
  expect([helperSlices > 0, replayedRanges > 0]).toEqual([true, true]);
  heap.dispose();
});

test("an evicted mutator's stores survive, though its log is lost", () => {
  const options = { threads: 1, headroom: 1 };
  const heap = createSharedHeap({ collector: replicating(options), size: 2 ** 20 });
  const Cell = heap.defineStruct('Cell', { next: 'ref', n: 'i32' });
  const cell = heap.sharedRoot('cell');
  cell.set(heap.alloc(Cell));
  heap.collect();
  for (let i = 0; i < 3; i++) heap.step(0);
  const token = heap.share();
  const other = attachHeap(token, { collector: replicating(options) });
  other.setI32(cell.get(), Cell.fields.n, 9);
  heap.evict(token);
  expect([heap.getI32(cell.get(), Cell.fields.n), heap.getRef(cell.get(), Cell.fields.next)]).toEqual([
    9,
    NULL,
  ]);
  heap.verify();
  heap.dispose();
});

test('slices keep up in a heap that is nearly as full as it can be', () => {
  const heap = createHeap({ collector: replicating({ threads: 1 }), size: 2 ** 25 });
  const Cell = heap.defineStruct('Cell', { next: 'ref', other: 'ref', id: 'i32' });
  const list = heap.root(NULL);
  for (let i = 0; i < 620_000; i++) {
    const cell = heap.alloc(Cell);
    heap.setRef(cell, Cell.fields.next, list.get());
    list.set(cell);
  }
  heap.collect();
  const { collections, counters } = heap.stats();
  while (heap.stats().collections < collections + 4) for (let i = 0; i < 1000; i++) heap.alloc(Cell);
  expect(heap.stats().counters.forcedFlips).toBe(counters.forcedFlips);
});
