import { catalog } from '@tricolor/catalog';
import {
  CorruptHeapError,
  InvalidArgumentError,
  NULL,
  OutOfBoundsError,
  ReleasedRootError,
} from '@tricolor/heap';
import { planOf } from '@tricolor/heap/collector';
import { describe, expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

/** A heap, and a function that tells the work of one minor collection in it. */
function openCounting(name = 'default', options = {}) {
  let latest = 0;
  const onEvent = (event) => {
    if (event.type === 'pause') latest = event.work;
  };
  const f = open({ collector: catalog[name]({ threads: 1 }), size: 16 * MIB, onEvent, ...options });
  const minorWork = () => {
    f.heap.collect('partial');
    return latest;
  };
  const node = (id) => {
    const obj = f.heap.alloc(f.Node);
    f.heap.setI32(obj, f.id, id);
    return obj;
  };
  return { ...f, minorWork, node, idOf: (obj) => f.heap.getI32(obj, f.id) };
}

const holders = {
  'the shadow stack': (f, count, obj) => {
    for (let i = 0; i < count; i++) f.heap.push(obj);
    return { get: (i) => f.heap.local(i), set: (i, value) => f.heap.setLocal(i, value) };
  },
  handles: (f, count, obj) => {
    const handles = Array.from({ length: count }, () => f.heap.root(obj));
    return { get: (i) => handles[i].get(), set: (i, value) => handles[i].set(value) };
  },
  'a provider that reports': (f, count, obj) => {
    const slots = new Array(count).fill(obj);
    const provider = f.heap.addRootProvider(() => slots, { reportsChanges: true });
    return { get: (i) => slots[i], set: (i, value) => [slots.fill(value, i, i + 1), provider.changed(i)] };
  },
};

describe.each(['default', 'lxr', 'g1'])('%s', (name) => {
  test.each(Object.keys(holders))('a minor collection reads only what has changed in %s', (kind) => {
    const f = openCounting(name);
    const holder = holders[kind](f, 300_000, f.node(1));
    expect(f.minorWork()).toBeLessThan(80_000);
    holder.set(5, f.node(2));
    expect(f.minorWork()).toBeLessThan(10_000);
    f.churn(100_000);
    expect([0, 5, 299_999].map((i) => f.idOf(holder.get(i)))).toEqual([1, 2, 1]);
    f.heap.verify();
  });
});

test('a pop and a push below the stack barrier are seen', () => {
  const f = openCounting();
  for (let i = 0; i < 50_000; i++) f.heap.push(NULL);
  f.minorWork();
  f.heap.pop(49_000);
  f.heap.push(f.node(7));
  for (let i = 0; i < 50_000; i++) f.heap.push(NULL);
  f.minorWork();
  f.churn(1_000_000);
  expect(f.idOf(f.heap.local(1000))).toBe(7);
  expect(() => f.heap.pop(51_002)).toThrow(OutOfBoundsError);
});

test('a short pause does not call a provider that has reported nothing, and collect() calls all', () => {
  const f = openCounting();
  let calls = 0;
  const stacks = Array.from({ length: 10_000 }, () => new Int32Array(2));
  const providers = stacks.map((stack) =>
    f.heap.addRootProvider(() => [calls++, stack][1], { reportsChanges: true }),
  );
  f.minorWork();
  stacks[77][1] = f.node(3);
  providers[77].changed(1);
  calls = 0;
  f.minorWork();
  expect([calls, f.idOf(stacks[77][1])]).toEqual([1, 3]);
  f.heap.collect();
  expect(calls).toBe(10_001);
});

test('among many providers, each is asked for its buffer once, and an overlap is still found', () => {
  const f = open();
  const all = new Int32Array(4000);
  let reads = 0;
  class Counted extends Int32Array {
    get buffer() {
      reads++;
      return super.buffer;
    }
  }
  for (let i = 0; i < 1000; i++) {
    const view = new Counted(all.buffer, 16 * i, 4);
    f.heap.addRootProvider(() => view);
  }
  f.heap.collect();
  expect(reads).toBe(1000);
  f.heap.addRootProvider(() => all.subarray(2003, 2005));
  expect(() => f.heap.collect()).toThrow(/same slots/);
});

test.each(['default', 'lxr', 'g1', 'incremental-mark-sweep', 'semispace'])(
  'under %s, what a provider drops or replaces is reclaimed, and it may change its array',
  (name) => {
    const f = open({ collector: catalog[name](), size: 4 * MIB });
    let slots = new Int32Array(0);
    const provider = f.heap.addRootProvider(() => slots, { reportsChanges: true });
    slots = new Int32Array(1000);
    slots[900] = f.tree(2);
    provider.changed(0, Number.POSITIVE_INFINITY);
    f.churn(1_000_000);
    expect(f.count(slots[900])).toBe(7);
    slots = slots.slice(0, 10);
    provider.changed(10, 1000);
    f.heap.collect();
    expect(f.heap.stats().usedBytes).toBe(0);
    provider.release();
    expect(() => provider.changed(0)).toThrow(ReleasedRootError);
    f.heap.dispose();
  },
);

test('a store that is not reported is named by verify, and by any pause of a checked heap', () => {
  for (const [checked, call] of [
    [false, 'verify'],
    [true, 'collect'],
  ]) {
    const f = openCounting('default', { checked });
    const slots = new Int32Array(600);
    f.heap.addRootProvider(() => slots, { reportsChanges: true });
    f.minorWork();
    slots[300] = f.node(1);
    expect(() => f.heap[call]()).toThrow(CorruptHeapError);
    expect(() => f.heap[call]()).toThrow('changed(300)');
  }
});

test('bad reports and options are refused', () => {
  const { heap } = open();
  const provider = heap.addRootProvider(() => [], { reportsChanges: true });
  for (const range of [[], [-1], [1.5], ['1'], [2 ** 30], [3, 2], [0, 1.5], [0, null], [0, '2']])
    expect(() => provider.changed(...range)).toThrow(OutOfBoundsError);
  for (const options of [{ reportsChanges: 1 }, { reportsChanges: true, ambiguous: true }])
    expect(() => heap.addRootProvider(() => [], options)).toThrow(InvalidArgumentError);
  expect(() => heap.addRootProvider(() => 5, { reportsChanges: true })).toThrow(/must return/);
  heap.collect();
});

test('a provider may not report from inside itself', () => {
  const { heap } = open();
  const provider = heap.addRootProvider(() => [provider.changed(0)]);
  expect(() => heap.collect()).toThrow(/inside a root provider/);
});

test('a deep pop in a marking, and a full collection, work after a WebAssembly.Memory has grown', () => {
  const memory = new WebAssembly.Memory({ initial: 65 });
  const f = openCounting('default', { memory, size: 4 * MIB });
  const { heap } = f;
  const view = () => new Int32Array(memory.buffer, 4 * MIB, 1);
  const provider = heap.addRootProvider(view, { reportsChanges: true });
  view()[0] = f.node(1);
  provider.changed(0);
  const obj = f.node(2);
  for (let i = 0; i < 200_000; i++) heap.push(obj);
  f.minorWork();
  const plan = planOf(heap);
  plan.cycle.start();
  memory.grow(1);
  heap.pop(199_999);
  while (heap.step(1));
  memory.grow(1);
  // As under `stress`, the pause does not know at its start that it will need all roots.
  planOf(heap).host.pause(() => plan.collect('full'));
  expect([f.idOf(heap.local(0)), heap.stats().usedBytes]).toEqual([2, 32]);
});
