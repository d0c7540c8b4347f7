import { cardTable, dijkstra, steele } from '@tricolor/barriers';
import {
  baker,
  brooks,
  byTime,
  byWork,
  concurrentMarkSweep,
  incrementalMarkSweep,
} from '@tricolor/concurrent';
import { checkCollector } from '@tricolor/testkit';
import { afterEach, expect, test, vi } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

afterEach(() => vi.restoreAllMocks());

test.each([incrementalMarkSweep, concurrentMarkSweep, baker, brooks])(
  '%o, with no help, ends each cycle in slices before memory ends',
  (make) => {
    const f = open({ collector: make(), size: 3 * MIB });
    const tree = f.heap.root(f.tree(14));
    f.churn(1_000_000);
    const { collections, counters } = f.heap.stats();
    expect([collections > 5, counters.slices > 3 * collections, counters.forcedCycles]).toEqual([
      true,
      true,
      0,
    ]);
    expect(f.count(tree.get())).toBe(32_767);
  },
);

test('smaller slices are more slices', () => {
  const [small, large] = [2 ** 13, 2 ** 17].map((sliceBytes) => {
    const f = open({ collector: incrementalMarkSweep({ pacing: byWork({ sliceBytes }) }), size: 8 * MIB });
    f.heap.root(f.tree(15));
    f.churn(2_000_000);
    return f.counters().slices;
  });
  expect(small).toBeGreaterThan(2 * large);
});

test('pacing by time leaves the program its share of every window, on a simulated clock', () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => {
    now += 0.02;
    return now;
  });
  const pauses = [];
  const collector = incrementalMarkSweep({ pacing: byTime({ utilisation: 0.8, sliceMs: 0.4 }), headroom: 1 });
  const f = open({
    collector,
    size: 64 * MIB,
    onEvent: (event) => event.type === 'pause' && pauses.push(event),
  });
  f.heap.root(f.tree(17));
  f.heap.collect();
  pauses.length = 0;
  for (const until = f.heap.stats().collections + 1; f.heap.stats().collections < until; now += 0.05)
    f.heap.safepoint();
  const share = ({ startMs }) =>
    pauses.reduce(
      (sum, pause) =>
        sum +
        Math.max(
          0,
          Math.min(pause.startMs + pause.durationMs, startMs + 10) - Math.max(pause.startMs, startMs),
        ),
      0,
    ) / 10;
  const worst = Math.max(...pauses.map(share));
  expect([pauses.length > 10, worst > 0.15, worst < 0.3]).toEqual([true, true, true]);
});

test('step does a whole cycle in the time that a frame loop gives, and nothing in an idle heap', () => {
  const f = open({ collector: incrementalMarkSweep(), size: 8 * MIB });
  f.heap.root(f.tree(15));
  expect(f.heap.step(1)).toBe(false);
  while (!f.heap.step(0)) f.churn(1000);
  while (f.heap.step(0.05));
  expect(f.heap.stats()).toMatchObject({ collections: 1, usedBytes: 65_535 * 16 });
});

test('the helper marks and sweeps while the program only reaches safepoints', async () => {
  const f = open({ collector: concurrentMarkSweep({ headroom: 1 }), size: 32 * MIB });
  await f.heap.ready;
  const tree = f.heap.root(f.tree(17));
  f.heap.collect();
  const before = f.counters();
  while (
    f.counters().helperSweptBlocks === before.helperSweptBlocks ||
    f.counters().helperSteps < before.helperSteps + 500_000
  )
    f.heap.safepoint();
  expect([f.counters().slices - before.slices, f.count(tree.get())]).toEqual([0, 2 ** 18 - 1]);
  f.heap.dispose();
});

test.each([
  [baker, true],
  [brooks, false],
])('under %o, a load copies its target: %s; and hashes hold in mid-cycle', (make, copies) => {
  const f = open({ collector: make({ headroom: 1 }) });
  const tree = f.heap.root(f.tree(3));
  f.heap.collect();
  const child = () => f.heap.getRef(tree.get(), f.left);
  const [address, hash] = [child(), f.heap.identityHash(child())];
  f.heap.step(0);
  expect([child() !== address, f.counters().barrierCopies > 0]).toEqual([copies, copies]);
  do expect(f.heap.identityHash(child())).toBe(hash);
  while (f.heap.step(0));
  expect(child()).not.toBe(address);
});

test.each([
  [
    'dijkstra',
    incrementalMarkSweep({ barrier: dijkstra(), pacing: byWork({ sliceBytes: 256 }), headroom: 0.9 }),
  ],
  ['steele', incrementalMarkSweep({ barrier: steele(), pacing: byWork({ sliceBytes: 256 }), headroom: 0.9 })],
  ['yuasa, always marking', incrementalMarkSweep({ headroom: 1 })],
  ['yuasa by time', incrementalMarkSweep({ pacing: byTime() })],
  ['baker, always copying', baker({ headroom: 1 })],
  ['brooks, always copying', brooks({ headroom: 1 })],
])('%s conforms (seed 3)', (_name, collector) => checkCollector(collector, { depth: 'quick', seed: 3 }));

test('parts that do not fit are refused', () => {
  expect(() => incrementalMarkSweep({ barrier: cardTable() })).toThrow(
    /must guard a marking.*"card-table" does not/,
  );
  expect(() => baker({ pacing: 'time' })).toThrow(/byWork\(\) or byTime\(\)/);
  expect(() => byTime({ utilisation: 1 })).toThrow(/utilisation/);
});
