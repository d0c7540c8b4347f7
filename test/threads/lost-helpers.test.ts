import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { catalog } from '@tricolor/catalog';
import { createHeap, NULL, ThreadError } from '@tricolor/heap';
import { planOf } from '@tricolor/heap/collector';
import { attachHeap, createSharedHeap } from '@tricolor/threads';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LAZY_BYTES, ringChurner, startFaultyHelpers } from './faults.mjs';

const OPTIONS = {
  'incremental-immix': { threads: 2, survivorBytes: 2 ** 15 },
  lxr: { survivorBytes: 2 ** 15 },
  'strong-weak-parallel': { threads: 2 },
};

function open(name, create = createHeap, options = {}) {
  const heap = create({ collector: catalog[name](OPTIONS[name]), size: LAZY_BYTES, ...options });
  onTestFinished(() => heap.dispose());
  const churner = ringChurner(heap, heap.root(NULL));
  const churn = (rounds) => {
    for (let i = 0; i < rounds * churner.rings; i++) churner.replaceOne();
  };
  churn(1);
  return { heap, helpers: planOf(heap).helpers, churn, ...churner };
}

/** Runs the program until the helper meets its fault, and then `afterwards`. Either may be the one to notice. */
async function afterFault(f, name, fault, afterwards) {
  const hasStruck = await startFaultyHelpers(f.heap, name, fault, OPTIONS[name]);
  return () => {
    while (!hasStruck()) f.replaceOne();
    afterwards();
  };
}

describe.each(['concurrent-mark-sweep', 'incremental-immix', 'replicating', 'strong-weak-concurrent'])(
  '%s',
  (name) => {
    test.each(['dispose', 'process.exit', 'its last line'])(
      'the heap outlasts a creator that ends by %s while its helper is at work',
      async (ending) => {
        const options = OPTIONS[name];
        const worker = new Worker(new URL('./creator.mjs', import.meta.url), {
          workerData: { name, options, ending },
          execArgv: [],
        });
        const [[token]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')]);
        const heap = attachHeap(token, { collector: catalog[name](options) });
        onTestFinished(() => heap.dispose());
        heap.collect();
        heap.verify();
        const { countWhole, rings } = ringChurner(heap, heap.sharedRoot('table'));
        expect([countWhole(), heap.stats().counters.helpers]).toEqual([rings, 0]);
      },
    );
  },
);

test.each([
  'concurrent-mark-sweep',
  'concurrent-compact',
  'incremental-immix',
  'lxr',
  'g1',
  'replicating',
  'strong-weak-concurrent',
])('step() notices a helper of %s that died with work in hand', async (name) => {
  const f = open(name);
  f.helpers.timeoutMs = 200;
  const run = await afterFault(f, name, 'dies', () => {
    for (let steps = 0; steps < 3000 && f.heap.step(1); steps++);
  });
  expect(run).toThrow(/given up: a thread that holds collection work has made no progress for 200 ms/);
});

test("a shared heap's timeoutMs is also its patience with helpers", async () => {
  const name = 'concurrent-mark-sweep';
  const f = open(name, createSharedHeap, { timeoutMs: 250 });
  expect(await afterFault(f, name, 'dies', () => f.heap.collect())).toThrow(/no progress for 250 ms/);
});

describe.each(['replicating', 'strong-weak-concurrent', 'strong-weak-parallel'])('%s', (name) => {
  const expectWhole = (f) => {
    f.churn(30);
    f.heap.collect();
    f.heap.verify();
    expect(f.countWhole()).toBe(f.rings);
  };

  test('the mutator does the work of a helper that never starts', async () => {
    const f = open(name);
    f.helpers.options.script = { base: 'file:///no/such/folder/index.js' };
    await f.heap.ready;
    expectWhole(f);
    expect(f.heap.stats().counters.helpers).toBe(0);
  });

  test('the mutator does the work of a helper that was terminated while idle', async () => {
    const f = open(name);
    f.heap.collect();
    await f.heap.ready;
    await Promise.all(f.helpers.threads.map(({ worker }) => worker.terminate()));
    expectWhole(f);
  });

  test.each(['dies', 'throws'])('a helper that %s with work in hand ends the heap', async (fault) => {
    const f = open(name);
    f.helpers.timeoutMs = 200;
    // A helper beats only between batches, so each of its groups has to outlast one.
    if (name === 'strong-weak-parallel')
      f.replaceOne = ringChurner(f.heap, f.heap.root(NULL), 1, 30_000).replaceOne;
    expect(await afterFault(f, name, fault, () => f.heap.collect())).toThrow(ThreadError);
    expect(() => f.heap.stats()).toThrow(/given up/);
  });
});
