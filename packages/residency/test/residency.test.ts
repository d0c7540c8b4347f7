import { semispace } from '@tricolor/copying';
import { NULL, OutOfMemoryError } from '@tricolor/heap';
import { agePredictor, pageOf, residency, staticPredictor } from '@tricolor/residency';
import { describe, expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

const NODES_PER_PAGE = 256;
const SEMISPACE = { evacuationThreshold: 1, allocationThreshold: 0 };
const MARK_SWEEP = { evacuationThreshold: 0, allocationThreshold: 1 };

function start(options = {}, heapOptions = {}) {
  const f = open({ collector: residency(options), ...heapOptions });
  const { heap, Node, left } = f;
  return {
    ...f,
    /** Allocates pages of nodes, and keeps the first `kept` of each in a rooted list. */
    fill(pages, kept) {
      const list = heap.root(NULL);
      for (let i = 0; i < pages * NODES_PER_PAGE; i++) {
        const node = heap.alloc(Node);
        if (i % NODES_PER_PAGE >= kept) continue;
        heap.setRef(node, left, list.get());
        list.set(node);
      }
      return list;
    },
    lengthOf(list) {
      let length = 0;
      for (let node = list.get(); node !== NULL; node = heap.getRef(node, left)) length++;
      return length;
    },
    /** Collects, and returns by how much each counter rose. */
    collect() {
      const before = f.counters();
      heap.collect();
      heap.verify();
      return Object.fromEntries(
        Object.entries(f.counters()).map(([name, count]) => [name, count - before[name]]),
      );
    },
    page: (root) => pageOf(heap, root.get()),
  };
}

describe('the ends of the continuum', () => {
  test('thresholds of 1 and 0 copy what semispace copies, and collect when half of the heap is used', () => {
    const [ours, theirs] = [start(SEMISPACE), open({ collector: semispace() })];
    for (const { heap, tree, churn } of [ours, theirs]) {
      heap.root(tree(12));
      while (heap.stats().collections < 4) churn(100);
    }
    expect(ours.counters()).toMatchObject({
      copiedBytes: theirs.counters().copiedBytes,
      markedBytes: 0,
      gapsUsed: 0,
    });
    let peak = 0;
    for (; ours.heap.stats().collections === 4; ours.churn(100)) peak = ours.heap.stats().usedBytes;
    expect(peak / MIB).toBeCloseTo(0.47, 1);
  });

  test('thresholds of 0 and 1 copy nothing, use every gap, and collect when the heap is full', () => {
    const f = start(MARK_SWEEP);
    f.churn(100_000);
    f.heap.collect();
    const list = f.fill(240, 250);
    const head = list.get();
    expect(f.collect()).toMatchObject({ copiedBytes: 0, markedBytes: 240 * 250 * 16, promotedPages: 240 });
    f.churn(240 * 6);
    expect(f.counters()).toMatchObject({ copiedBytes: 0, gapsUsed: 240, gapsTried: 240 });
    expect([list.get(), f.heap.stats().collections, f.heap.capabilities.moves]).toEqual([head, 3, false]);
  });
});

describe('prediction', () => {
  test('by history, a page is promoted while it measures dense, and evacuated once it has measured sparse', () => {
    const f = start({}, { size: 4 * MIB });
    const list = f.fill(1, 256);
    expect(f.page(list)).toEqual({ status: 'evacuated', residency: 1, age: 0 });
    expect(f.collect()).toMatchObject({ copiedBytes: 4096, evacuatedPages: 1 });
    expect(f.page(list)).toEqual({ status: 'promoted', residency: 1, age: 1 });
    f.heap.setRef(list.get(), f.left, NULL);
    expect(f.collect()).toMatchObject({ copiedBytes: 0, markedBytes: 16 });
    expect(f.page(list)).toEqual({ status: 'evacuated', residency: 1 / 256, age: 2 });
    expect(f.collect()).toMatchObject({ copiedBytes: 16, markedBytes: 0 });
  });

  test.each([
    [256, 'promoted'],
    [100, 'evacuated'],
  ])('after young pages kept %i of 256 nodes, the next one is %s', (kept, status) => {
    const f = start({ reserve: 'worst-case', allocationThreshold: 0 });
    f.fill(20, kept);
    f.collect();
    expect(pageOf(f.heap, f.heap.alloc(f.Node))).toMatchObject({ status, age: 0 });
  });

  test('by age, a page that has survived is promoted however sparse it is', () => {
    const f = start({ predictor: agePredictor() });
    f.fill(4, 1);
    expect([f.collect().copiedBytes, f.collect().copiedBytes]).toEqual([64, 0]);
  });

  test('by configuration, the place of a page decides', () => {
    const f = start({ predictor: staticPredictor({ denseShare: 0.1 }), reserve: 'worst-case' });
    const [low, high] = [f.fill(20, 1), f.fill(20, 256)];
    expect([f.page(low).status, f.page(high).status]).toEqual(['promoted', 'evacuated']);
  });

  test('a bad one is put right by a second collection', () => {
    const f = start({ predictor: () => 1, allocationThreshold: 0 });
    const list = f.fill(300, 1);
    expect(f.heap.stats().collections).toBe(2);
    expect(f.counters().secondCollections).toBe(1);
    expect(f.counters().evacuatedPages).toBeGreaterThan(200);
    expect(f.lengthOf(list)).toBe(300);
  });

  test('one that is too hopeful does not use up the free pages that the second collection needs', () => {
    const f = start({ allocationThreshold: 0 });
    f.churn(100_000);
    f.collect();
    const nodes = Array.from({ length: 240 * NODES_PER_PAGE }, () => f.heap.alloc(f.Node));
    // The roots go across the pages, so the room for copies runs out before any page is empty.
    const roots = Array.from(
      { length: 240 * 100 },
      (_, i) => nodes[(i % 240) * NODES_PER_PAGE + Math.floor(i / 240)],
    );
    f.heap.addRootProvider(() => roots);
    expect(f.collect()).toMatchObject({ evacuatedPages: 0, retainedPages: 240 });
    const before = f.counters().evacuatedPages;
    f.heap.alloc(f.Node);
    expect(f.counters().secondCollections).toBe(1);
    expect(f.counters().evacuatedPages).toBeGreaterThan(before);
  });

  test('a predictor that throws, or returns nonsense, leaves the heap whole', () => {
    let predict = () => 0;
    const f = start({ predictor: () => predict() });
    const list = f.fill(3, 100);
    predict = () => 2;
    expect(() => f.churn(1000)).toThrow(/predictor returns .* not 2/);
    predict = () => JSON.parse('{');
    expect(() => f.heap.collect()).toThrow(SyntaxError);
    f.heap.verify();
    predict = () => 0;
    f.churn(200_000);
    expect(f.lengthOf(list)).toBe(300);
  });
});

describe('gaps', () => {
  test.each([
    [0.5, 1],
    [0.49, 0],
  ])('with an allocation threshold of %f, a half-full page offers %i', (allocationThreshold, gapsUsed) => {
    const f = start({ evacuationThreshold: 0, allocationThreshold });
    const list = f.fill(1, 128);
    f.collect();
    expect(f.heap.alloc(f.Node) - list.get()).toBe(gapsUsed === 1 ? 4 : 516);
    expect(f.counters().gapsUsed).toBe(gapsUsed);
  });

  test('a request takes the first that fits, and what a long search passed serves before a collection', () => {
    const f = start(MARK_SWEEP);
    const [tight, roomy] = [f.fill(3, 255), f.fill(1, 100)];
    f.collect();
    expect(f.heap.allocArray(f.Refs, 100)).toBe(roomy.get() + 4);
    expect(f.counters()).toMatchObject({ gapsTried: 4, gapsUsed: 1 });
    let last = NULL;
    for (let node = NULL; f.heap.stats().collections === 1; node = f.heap.alloc(f.Node)) last = node;
    expect(last).toBe(tight.get() + 4);
  });

  test('those of promoted pages take copies, and those of evacuated pages do not', () => {
    const f = start({ evacuationThreshold: 0.3, predictor: (measured, age) => (age === 0 ? 1 : measured) });
    const [sparse, dense] = [f.fill(1, 10), f.fill(1, 200)];
    f.collect();
    expect(f.collect()).toMatchObject({ copiedBytes: 160, gapCopiedBytes: 160 });
    expect(sparse.get()).toBe(dense.get() + 4);
    expect(f.page(dense).residency).toBe(210 / 256);
  });
});

test('the pages of pinned and ambiguous objects are promoted whole, and large objects stay', () => {
  const f = start(SEMISPACE);
  const roots = [f.fill(1, 2), f.fill(1, 2), f.fill(1, 2), f.heap.root(f.heap.allocArray(f.Bytes, 4100))];
  const before = roots.map((root) => root.get());
  f.heap.pin(before[0] - 4);
  f.heap.addRootProvider(() => [before[1] - 3], { ambiguous: true });
  expect(f.collect()).toMatchObject({ copiedBytes: 32, markedBytes: 64, promotedPages: 2 });
  expect(roots.map((root, i) => root.get() === before[i])).toEqual([true, true, false, true]);
  expect(f.page(roots[3])).toBe(null);
});

describe('the reserve, where a count of bytes falls short', () => {
  test('page ends: survivors of 2,400 bytes need a page each, and only as many as get one are copied', () => {
    const f = start({ reserve: 'worst-case', predictor: (measured, age) => (age === 0 ? 1 : measured) });
    // By their bytes, they would fit in 88 of the 100 free pages.
    for (let i = 0; i < 150; i++) f.heap.root(f.heap.allocArray(f.Bytes, 2392));
    expect(f.collect().shortReservePages).toBeGreaterThan(50);
    const { copiedBytes, retainedPages } = f.collect();
    expect([copiedBytes > 30 * 2400, retainedPages]).toEqual([true, 0]);
  });

  test('gaps: those too small for a survivor are not counted', () => {
    const f = start({ ...SEMISPACE, allocationThreshold: 1, reserve: 'worst-case' });
    const table = f.heap.root(f.heap.allocArray(f.Refs, 10_000));
    for (let i = 0; i < 10_000; i++) {
      const node = f.heap.alloc(f.Node);
      f.heap.setRefAt(table.get(), i, node);
      f.heap.pin(node);
      f.churn(1);
    }
    f.collect();
    while (f.heap.stats().collections === 1) f.heap.root(f.heap.allocArray(f.Bytes, 200));
    expect(f.counters().copiedBytes).toBeGreaterThan(100_000);
    expect(f.counters()).toMatchObject({ retainedPages: 0, gapCopiedBytes: 0 });
  });

  test('negative balance: with 80% of the pages 80% full, only those that fit are evacuated', () => {
    const f = start({ reserve: 'worst-case', predictor: (measured, age) => (age === 0 ? 1 : measured) });
    const list = f.fill(200, 205);
    expect(f.collect().shortReservePages).toBeGreaterThan(150);
    const { evacuatedPages, promotedPages, retainedPages } = f.collect();
    expect([evacuatedPages > 10, evacuatedPages + promotedPages, retainedPages]).toEqual([true, 200, 0]);
    expect(f.lengthOf(list)).toBe(200 * 205);
  });

  test('pinning: pages that it kept from being freed do not count towards the next reserve', () => {
    const f = start(SEMISPACE);
    for (let page = 0; page < 100; page++) f.heap.pin(f.fill(1, 1).get());
    expect(f.collect()).toMatchObject({ copiedBytes: 0, promotedPages: 100 });
    let pages = 0;
    for (; f.heap.stats().collections === 1; pages++) f.fill(1, 256);
    expect(pages).toBeLessThan(150 / 2);
    expect(f.counters()).toMatchObject({ copiedBytes: (pages - 1) * 4096, retainedPages: 0 });
  });

  test('when more survives than was predicted, the rest is marked in place', () => {
    const f = start();
    f.churn(100_000);
    f.collect();
    const list = f.fill(230, 256);
    const { copiedBytes, markedBytes, retainedPages } = f.collect();
    expect([copiedBytes > 0, retainedPages > 0, copiedBytes + markedBytes]).toEqual([true, true, 230 * 4096]);
    expect(f.lengthOf(list)).toBe(230 * 256);
  });
});

test.each(['predicted', 'worst-case'])(
  'with a %s reserve, it runs in a heap where semispace cannot',
  (reserve) => {
    const run = ({ heap, tree, churn, count }) => {
      const trees = [14, 13].map((depth) => heap.root(tree(depth)));
      churn(300_000);
      return count(trees[0].get()) + count(trees[1].get());
    };
    expect(run(start({ reserve }))).toBe(49_150);
    expect(() => run(open({ collector: semispace() }))).toThrow(OutOfMemoryError);
  },
);

test('bad options are refused', () => {
  expect(() => residency({ evacuationThreshold: 90 })).toThrow(/evacuationThreshold .* from 0 to 1, not 90/);
  expect(() => residency({ allocationThreshold: Number.NaN })).toThrow(/allocationThreshold/);
  expect(() => residency({ predictor: 'age' })).toThrow(/predictor must be a function/);
  expect(() => residency({ reserve: 'none' })).toThrow(/"none"/);
  expect(() => residency({ threshold: 1 })).toThrow(/no option "threshold"/);
  expect(() => staticPredictor({ denseShare: -1 })).toThrow(/denseShare/);
  expect(() => pageOf(open().heap, NULL)).toThrow(/residency\(\)/);
});
