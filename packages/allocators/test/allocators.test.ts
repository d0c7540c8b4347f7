import {
  BlockPool,
  BumpAllocator,
  FreeListAllocator,
  LargeObjectSpace,
  SegregatedFits,
} from '@tricolor/allocators';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const buffer = () => new Uint8Array(2 ** 18).fill(0xff).buffer;
const cellAllocators = {
  'first-fit': () => new FreeListAllocator(buffer(), 'first-fit'),
  'next-fit': () => new FreeListAllocator(buffer(), 'next-fit'),
  'best-fit': () => new FreeListAllocator(buffer(), 'best-fit'),
  segregated: () => new SegregatedFits(buffer()),
};

test.each(Object.entries(cellAllocators))(
  '%s gives zeroed, disjoint cells and takes them back (seed 1)',
  (_, make) => {
    const steps = fc.array(fc.tuple(fc.oneof(fc.nat(20), fc.nat(1022)), fc.nat(2)), {
      maxLength: 400,
      size: 'max',
    });
    const property = fc.property(steps, (program) => {
      const allocator = make();
      const { words } = allocator.pool.memory;
      const cells = [];
      const free = ([address, size]) => {
        expect(words.subarray(address, address + size).every((word) => word === address)).toBe(true);
        allocator.free(address, size);
      };
      for (const [n, action] of program) {
        const size = 4 + 2 * n;
        const address = action === 0 ? 0 : allocator.allocate(size);
        if (address === 0) cells.splice(n % (cells.length || 1), 1).forEach(free);
        else {
          expect(words.subarray(address, address + size).every((word) => word === 0)).toBe(true);
          words.fill(address, address, address + size);
          cells.push([address, size]);
        }
        allocator.verify();
      }
      cells.forEach(free);
      expect(allocator.usedWords).toBe(0);
      let large = 0;
      while (allocator.allocate(2048) !== 0) large++;
      expect(large).toBeGreaterThanOrEqual((allocator.pool.totalPages >> 1) - 2);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  },
);

test.each([
  ['first-fit', [1, 0]],
  ['next-fit', [1, 1]],
  ['best-fit', [1, 2]],
])('%s picks its own hole', (fit, expected) => {
  const allocator = cellAllocators[fit]();
  const sizes = [20, 100, 10];
  const holes = sizes.map((size) => [allocator.allocate(size), allocator.allocate(4)][0]);
  allocator.allocate(1024 - 142);
  for (const [i, hole] of holes.entries()) allocator.free(hole, sizes[i]);
  const picks = [50, 8].map((size) => allocator.allocate(size));
  expect(picks.map((address) => holes.findLastIndex((hole) => hole <= address))).toEqual(expected);
});

test('a free list coalesces on both sides, and refuses a second free', () => {
  const allocator = cellAllocators['first-fit']();
  const [a, b, c] = [10, 10, 10, 994].map((size) => allocator.allocate(size));
  for (const cell of [a, c, b]) allocator.free(cell, 10);
  expect(() => allocator.free(b, 10)).toThrow(/not allocated/);
  expect(allocator.allocate(30)).toBe(a);
});

test('segregated fits keeps each size to its own blocks', () => {
  const allocator = cellAllocators.segregated();
  const [a, b, c] = [6, 8, 6].map((size) => allocator.allocate(size));
  expect(c).toBe(a + 6);
  expect(allocator.pool.runOf(b)).not.toBe(allocator.pool.runOf(a));
  expect(() => allocator.free(a, 8)).toThrow(/no cell of 8 words/);
  expect(() => allocator.allocate(5)).toThrow(/even number of words/);
});

test('bump allocation is sequential, and starts over after a reset', () => {
  const allocator = new BumpAllocator(buffer());
  const first = allocator.allocate(4);
  expect([allocator.allocate(10), allocator.allocate(4)]).toEqual([first + 4, first + 14]);
  while (allocator.allocate(1024) !== 0);
  allocator.reset();
  expect([allocator.allocate(4), allocator.usedWords]).toEqual([first, 4]);
});

test('a pool holds back the copy reserve, and reuses released runs', () => {
  const pool = new BlockPool(buffer());
  const owner = pool.register(1);
  const runs = [];
  for (let run = pool.acquire(owner, 1); run !== 0; run = pool.acquire(owner, 1)) runs.push(run);
  expect(runs).toHaveLength(pool.totalPages >> 1);
  pool.release(runs[3]);
  expect(() => pool.release(runs[3])).toThrow(/no run in use/);
  expect(pool.acquire(owner, 1)).toBe(runs[3]);
  pool.verify();
});

test('large objects take whole pages from the high end, and are freed one by one', () => {
  const space = new LargeObjectSpace(buffer());
  const [a, b] = [space.allocate(3000), space.allocate(3000)];
  expect([a, b]).toEqual([2 ** 16 - 3072, 2 ** 16 - 6144]);
  expect(space.allocate(2 ** 16)).toBe(0);
  space.free(a, 3000);
  expect(() => space.free(a, 3000)).toThrow(/no large object/);
  expect([space.allocate(2500), space.usedWords()]).toEqual([a, 5500]);
  space.verify();
});

test('an owner goes by the last name that it was given, or else by its number', () => {
  const pool = new BlockPool(buffer());
  const [named, unnamed] = [pool.register(), pool.register()];
  pool.setName(named, 'tospace');
  pool.setName(named, 'nursery');
  expect([pool.nameOf(named), pool.nameOf(unnamed)]).toEqual(['nursery', 'space 2']);
});
