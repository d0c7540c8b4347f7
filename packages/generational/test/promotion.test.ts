import { fixedNursery, generational, survivorSpaces } from '@tricolor/generational';
import { markSweep } from '@tricolor/tracing';
import { expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

function aging(options) {
  const nursery = fixedNursery({ bytes: MIB / 4 });
  return open({
    collector: generational({ nursery, promotion: survivorSpaces(options), mature: markSweep() }),
    size: 4 * MIB,
  });
}

test('a survivor stays young for maxAge collections, and dies there without a major one', () => {
  const f = aging({ maxAge: 3 });
  f.heap.root(f.tree(2));
  const brief = f.heap.root(f.tree(3));
  const promoted = [1, 2, 3, 4].map((round) => {
    if (round === 3) brief.release();
    f.heap.collect('partial');
    return f.counters().promotedBytes;
  });
  expect(promoted).toEqual([0, 0, 0, 7 * 16]);
  expect(f.heap.stats()).toMatchObject({ usedBytes: 7 * 16, fullCollections: 0 });
});

test('feedback lowers the tenuring age while too much survives, and raises it again', () => {
  const f = aging({ targetBytes: 5000 });
  const ages = [7, 7, 7, 0, 0, 0].map((depth) => {
    f.heap.root(f.tree(depth));
    f.heap.collect('partial');
    return f.counters().tenuringAge;
  });
  expect(ages.slice(0, 2)).toEqual([7, 2]);
  expect(ages.at(-1)).toBe(7);
});

test('what overflows the survivor space is promoted', () => {
  const f = aging({ targetBytes: 1024 });
  f.heap.root(f.tree(8));
  f.heap.collect('partial');
  f.heap.verify();
  expect(f.counters().promotedBytes).toBe(511 * 16 - 2048);
});

test('a bad promotion is refused', () => {
  expect(() => survivorSpaces({ maxAge: 8 })).toThrow(/maxAge/);
  expect(() => generational({ mature: markSweep(), promotion: 'en-masse' })).toThrow(/survivorSpaces\(\)/);
});

test('a large array is young at first: it needs no barrier, and dies or is promoted in place', () => {
  const f = aging({});
  f.heap.allocArray(f.Refs, 50_000);
  const address = f.heap.allocArray(f.Refs, 5000);
  const array = f.heap.root(address);
  const node = f.heap.alloc(f.Node);
  f.heap.fillArray(array.get(), node);
  f.heap.collect('partial');
  f.heap.verify();
  expect([array.get(), f.counters().rememberedSlots]).toEqual([address, 0]);
  expect(f.heap.stats()).toMatchObject({ usedBytes: 20_008 + 16, fullCollections: 0 });
});
