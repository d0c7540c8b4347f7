import {
  growByCollectorShare,
  growByLiveData,
  InvalidArgumentError,
  NULL,
  OutOfMemoryError,
} from '@tricolor/heap';
import { pathFromRoot } from '@tricolor/heap/inspect';
import { markSweep } from '@tricolor/tracing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

afterEach(() => vi.restoreAllMocks());

function watched(options) {
  const events = [];
  const f = open({ ...options, onEvent: (event) => events.push(event) });
  return { ...f, of: (...types) => events.filter(({ type }) => types.includes(type)) };
}

/** Mark-sweep on a clock of the test's own, on which each collection takes 10 ms and each `work` as long as it is told. */
function onClock(options) {
  let nowMs = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => nowMs);
  const sound = markSweep();
  const create = (host) => {
    const plan = sound.create(host);
    const collect = plan.collect.bind(plan);
    plan.collect = (request) => {
      nowMs += 10;
      return collect(request);
    };
    return plan;
  };
  const f = watched({ collector: { ...sound, create }, ...options });
  const work = (mebibytes, msEach) => {
    for (let i = 0; i < 16 * mebibytes; i++, nowMs += msEach / 16) f.heap.allocArray(f.Bytes, MIB / 16 - 8);
  };
  return { ...f, work };
}

describe('shrinking', () => {
  test.each([2, 3, 7, 20])(
    'live data that swings every %i collections changes the size only a few times',
    (period) => {
      const f = watched({ maxSize: 64 * MIB });
      const kept = f.heap.root(NULL);
      for (let round = 0; round < 30; round++) {
        kept.set(f.heap.allocArray(f.Bytes, 2 * MIB));
        f.heap.collect();
        kept.set(NULL);
        for (let i = 0; i < period; i++) f.heap.collect();
      }
      expect(f.of('shrink').length).toBeGreaterThan(0);
      expect(f.of('shrink').length).toBeLessThanOrEqual(2);
    },
  );

  test('large temporary objects keep the room that they need', () => {
    const f = watched({ maxSize: 64 * MIB });
    for (let i = 0; i < 200; i++) f.heap.allocArray(f.Bytes, 3 * MIB);
    expect(f.of('shrink', 'growth').map(({ type }) => type)).toEqual(['growth']);
  });

  test('a policy of the program shrinks the heap only through its own shrink', () => {
    const sizesUnder = (growth) => {
      const { heap, Bytes } = open({ maxSize: 64 * MIB, growth });
      const large = heap.root(heap.allocArray(Bytes, 4 * MIB));
      heap.collect();
      large.release();
      for (let i = 0; i < 3; i++) heap.collect();
      heap.trim();
      return heap.stats().heapBytes;
    };
    const usual = growByLiveData();
    expect(sizesUnder((figures) => usual(figures))).toBeGreaterThan(15 * MIB);
    expect(sizesUnder(Object.assign((figures) => usual(figures), { shrink: () => 0 }))).toBe(MIB);
    expect(() => sizesUnder(Object.assign(() => 0, { shrink: () => 'less' }))).toThrow(/not "less"/);
  });

  test('growByCollectorShare finds the size at which pauses take about its goal, from below and from above', () => {
    const f = onClock({ maxSize: 256 * MIB, growth: growByCollectorShare({ goal: 0.1 }) });
    // The goal is met by 90 ms of work between collections.
    for (const [msEach, neededMiB] of [
      [10, 9],
      [50, 1.8],
    ]) {
      f.work(100, msEach);
      const changes = f.of('growth', 'shrink').length;
      f.work(100, msEach);
      expect(f.of('growth', 'shrink').length).toBe(changes);
      expect(f.heap.stats().heapBytes / MIB / neededMiB).toSatisfy((ratio) => ratio > 1 && ratio < 3);
    }
  });
});

