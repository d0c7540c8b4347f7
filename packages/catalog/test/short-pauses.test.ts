/* What the conformance suite checks with the default options, here with budgets that leave no room for a walk of the heap. */
import { dijkstra } from '@tricolor/barriers';
import { catalog } from '@tricolor/catalog';
import { byWork } from '@tricolor/cycle';
import { NULL } from '@tricolor/heap';
import { planOf, sizeOf } from '@tricolor/heap/collector';
import { conformanceCases } from '@tricolor/testkit';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

afterEach(() => vi.restoreAllMocks());

const pacing = byWork({ sliceBytes: 2 ** 15 });
const SMALL = {
  default: { survivorBytes: 2 ** 18, pacing },
  lxr: { survivorBytes: 2 ** 18, pacing, threads: 1 },
  g1: { pauseGoalMs: 0.5, pacing, threads: 1 },
  'incremental-mark-sweep': { pacing, barrier: dijkstra() },
};
const check = (collector, seed) =>
  conformanceCases(collector, { pauseWork: 2 ** 18, seed })
    .at(-1)
    .run();

/** A heap that notes its pauses. */
function openNoting(collector, options) {
  const pauses = [];
  const f = open({ collector, onEvent: (event) => event.type === 'pause' && pauses.push(event), ...options });
  const mostWork = () => pauses.splice(0).reduce((most, { work }) => Math.max(most, work), 0);
  return { ...f, pauses, mostWork, reasons: () => pauses.flatMap(({ reason }) => reason ?? []) };
}

test.each(Object.entries(SMALL))('%s keeps to a small budget (seed 2)', (name, options) => {
  check(catalog[name](options), 2);
});

test('the check refuses a collector that reads all roots in a pause, or collects the whole heap', () => {
  const claiming = (collector) => ({
    ...collector,
    capabilities: { ...collector.capabilities, shortPauses: true },
  });
  expect(() => check(claiming(catalog.baker({ pacing })), 1)).toThrow(/steps of work/);
  expect(() => check(claiming(catalog['sticky-immix']()), 1)).toThrow(
    /whole heap was collected|steps of work/,
  );
});

test('a pause that collects the whole heap says why, and no other does', () => {
  const f = openNoting(catalog.default(), { size: MIB });
  f.churn(200_000);
  f.heap.collect('partial');
  expect([f.pauses.length > 2, f.reasons()]).toEqual([true, []]);
  f.heap.collect();
  expect(() => f.heap.root(f.tree(16))).toThrow(/Out of memory/);
  expect([...new Set(f.reasons())]).toEqual(['collect', 'out-of-room']);
  const stressed = openNoting(catalog.default(), { stress: 1 });
  stressed.churn(2);
  expect(stressed.reasons()).toEqual(['stress']);
});

