import { immix, incrementalImmix, lxr, stickyImmix } from '@tricolor/immix';
import { expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

/** Drops arrays until a collection has run. */
function churnArrays({ heap, Bytes }) {
  for (const { collections } = heap.stats(); heap.stats().collections === collections; )
    heap.allocArray(Bytes, 20_000);
}

test.each([stickyImmix, incrementalImmix, lxr])(
  '%o starts no major collection for large arrays that die young',
  (make) => {
    const f = open({ collector: make(), size: 4 * MIB });
    f.heap.root(f.tree(8));
    f.heap.collect();
    for (let i = 0; i < 5; i++) churnArrays(f);
    expect([f.heap.stats().fullCollections, f.counters().traces ?? 0]).toEqual([1, 0]);
    f.heap.dispose();
  },
);

test('the pages of dead large arrays count as free when fragmentation is judged', () => {
  const f = open({ collector: immix(), size: 4 * MIB });
  for (let i = 0; i < 2000; i++) {
    f.heap.root(f.heap.alloc(f.Node));
    f.churn(7);
  }
  while (f.heap.stats().usedBytes < 3.6 * MIB) f.heap.allocArray(f.Bytes, 20_472);
  f.heap.collect();
  f.heap.collect();
  expect([f.heap.stats().collections, f.counters().copiedBytes]).toEqual([2, 0]);
});