describe('pressure', () => {
  test('maxCollectorShare ends a program that is mostly collected, and no other', () => {
    const f = onClock({ maxCollectorShare: 0.5 });
    f.work(20, 20);
    for (let i = 0; i < 20; i++) f.heap.collect();
    f.work(2, 20);
    expect(() => f.work(20, 2)).toThrow(/took \d+(\.\d)?% of the time, and maxCollectorShare allows 50%/);
    f.work(20, 20);
    onClock({}).work(20, 0.1);
  });

  test('time in steps and early collections, and the collections of one request, do not count towards that limit', () => {
    const f = onClock({ size: 16 * MIB, maxCollectorShare: 0.5 });
    const { heap, Bytes } = f;
    for (let i = 0; i < 100; i++) heap.setOwnedBytes(heap.allocArray(Bytes, 8), 20 * MIB);
    heap.root(heap.weakRef(heap.root(heap.alloc(f.Node)).get()));
    for (let i = 0; i < 40; i++, f.work(1, 0)) heap.step(100);
    for (let i = 0; i < 100; i++) heap.root(heap.softRef(heap.allocArray(Bytes, 100_000)));
    heap.allocArray(Bytes, 14.5 * MIB);
    f.work(1, 0);
    expect(heap.stats().fullCollections).toBeGreaterThan(50);
  });

  test('refused requests in a fragmented heap are no sign of a leak, or of too much collection', () => {
    const { heap, Node, Bytes } = onClock({ maxCollectorShare: 0.5 });
    const roots = [];
    expect(() => {
      for (;;) roots.push(heap.root(heap.alloc(Node)));
    }).toThrow(OutOfMemoryError);
    for (const [i, root] of roots.entries()) if (i % 8 === 0) root.release();
    for (let round = 0; round < 12; round++) {
      expect(() => heap.allocArray(Bytes, MIB / 16)).toThrow(/no room for a Bytes/);
      for (let i = 0; i < 300; i++) heap.root(heap.alloc(Node));
    }
  });

  test('a heap that is 99% as full as it can be goes on, as long as the live data does not grow', () => {
    const { heap, Node, left, churn } = open({ collector: markSweep(), size: MIB / 4 });
    const list = heap.root(NULL);
    expect(() => {
      for (;;) {
        const node = heap.alloc(Node);
        heap.setRef(node, left, list.get());
        list.set(node);
      }
    }).toThrow(OutOfMemoryError);
    for (let i = 0; i < 150; i++) list.set(heap.getRef(list.get(), left));
    const before = heap.stats().fullCollections;
    churn(15_000);
    expect(heap.stats().fullCollections - before).toBeGreaterThan(90);
  });

  test('a leak is announced, and its error names the types and counts the roots', () => {
    const f = watched({ collector: markSweep() });
    const { heap } = f;
    const slots = [heap.allocFixed(f.Node), 7, NULL];
    heap.addRootProvider(() => slots);
    heap.pin(slots[0]);
    heap.push(NULL);
    let message = '';
    try {
      for (; ; f.churn(400)) heap.root(heap.allocArray(f.Bytes, 248));
    } catch (error) {
      ({ message } = error);
    }
    const levels = f.of('pressure').map(({ level }) => level);
    expect([levels[0], levels.includes('critical')]).toEqual(['high', true]);
    expect(f.of('pressure')[0].liveBytes / MIB).toSatisfy((share) => share > 0.65 && share < 0.8);
    expect(message).toMatch(/The live data is still growing/);
    expect(message).toMatch(/are Bytes \(\d+ objects, \d+ bytes\), Node \(1 object, 16 bytes\)\./);
    expect(message).toMatch(
      / has \d{4} root handles, 1 shadow stack slot, 1 pin, and 1 reference in 1 root provider/,
    );
  });

  test('a cache of soft references keeps what is in use, while ten times the heap goes through it', () => {
    const { heap, Bytes, Refs } = open();
    const hot = heap.root(heap.softRef(heap.allocArray(Bytes, 1000)));
    const cache = heap.root(heap.allocArray(Refs, 2500));
    for (let i = 0; i < 2500; i++) {
      const soft = heap.softRef(heap.allocArray(Bytes, 4000));
      heap.setRefAt(cache.get(), i, soft);
      expect(heap.deref(hot.get())).not.toBe(NULL);
    }
    const kept = Array.from({ length: 2500 }, (_, i) => i).filter((i) =>
      heap.deref(heap.getRefAt(cache.get(), i)),
    );
    expect([kept.length > 30, kept[0]]).toEqual([true, 2500 - kept.length]);
    expect(pathFromRoot(heap, heap.deref(hot.get())).map(({ via }) => via)).toEqual(['root', 'key']);
  });
});

