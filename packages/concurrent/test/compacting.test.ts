import { concurrentCompact } from '@tricolor/concurrent';
import { planOf } from '@tricolor/heap/collector';
import { checkCollector } from '@tricolor/testkit';
import { expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

/** A list that fills a third of its regions, in a heap that has been marking all along. */
function sparseList(f, length) {
  const list = f.heap.root(0);
  for (let id = 0; id < length; id++) {
    const node = f.heap.alloc(f.Node);
    f.heap.setI32(node, f.id, id);
    f.heap.setRef(node, f.left, list.get());
    list.set(node);
    f.churn(2);
  }
  return list;
}

function walk(f, list) {
  let sum = 0;
  for (let node = list.get(); node !== 0; node = f.heap.getRef(node, f.left))
    sum += f.heap.getI32(node, f.id);
  return sum;
}

test('a load in mid-evacuation copies its target and heals the slot, once', () => {
  const f = open({ collector: concurrentCompact({ threads: 1 }), size: 4 * MIB });
  const list = sparseList(f, 20_000);
  const hash = f.heap.identityHash(f.heap.getRef(list.get(), f.left));
  while (!f.heap.step(0)) f.churn(100);
  while (planOf(f.heap).cycle.stage !== 'evacuate') f.heap.step(0);
  expect(f.heap.identityHash(f.heap.getRef(list.get(), f.left))).toBe(hash);
  const healed = [1, 2].map(() => [walk(f, list), f.counters().healedSlots][1]);
  expect([healed[0] > 19_000, healed[1]]).toEqual([true, healed[0]]);
  while (f.heap.step(1));
  expect([walk(f, list), f.counters().evacuatedRegions > 200]).toEqual([(20_000 * 19_999) / 2, true]);
});

test('a helper evacuates and updates while the program loads and stores', async () => {
  const f = open({ collector: concurrentCompact({ headroom: 1 }), size: 16 * MIB });
  await f.heap.ready;
  for (let round = 1; round < 4 || f.counters().helperRegions < 500; round++) {
    const list = sparseList(f, 50_000);
    for (let pass = 0; pass < 10; pass++, f.heap.safepoint())
      for (let node = list.get(); node !== 0; node = f.heap.getRef(node, f.left))
        f.heap.setI32(node, f.id, f.heap.getI32(node, f.id) + 1);
    expect(walk(f, list)).toBe((50_000 * 49_999) / 2 + 500_000);
    list.release();
  }
  f.heap.verify();
  f.heap.dispose();
});

test('it conforms with a cycle always running (seed 5)', () =>
  checkCollector(concurrentCompact({ headroom: 1 }), { depth: 'quick', runs: 10, seed: 5 }));

test('in a heap that is half full, evacuation leaves the program room, and no cycle is forced (seed 1)', () => {
  const f = open({ collector: concurrentCompact({ threads: 1 }), size: 64 * MIB });
  const trees = f.heap.root(f.heap.allocArray(f.Refs, 2048));
  for (let i = 0, seed = 1; i < 12_000; i++) {
    seed = (seed * 48_271) % 2_147_483_647;
    const tree = f.tree(9);
    f.heap.setRefAt(trees.get(), i < 2048 ? i : seed % 2048, tree);
  }
  expect(f.counters().evacuatedRegions).toBeGreaterThan(100);
  expect(f.counters().forcedCycles).toBe(0);
});
