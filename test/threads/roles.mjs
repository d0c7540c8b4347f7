/* A worker that attaches to a heap, says so, and plays one role. */
import { parentPort, workerData } from 'node:worker_threads';
import { catalog } from '@tricolor/catalog';
import { planOf } from '@tricolor/heap/collector';
import { attachHeap } from '@tricolor/threads';
import { buildRing, checkRing, defineTypes } from './stress.mjs';

const { token, name, role, flag } = workerData;
const heap = attachHeap(token, { collector: catalog[name]() });
const say = (message) => parentPort.postMessage(message);
const block = () => Atomics.wait(flag, 0, 0);

const roles = {
  /** It ends without `dispose`. */
  build() {
    heap.sharedRoot('graph').set(buildRing(heap, 5000));
    say('built');
  },
  collect() {
    say('collecting');
    while (Atomics.load(flag, 0) === 0) heap.collect();
  },
  idle() {
    const ring = heap.root(buildRing(heap, 100));
    parentPort.once('message', () => say(checkRing(heap, ring.get())));
    say('idle');
  },
  blockSafely() {
    const ring = heap.root(buildRing(heap, 100));
    heap.safeRegion(() => [say('blocked'), block()]);
    say(checkRing(heap, ring.get()));
  },
  /** It links a new ring to an old object, so its barrier's log is not empty, and then never reaches a safepoint. */
  hang() {
    heap.root(buildRing(heap, 100));
    const ring = buildRing(heap, 50);
    heap.setRefAt(heap.sharedRoot('table').get(), 0, ring);
    say('hanging');
    block();
  },
  /** It is busy until it is told to go on, and then reaches a safepoint. */
  overstay() {
    say('busy');
    block();
    try {
      heap.collect();
      say('collected');
    } catch (error) {
      say(error.message);
    }
  },
  hangWithLock() {
    heap.withLock(heap.sharedRoot('slot').get(), defineTypes(heap).Slot.fields.lock, () => [
      say('locked'),
      block(),
    ]);
  },
  /** A slice of collection takes this lock, and not the heap's. */
  hangInSlice() {
    planOf(heap).helpers.lock();
    say('slicing');
    block();
  },
  hangInStop() {
    heap.addRootProvider(() => {
      say('stopping');
      block();
      return [];
    });
    heap.collect();
  },
};
roles[role]();
