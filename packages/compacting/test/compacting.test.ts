import { compressor, lisp2, threaded, twoFinger } from '@tricolor/compacting';
import { UnsupportedError } from '@tricolor/heap';
import { describe, expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

/** Allocates arrays of the given lengths, and keeps those that `keeps` accepts in roots, the newest first. */
function scatter(f, count, lengthOf, keeps) {
  const kept = [];
  for (let i = 0; i < count; i++) {
    const array = f.heap.allocArray(f.Refs, lengthOf(i));
    if (keeps(i)) kept.unshift(f.heap.root(array));
  }
  return kept;
}
const addresses = (roots) => roots.map((root) => root.get());

describe.each([
  [lisp2, 3],
  [threaded, 2],
  [compressor, 1],
])('%o', (make, passes) => {
  test('slides survivors together in the order of their allocation', () => {
    const f = open({ collector: make(), size: 8 * MIB });
    const kept = scatter(
      f,
      20_000,
      (i) => 2 + ((i * 7) % 90),
      (i) => i % 3 === 1,
    ).reverse();
    f.heap.collect();
    const after = addresses(kept);
    expect(after).toEqual(after.toSorted((a, b) => a - b));
    // With no gap between them, all but the last survivor span exactly their own bytes.
    const { usedBytes } = f.heap.stats();
    kept.pop().release();
    f.heap.collect();
    expect((after.at(-1) - after[0]) * 4).toBe(f.heap.stats().usedBytes);
    expect(f.heap.alloc(f.Node)).toBe(after.at(-1));
    expect(f.counters().movedBytes).toBe(usedBytes);
  });

  test(`makes ${passes} passes after marking`, () => {
    const f = open({ collector: make() });
    f.heap.collect();
    expect(f.counters().heapPasses).toBe(passes);
  });

  test('slides around a large object, and keeps the order', () => {
    const f = open({ collector: make() });
    const ballast = f.heap.root(f.heap.allocArray(f.Bytes, MIB / 2));
    const large = f.heap.root(f.heap.allocArray(f.Bytes, 20_000));
    ballast.release();
    f.heap.collect();
    const kept = scatter(
      f,
      2500,
      (i) => 20 + (i % 100),
      (i) => i % 8 !== 0,
    ).reverse();
    f.heap.collect();
    f.heap.verify();
    const after = addresses(kept);
    expect(after).toEqual(after.toSorted((a, b) => a - b));
    expect([after[0] < large.get(), after.at(-1) > large.get()]).toEqual([true, true]);
  });

  test('makes room for an array of half the heap among thinly spread survivors', () => {
    const f = open({ collector: make() });
    scatter(
      f,
      3000,
      () => 60,
      (i) => i % 10 === 0,
    );
    expect(f.heap.length(f.heap.allocArray(f.Bytes, MIB / 2))).toBe(MIB / 2);
  });

  test('refuses to pin', () => {
    const f = open({ collector: make() });
    expect(() => f.heap.pin(f.heap.alloc(f.Node))).toThrow(UnsupportedError);
  });
});

test('only lisp2 adds a word to each object', () => {
  const sizes = [lisp2, threaded, compressor, twoFinger].map(
    (make) => open({ collector: make() }).Node.sizeWords,
  );
  expect(sizes).toEqual([6, 4, 4, 4]);
});

test('two-finger fills the lowest holes of a class with its highest survivors, and moves nothing else', () => {
  const f = open({ collector: twoFinger() });
  const kept = scatter(
    f,
    8,
    () => 2,
    (i) => [0, 2, 5, 7].includes(i),
  ).reverse();
  const other = scatter(
    f,
    2,
    () => 10,
    (i) => i === 0,
  );
  const [[first], [otherAddress]] = [addresses(kept), addresses(other)];
  f.heap.collect();
  expect(addresses(kept).map((address) => (address - first) / 4)).toEqual([0, 2, 3, 1]);
  expect([other[0].get(), f.counters().movedBytes]).toEqual([otherAddress, 32]);
});

test('two-finger moves the blocks of several classes together for a large array', () => {
  const { heap, Bytes } = open({ collector: twoFinger() });
  const kept = [8, 24, 40, 56].map((length) => {
    const root = heap.root(heap.allocArray(Bytes, length));
    heap.fillArray(root.get(), length);
    for (let bytes = 0; bytes < 220_000; bytes += length + 8) heap.allocArray(Bytes, length);
    return root;
  });
  heap.allocArray(Bytes, 900_000);
  expect(kept.map((root) => heap.getU8At(root.get(), 7))).toEqual([8, 24, 40, 56]);
  heap.verify();
});

test('an option is refused, since there is none', () => {
  expect(() => lisp2({ order: 'cheney' })).toThrow(/lisp2 has no option "order"/);
});