describe.each(['default', 'lxr', 'g1'])('%s', (name) => {
  const collector = catalog[name](SMALL[name]);

  test.each(['fixed', 'pretenured', 'long'])(
    '%s objects alone start cycles, and no pause collects the whole heap',
    (kind) => {
      const f = openNoting(collector, { size: 64 * MIB });
      const Tenured = f.heap.defineArray('Tenured', 'u8', { pretenure: true });
      const allocate = {
        fixed: () => f.heap.allocFixedArray(f.Bytes, 2 ** 16),
        pretenured: () => Array.from({ length: 16 }, () => f.heap.allocArray(Tenured, 2 ** 12)),
        long: () => f.heap.allocArray(f.Refs, 300_000),
      }[kind];
      const tree = f.heap.root(f.tree(17));
      for (let i = 0; i < (kind === 'long' ? 200 : 3000); i++) allocate();
      expect([f.reasons(), f.mostWork() < 2 ** 18, f.count(tree.get())]).toEqual([[], true, 2 ** 18 - 1]);
    },
  );

  test('stores with no safepoint, and bulk copies, leave a bounded log that gives its memory back', () => {
    const f = openNoting(collector, { size: 64 * MIB });
    const { heap } = f;
    const length = 2 ** 21;
    const array = heap.root(heap.allocArray(f.Refs, length));
    heap.collect();
    const { externalBytes } = heap.stats();
    heap.fillArray(array.get(), f.tree(1));
    heap.copyArray(array.get(), 1, array.get(), 0, length - 1);
    const tree = f.tree(2);
    for (let i = 0; i < length; i += 2) heap.setRefAt(array.get(), i, tree);
    heap.verify();
    f.mostWork();
    heap.safepoint();
    expect([f.pauses.length, f.mostWork() < 2 ** 19]).toEqual([1, true]);
    f.churn(2_000_000);
    expect([length - 2, length - 1].map((i) => f.count(heap.getRefAt(array.get(), i)))).toEqual([7, 3]);
    expect(heap.stats().externalBytes - externalBytes).toBeLessThan(2 ** 16);
  });

  test('ambiguous roots do not make a pause finish the sweep, and keep no dead object', () => {
    const f = openNoting(collector, { size: 64 * MIB });
    const { heap } = f;
    const words = new Int32Array(1);
    heap.addRootProvider(() => words, { ambiguous: true });
    const doomed = heap.root(f.tree(19));
    heap.collect();
    const address = doomed.get();
    const { cycle } = planOf(heap);
    doomed.release();
    cycle.start();
    while (cycle.stage === 'mark') heap.step(0);
    words[0] = address;
    f.mostWork();
    heap.collect('partial');
    expect([f.mostWork() < 2 ** 14, cycle.stage]).toEqual([true, name === 'g1' ? 'scrub' : 'sweep']);
    words[0] = NULL;
    heap.verify();
  });

  test('a fragmented heap is evacuated a few runs at a time, from under roots, pins and weak references', () => {
    const f = openNoting(collector, { size: 24 * MIB });
    const { heap } = f;
    const count = 20_000;
    const table = heap.root(heap.allocArray(f.Refs, count));
    const handles = [];
    const weaks = [];
    const pins = [];
    for (let step = 0, state = 1; step < 12 * count; step++) {
      state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0;
      const value = heap.allocArray(f.Refs, 2 + Math.floor((10 * step) / count));
      heap.setRefAt(value, 0, value);
      heap.setRefAt(table.get(), (state >>> 8) % count, value);
      if (step % 97 === 0) handles.push({ root: heap.root(value), first: value });
      if (step % 9973 === 1) pins.push([heap.pin(value), value][1]);
      if (step % 9700 === 0) weaks.push([handles.at(-1).root, heap.root(heap.weakRef(value))]);
      if (step % 40_000 === 0) heap.verify();
    }
    const { defragmentedBlocks, evacuatedRegions } = f.counters();
    expect([f.reasons(), f.mostWork() < 2 ** 18, (defragmentedBlocks ?? evacuatedRegions) > 100]).toEqual([
      [],
      true,
      true,
    ]);
    expect(handles.filter(({ root, first }) => root.get() !== first).length).toBeGreaterThan(100);
    for (const obj of [...pins, ...handles.map(({ root }) => root.get())])
      expect(heap.getRefAt(obj, 0)).toBe(obj);
    for (const [root, weak] of weaks) expect(heap.deref(weak.get())).toBe(root.get());
  });
});

test.each(['default', 'lxr', 'incremental-mark-sweep'])(
  'under %s, no pause of a cycle grows with the size of the heap',
  (name) => {
    const [small, large] = [16 * MIB, 512 * MIB].map((size) => {
      const f = openNoting(catalog[name](SMALL[name]), { size });
      const { heap } = f;
      for (let i = 0; i < size / 2 ** 15; i++) heap.push(heap.allocArray(f.Bytes, i % 2 === 0 ? 8000 : 9000));
      heap.collect();
      f.mostWork();
      planOf(heap).cycle.start();
      while (heap.step(0));
      return f.mostWork();
    });
    expect(large).toBeLessThan(small + 2 ** 14);
  },
);

test('default sizes its epochs to pauseMs, on a clock that only work moves', () => {
  const [short, long] = [1, 4].map((pauseMs) => {
    const f = openNoting(catalog.default({ pauseMs }), { size: 128 * MIB });
    const { memory } = planOf(f.heap).host;
    let pausedMs = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => pausedMs + memory.work * 1e-5);
    const { pauses } = f.heap.engine;
    const stall = pauses.stall.bind(pauses);
    pauses.stall = (work) => {
      if (pauses.stalled) return work();
      pausedMs += memory.work * 1e-5;
      memory.work = 0;
      return stall(work);
    };
    f.heap.root(f.tree(20));
    return Math.max(...f.pauses.map(({ durationMs }) => durationMs)) / pauseMs;
  });
  for (const share of [short, long]) expect([share > 0.4, share <= 1]).toEqual([true, true]);
  expect(() => catalog.default({ pauseMs: 0 })).toThrow(/pauseMs/);
});

