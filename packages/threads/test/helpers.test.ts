import { catalog } from '@tricolor/catalog';
import { NULL, ThreadError } from '@tricolor/heap';
import { planOf } from '@tricolor/heap/collector';
import { conformanceCases } from '@tricolor/testkit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';
import { withHelpersUp } from '../../../test/threads/with-helpers.mjs';

const names = Object.keys(catalog).filter((name) => /^(parallel-|concurrent-mark)/.test(name));
const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

async function helped(name, options = {}) {
  const f = open({ collector: catalog[name](), size: 32 * MIB, ...options });
  onTestFinished(() => f.heap.dispose());
  await f.heap.ready;
  return f;
}
const terminateHelpers = (heap) =>
  Promise.all(planOf(heap).helpers.threads.map(({ worker }) => worker.terminate()));

describe.each(names)('%s', (name) => {
  test('a helper takes part of one large array, and the count of live bytes stays exact', async () => {
    const f = await helped(name);
    const table = f.heap.root(f.heap.allocArray(f.Refs, 400_000));
    for (let i = 0; i < 400_000; i++) {
      const node = f.heap.alloc(f.Node);
      f.heap.setI32(node, f.id, i);
      if (i % 4 !== 0) f.heap.setRefAt(table.get(), i, node);
    }
    do f.heap.collect();
    while (f.counters().helperSteps === 0);
    f.heap.verify();
    expect(f.heap.stats().usedBytes).toBe(1_600_008 + 300_000 * 16);
    for (let i = 1; i < 400_000; i += 4)
      if (f.heap.getI32(f.heap.getRefAt(table.get(), i), f.id) !== i) throw new Error(`Lost ${i}.`);
  });

  test("a listener gets a helper's phases, on the mutator's clock", async () => {
    const phases = [];
    const f = await helped(name, { onEvent: (event) => event.thread && phases.push(event) });
    const sinceMs = performance.now();
    f.heap.root(f.tree(15));
    for (let i = 0; i < 2000 && !phases.some(({ startMs }) => startMs > sinceMs); i++) f.heap.collect();
    const { type, name: phase, startMs, durationMs } = phases.find((each) => each.startMs > sinceMs);
    expect(`${type}: ${phase}`).toMatch(/^phase: (parallel|concurrent) work$/);
    expect(startMs + durationMs).toBeLessThan(performance.now());
  });

  test('random programs agree with a shadow graph, with the helpers up (seed 7)', () => {
    conformanceCases(withHelpersUp(catalog[name]()), { runs: 10, seed: 7 })[0].run();
  });

  test('a helper that was terminated while idle is not waited for', async () => {
    const f = await helped(name);
    const tree = f.heap.root(f.tree(15));
    await terminateHelpers(f.heap);
    f.churn(2_500_000);
    f.heap.collect();
    expect([f.count(tree.get()), f.heap.stats().usedBytes]).toEqual([65_535, 65_535 * 16]);
  });
});

test('a helper whose script is missing is no error', async () => {
  const f = open({ collector: catalog['parallel-mark-sweep']() });
  const { helpers } = planOf(f.heap);
  helpers.options.script = { base: 'file:///no/such/folder/index.js' };
  await f.heap.ready;
  const tree = f.heap.root(f.tree(10));
  f.heap.collect();
  expect([f.counters().helpers, f.count(tree.get())]).toEqual([0, 2047]);
});

test('a helper that is terminated with work in hand ends the heap, with the reason', async () => {
  for (;;) {
    const f = await helped('concurrent-mark-sweep');
    const plan = planOf(f.heap);
    plan.helpers.timeoutMs = 200;
    // A list cannot be split, so the helper holds all of the work until it is done.
    const list = f.heap.root(NULL);
    while (!plan.marking.isMarking || plan.marking.trace.stack.length > 0) {
      const node = f.heap.alloc(f.Node);
      f.heap.setRef(node, f.left, list.get());
      list.set(node);
    }
    while (!plan.marking.trace.packets.isEmpty) sleep(0.1);
    await terminateHelpers(f.heap);
    if (plan.marking.trace.packets.isQuiet()) continue;
    expect(() => f.heap.collect()).toThrow(ThreadError);
    expect(() => f.heap.alloc(f.Node)).toThrow(
      /given up: a thread that holds collection work has made no progress/,
    );
    return;
  }
});

test('the parallel compressor keeps the order of allocation', async () => {
  const f = await helped('parallel-compressor');
  const table = f.heap.root(f.heap.allocArray(f.Refs, 100_000));
  for (let i = 0; i < 100_000; i++) {
    f.churn(i % 3);
    const array = f.heap.allocArray(f.Refs, 1 + (i % 1000 === 0 ? 2000 : i % 40));
    f.heap.setRefAt(array, 0, i === 0 ? NULL : f.heap.getRefAt(table.get(), i - 1));
    f.heap.setRefAt(table.get(), i, array);
  }
  f.heap.collect();
  f.heap.verify();
  for (let i = 1; i < 100_000; i++) {
    const [before, array] = [i - 1, i].map((index) => f.heap.getRefAt(table.get(), index));
    if (before >= array || f.heap.getRefAt(array, 0) !== before)
      throw new Error(`Array ${i} is out of place.`);
  }
  expect(f.counters().movedBytes).toBeGreaterThan(9 * MIB);
});
