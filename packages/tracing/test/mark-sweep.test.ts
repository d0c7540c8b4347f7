import { markSweep } from '@tricolor/tracing';
import { expect, test } from 'vitest';
import { open } from '../../../test/fixtures';

test('marks are on the side: a collection writes to no live object', () => {
  const memory = new ArrayBuffer(2 ** 20);
  const { heap, tree, counters } = open({ collector: markSweep(), memory });
  const top = heap.root(tree(5)).get();
  const objects = () => new Int32Array(memory).slice(top - 62 * 4, top + 4);
  const before = objects();
  heap.collect();
  expect(objects()).toEqual(before);
  expect(counters().markedBytes).toBe(63 * 16);
});

test.each([
  ['lazy', 0, 1],
  ['eager', 10, 10],
])(
  '%s sweeping has swept %i blocks after the pause, and %i after one allocation',
  (sweep, inPause, later) => {
    const { heap, Node, churn, counters } = open({ collector: markSweep({ sweep }) });
    const first = heap.root(heap.alloc(Node)).get();
    for (let block = 1; block < 10; block++) {
      churn(255);
      heap.push(heap.alloc(Node));
    }
    churn(5000);
    heap.collect();
    expect(counters().sweptBlocks).toBe(inPause);
    expect(heap.alloc(Node)).toBe(first + 4);
    expect(counters().sweptBlocks).toBe(later);
  },
);

test('an overflowing mark stack loses nothing, and marks nothing twice', () => {
  const { heap, tree, count, churn, counters } = open({ collector: markSweep({ markStackCapacity: 2 }) });
  const kept = heap.root(tree(12));
  heap.collect();
  expect(counters().markStackOverflows).toBeGreaterThan(500);
  expect(counters().markedBytes).toBe(8191 * 16);
  churn(100_000);
  expect(count(kept.get())).toBe(8191);
});

test('bad options are refused', () => {
  expect(() => markSweep({ allocator: 'worst-fit' })).toThrow(/"worst-fit"/);
  expect(() => markSweep({ markStackCapacity: 0 })).toThrow(/markStackCapacity/);
  expect(() => markSweep({ lazy: true })).toThrow(/no option "lazy"/);
});
