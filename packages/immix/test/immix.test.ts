import { cardTable } from '@tricolor/barriers';
import { UnsupportedError } from '@tricolor/heap';
import { FILLER } from '@tricolor/heap/collector';
import { immix, stickyImmix } from '@tricolor/immix';
import { expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

const LINE_WORDS = 32;

/** Keeps one node of 16 bytes in every `stride`. */
function sprinkle(f, count, stride) {
  const kept = [];
  for (let i = 0; i < count * stride; i++) {
    const node = f.heap.alloc(f.Node);
    if (i % stride === 0) kept.push(f.heap.root(node));
  }
  return kept;
}

test('free lines are used again, and dead objects in marked lines are not', () => {
  const f = open({ collector: immix({ defragment: 'never' }) });
  const [first] = sprinkle(f, 10, 16).map((root) => root.get());
  f.heap.collect();
  const lines = Array.from({ length: 24 }, () => Math.floor((f.heap.alloc(f.Node) - first) / LINE_WORDS));
  expect([...new Set(lines)]).toEqual([1, 3, 5]);
  expect(f.counters().recycledHoles).toBe(3);
});

test('a medium object goes to an overflow block, and leaves the holes to small ones', () => {
  const f = open({ collector: immix({ defragment: 'never' }) });
  const [first] = sprinkle(f, 16, 16).map((root) => root.get());
  f.heap.collect();
  const small = f.heap.alloc(f.Node);
  const medium = f.heap.allocArray(f.Refs, 40);
  expect([small, f.heap.alloc(f.Node)]).toEqual([first + LINE_WORDS, first + LINE_WORDS + 4]);
  expect(medium - first).toBeGreaterThanOrEqual(1024);
  expect(f.counters().overflowObjects).toBe(1);
});

test('a fragmented heap is evacuated, except for a pinned object', () => {
  const f = open({ collector: immix() });
  const kept = sprinkle(f, 7000, 8);
  const before = kept.map((root) => root.get());
  f.heap.pin(before[0]);
  for (let i = 0; i < 2; i++) f.heap.collect();
  f.heap.verify();
  expect(f.counters().evacuatedBlocks).toBeGreaterThan(100);
  expect([kept[0].get() === before[0], kept[1].get() === before[1]]).toEqual([true, false]);
});

test('a dense heap is not evacuated', () => {
  const f = open({ collector: immix() });
  f.heap.root(f.tree(13));
  f.churn(500_000);
  expect(f.heap.stats().collections).toBeGreaterThan(5);
  expect(f.counters().copiedBytes).toBe(0);
});

test('evacuation that runs out of room marks the rest in place', () => {
  const f = open({ collector: immix({ defragment: 'always', evacuationReserve: 0 }) });
  const kept = sprinkle(f, 1000, 8);
  f.heap.collect();
  // The holes fill with survivors that the estimate of the last collection does not know of.
  while (f.heap.stats().usedBytes < 0.8 * MIB) kept.push(f.heap.root(f.heap.alloc(f.Node)));
  const [before, { copiedBytes }] = [kept.map((root) => root.get()), f.counters()];
  f.heap.collect();
  f.heap.verify();
  const moved = kept.filter((root, i) => root.get() !== before[i]).length;
  expect(moved * 16).toBe(f.counters().copiedBytes - copiedBytes);
  expect([moved > 0, moved < kept.length / 2]).toEqual([true, true]);
});

test('a minor collection of sticky-immix marks only new objects, in place, and keeps dead old ones', () => {
  const f = open({ collector: stickyImmix() });
  const old = f.heap.root(f.tree(10));
  const dropped = f.heap.root(f.tree(5));
  f.heap.collect();
  dropped.release();
  const young = f.tree(2);
  f.heap.setRef(old.get(), f.left, young);
  f.churn(100);
  const { markedBytes } = f.counters();
  f.heap.collect('partial');
  expect(f.counters().markedBytes - markedBytes).toBe(7 * 16);
  expect(f.heap.getRef(old.get(), f.left)).toBe(young);
  expect(f.heap.stats()).toMatchObject({ fullCollections: 1, usedBytes: (2047 + 63 + 7) * 16 });
});

test('an ambiguous root makes a minor collection read its own block, and no other', () => {
  const f = open({ collector: stickyImmix({ defragment: 'never' }) });
  const kept = sprinkle(f, 1000, 2).map((root) => root.get());
  f.heap.collect();
  // The dead node after a survivor keeps its header until its block is made parsable.
  const { words } = f.heap.engine.memory;
  const isUnread = (node) => words[node + 4] !== FILLER;
  f.heap.addRootProvider(() => [kept[0] + 1, kept[0] + 5], { ambiguous: true });
  f.heap.collect('partial');
  expect([isUnread(kept[0]), isUnread(kept[999])]).toEqual([false, true]);
  expect(f.heap.stats().usedBytes).toBe(1000 * 16);
  f.heap.verify();
});

test('a card table is refused, with the reason', () => {
  expect(() => stickyImmix({ barrier: cardTable() })).toThrow(UnsupportedError);
  expect(() => stickyImmix({ barrier: cardTable() })).toThrow(/young and old objects alike/);
  expect(() => immix({ evacuationReserve: 2 })).toThrow(/evacuationReserve/);
});
