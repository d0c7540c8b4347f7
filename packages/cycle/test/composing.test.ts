import { bakerBarrier, brooksBarrier, cardTable, dijkstra, steele, yuasa } from '@tricolor/barriers';
import { catalog } from '@tricolor/catalog';
import { copyingSpace, markSweepSpace } from '@tricolor/concurrent';
import { byTime, byWork, incrementalCollector } from '@tricolor/cycle';
import { checkCollector, checkWithHelpers } from '@tricolor/testkit';
import { markSweep } from '@tricolor/tracing';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

afterEach(() => vi.restoreAllMocks());

test.each([dijkstra, steele])(
  'a helper marks by incremental update behind %o, paced by time (seed 2)',
  (barrier) =>
    checkWithHelpers(
      incrementalCollector({ space: markSweepSpace(), barrier: barrier(), pacing: byTime(), threads: 2 }),
      { seed: 2, runs: 2 },
    ),
);

test("a read barrier of one's own sees the loads of a copying cycle (seed 2)", () => {
  let loads = 0;
  const baker = bakerBarrier();
  const create = (memory, evacuation) => {
    const { read, readWeak } = baker.create(memory, evacuation);
    return { readWeak, read: (obj, slot) => [loads++, read(obj, slot)][1] };
  };
  const collector = incrementalCollector({ space: copyingSpace(), barrier: { ...baker, create } });
  checkCollector(collector, { depth: 'quick', runs: 5, seed: 2, incremental: true });
  expect([collector.name, loads > 0]).toEqual(['incremental-copying', true]);
});

test.each([
  [undefined, /takes an object of options/],
  [{}, /space must be a part such as markSweepSpace/],
  [{ space: markSweepSpace }, /space must be a part.*not a function/],
  [{ space: markSweep() }, /mark-sweep cannot be the space.*markSweepSpace\(\)/],
  [{ space: markSweep().space }, /mark-sweep cannot be the space/],
  [{ space: markSweepSpace(), barrier: brooksBarrier() }, /must guard a marking.*"brooks" does not/],
  [{ space: copyingSpace(), barrier: yuasa() }, /must hide that objects move.*"yuasa" does not/],
  [{ space: copyingSpace(), barrier: cardTable() }, /must hide that objects move/],
  [{ space: copyingSpace(), threads: 2 }, /only in slices/],
  [{ space: { ...markSweepSpace(), script: undefined }, threads: 2 }, /need a script/],
  [{ space: markSweepSpace(), threads: 0 }, /threads must be/],
  [{ space: markSweepSpace(), pacing: byTime }, /pacing must be byWork\(\) or byTime\(\)/],
  [{ space: markSweepSpace(), headroom: 2 }, /headroom/],
  [{ space: markSweepSpace(), pace: byWork() }, /no option "pace"/],
])('bad parts are refused: %#', (options, complaint) => {
  expect(() => incrementalCollector(options)).toThrow(complaint);
});

test('a space that lacks a member is refused when the heap is made', () => {
  const space = {
    ...markSweepSpace(),
    createIncrementalSpace: (pool) => markSweep().space.createSpace(pool),
  };
  expect(() => open({ collector: incrementalCollector({ space }) })).toThrow(/It lacks sharedPolicy/);
});

const CYCLING = {
  default: { survivorBytes: 2 ** 17 },
  lxr: { survivorBytes: 2 ** 17, threads: 1 },
  g1: { threads: 1 },
  'incremental-mark-sweep': {},
  'concurrent-mark-sweep': { threads: 1 },
  'concurrent-compact': { threads: 1 },
  baker: {},
  brooks: {},
  replicating: { threads: 1 },
};

describe.each(Object.entries(CYCLING))('%s', (name, options) => {
  /** Replaces rings, which only a trace frees, beside a kept tree, until `isEnough`. */
  function churned(pacing, isEnough) {
    const f = open({ collector: catalog[name]({ ...options, pacing }), size: 12 * MIB });
    onTestFinished(() => f.heap.dispose());
    const tree = f.heap.root(f.tree(15));
    const rings = f.heap.root(f.heap.allocArray(f.Refs, 128));
    for (let i = 0; !isEnough(f, i); i++) {
      const ring = f.tree(8);
      f.heap.setRef(f.heap.getRef(ring, f.left), f.right, ring);
      f.heap.setRefAt(rings.get(), i % 128, ring);
    }
    return { ...f, tree };
  }

  test('smaller slices by work are more slices', () => {
    const [small, large] = [2 ** 14, 2 ** 18].map(
      (sliceBytes) =>
        churned(byWork({ sliceBytes }), (f) => f.heap.stats().fullCollections === 2).counters().slices,
    );
    expect(small).toBeGreaterThan(1.3 * large);
  });

  test.each([
    ['time', byTime, true],
    ['work', byWork, false],
  ])('paced by %s, safepoints alone take a marking forward: %o %s', (_by, pacing, advances) => {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => {
      now += 0.3;
      return now;
    });
    const f = churned(pacing(), ({ heap }) => heap.step(0) && heap.engine.plan.cycle.stage !== undefined);
    for (let i = 0; i < 3; i++) f.heap.safepoint();
    const before = f.counters().slices;
    for (let i = 0; i < 200; i++) f.heap.safepoint();
    expect([f.counters().slices > before, f.count(f.tree.get())]).toEqual([advances, 65_535]);
  });

  test('it conforms when paced by time (seed 4), and refuses what is no pacing', () => {
    checkCollector(catalog[name]({ ...options, pacing: byTime() }), { depth: 'quick', runs: 5, seed: 4 });
    expect(() => catalog[name]({ pacing: 0.5 })).toThrow(/pacing must be/);
  });
});
