import { spaceCollector } from '@tricolor/allocators';
import { catalog } from '@tricolor/catalog';
import { NULL, OutOfMemoryError } from '@tricolor/heap';
import { attachHeap, createSharedHeap } from '@tricolor/threads';
import { describe, expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

const ALL = Object.keys(catalog).filter((name) => name !== 'incremental-immix');
/** One for each kind of plan. */
const KINDS = [
  'default',
  'mark-sweep',
  'semispace',
  'sticky-immix',
  'gen-mark-sweep',
  'rc-ulterior',
  'residency',
  'strong-weak',
  'incremental-mark-sweep',
  'replicating',
  'concurrent-compact',
  'g1',
];

function start(name, options) {
  const f = open({ collector: catalog[name](), ...options });
  const { heap } = f;
  return {
    ...f,
    prepend(list) {
      const node = heap.alloc(f.Node);
      heap.setRef(node, f.left, list.get());
      list.set(node);
    },
    /** Makes garbage in pieces of 8,000 bytes, and returns the number of MiB of addresses that it came to lie in. */
    flow(mebibytes, each = () => {}) {
      const touched = new Set();
      for (let i = 0; i < 131 * mebibytes; i++) {
        const bytes = heap.allocArray(f.Bytes, 4000 - 8 * (i % 2));
        touched.add(bytes >> 18);
        each(bytes, i);
        heap.allocArray(f.Bytes, 4000);
      }
      return touched.size;
    },
  };
}

test('every collector that moves objects compacts as its last resort', () => {
  const { moves, compacts } = Object.fromEntries(
    ['moves', 'compacts'].map((key) => [key, ALL.filter((name) => catalog[name]().capabilities[key])]),
  );
  expect(compacts).toEqual(moves);
});

test("a space of one's own does not inherit that from a declaration that it copies", () => {
  const copied = spaceCollector({ ...catalog.semispace().space, name: 'mine' });
  expect([copied.capabilities.moves, copied.capabilities.compacts]).toEqual([true, false]);
});

describe.each(ALL)('%s', (name) => {
  test('a refused request leaves the size as it was', () => {
    const events = [];
    const f = start(name, { maxSize: 16 * MIB, onEvent: ({ type }) => events.push(type) });
    f.heap.root(f.heap.allocArray(f.Bytes, 200_000));
    const usable = 16 * MIB * (f.heap.engine.memory.sizePages / 256);
    expect(() => f.heap.allocArray(f.Bytes, Math.floor(usable - MIB / 8))).toThrow(/take the most are Bytes/);
    expect([f.heap.stats().heapBytes, events.includes('growth')]).toEqual([MIB, false]);
    f.heap.dispose();
  });

  test('after a spike the heap shrinks to its size, and trim gives the pages back once', () => {
    const f = start(name, { maxSize: 64 * MIB });
    const { heap } = f;
    const kept = heap.root(f.tree(5));
    const spike = heap.root(heap.allocArray(f.Refs, 2000));
    f.flow(8, (bytes, i) => heap.setRefAt(spike.get(), i, bytes));
    expect(heap.stats().heapBytes).toBeGreaterThan(4 * MIB);
    spike.release();
    for (let i = 0; i < 4; i++) heap.collect();
    // An object that cannot move may hold a sixteenth of the range below it.
    expect(heap.stats().heapBytes).toBeLessThan(2 * MIB);
    expect(heap.trim()).toBeGreaterThan(4 * MIB);
    expect(heap.trim()).toBeLessThan(MIB / 8);
    f.flow(2);
    expect(f.count(kept.get())).toBe(63);
    heap.verify();
    heap.dispose();
  });
});

describe.each(KINDS)('%s', (name) => {
  test('a leak gets its error after a bounded number of collections, with the heap nearly full', () => {
    const f = start(name);
    const [list, filler] = [f.heap.root(NULL), start(name)];
    const all = filler.heap.root(NULL);
    expect(() => {
      for (;;) filler.prepend(all);
    }).toThrow(OutOfMemoryError);
    expect(() => {
      for (; ; f.churn(20)) f.prepend(list);
    }).toThrow(OutOfMemoryError);
    expect(f.heap.stats().fullCollections).toBeLessThan(160);
    expect(f.heap.stats().usedBytes / filler.heap.stats().usedBytes).toBeGreaterThan(0.94);
    for (const { heap } of [f, filler]) heap.dispose();
  });

  test('a generous size is not all touched, though objects grow old', () => {
    const f = start(name, { size: 1024 * MIB });
    const ring = f.heap.root(f.heap.allocArray(f.Refs, 512));
    expect(f.flow(400, (bytes, i) => f.heap.setRefAt(ring.get(), i % 512, bytes))).toBeLessThan(170);
    f.heap.dispose();
  });

  test('pins that are made while garbage flows leave a large range free', () => {
    const f = start(name, { size: 8 * MIB });
    if (f.heap.capabilities.pins) f.flow(16, (bytes, i) => i % 8 === 0 && i < 1200 && f.heap.pin(bytes));
    expect(f.heap.length(f.heap.allocArray(f.Bytes, MIB))).toBe(MIB);
    f.heap.dispose();
  });

  test.each(['allocation', 'idle steps'])(
    'the finalizers of dead old objects run, through %s alone',
    (means) => {
      const f = start(name, { size: 16 * MIB });
      const { heap } = f;
      const owner = heap.root(heap.alloc(f.Node));
      heap.setRef(owner.get(), f.left, owner.get());
      heap.addFinalizer(owner.get(), () => {});
      heap.collect();
      owner.release();
      if (means === 'allocation') f.flow(280);
      else for (let i = 0; i < 30; i++) while (heap.step(5));
      expect(heap.runFinalizers()).toBe(1);
      heap.dispose();
    },
  );

  test('the outside bytes of dead objects stay bounded, though the heap hardly fills', () => {
    const f = start(name, { size: 16 * MIB });
    const { heap } = f;
    const ring = Array.from({ length: 10 }, () => heap.root(NULL));
    let [held, mostHeld] = [0, 0];
    for (let i = 0; i < 600; i++) {
      const owner = heap.alloc(f.Node);
      heap.setOwnedBytes(owner, MIB);
      heap.addFinalizer(owner, () => held--);
      ring[i % ring.length].set(owner);
      mostHeld = Math.max(mostHeld, ++held);
      heap.runFinalizers();
    }
    expect(mostHeld).toBeLessThan(150);
    heap.collect();
    expect(heap.stats().ownedBytes).toBe(10 * MIB);
    heap.dispose();
  });
});

test.each(['g1', 'parallel-copy', 'replicating'])(
  'the helpers of %s follow the heap to its new buffer',
  async (name) => {
    const f = start(name, { size: 8 * MIB });
    const { heap } = f;
    await heap.ready;
    const kept = heap.root(f.tree(12));
    f.flow(8);
    expect(heap.trim()).toBeGreaterThan(0);
    await heap.ready;
    expect(heap.stats().missingHelpers).toBeUndefined();
    for (let i = 0; i < 20; i++) kept.set(f.tree(14));
    heap.collect();
    heap.verify();
    expect(f.count(kept.get())).toBe(2 ** 15 - 1);
    heap.dispose();
  },
);

test.each(ALL.filter((name) => catalog[name]().capabilities.threads && catalog[name]().capabilities.moves))(
  "in a shared heap under %s, one thread's last resort and shrinking keep the other's objects",
  (name) => {
    const collector = catalog[name]();
    const first = createSharedHeap({ collector, size: MIB / 4, maxSize: 2 * MIB });
    const second = attachHeap(first.share(), { collector });
    const [Mine, Theirs] = [first, second].map((heap) => heap.defineArray('Bytes', 'u8'));
    const kept = [];
    const softs = [];
    first.safeRegion(() => {
      const all = Array.from({ length: 60 }, () => second.root(second.allocArray(Theirs, 9000)));
      for (const [i, root] of all.entries()) {
        second.setU8At(root.get(), 8999, i);
        if (i % 10 === 0) kept.push(root);
        else {
          softs.push(second.root(second.softRef(root.get())));
          root.release();
        }
      }
    });
    second.safeRegion(() => {
      first.allocArray(Mine, 1.5 * MIB);
    });
    expect(second.deref(softs[0].get())).toBe(NULL);
    for (const soft of softs) soft.release();
    second.safeRegion(() => {
      for (let i = 0; i < 5; i++) first.collect();
      expect([first.trim(), first.stats().heapBytes < MIB]).toEqual([0, true]);
      first.verify();
    });
    expect(kept.map((root) => second.getU8At(root.get(), 8999))).toEqual([0, 10, 20, 30, 40, 50]);
    second.dispose();
    first.dispose();
  },
);

test("one thread's wish to shrink does not undo the growth that another has needed since", () => {
  const collector = catalog['mark-sweep']();
  const sizes = [];
  const onEvent = ({ type, toBytes }) => type === 'shrink' && sizes.push(toBytes);
  const first = createSharedHeap({ collector, size: MIB, maxSize: 64 * MIB, onEvent });
  const second = attachHeap(first.share(), { collector });
  const [Mine, Theirs] = [first, second].map((heap) => heap.defineArray('Bytes', 'u8'));
  second.safeRegion(() => {
    first.allocArray(Mine, 4 * MIB);
    while (first.stats().heapBytes > MIB) first.collect();
  });
  first.safeRegion(() => {
    second.root(second.allocArray(Theirs, 4 * MIB));
    second.collect();
  });
  second.safeRegion(() => first.allocArray(Mine, MIB));
  expect([sizes, first.stats().heapBytes > 15 * MIB]).toEqual([[MIB], true]);
  second.dispose();
  first.dispose();
});
