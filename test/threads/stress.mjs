/* A program for several threads on one heap, and the worker that runs it. Every object can be checked by any thread. */
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { catalog } from '@tricolor/catalog';
import { NULL } from '@tricolor/heap';
import { attachHeap, createSharedHeap } from '@tricolor/threads';

const SLOTS = 24;

export function defineTypes(heap) {
  return {
    Slot: heap.defineStruct('Slot', { ring: 'ref', weak: 'ref', lock: 'i32', count: 'i32', swaps: 'i32' }),
    Link: heap.defineStruct('Link', { next: 'ref', payload: 'ref', index: 'i32', hash: 'i32' }),
    Refs: heap.defineArray('Refs', 'ref'),
  };
}

/** A cycle of links that count down to 0. Each has its own hash, and an array that refers back to it. */
export function buildRing(heap, length, payloadLength = 3) {
  const { Link, Refs } = defineTypes(heap);
  const { next, payload, index, hash } = Link.fields;
  const [first, last] = [heap.push(NULL), heap.push(NULL)];
  for (let i = 0; i < length; i++) {
    const array = heap.push(heap.allocArray(Refs, i === 0 ? payloadLength : 1 + (i % 5)));
    const link = heap.alloc(Link);
    heap.fillArray(heap.local(array), link);
    heap.setRef(link, payload, heap.local(array));
    heap.setRef(link, next, heap.local(last));
    heap.setI32(link, index, i);
    heap.setI32(link, hash, i % 16 === 0 ? heap.identityHash(link) : -1);
    heap.pop();
    heap.setLocal(last, link);
    if (i === 0) heap.setLocal(first, link);
  }
  const ring = heap.local(last);
  heap.setRef(heap.local(first), next, ring);
  heap.pop(2);
  return ring;
}

/** Returns the length of a ring. */
export function checkRing(heap, ring) {
  const { next, payload, index, hash } = heap.typeOf(ring).fields;
  let link = ring;
  for (let i = heap.getI32(ring, index); i >= 0; i--, link = heap.getRef(link, next)) {
    const array = heap.getRef(link, payload);
    const isWhole = heap.getI32(link, index) === i && heap.getRefAt(array, heap.length(array) - 1) === link;
    if (!isWhole || (i % 16 === 0 && heap.identityHash(link) !== heap.getI32(link, hash)))
      throw new Error(`Link ${i} of a ring is damaged.`);
  }
  if (link !== ring) throw new Error('A ring does not close.');
  return heap.getI32(ring, index) + 1;
}

function mutate(heap, seed, steps) {
  const { ring, weak, lock, count, swaps } = defineTypes(heap).Slot.fields;
  const table = heap.sharedRoot('table');
  const held = heap.root(NULL);
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  const random = (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 2) % bound;
  };
  const slot = () => heap.getRefAt(table.get(), random(SLOTS));
  const done = { locked: 0, swapped: 0, finalizable: 0, finalized: 0 };
  for (let step = 0; step < steps; step++) {
    const made = buildRing(heap, 1 + random(120), random(60) === 0 ? 3000 : 3);
    const target = slot();
    const old = heap.loadRef(target, ring);
    if (heap.compareAndSwapRef(target, ring, old, made)) {
      done.swapped++;
      for (let seen = 0; !heap.compareAndSwapI32(target, swaps, seen, seen + 1); )
        seen = heap.loadI32(target, swaps);
    }
    // What was just unlinked lives on in this thread's roots alone.
    if (held.get() !== NULL) checkRing(heap, held.get());
    held.set(old);
    const choice = random(40);
    if (choice < 6) {
      heap.withLock(slot(), lock, (locked) => {
        const at = heap.push(locked);
        const before = heap.getI32(locked, count);
        const made = heap.weakRef(buildRing(heap, 20));
        heap.storeRef(heap.local(at), weak, made);
        heap.setI32(heap.local(at), count, before + 1);
        heap.pop();
      });
      done.locked++;
    } else if (choice < 12) {
      const found = heap.loadRef(slot(), weak);
      if (found !== NULL && heap.deref(found) !== NULL) held.set(heap.deref(found));
    } else if (choice < 14) {
      heap.addFinalizer(buildRing(heap, 3), (obj) => {
        done.finalized += checkRing(heap, obj) / 3;
      });
      done.finalizable++;
    } else if (choice === 14 && heap.capabilities.pins && held.get() !== NULL) {
      const pinned = held.get();
      heap.pin(pinned);
      held.set(NULL);
      buildRing(heap, 2000);
      checkRing(heap, pinned);
      heap.unpin(pinned);
    } else if (choice === 15) heap.safeRegion(() => {});
    else if (choice === 16) heap.runFinalizers();
    else if (choice === 17 && old !== NULL) heap.hint(held.get());
    else if (choice === 18 && random(8) === 0)
      [() => heap.collect(), () => heap.collect('partial'), () => heap.verify()][random(3)]();
  }
  held.release();
  heap.collect();
  heap.runFinalizers();
  if (done.finalized !== done.finalizable)
    throw new Error(`${done.finalized} of ${done.finalizable} finalizers ran.`);
  return done;
}

/** Runs the program on this thread and on `workers` others, and checks the heap afterwards. Returns its statistics. */
export async function stressThreads(name, { workers = 2, steps = 1500, seed = 1, stress = 0 } = {}) {
  const heap = createSharedHeap({
    collector: catalog[name](),
    size: 2 ** 20,
    maxSize: 2 ** 22,
    stress,
    timeoutMs: 60_000,
  });
  try {
    await heap.ready;
    const { Slot, Refs } = defineTypes(heap);
    const table = heap.sharedRoot('table');
    table.set(heap.allocArray(Refs, SLOTS));
    for (let i = 0; i < SLOTS; i++) {
      const slot = heap.alloc(Slot);
      heap.setRefAt(table.get(), i, slot);
    }
    const threads = Array.from({ length: workers }, (_, i) => {
      const data = { stress: { name, token: heap.share(), seed: seed * 100 + i + 1, steps } };
      return new Worker(new URL(import.meta.url), { workerData: data, execArgv: [] });
    });
    const next = (worker) =>
      new Promise((resolve, reject) => worker.once('message', resolve).once('error', reject));
    await Promise.all(threads.map(next));
    const results = threads.map(next);
    for (const worker of threads) worker.postMessage('go');
    const all = [mutate(heap, seed * 100, steps), ...(await Promise.all(results))];

    heap.verify();
    for (const [field, tally] of [
      [Slot.fields.count, 'locked'],
      [Slot.fields.swaps, 'swapped'],
    ]) {
      let total = 0;
      for (let i = 0; i < SLOTS; i++) total += heap.getI32(heap.getRefAt(table.get(), i), field);
      if (total !== all.reduce((sum, done) => sum + done[tally], 0))
        throw new Error(`An update of "${tally}" was lost.`);
    }
    for (let i = 0; i < SLOTS; i++)
      checkRing(heap, heap.getRef(heap.getRefAt(table.get(), i), Slot.fields.ring));
    table.release();
    heap.collect();
    if (heap.stats().usedBytes !== 0)
      throw new Error(`${heap.stats().usedBytes} bytes are left with nothing reachable.`);
    return heap.stats();
  } finally {
    heap.dispose();
  }
}

if (!isMainThread && workerData?.stress) {
  const { name, token, seed, steps } = workerData.stress;
  const heap = attachHeap(token, { collector: catalog[name]() });
  parentPort.postMessage('attached');
  parentPort.once('message', () => {
    const done = mutate(heap, seed, steps);
    heap.dispose();
    parentPort.postMessage(done);
  });
}
