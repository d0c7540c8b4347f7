import { NULL } from '@tricolor/heap';
import { rc, rcCoalesced, rcDeferred, rcRecycler, rcUlterior } from '@tricolor/refcount';
import { describe, expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

const used = (f) => f.heap.stats().usedBytes;

/** Two nodes that refer to each other, with a root on one. */
function pair(f) {
  const root = f.heap.root(f.heap.alloc(f.Node));
  const other = f.heap.alloc(f.Node);
  f.heap.setRef(other, f.left, root.get());
  f.heap.setRef(root.get(), f.left, other);
  return root;
}

describe('rc', () => {
  test('frees at the next safepoint, not in the store, with no collection or pause', () => {
    const f = open({ collector: rc() });
    const root = f.heap.root(f.tree(2));
    f.heap.setRef(root.get(), f.left, NULL);
    expect(used(f)).toBe(7 * 16);
    f.heap.safepoint();
    expect(used(f)).toBe(4 * 16);
    f.churn(200_000);
    expect(f.heap.stats()).toMatchObject({ collections: 0, totalPauseMs: 0 });
  });

  test('releases a bounded amount at a time, from a deep tree and from a wide array', () => {
    const f = open({ collector: rc({ releaseBudget: 30 }) });
    const table = f.heap.root(f.heap.allocArray(f.Refs, 10_000));
    const tree = f.tree(10);
    f.heap.fillArray(table.get(), tree);
    table.release();
    f.heap.safepoint();
    expect(used(f)).toBeGreaterThan(40_000);
    f.heap.verify();
    f.churn(1000);
    expect([used(f), f.counters().longestRelease]).toEqual([16, 30]);
  });

  test('step works the backlog off', () => {
    const f = open({ collector: rc() });
    f.tree(12);
    while (f.heap.step(0));
    expect([used(f), f.heap.stats().collections]).toEqual([0, 0]);
  });

  test('a finalizer becomes due at a safepoint', () => {
    const f = open({ collector: rc() });
    f.heap.addFinalizer(f.heap.alloc(f.Node), () => {});
    f.heap.safepoint();
    expect([f.heap.runFinalizers(), f.heap.stats().collections]).toEqual([1, 0]);
  });

  test('leaks a cycle, and says so', () => {
    const f = open({ collector: rc() });
    pair(f).release();
    f.heap.collect();
    expect([used(f), f.heap.capabilities.cycles]).toEqual([32, false]);
  });
});

test('rc-deferred counts stores and no roots, and frees without a trace', () => {
  const f = open({ collector: rcDeferred() });
  const slot = f.heap.push(f.tree(3));
  for (let i = 0; i < 100; i++) f.heap.setLocal(slot, f.heap.local(slot));
  expect(f.counters().countUpdates).toBe(14);
  f.heap.collect('partial');
  expect(used(f)).toBe(15 * 16);
  f.heap.pop();
  f.heap.collect('partial');
  expect([used(f), f.counters().backupTraces]).toEqual([0, 0]);
});

test.each([rcCoalesced, rcUlterior])('%o logs a slot once an epoch, and nothing for a new object', (make) => {
  const f = open({ collector: make() });
  const root = f.heap.root(f.tree(3));
  f.heap.collect('partial');
  expect(f.counters().loggedSlots).toBe(0);
  for (let i = 0; i < 1000; i++) {
    const node = f.heap.alloc(f.Node);
    f.heap.setRef(root.get(), f.left, node);
  }
  f.heap.collect('partial');
  expect([f.counters().loggedSlots, used(f), f.counters().backupTraces]).toEqual([1, 9 * 16, 0]);
});

describe.each([rcRecycler, rcUlterior])('trial deletion in %o', (make) => {
  test('reclaims a cycle without a look at the live data', () => {
    const f = open({ collector: make() });
    const tree = f.heap.root(f.tree(10));
    const cycle = pair(f);
    f.heap.setRef(cycle.get(), f.right, tree.get());
    f.heap.collect();
    const { trialObjects } = f.counters();
    cycle.release();
    f.heap.collect();
    expect([used(f), f.counters().trialObjects - trialObjects, f.counters().backupTraces]).toEqual([
      2047 * 16,
      2,
      0,
    ]);
  });

  test('skips acyclic types, and still frees them and the cycles behind them', () => {
    const f = open({ collector: make() });
    const Link = f.heap.defineStruct('Link', { next: 'ref' }, { acyclic: true });
    const chain = pair(f);
    for (let i = 0; i < 100; i++) {
      const link = f.heap.alloc(Link);
      f.heap.setRef(link, Link.fields.next, chain.get());
      chain.set(link);
    }
    const cycle = pair(f);
    f.heap.setRef(cycle.get(), f.right, chain.get());
    chain.release();
    f.heap.collect();
    const { trialObjects } = f.counters();
    cycle.release();
    f.heap.collect();
    expect([used(f), f.counters().trialObjects - trialObjects]).toEqual([0, 4]);
  });

  test('a type that is wrongly declared acyclic loses nothing, and does not fill the heap', () => {
    const f = open({ collector: make({}) });
    const Loop = f.heap.defineStruct('Loop', { next: 'ref' }, { acyclic: true, pretenure: true });
    const tree = f.heap.root(f.tree(5));
    for (let i = 0; i < MIB / 8; i++) {
      const loop = f.heap.alloc(Loop);
      f.heap.setRef(loop, Loop.fields.next, loop);
    }
    expect([f.count(tree.get()), f.counters().backupTraces > 0]).toEqual([63, true]);
  });
});

test('rc-ulterior never counts or frees what dies young', () => {
  const f = open({ collector: rcUlterior() });
  f.heap.root(f.tree(3));
  f.churn(500_000);
  expect(f.counters()).toMatchObject({ copiedBytes: 15 * 16, freedObjects: 0 });
});

test.each([
  [undefined, 0],
  [3, 16],
])('with a count limit of %s, a popular object leaves %i bytes to the backup trace', (countLimit, left) => {
  const f = open({ collector: rcDeferred({ countLimit }) });
  const table = f.heap.root(f.heap.allocArray(f.Refs, 1000));
  const node = f.heap.alloc(f.Node);
  f.heap.fillArray(table.get(), node);
  f.heap.verify();
  table.release();
  f.heap.collect('partial');
  expect(used(f)).toBe(left);
  f.heap.collect();
  expect(used(f)).toBe(0);
});

test('bad options name the cause', () => {
  expect(() => rc({ countLimit: 1 })).toThrow(/countLimit must be an integer from 2 to 254/);
  expect(() => rcUlterior({ cycles: 'none' })).toThrow(/cycles must be one of/);
  expect(() => rcDeferred({ cycles: 'trial-deletion' })).toThrow(/no option "cycles"/);
});
