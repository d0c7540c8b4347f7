import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { catalog } from '@tricolor/catalog';
import { ThreadError } from '@tricolor/heap';
import { createSharedHeap } from '@tricolor/threads';
import { describe, expect, onTestFinished, test } from 'vitest';
import { buildRing, checkRing, defineTypes } from './stress.mjs';

function share(name, timeoutMs = 60_000) {
  const heap = createSharedHeap({ collector: catalog[name](), size: 2 ** 21, timeoutMs });
  const flag = new Int32Array(new SharedArrayBuffer(4));
  const workers = [];
  onTestFinished(async () => {
    await Promise.all(workers.map((worker) => worker.terminate()));
    heap.dispose();
  });
  const start = async (role) => {
    const token = heap.share();
    const worker = new Worker(new URL('./roles.mjs', import.meta.url), {
      workerData: { token, name, role, flag },
      execArgv: [],
    });
    workers.push(worker);
    const exit = once(worker, 'exit');
    await once(worker, 'message');
    return { worker, token, exit };
  };
  const unblock = () => [Atomics.store(flag, 0, 1), Atomics.notify(flag, 0)];
  return { heap, start, unblock };
}

describe.each(['semispace', 'gen-immix', 'concurrent-mark-sweep'])('%s', (name) => {
  test('a graph that one worker built before it ended stays whole while another collects', async () => {
    const { heap, start, unblock } = share(name);
    await (await start('build')).exit;
    const { exit } = await start('collect');
    const graph = heap.sharedRoot('graph');
    for (const until = heap.stats().collections + 10; heap.stats().collections < until; heap.safepoint())
      expect(checkRing(heap, graph.get())).toBe(5000);
    unblock();
    await exit;
    heap.verify();
  });

  test('workers that idle in their event loop or in a safe region hold no collection up', async () => {
    const { heap, start, unblock } = share(name);
    const [idle, blocked] = [await start('idle'), await start('blockSafely')];
    for (let i = 0; i < 100; i++) buildRing(heap, 1000);
    expect(heap.stats().collections).toBeGreaterThan(1);
    const answers = [idle, blocked].map(({ worker }) => once(worker, 'message'));
    idle.worker.postMessage('check');
    unblock();
    expect((await Promise.all(answers)).flat()).toEqual([100, 100]);
  });

  test('a worker that was terminated is an error until it is evicted, and its stores are kept', async () => {
    const { heap, start } = share(name, 300);
    const table = heap.sharedRoot('table');
    table.set(heap.allocArray(defineTypes(heap).Refs, 1));
    heap.collect();
    const { worker, token } = await start('hang');
    await worker.terminate();
    expect(() => heap.collect()).toThrow(/Thread 1 has not reached a safepoint in 300 ms/);
    heap.evict(token);
    heap.verify();
    for (let i = 0; i < 50; i++) buildRing(heap, 1000);
    expect(checkRing(heap, heap.getRefAt(table.get(), 0))).toBe(50);
    table.release();
    heap.collect();
    expect(heap.stats().usedBytes).toBe(0);
  });
});

test('a lock whose holder was terminated gives errors, and then is free', async () => {
  const { heap, start } = share('mark-sweep', 300);
  const { Slot } = defineTypes(heap);
  const slot = heap.sharedRoot('slot');
  slot.set(heap.alloc(Slot));
  const { worker, token } = await start('hangWithLock');
  await worker.terminate();
  const enter = () => heap.withLock(slot.get(), Slot.fields.lock, () => 'entered');
  expect(enter).toThrow(/held for 300 ms/);
  heap.evict(token);
  expect(enter).toThrow(/gone with a lock held/);
  expect(enter()).toBe('entered');
});

test('a worker that is terminated in mid-collection ends the heap, with the reason', async () => {
  const { heap, start } = share('semispace', 300);
  const { worker } = await start('hangInStop');
  await worker.terminate();
  expect(() => heap.collect()).toThrow(ThreadError);
  expect(() => heap.stats()).toThrow(/given up: a thread that has stopped the others has not let go/);
});

test('a process with helpers and an undisposed shared heap ends by itself', () => {
  const program = `
    import { catalog } from '@tricolor/catalog';
    import { createHeap } from '@tricolor/heap';
    import { createSharedHeap } from '@tricolor/threads';
    const heap = createSharedHeap({ collector: catalog['concurrent-mark-sweep'](), size: 2 ** 23 });
    createHeap({ collector: catalog['parallel-copy'](), size: 2 ** 23 });
    await heap.ready;
    process.stdout.write(String(heap.stats().counters.helpers));`;
  const { stdout, status } = spawnSync(process.execPath, ['--input-type=module', '-e', program], {
    encoding: 'utf8',
    timeout: 60_000,
  });
  expect([stdout, status]).toEqual(['1', 0]);
});