test('replicating copies a long array in pieces, and replays the stores that come in between', () => {
  const f = openNoting(catalog.replicating({ threads: 1 }), { size: 32 * MIB });
  const { heap } = f;
  const length = 2 ** 20 + 1;
  const array = heap.root(heap.allocArray(f.Refs, length));
  heap.fillArray(array.get(), f.tree(1));
  planOf(heap).cycle.start();
  let steps = 0;
  for (; heap.step(0) && steps < 500; steps++) heap.setRefAt(array.get(), length - 1 - 2000 * steps, NULL);
  expect([steps, f.mostWork() < 2 ** 12]).toEqual([500, true]);
  const { words } = planOf(heap).host.memory;
  const replica = words[array.get() + sizeOf(words, array.get()) - 1];
  expect([words[replica + 1], words[replica + 2] !== NULL, words[replica + length]]).toEqual([
    length,
    true,
    NULL,
  ]);
  while (heap.step(10));
  for (let i = 0; i < length; i++) {
    const isCleared = (length - 1 - i) % 2000 === 0 && i > length - 1 - 2000 * 500;
    if (f.count(heap.getRefAt(array.get(), i)) !== (isCleared ? 0 : 3))
      throw new Error(`Slot ${i} is wrong.`);
  }
});

test.each(['default', 'lxr', 'g1', 'incremental-mark-sweep'])(
  'under %s, a cycle keeps up with weak references and hashes that die old',
  (name) => {
    const f = openNoting(catalog[name](name.length < 8 ? { threads: 1 } : {}), {
      size: 4 * MIB,
      maxSize: 256 * MIB,
    });
    const { heap } = f;
    const ring = heap.root(heap.allocArray(f.Refs, 40_000));
    for (let i = 0; i < 2_000_000; i += 2) {
      const obj = heap.alloc(f.Node);
      heap.identityHash(obj);
      heap.setRefAt(ring.get(), i % 40_000, obj);
      const weak = heap.weakRef(obj);
      heap.setRefAt(ring.get(), (i % 40_000) + 1, weak);
    }
    expect([heap.stats().heapBytes <= 10 * MIB, f.reasons()]).toEqual([true, []]);
  },
);

test('a heap whose cycles never end in time does not grow for ever', () => {
  const f = openNoting(catalog['incremental-mark-sweep']({ pacing: byWork({ sliceBytes: 16 }) }), {
    size: 4 * MIB,
    maxSize: 256 * MIB,
  });
  f.heap.root(f.tree(14));
  f.churn(5_000_000);
  expect([f.heap.stats().heapBytes <= 10 * MIB, f.reasons()[0]]).toEqual([true, 'out-of-room']);
});

test.each(['default', 'lxr', 'g1'])(
  'under %s, evacuation follows a reporting provider to a new array, or leaves its objects if it throws',
  (name) => {
    for (const throws of [false, true]) {
      const f = open({ collector: catalog[name]({ threads: 1 }), size: 4 * MIB, maxSize: 8 * MIB });
      const { heap } = f;
      let slots = new Int32Array(40_000);
      let isBroken = false;
      const error = new Error('The provider is broken.');
      const provide = () => {
        if (isBroken) throw error;
        return slots;
      };
      const provider = heap.addRootProvider(provide, { reportsChanges: true });
      for (let i = 0; i < slots.length; i++) {
        slots[i] = heap.allocArray(f.Refs, 12);
        heap.setRefAt(slots[i], 0, slots[i]);
        provider.changed(i);
      }
      heap.collect('partial');
      slots = slots.map((obj, i) => (i % 8 === 0 ? obj : NULL));
      provider.changed(0, slots.length);
      heap.collect('partial');
      const before = slots;
      [slots, isBroken] = [slots.slice(), throws];
      const ring = heap.root(heap.allocArray(f.Refs, 300));
      for (let i = 0; i < 60_000; i++) {
        const value = heap.allocArray(f.Refs, 300);
        heap.setRefAt(ring.get(), i % 300, value);
      }
      const kept = slots.filter((obj) => obj !== NULL);
      expect([
        kept.every((obj) => heap.getRefAt(obj, 0) === obj),
        slots.some((obj, i) => obj !== before[i]),
      ]).toEqual([true, !throws]);
    }
  },
);
