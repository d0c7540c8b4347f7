/* What two mutators change at the same moment, without a lock. */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { fieldLogging, objectLogging } from '@tricolor/barriers';
import { catalog } from '@tricolor/catalog';
import { NULL } from '@tricolor/heap';
import { planOf, WATCHED } from '@tricolor/heap/collector';
import { createSharedHeap } from '@tricolor/threads';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LENGTH, WRITES } from './bulk-writer.mjs';

function share(collector) {
  const heap = createSharedHeap({ collector, size: 2 ** 21 });
  onTestFinished(() => heap.dispose());
  return heap;
}

describe('bulk operations', () => {
  test.each(Object.keys(WRITES))('a reader sees only whole words beside %s', async (write) => {
    const heap = share(catalog.immix());
    const { kind } = WRITES[write];
    const Items = heap.defineArray('Items', kind);
    // As references these are immediates. They differ in every byte.
    const values = [0x01010101, -1];
    for (const [name, value] of Object.entries({ a: values[0], b: values[1], target: values[0] })) {
      heap.sharedRoot(name).set(heap.allocArray(Items, LENGTH + 1));
      heap.fillArray(heap.sharedRoot(name).get(), value);
    }
    const workerData = { token: heap.share(), write, values, done: new Int32Array(new SharedArrayBuffer(4)) };
    const worker = new Worker(new URL('./bulk-writer.mjs', import.meta.url), { workerData, execArgv: [] });
    const exit = once(worker, 'exit');
    await once(worker, 'message');
    const target = heap.sharedRoot('target').get();
    const get = kind === 'ref' ? heap.getRefAt.bind(heap) : heap.getI32At.bind(heap);
    const seen = new Set();
    const copy = new Int32Array(LENGTH - 1);
    for (let round = 0; round < 3000 || seen.size < 2; round++) {
      for (let i = 0; i < LENGTH; i++) seen.add(get(target, i));
      if (kind === 'i32') for (const value of heap.readArray(target, 1, copy)) seen.add(value);
    }
    Atomics.store(workerData.done, 0, 1);
    await exit;
    expect(seen).toEqual(new Set(values));
  });

  test.each([0, 1, 2, 3, 4])('overlapping copies to index %i give what a typed array gives', (to) => {
    const heap = share(catalog.immix());
    const start = Int32Array.from({ length: 10 }, (_, i) => i + 1);
    const array = heap.allocFixedArray(heap.defineArray('Ints', 'i32'), 10);
    const { buffer, byteOffset } = heap.bytesOf(array);
    const view = new Int32Array(buffer, byteOffset, 10);
    for (const copy of [
      () => heap.copyArray(array, 2, array, to, 6),
      () => heap.writeArray(array, to, view.subarray(2, 8)),
      () => heap.readArray(array, 2, view.subarray(to, to + 6)),
    ]) {
      heap.writeArray(array, 0, start);
      copy();
      expect([...view]).toEqual([...start.slice().copyWithin(to, 2, 8)]);
    }
  });
});

describe('bits that share a word', () => {
  /** Has `other` run between each plain load of a word by a barrier and the barrier's next plain store there. */
  function interleaved(heap, work, other) {
    const { memory } = planOf(heap).host;
    const { words } = memory;
    const originals = Object.getOwnPropertyDescriptors(Atomics);
    let pending = other;
    const interrupt = () => {
      const run = pending;
      pending = null;
      run?.();
    };
    memory.words = new Proxy(words, {
      get: (_, index) => words[index],
      set(_, index, value) {
        interrupt();
        return Reflect.set(words, index, value);
      },
    });
    for (const name of ['load', 'or', 'and'])
      Atomics[name] = (_view, ...rest) => originals[name].value(words, ...rest);
    try {
      work();
      interrupt();
    } finally {
      Object.defineProperties(Atomics, originals);
      memory.words = words;
    }
  }

  function oldArray(barrier) {
    const heap = share(catalog['gen-immix']({ barrier }));
    const Refs = heap.defineArray('Refs', 'ref');
    const old = heap.root(heap.allocFixedArray(Refs, 4)).get();
    return { heap, Refs, old, plan: planOf(heap) };
  }

  test('a slot that one thread sends to the stopper stays remembered while another logs its neighbour', () => {
    const { heap, Refs, old, plan } = oldArray(fieldLogging());
    heap.setRefAt(old, 0, heap.allocArray(Refs, 7));
    const sent = [];
    // The second thread has the same bits, and a log of its own.
    const { remembered } = plan;
    const other = Object.assign(Object.create(remembered), { log: new remembered.log.constructor() });
    interleaved(
      heap,
      () => other.record(old, old + 3),
      () => remembered.flush((item) => sent.push(item)),
    );
    other.flush((item) => sent.push(item));
    for (let i = 0; i < sent.length; i += 2) remembered.record(sent[i], sent[i + 1]);
    heap.collect('partial');
    heap.verify();
    expect([heap.length(heap.getRefAt(old, 0)), heap.getRefAt(old, 1)]).toEqual([7, NULL]);
  });

  test('logging an object does not undo the bit that another thread sets in its header', () => {
    const { heap, old, plan } = oldArray(objectLogging());
    const { words } = plan.host.memory;
    interleaved(
      heap,
      () => plan.remembered.record(old, old + 2),
      () => Atomics.or(words, old, WATCHED),
    );
    expect(words[old] & WATCHED).toBe(WATCHED);
  });
});
