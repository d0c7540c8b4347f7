import { Worker } from 'node:worker_threads';
import { NULL, ThreadError } from '@tricolor/heap';
import { planOf } from '@tricolor/heap/collector';
import { strongWeakConcurrent, strongWeakParallel } from '@tricolor/strong-weak';
import { conformanceCases } from '@tricolor/testkit';
import { createSharedHeap } from '@tricolor/threads';
import { describe, expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';
import { withHelpersUp } from '../../../test/threads/with-helpers.mjs';
import { seeded } from './random.mjs';

const NODE_BYTES = 40;
const collectors = { concurrent: strongWeakConcurrent, parallel: () => strongWeakParallel({ threads: 3 }) };

async function helped(name) {
  const f = open({ collector: collectors[name](), size: 32 * MIB });
  await f.heap.ready;
  return f;
}

const terminateHelpers = (heap) =>
  Promise.all(planOf(heap).helpers.threads.map(({ worker }) => worker.terminate()));

/** A rooted table of rings, whose nodes have ids from 0. */
function rings({ heap, Node, Refs, left, id }, count, length) {
  const table = heap.root(heap.allocArray(Refs, count));
  for (let i = 0; i < count; i++) {
    let last = heap.alloc(Node);
    heap.setRefAt(table.get(), i, last);
    for (let n = 1; n < length; n++) {
      const node = heap.alloc(Node);
      heap.setI32(node, id, n);
      heap.setRef(last, left, node);
      last = node;
    }
    heap.setRef(last, left, heap.getRefAt(table.get(), i));
  }
  heap.collect();
  return table;
}

describe.each(Object.keys(collectors))('%s', (name) => {
  test('random programs agree with a shadow graph, with the helpers up (seed 7)', () => {
    conformanceCases(withHelpersUp(collectors[name]()), { runs: 3, seed: 7 })[0].run();
  });

  test('helpers reclaim cycles with no call to collect', async () => {
    const f = await helped(name);
    const fullCollections = () => f.heap.stats().fullCollections;
    while (f.counters().helperSteps < 100_000 && fullCollections() === 0) {
      for (let i = 0; i < 10_000; i++) {
        const node = f.heap.alloc(f.Node);
        f.heap.setRef(node, f.left, node);
      }
    }
    expect([fullCollections(), f.counters().freedObjects > 0]).toEqual([0, true]);
    f.heap.verify();
    f.heap.dispose();
  });

  test('helpers that were terminated while idle are not waited for', async () => {
    const f = await helped(name);
    await terminateHelpers(f.heap);
    rings(f, 20_000, 6).release();
    f.heap.collect();
    expect([f.heap.stats().usedBytes, f.counters().helperSteps]).toEqual([0, 0]);
  });

  test('a thread that is evicted with its log leaves counts that can be trusted', async () => {
    const heap = createSharedHeap({ collector: collectors[name](), size: 2 * MIB });
    const Pair = heap.defineStruct('Pair', { next: 'ref' });
    const first = heap.sharedRoot('first');
    first.set(heap.alloc(Pair));
    const dropped = heap.alloc(Pair);
    heap.setRef(first.get(), Pair.fields.next, dropped);
    heap.collect();
    const token = heap.share();
    const worker = new Worker(new URL('./lost-mutator.mjs', import.meta.url), {
      workerData: { name, token },
    });
    await new Promise((resolve, reject) => worker.once('message', resolve).once('error', reject));
    await worker.terminate();
    heap.evict(token);
    heap.verify();
    const second = heap.getRef(first.get(), Pair.fields.next);
    expect([heap.getRef(second, Pair.fields.next), heap.stats().usedBytes]).toEqual([first.get(), 64]);
    first.release();
    heap.collect();
    expect(heap.stats().usedBytes).toBe(0);
    heap.dispose();
  });
});

test('a mutator relinks a ring while the collector thread phantomizes and rebuilds it (seed 1)', async () => {
  const f = await helped('concurrent');
  const { heap, left, id } = f;
  const plan = planOf(heap);
  const length = 50_000;
  const table = rings(f, 1, length);
  const root = heap.root(heap.getRefAt(table.get(), 0));
  table.release();
  const random = seeded(1);
  // Roots aside, only the overwriting of a phantom link adds to `held`.
  for (let phantomStores = 0; phantomStores < 200; phantomStores += plan.held.length - 1) {
    heap.collect();
    // One step back leaves every strong link of the ring without support.
    for (let i = 1; i < length; i++) root.set(heap.getRef(root.get(), left));
    const halfway = f.counters().phantomizedObjects + length / 2;
    plan.turnEpoch();
    while (f.counters().phantomizedObjects < halfway && !plan.phases.isAtRest);
    for (let node = root.get(); !plan.phases.isAtRest; ) {
      for (let skip = random(200); skip > 0; skip--) node = heap.getRef(node, left);
      const second = heap.getRef(node, left);
      const third = heap.getRef(second, left);
      heap.setRef(second, left, heap.getRef(third, left));
      heap.setRef(third, left, second);
      heap.setRef(node, left, third);
    }
    heap.verify();
  }
  heap.collect();
  const seen = new Set();
  for (let i = 0, node = root.get(); i < length; i++, node = heap.getRef(node, left))
    seen.add(heap.getI32(node, id));
  expect([seen.size, heap.stats().usedBytes]).toEqual([length, length * NODE_BYTES]);
  heap.dispose();
});

test('a collector thread that is terminated with the lock ends the heap, with the reason', async () => {
  for (;;) {
    const f = await helped('concurrent');
    const plan = planOf(f.heap);
    rings(f, 1, 300_000).release();
    const { helperSteps } = f.counters();
    plan.turnEpoch();
    while (f.counters().helperSteps === helperSteps);
    await terminateHelpers(f.heap);
    if (plan.parts.memory.words[plan.helpers.mutex.address] === 0) continue;
    plan.helpers.timeoutMs = 100;
    expect(() => f.heap.collect()).toThrow(ThreadError);
    expect(() => f.heap.alloc(f.Node)).toThrow(/given up/);
    return;
  }
});

test('collector threads share separate rings, and never merge', async () => {
  const f = await helped('parallel');
  for (let helperSteps = 0; helperSteps === 0; ) {
    const table = rings(f, 20_000, 6);
    const before = f.counters();
    table.release();
    f.heap.collect();
    helperSteps = f.counters().helperSteps - before.helperSteps;
    expect([f.heap.stats().usedBytes, f.counters().merges - before.merges]).toEqual([0, 0]);
  }
  f.heap.dispose();
});

test('a chain of rings that one thread takes group by group is phantomized once', () => {
  const f = open({ collector: strongWeakParallel({ threads: 1 }) });
  const { heap } = f;
  const plan = planOf(heap);
  const table = rings(f, 600, 6);
  const ring = (i) => heap.getRefAt(table.get(), i);
  for (let i = 1; i < 600; i++) heap.setRef(ring(i - 1), f.right, ring(i));
  heap.collect();
  const before = f.counters();
  heap.fillArray(table.get(), NULL);
  plan.endEpoch();
  plan.board.divide(plan.group);
  plan.collectTogether();
  const gain = (name) => f.counters()[name] - before[name];
  expect(['phantomizedObjects', 'freedObjects', 'merges'].map(gain)).toEqual([3600, 3600, 29]);
});

test('collector threads that meet in rings linked at random leave exactly what is reachable (seed 1)', async () => {
  const f = await helped('parallel');
  const { heap, right } = f;
  const random = seeded(1);
  const count = 10_000;
  for (let round = 0; round < 4 || f.counters().parkedGroups === 0; round++) {
    const table = rings(f, count, 3);
    const targets = Array.from({ length: count }, (_, i) => (i + random(2 ** (3 + (round % 4) * 3))) % count);
    for (const [i, target] of targets.entries())
      heap.setRef(heap.getRefAt(table.get(), i), right, heap.getRefAt(table.get(), target));
    heap.collect();
    const live = new Set(Array.from({ length: 50 }, () => random(count)));
    for (let i = 0; i < count; i++) if (!live.has(i)) heap.setRefAt(table.get(), i, NULL);
    for (const i of live) live.add(targets[i]);
    heap.collect();
    heap.verify();
    expect(heap.stats().usedBytes).toBe(4 * (count + 8) + 3 * NODE_BYTES * live.size);
    table.release();
  }
  expect(f.counters().merges).toBeGreaterThan(0);
  heap.dispose();
});
