import { createHeap, NULL } from '@tricolor/heap';
import { FrozenObjectError, freeze, isPure, replicating } from '@tricolor/replicating';
import { createSharedHeap } from '@tricolor/threads';
import { expect, test } from 'vitest';
import { checkAllGraphs, open, purityOf, randomSource } from './graphs.mjs';

const flip = (heap) => {
  while (heap.step(0));
};

test.each([
  ['a lowest pointer that is not the root', [[1, 3], [2, 0], [1], []]],
  ['an edge into a component that is still open', [[1, 3], [2, 0], [1], [4], [2]]],
])("the thesis's counterexample of %s has nothing pure", (_, edges) => {
  const { heap, build, verdicts } = open();
  const nodes = build(edges, (i) => i !== 3);
  heap.collect();
  expect(verdicts(nodes)).toEqual(edges.map(() => false));
  freeze(heap, nodes[3].get());
  heap.collect();
  expect(verdicts(nodes)).toEqual(edges.map(() => true));
});

test('verdicts agree with brute force on all small graphs', () => {
  expect([checkAllGraphs(3, true), checkAllGraphs(4, false)]).toEqual([4096, 65_536]);
});

test.each([1, 2, 3, 4])(
  'verdicts agree with brute force on large graphs, whole and in single steps (seed %i)',
  (seed) => {
    const random = randomSource(seed);
    const near = (i) => Math.max(0, Math.min(1999, i - 8 + random(12)));
    const edges = Array.from({ length: 2000 }, (_, i) => Array.from({ length: random(5) }, () => near(i)));
    const frozen = edges.map(() => random(150) !== 0);
    const expected = purityOf(edges, (i) => frozen[i]);
    expect(new Set(expected).size).toBe(2);
    const { heap, build, verdicts } = open({ threads: 1, headroom: 1 });
    const nodes = build(edges, (i) => frozen[i], true);
    heap.collect();
    expect(verdicts(nodes)).toEqual(expected);
    flip(heap);
    expect(verdicts(nodes)).toEqual(expected);
    heap.verify();
  },
);

test('objects that find no room for a replica are analysed where they are', () => {
  const { heap, Refs } = open({ threads: 1 }, 2 ** 18);
  const [big, small] = [heap.root(NULL), heap.root(NULL)];
  // Made in pairs they fill their pages, and sorted by size they do not.
  expect(() => {
    for (;;) {
      for (const [list, length] of [
        [big, 600],
        [small, 410],
      ] as const) {
        const array = heap.allocArray(Refs, length);
        heap.setRefAt(array, 0, list.get());
        heap.setRefAt(array, 1, array);
        list.set(freeze(heap, array));
      }
    }
  }).toThrow(/Out of memory/);
  expect(heap.stats().counters.keptInPlace).toBeGreaterThan(0);
  expect([isPure(heap, big.get()), isPure(heap, small.get())]).toEqual([true, true]);
  heap.verify();
});

test('every kind of store to a frozen object throws and stores nothing', () => {
  const heap = createSharedHeap({ collector: replicating(), size: 2 ** 20 });
  const Cell = heap.defineStruct('Cell', { next: 'ref', n: 'i32', x: 'f64' });
  const { next, n, x } = Cell.fields;
  const cell = heap.root(freeze(heap, heap.alloc(Cell)));
  const bytes = heap.root(freeze(heap, heap.allocArray(heap.defineArray('Bytes', 'u8'), 20_000)));
  heap.collect();
  const [c, b] = [cell.get(), bytes.get()];
  for (const store of [
    () => heap.setRef(c, next, c),
    () => heap.storeRef(c, next, c),
    () => heap.compareAndSwapRef(c, next, NULL, c),
    () => heap.setI32(c, n, 1),
    () => heap.storeI32(c, n, 1),
    () => heap.setF64(c, x, 1),
    () => heap.setU8At(b, 0, 1),
    () => heap.fillArray(b, 1),
    () => heap.copyArray(b, 0, b, 1, 1),
  ])
    expect(store).toThrow(FrozenObjectError);
  expect([heap.getRef(c, next), heap.getI32(c, n), heap.getF64(c, x), heap.getU8At(b, 0)]).toEqual([
    0, 0, 0, 0,
  ]);
  expect([isPure(heap, c), isPure(heap, b)]).toEqual([true, true]);
  expect(() => freeze(heap, heap.allocFixed(Cell))).toThrow(/view/);
  expect(() => freeze(heap, heap.weakRef(cell.get()))).toThrow(/may clear/);
  heap.dispose();
});

test('a guess takes n collections, and a write withdraws it from all that reach the object', () => {
  const { heap, Node, build, verdicts } = open({ guessAfter: 3 });
  const nodes = build([[1], []], () => false);
  const history = () => [1, 2, 3].map(() => heap.collect() ?? verdicts(nodes).join());
  expect(history()).toEqual(['false,false', 'false,false', 'true,true']);
  heap.setI32(nodes[1].get(), Node.fields.id, 1);
  expect(verdicts(nodes)).toEqual([false, false]);
  expect(history()).toEqual(['false,false', 'false,false', 'true,true']);
});

test("the thesis's counterexample of a write after the trace leaves no stale verdict", () => {
  const { heap, Node, build, verdicts } = open({ guessAfter: 1, threads: 1, headroom: 1 });
  const nodes = build([[1], []], () => false);
  heap.step(0);
  // These steps replicate both, and stop short of the next round.
  for (let i = 0; i < 6; i++) heap.step(0);
  const { collections } = heap.stats();
  heap.setI32(nodes[1].get(), Node.fields.id, 2);
  flip(heap);
  expect(heap.stats()).toMatchObject({ collections: collections + 1, counters: { replayedRanges: 1 } });
  expect(verdicts(nodes)).toEqual([false, false]);
});

test('bad options and heaps are refused', () => {
  expect(() => replicating({ guessAfter: 7 })).toThrow(/guessAfter/);
  expect(() => replicating({ guessAfter: 1, purity: false })).toThrow(/needs the analysis/);
  expect(() => replicating({ threads: 3 } as never)).toThrow(/threads/);
  expect(() => isPure(open().heap, NULL)).toThrow(/NULL/);
  expect(() =>
    isPure(createHeap({ collector: replicating({ purity: false }), size: 2 ** 20 }), NULL),
  ).toThrow(/purity/);
});
