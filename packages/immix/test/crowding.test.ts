import { compressor } from '@tricolor/compacting';
import { NULL } from '@tricolor/heap';
import { incrementalImmix, lxr } from '@tricolor/immix';
import { expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

const SIZE = 4 * MIB;

/** A cache of mixed sizes that fills a share of the heap. Its random numbers are seeded with 1. */
function cacheUnder(collector, share, options = {}) {
  const seen = { compactions: 0, wholePauses: 0 };
  const onEvent = ({ type, name, reason }) => {
    if (name === 'compact heap') seen.compactions++;
    if (type === 'pause' && reason !== undefined) seen.wholePauses++;
  };
  const { heap, Refs, Bytes } = open({ collector, size: SIZE, onEvent, ...options });
  const count = Math.round((share * SIZE) / 223);
  const table = heap.root(heap.allocArray(Refs, count));
  let seed = 1;
  const random = (below) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  const replace = (times, among) => {
    for (let i = 0; i < times; i++) {
      const value = heap.allocArray(Bytes, 8 + random(400));
      heap.setRefAt(table.get(), among === undefined ? i : random(among), value);
    }
  };
  replace(count);
  replace(60_000, count);
  heap.verify();
  return { heap, table, seen, replace, fullCollections: heap.stats().fullCollections };
}

test.each([
  [0.6, 2],
  [0.76, 2],
  [0.85, 3],
])('at %f live, it makes at most %i times the full collections of the compressor', (share, most) => {
  const base = cacheUnder(compressor(), share).fullCollections;
  for (const make of [incrementalImmix, lxr]) {
    const { heap, seen, fullCollections } = cacheUnder(make({ threads: 1 }), share);
    expect([fullCollections <= most * base, seen.compactions > 0]).toEqual([true, true]);
    heap.dispose();
  }
});

test('a heap that has room, may grow, or has a goal for its pauses, keeps its short pauses', () => {
  expect(cacheUnder(incrementalImmix(), 0.35).seen.wholePauses).toBe(0);
  expect(cacheUnder(incrementalImmix(), 0.55, { maxSize: 8 * SIZE }).seen.wholePauses).toBe(0);
  expect(cacheUnder(incrementalImmix({ pauseMs: 1000 }), 0.5).seen.wholePauses).toBe(0);
  expect(cacheUnder(incrementalImmix(), 0.5).seen.wholePauses).toBeGreaterThan(0);
});

test('trim does not make a tight heap crowded', () => {
  const reasons = [];
  const { heap, tree } = open({
    collector: incrementalImmix(),
    size: SIZE,
    onEvent: ({ reason }) => reasons.push(reason),
  });
  heap.root(tree(16));
  heap.trim();
  const kept = heap.root(NULL);
  for (let i = 0; i < 300; i++) kept.set(tree(11));
  expect([heap.stats().fullCollections > 2, reasons.includes('out-of-room')]).toEqual([true, false]);
});

test('the short pauses come back when the live data falls', () => {
  const { heap, table, seen, replace } = cacheUnder(incrementalImmix(), 0.76);
  const before = seen.wholePauses;
  heap.fillArray(table.get(), NULL, 4000);
  replace(100_000, 4000);
  expect(seen.wholePauses - before).toBeLessThanOrEqual(1);
});