test("a plan's own retries come before its compaction, and the pool tells them which runs to move", () => {
  const calls = [];
  const sound = markSweep();
  const create = (host) => {
    const plan = sound.create(host);
    const { pages, spaces } = plan;
    plan.planRetry = (sizeWords, retries) => {
      calls.push([
        pages.mayGainByGathering(spaces[0].owner, sizeWords),
        pages.strayRunsOf(spaces[0].owner).length > 5,
      ]);
      return retries === 0;
    };
    plan.compactHeap = () => calls.push('compact');
    return plan;
  };
  const { heap, Node, Bytes, churn } = open({ collector: { ...sound, create } });
  for (let i = 0; i < 28; i++, churn(2048)) heap.root(heap.alloc(Node));
  expect(() => heap.allocArray(Bytes, MIB / 4)).toThrow(OutOfMemoryError);
  expect(calls).toEqual([[true, true], [true, true], 'compact']);
});

describe('trim', () => {
  test("it returns nothing in the caller's own memory", () => {
    const { heap, churn } = open({ memory: new ArrayBuffer(MIB) });
    churn(10_000);
    expect(heap.trim()).toBe(0);
  });

  test('a view holds it up only while its object stays pinned, or is fixed and alive', () => {
    const { heap, Bytes, churn } = open({ checked: true });
    const trims = () => churn(10_000) ?? heap.trim() > 0;
    const pinned = heap.allocArray(Bytes, 8);
    heap.pin(pinned);
    expect(trims()).toBe(true);
    heap.bytesOf(pinned);
    expect(trims()).toBe(false);
    heap.unpin(pinned);
    const fixed = heap.root(heap.allocFixedArray(Bytes, 8));
    expect(trims()).toBe(true);
    const address = fixed.get();
    heap.bytesOf(address);
    expect(trims()).toBe(false);
    fixed.set(NULL);
    heap.collect();
    fixed.set(heap.allocFixedArray(Bytes, 8));
    expect([fixed.get(), trims()]).toEqual([address, true]);
  });
});

test('with collectEarly: false, a heap is collected only when it is full', () => {
  const collectionsWith = (collectEarly) => {
    const { heap, Bytes } = open({ collector: markSweep(), size: 128 * MIB, collectEarly });
    for (let i = 0; i < 100; i++) heap.setOwnedBytes(heap.allocArray(Bytes, MIB), MIB);
    for (let i = 0; i < 100; i++) heap.step(10);
    return heap.stats().collections;
  };
  expect([collectionsWith(true) > 2, collectionsWith(false)]).toEqual([true, 0]);
});

test('owned bytes replace the earlier figure, and bad ones are refused', () => {
  const { heap, Node } = open({ collectEarly: false });
  const owner = heap.root(heap.alloc(Node));
  const totals = [5, 2 ** 40, 2 ** 31 - 1, 0, 9].map((bytes) => {
    heap.setOwnedBytes(owner.get(), bytes);
    heap.collect();
    return heap.stats().ownedBytes;
  });
  expect(totals).toEqual([5, 2 ** 40, 2 ** 31 - 1, 0, 9]);
  for (const bytes of [-1, 0.5, 2 ** 41, '1'])
    expect(() => heap.setOwnedBytes(owner.get(), bytes)).toThrow(InvalidArgumentError);
  expect(() => heap.setOwnedBytes(NULL, 1)).toThrow(/NULL is not an object/);
  for (const options of [{ maxCollectorShare: 50 }, { collectEarly: 0 }])
    expect(() => open(options)).toThrow(InvalidArgumentError);
  expect(() => growByCollectorShare({ goal: 5 })).toThrow(/goal/);
});
