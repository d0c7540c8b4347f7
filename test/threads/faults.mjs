import { NULL } from '@tricolor/heap';
import { planOf } from '@tricolor/heap/collector';

/** A heap of this size starts its helpers only when `ready` is read. */
export const LAZY_BYTES = 2 ** 22 - 2 ** 16;

/** Starts a heap's helpers from `faulty-helper.mjs`. Returns the test of whether the fault has struck. */
export async function startFaultyHelpers(heap, name, fault, options) {
  const struck = new Int32Array(new SharedArrayBuffer(4));
  // This call to the pool comes in the middle of a helper's work. A replicator locks it to take pages.
  const at = name === 'replicating' ? 'lock' : 'beat';
  Object.assign(planOf(heap).helpers.options, {
    script: { base: import.meta.url, file: './faulty-helper.mjs' },
    options: { name, options, fault, at, struck },
  });
  await heap.ready;
  if (heap.stats().counters.helpers === 0) throw new Error('faulty-helper.mjs did not come up.');
  return () => Atomics.load(struck, 0) === 1;
}

/** Keeps replacing rings in a table, so that every collector has old objects to trace, and cycles to reclaim. */
export function ringChurner(heap, table, rings = 400, length = 40) {
  const Node = heap.defineStruct('RingNode', { next: 'ref', id: 'i32' });
  const { next, id } = Node.fields;
  if (table.get() === NULL) table.set(heap.allocArray(heap.defineArray('Rings', 'ref'), rings));
  let turn = 0;
  const replaceOne = () => {
    const first = heap.push(heap.alloc(Node));
    const last = heap.push(heap.local(first));
    for (let i = 1; i < length; i++) {
      const node = heap.alloc(Node);
      heap.setI32(node, id, i);
      heap.setRef(heap.local(last), next, node);
      heap.setLocal(last, node);
    }
    heap.setRef(heap.local(last), next, heap.local(first));
    heap.setRefAt(table.get(), turn++ % rings, heap.local(first));
    heap.pop(2);
  };
  const countWhole = () => {
    let whole = 0;
    for (let ring = 0; ring < rings; ring++) {
      const first = heap.getRefAt(table.get(), ring);
      let [node, i] = [first, 0];
      for (; node !== NULL && i < length && heap.getI32(node, id) === i; i++) node = heap.getRef(node, next);
      if (i === length && node === first) whole++;
    }
    return whole;
  };
  return { replaceOne, countWhole, rings };
}
